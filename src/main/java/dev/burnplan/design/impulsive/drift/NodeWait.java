package dev.burnplan.design.impulsive.drift;

import dev.burnplan.astro.Elements;
import dev.burnplan.design.Design;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Unit;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Trajectory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathUtils;
import org.orekit.utils.Constants;

/**
 * What waiting does for the gap between the spacecraft's node and its goal's.
 *
 * @param gap by which the goal's node is east of the spacecraft's, at the earliest departure
 * @param rate at which that grows with no burn
 * @param price of turning the node directly, in m/s for each radian
 */
public record NodeWait(double gap, double rate, double price) {

    /** The gap is mentioned where turning it directly would cost this share of the plan, and a metre a second. */
    private static final double NOTABLE_SHARE = 0.2;

    private static final double NOTABLE_COST = 1;

    /** No mission waits longer than this, and the rates are not known well enough to say more. */
    private static final double LONGEST_WAIT = 20 * Constants.JULIAN_YEAR;

    private static NodeWait of(DriftScenario scenario) {
        MeanOrbit origin = scenario.origin();
        double time = scenario.span().low();
        double tilt = Math.min(
                Math.sin(origin.inclination()), Math.sin(scenario.goal().near().inclination()));
        return new NodeWait(
                MathUtils.normalizeAngle(scenario.goal().node(time) - origin.node(), 0),
                scenario.goal().nodeRate(time)
                        - scenario.model().motion().rates(origin).node().value(),
                Math.min(origin.speed(), scenario.goal().near().speed()) * tilt);
    }

    /** Says why a plan of some cost is dear, if no wait within the windows brings the nodes together. */
    static Optional<String> unfinished(DriftScenario scenario, double cost) {
        NodeWait nodes = of(scenario);
        double span = scenario.span().width();
        return nodes.matters(span, cost)
                ? Optional.of(nodes.describe() + ", and the windows allow " + rounded(Dimension.DURATION, span)
                        + ": burns must make up the rest, which a later end of arrive makes cheaper")
                : Optional.empty();
    }

    /** Warns where a flight turns its node by burns because its windows were left too short to wait in. */
    public static List<String> overlooked(Scenario conics, Design design) {
        Trajectory path = design.trajectory();
        ImpulsiveMission mission = conics.mission();
        if (path == null
                || !DriftScenario.suits(mission)
                || mission.dynamics().degree() == 0
                || Double.isFinite(mission.schedule().tightened().arrive().high())
                || (conics.destination() instanceof TargetOrbit goal && !holdsNode(goal))) {
            return List.of();
        }
        Window flown = Window.before(path.end().time());
        return DriftScenario.of(conics.within(conics.bounds().within(new Schedule(Window.OPEN, flown, Window.OPEN))))
                .map(NodeWait::of)
                .filter(nodes -> nodes.matters(0, path.totalDv()))
                .map(nodes ->
                        nodes.describe() + "; a plan waits for that only if arrive has an end that leaves it time")
                .stream()
                .toList();
    }

    private static boolean holdsNode(TargetOrbit goal) {
        return goal.holds(Element.NODE) && !(Math.sin(goal.element(Element.INCLINATION)) < Elements.SINGULAR);
    }

    /** Returns the time until the nodes meet, the long way round if they are moving apart. */
    private double duration() {
        return (gap * rate <= 0 ? Math.abs(gap) : MathUtils.TWO_PI - Math.abs(gap)) / Math.abs(rate);
    }

    private boolean matters(double span, double cost) {
        double left = Math.min(Math.abs(gap), Math.abs(MathUtils.normalizeAngle(gap + rate * span, 0)));
        return duration() > span && 2 * Math.sin(left / 2) * price > Math.max(NOTABLE_COST, NOTABLE_SHARE * cost);
    }

    private String describe() {
        String where = "the goal's node is " + rounded(Dimension.ANGLE, Math.abs(gap)) + (gap > 0 ? " east" : " west")
                + " of the spacecraft's";
        return duration() > LONGEST_WAIT
                ? where + "; the two turn at the same rate, so no wait brings them together"
                : where + "; with no burn the two move "
                        + rounded(Dimension.ANGLE, Math.abs(rate) * Constants.JULIAN_DAY)
                        + " a day " + (gap * rate <= 0 ? "nearer" : "further apart") + ", so they meet after "
                        + rounded(Dimension.DURATION, duration());
    }

    private static String rounded(Dimension dimension, double value) {
        Unit unit = dimension.unitFor(value);
        return dimension.show(unit.toSi(
                new BigDecimal(unit.fromSi(value)).round(new MathContext(3)).doubleValue()));
    }
}
