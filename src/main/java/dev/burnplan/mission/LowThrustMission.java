package dev.burnplan.mission;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.EphemerisFile;
import dev.burnplan.optim.SolverChoice;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/**
 * A flight on segments of constant thrust, each between zero and the engine's, to an orbit or a moving target. Every
 * vector in it is in {@link #frame()}.
 *
 * @param departure plain, or a launcher's: the engine makes no impulses
 * @param segments the most that the plan may have; if null, burnplan picks a number to suit the revolutions
 * @param spacecraft has a thrust and an isp
 */
public record LowThrustMission(
        String name,
        Body center,
        AbsoluteDate epoch,
        Orbit from,
        Departure departure,
        Goal goal,
        Schedule schedule,
        @Nullable Integer segments,
        ThrustFrame thrustFrame,
        Limits limits,
        Objective minimize,
        Dynamics dynamics,
        @Nullable EphemerisFile ephemeris,
        Spacecraft spacecraft,
        Identity identity,
        SolverChoice solver,
        List<String> warnings)
        implements OrbitalMission {

    /** The most segments. The solvers' matrices are dense, so their time grows with the cube of this. */
    public static final int MAX_SEGMENTS = 600;

    /** What to make as small as possible. */
    public enum Objective {
        /** The time of arrival. */
        TIME,
        /** The mass that the engine spends. */
        PROPELLANT
    }

    public LowThrustMission {
        if (spacecraft.thrust() == null || spacecraft.isp() == null) {
            throw new IllegalArgumentException("a low-thrust mission needs the spacecraft's thrust and isp");
        }
        warnings = List.copyOf(warnings);
    }

    @Override
    public Dimension objectiveDimension() {
        return minimize == Objective.TIME ? Dimension.DURATION : Dimension.MASS;
    }

    /** Returns the engine's greatest thrust. */
    public double thrust() {
        return Objects.requireNonNull(spacecraft.thrust());
    }

    public double exhaustSpeed() {
        return Objects.requireNonNull(spacecraft.exhaustSpeed());
    }

    /** Returns the greatest excess speed that a launcher gives; zero if there is none. */
    public double launchSpeed() {
        return departure.burnCost() instanceof BurnCost.Launcher launcher
                ? Math.sqrt(Math.min(launcher.freeC3(), departure.maxC3()))
                : 0;
    }
}
