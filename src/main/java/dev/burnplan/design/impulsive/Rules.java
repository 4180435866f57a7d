package dev.burnplan.design.impulsive;

import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.Reading.Cause;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Tariff;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Side;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Turns every limit of a mission into rules on a flight that has a given number of stops. */
final class Rules {

    /**
     * An end's orbit often lies exactly on a limit of the path. Such a rule cannot be moved, so that rounding alone
     * would break it; it is given this much relative room, a fiftieth of what plans are held to.
     */
    private static final double PATH_ROOM = 2e-8;

    private final Scenario scenario;
    private final ImpulsiveMission mission;
    private final Flight near;
    private final int last;
    private final int burns;
    private final List<Rule> rules = new ArrayList<>();

    private Rules(Flight near) {
        this.near = near;
        scenario = near.scenario();
        mission = scenario.mission();
        last = near.last();
        burns = scenario.burns(near.itinerary());
    }

    /** Returns the rules for flights like this one, which sets their units. */
    static List<Rule> near(Flight flight) {
        Rules all = new Rules(flight);
        all.addTimes();
        all.addCosts();
        all.addEnds();
        all.addPath();
        return List.copyOf(all.rules);
    }

    private void addTimes() {
        Schedule given = mission.schedule();
        Schedule defaults = scenario.horizon().defaults();
        addWindow("depart", given.depart(), defaults.depart(), -1, 0);
        addWindow("arrive", given.arrive(), defaults.arrive(), -1, last);
        addWindow("flight_time", given.flightTime(), defaults.flightTime(), 0, last);
        for (int k = 0; k < burns; k++) {
            addWindow("burns[" + k + "].time", mission.burns().entry(k).time(), Window.OPEN, -1, k);
        }
        double gap = mission.limits().gap();
        Limit spacing = new Limit("limits.gap", Side.MIN, Dimension.DURATION, gap, false);
        for (int k = 0; k < last; k++) {
            addTime(gap > 0 && k + 1 < burns ? spacing : BurnProblem.ORDER, k, k + 1);
        }
    }

    /** Limits the time of a stop, counted from another stop, or from the epoch if that is -1. */
    private void addWindow(String key, Window given, Window defaults, int since, int stop) {
        Window both = given.intersect(defaults);
        if (both.width() <= 0) {
            addTime(new Limit(key, Side.FIXED, Dimension.DURATION, both.low(), given.width() > 0), since, stop);
            return;
        }
        if (Double.isFinite(both.low())) {
            addTime(new Limit(key, Side.MIN, Dimension.DURATION, both.low(), both.low() > given.low()), since, stop);
        }
        if (Double.isFinite(both.high())) {
            addTime(new Limit(key, Side.MAX, Dimension.DURATION, both.high(), both.high() < given.high()), since, stop);
        }
    }

    private void addTime(Limit limit, int since, int stop) {
        rules.add(new Rule(limit, Rule.Kind.TIMING, scenario.timeScale(near.radius(stop)), (flight, costs) -> {
            Itinerary stops = flight.itinerary();
            return since < 0
                    ? new Reading(stops.time(stop)).by(Cause.TIME, stop, 1)
                    : new Reading(stops.time(stop) - stops.time(since))
                            .by(Cause.TIME, stop, 1)
                            .by(Cause.TIME, since, -1);
        }));
    }

    private void addCosts() {
        for (int k = 0; k < burns; k++) {
            int burn = k;
            double cap = scenario.cap(k);
            addMost(
                    cap < mission.limits().burn() ? "burns[" + k + "].max" : "limits.burn",
                    Dimension.SPEED,
                    cap,
                    mission.tariff(k, burns) instanceof Tariff.Hyperbola ? Rule.Kind.GENERAL : Rule.Kind.SIZE,
                    (flight, costs) -> new Reading(costs[burn]).by(Cause.COST, burn, 1));
        }
        addMost(
                "limits.total_dv",
                Dimension.SPEED,
                mission.limits().totalDv(),
                Rule.Kind.GENERAL,
                (flight, costs) -> totalCost(costs));
        Spacecraft craft = mission.spacecraft();
        if (craft != null && craft.dryMass() != null && craft.exhaustSpeed() != null) {
            double exhaust = craft.exhaustSpeed();
            Limit limit = new Limit("spacecraft.dry_mass", Side.MIN, Dimension.MASS, craft.dryMass(), false);
            rules.add(new Rule(limit, Rule.Kind.GENERAL, craft.dryMass(), (flight, costs) -> {
                double mass = craft.mass() * Math.exp(-sum(costs) / exhaust);
                return new Reading(mass).byTotalCost(-mass / exhaust);
            }));
        }
    }

    static Reading totalCost(double[] costs) {
        return new Reading(sum(costs)).byTotalCost(1);
    }

    private static double sum(double[] costs) {
        double sum = 0;
        for (double cost : costs) {
            sum += cost;
        }
        return sum;
    }

    private void addEnds() {
        Departure departure = mission.departure();
        addMost("departure.max_c3", Dimension.SPEED_SQUARED, departure.maxC3(), Rule.Kind.GENERAL, (flight, costs) -> {
            double jump = flight.itinerary().jump(0);
            return new Reading(jump * jump).by(Cause.JUMP, 0, 2 * jump);
        });
        for (int side : new int[] {1, -1}) {
            Vector3D pole = scenario.pole().scalarMultiply(side);
            addMost(
                    "departure.max_declination",
                    Dimension.ANGLE,
                    departure.maxDeclination(),
                    Rule.Kind.GENERAL,
                    (flight, costs) ->
                            declination(flight.itinerary().stops().get(0).deltaV(), pole));
        }
        if (mission.arrival() instanceof Arrival.Flyby flyby
                && scenario.destination() instanceof Destination.Target target) {
            addMost(
                    "arrival.max_speed",
                    Dimension.SPEED,
                    flyby.maxSpeed(),
                    Rule.Kind.GENERAL,
                    (flight, costs) -> flybySpeed(flight, target.track()));
        }
    }

    private static Reading declination(Vector3D excess, Vector3D pole) {
        double north = excess.dotProduct(pole);
        Vector3D level = excess.subtract(north, pole);
        double across = level.getNorm();
        Vector3D slope = new Vector3D(across, pole, -north / across, level).scalarMultiply(1 / excess.getNormSq());
        return new Reading(Math.atan2(north, across)).byFirstJump(slope.toArray());
    }

    private static Reading flybySpeed(Flight flight, Track target) {
        double[] state = flight.after(flight.last());
        double[] other = target.at(flight.itinerary().arrival());
        Vector3D relative = new Vector3D(state[3] - other[3], state[4] - other[4], state[5] - other[5]);
        Vector3D along = relative.scalarMultiply(1 / relative.getNorm());
        return new Reading(relative.getNorm())
                .byState(flight.last(), new double[] {0, 0, 0, along.getX(), along.getY(), along.getZ()})
                .by(Cause.TIME, flight.last(), -along.dotProduct(new Vector3D(other[6], other[7], other[8])));
    }

    private void addMost(String key, Dimension dimension, double bound, Rule.Kind kind, Rule.Measure measure) {
        if (Double.isFinite(bound)) {
            rules.add(new Rule(new Limit(key, Side.MAX, dimension, bound, false), kind, bound, measure));
        }
    }

    /** A flight of one stop has no coast, and its one point stands for the path. */
    private void addPath() {
        double altitude = mission.limits().minAltitude();
        Limit floor = new Limit("limits.min_altitude", Side.MIN, Dimension.LENGTH, altitude, altitude == 0);
        Limit ceiling = scenario.horizon().ceiling();
        double belowSurface = mission.center().radius() - PATH_ROOM * scenario.floor();
        double belowCentre = PATH_ROOM * ceiling.bound();
        if (scenario.destination() instanceof TargetOrbit goal && !goal.holds(Element.PERIAPSIS)) {
            rules.add(new Rule(
                    floor,
                    Rule.Kind.GENERAL,
                    scenario.floor(),
                    (flight, costs) -> finalPeriapsis(flight, belowSurface)));
        }
        for (int k = 0; k < Math.max(1, last); k++) {
            int stop = k;
            rules.add(new Rule(
                    floor,
                    Rule.Kind.GENERAL,
                    scenario.floor(),
                    (flight, costs) -> extreme(flight, stop, true, belowSurface)));
            rules.add(new Rule(
                    ceiling,
                    Rule.Kind.GENERAL,
                    ceiling.bound(),
                    (flight, costs) -> extreme(flight, stop, false, belowCentre)));
        }
    }

    /** A goal that leaves the periapsis free would often be reached most cheaply by falling into the planet. */
    private static Reading finalPeriapsis(Flight flight, double level) {
        double elapsed = flight.timeToApsis(flight.last(), true);
        return Double.isFinite(elapsed)
                ? height(flight, flight.last(), elapsed, level)
                : extreme(flight, flight.last(), true, level);
    }

    /**
     * Reads the least or the greatest height above a level on a coast. The radius is stationary at an apsis, so its
     * derivatives are those at that fixed time, and they join smoothly with those at an end.
     */
    private static Reading extreme(Flight flight, int stop, boolean least, double level) {
        int at = stop;
        if (stop < flight.last()) {
            double elapsed = flight.timeToApsis(stop, least);
            if (elapsed < flight.duration(stop)) {
                return height(flight, stop, elapsed, level);
            }
            at = (flight.radius(stop + 1) < flight.radius(stop)) == least ? stop + 1 : stop;
        }
        return new Reading(flight.radius(at) - level).byState(at, outward(flight.after(at), flight.radius(at)));
    }

    private static Reading height(Flight flight, int stop, double elapsed, double level) {
        Kepler coast = new Kepler(flight.scenario().mu(), flight.after(stop), elapsed);
        double[] apsis = coast.end();
        double radius = Math.sqrt(apsis[0] * apsis[0] + apsis[1] * apsis[1] + apsis[2] * apsis[2]);
        return new Reading(radius - level).by(new Reading.Costate(stop, elapsed, coast, outward(apsis, radius)));
    }

    private static double[] outward(double[] state, double radius) {
        return new double[] {state[0] / radius, state[1] / radius, state[2] / radius, 0, 0, 0};
    }
}
