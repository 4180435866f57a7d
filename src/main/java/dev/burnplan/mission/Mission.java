package dev.burnplan.mission;

import dev.burnplan.optim.SolverChoice;
import java.util.List;

/** A question for burnplan, with every unit, date and file resolved. Each model has its own record. */
public sealed interface Mission permits OrbitalMission, SegmentsMission, ProblemMission {

    /** Returns the title, which is the user's text and may hold any character. */
    String name();

    SolverChoice solver();

    /** Returns what the user should know about how the mission was read. */
    List<String> warnings();
}
