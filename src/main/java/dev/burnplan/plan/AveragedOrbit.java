package dev.burnplan.plan;

import dev.burnplan.astro.Averaging;
import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.MeanSun;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SecularTheory;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.OrbitalMission;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;

/**
 * The mean elements of an Earth orbit at a date, and how it drifts.
 *
 * @param axes those to which the angles refer; axes of date stand as at that date
 * @param localTime the mean solar time under the ascending node, in seconds; NaN on an orbit near the equator
 */
public record AveragedOrbit(Elements elements, Axes axes, double localTime, SecularTheory.Rates rates) {

    /** The top of the low orbits, where J2 swings the osculating altitude by 7 km or more. */
    private static final double LOW = Body.EARTH.radius() + 2000e3;

    /** The node of an orbit that is tilted less than this, in radians, is of no interest. */
    private static final double LEAST_TILT = Math.toRadians(1);

    /** A node whose rate is within this share of the Sun's keeps its local time for weeks. */
    private static final double NEARLY_SYNCHRONOUS = 0.25;

    private static final ReferenceFrame SPACE = ReferenceFrame.standard(Body.EARTH);

    /** Tells whether a state in EME2000 is on a low orbit. */
    public static boolean isLow(State state) {
        return Averaging.covers(state) && Elements.of(state, Body.EARTH.mu()).semiMajorAxis() < LOW;
    }

    /** Tells whether mean elements matter to a flight: it aims at some, or has both ends low under a gravity field. */
    public static boolean matters(OrbitalMission mission, Trajectory path) {
        return mission.center() == Body.EARTH
                && (isAimedAt(mission)
                        || (mission.dynamics().degree() > 0
                                && isLow(path.start().state())
                                && isLow(path.end().state())));
    }

    /** Tells whether a mission's goal is a mean orbit that differs from the osculating one. */
    public static boolean isAimedAt(OrbitalMission mission) {
        return mission.goal() instanceof Goal.Transfer goal
                && goal.mean()
                && mission.center() == Body.EARTH
                && !mission.dynamics().gravityAlone().isKepler();
    }

    /** Returns the mean orbit at a point of a flight, where that matters: in the axes of a mean goal, or else of date. */
    public static Optional<AveragedOrbit> of(
            OrbitalMission mission, Trajectory path, double time, State state, SpaceEnvironment environment) {
        Axes axes = mission.goal() instanceof Goal.Transfer goal && goal.mean() ? goal.axes() : Axes.TOD;
        return matters(mission, path)
                ? of(state, mission.date(time), mission.dynamics(), axes, environment)
                : Optional.empty();
    }

    /** Returns the mean orbit of a state in EME2000, if it has one. */
    public static Optional<AveragedOrbit> of(
            State state, AbsoluteDate date, Dynamics dynamics, Axes axes, SpaceEnvironment environment) {
        if (!Averaging.covers(state)) {
            return Optional.empty();
        }
        Averaging averaging = new Averaging(dynamics, environment);
        State mean;
        try {
            mean = averaging.toMean(state, date);
        } catch (OutOfSpanException e) {
            return Optional.empty();
        }
        Elements ofDate = elements(mean, date, Axes.TOD, environment);
        return Optional.of(new AveragedOrbit(
                elements(mean, date, axes, environment),
                axes,
                Math.sin(ofDate.inclination()) < LEAST_TILT
                        ? Double.NaN
                        : MeanSun.localTime(ofDate.node(), date, environment),
                averaging.secular().rates(ofDate.semiMajorAxis(), ofDate.eccentricity(), ofDate.inclination())));
    }

    /** Returns the semi-major axis less the equatorial radius. */
    public double altitude() {
        return elements.semiMajorAxis() - Body.EARTH.radius();
    }

    /** Tells whether the node's local time lasts long enough to describe the orbit. */
    public boolean isNearlySunSynchronous() {
        return Math.abs(rates.node() / MeanSun.SIDEREAL_RATE - 1) < NEARLY_SYNCHRONOUS;
    }

    private static Elements elements(State state, AbsoluteDate date, Axes axes, SpaceEnvironment environment) {
        return Elements.of(
                state.rotated(environment.rotation(SPACE, new ReferenceFrame(Body.EARTH, axes), date)),
                Body.EARTH.mu());
    }
}
