package dev.burnplan.mission;

import dev.burnplan.astro.EphemerisFile;
import dev.burnplan.optim.SolverChoice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mission, with every unit, date and file resolved. Each model has its own record. */
public sealed interface Mission permits OrbitalMission, AscentMission, SegmentsMission, ProblemMission {

    /** Returns the title, which is the user's text and may hold any character. */
    String name();

    SolverChoice solver();

    /** Returns what the objective measures. */
    Dimension objectiveDimension();

    /** Tells whether a greater objective is better. */
    default boolean maximizes() {
        return false;
    }

    /** Returns what the user should know about how the mission was read. */
    List<String> warnings();

    /** Returns the file that places the planets; null for the embedded ephemeris. */
    default @Nullable EphemerisFile ephemeris() {
        return null;
    }
}
