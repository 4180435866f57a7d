package dev.burnplan.verify;

import dev.burnplan.astro.Averaging;
import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SecularTheory;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Drift;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Window;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.hipparchus.util.MathUtils;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * Checks the orbit at which a transfer ends: it measures each element that has a window, and tests each condition on the
 * drift by flying on for a day. So an error in the formulas that give the design its elements makes a plan fail.
 */
record OrbitAudit(OrbitalMission mission, Goal.Transfer goal, Faults faults, SpaceEnvironment environment) {

    private static final double SPAN = Constants.JULIAN_DAY;

    /** The sidereal year, in which the node of a sun-synchronous orbit turns once. */
    private static final double YEAR = 365.256363 * Constants.JULIAN_DAY;

    /** What the theory of the first order leaves in a mean angle or eccentricity, three times over. */
    private static final double NOISE = 1e-5;

    /** Takes the state whose conic has the elements that the goal speaks of. */
    void check(double time, State end) {
        Rotation axes = goal.axesAt(mission.date(time), mission, environment);
        Elements orbit = Elements.of(end.rotated(axes), mission.center().mu());
        goal.windows().forEach((element, window) -> measure(element, window, element.of(orbit)));
        if (!goal.drift().equals(Drift.FREE) && Averaging.covers(end)) {
            checkDrift(mission.date(time), end);
        }
    }

    private void measure(Element element, Window window, double found) {
        boolean isPeriodic = element == Element.NODE || element == Element.ARGUMENT;
        double value = isPeriodic ? MathUtils.normalizeAngle(found, window.at(0.5)) : found;
        double scale = goal.localTime() && element == Element.NODE ? Constants.JULIAN_DAY / MathUtils.TWO_PI : 1;
        faults.measure(
                "to." + goal.key(element),
                scale * value,
                new Window(scale * window.low(), scale * window.high()),
                Faults.PERTURBED_ARRIVAL * (element.dimension() == Dimension.LENGTH ? Math.abs(value) : scale));
    }

    private void checkDrift(AbsoluteDate date, State mean) {
        Drift drift = goal.drift();
        Dynamics turning = Drift.turning(mission.dynamics());
        Change change = change(turning, date, mean);
        // The Sun and the Moon have periodic terms of days, so they are left out, and their secular ones allowed for.
        double motion = MathUtils.TWO_PI / Elements.of(mean, Body.EARTH.mu()).period(Body.EARTH.mu());
        double tolerance =
                NOISE + 2 * SPAN * SecularTheory.of(turning, environment).tide() / motion;
        if (drift.sunSynchronous()) {
            double slip = change.node - MathUtils.TWO_PI * SPAN / YEAR;
            faults.require(
                    Math.abs(slip) <= tolerance,
                    "the orbit is not sun-synchronous: the local time of its node moves %.3g s a day",
                    slip / MathUtils.TWO_PI * Constants.JULIAN_DAY);
        }
        Drift.Repeat repeat = drift.repeat();
        if (repeat != null) {
            double ground = Constants.WGS84_EARTH_ANGULAR_VELOCITY * SPAN - change.node;
            double slip = change.latitude / repeat.revolutionsPerDay() - ground;
            faults.require(
                    Math.abs(slip) <= tolerance,
                    "the ground track does not repeat: it moves %.3g km a day",
                    slip * Body.EARTH.radius() / 1000);
        }
        if (drift.frozen()) {
            Dynamics freezing = Drift.freezing(mission.dynamics());
            double moved = (freezing.equals(turning) ? change : change(freezing, date, mean)).eccentricity;
            faults.require(moved <= NOISE, "the orbit is not frozen: its eccentricity vector moves %.3g a day", moved);
        }
    }

    /** How far the mean node, the mean argument of latitude and the mean eccentricity vector move. */
    private record Change(double node, double latitude, double eccentricity) {}

    /** Flies a mean orbit on under the zonal harmonics of some dynamics. */
    private Change change(Dynamics dynamics, AbsoluteDate date, State mean) {
        Dynamics zonal = new Dynamics(dynamics.degree(), 0, List.of(), 0, 0);
        Averaging averaging = new Averaging(zonal, environment);
        AbsoluteDate later = date.shiftedBy(SPAN);
        State flown = new ArcIntegrator(
                        ReferenceForces.of(Body.EARTH, zonal, 0, environment),
                        date,
                        averaging.toOsculating(mean, date),
                        1,
                        null)
                .propagate(later);
        Rotation ofDate = environment.rotation(mission.frame(), new ReferenceFrame(Body.EARTH, Axes.TOD), date);
        double mu = Body.EARTH.mu();
        Elements first = Elements.of(mean.rotated(ofDate), mu);
        Elements last = Elements.of(averaging.toMean(flown, later).rotated(ofDate), mu);
        return new Change(
                MathUtils.normalizeAngle(last.node() - first.node(), 0),
                MathUtils.normalizeAngle(latitude(last) - latitude(first), MathUtils.TWO_PI * SPAN / first.period(mu)),
                eccentricity(last).distance(eccentricity(first)));
    }

    private static double latitude(Elements orbit) {
        double mu = Body.EARTH.mu();
        return orbit.argument() + MathUtils.TWO_PI * orbit.timeSincePeriapsis(mu) / orbit.period(mu);
    }

    private static Vector2D eccentricity(Elements orbit) {
        return new Vector2D(Math.cos(orbit.argument()), Math.sin(orbit.argument()))
                .scalarMultiply(orbit.eccentricity());
    }
}
