package dev.burnplan.design.impulsive;

import dev.burnplan.design.LimitRows;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.Reading.Cause;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Meaning;
import dev.burnplan.plan.Limit.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    private final ImpulsiveFlight near;
    private final int last;
    private final int burns;
    private final List<Rule> rules = new ArrayList<>();

    private Rules(ImpulsiveFlight near) {
        this.near = near;
        scenario = near.scenario();
        mission = scenario.mission();
        last = near.last();
        burns = scenario.burns(near.burnSequence());
    }

    /** Returns the rules for flights like this one, which sets their units. */
    static List<Rule> near(ImpulsiveFlight flight) {
        Rules all = new Rules(flight);
        all.addTimes();
        all.addCosts();
        all.addEnds();
        all.addPath();
        all.addSpheresOfInfluence();
        return List.copyOf(all.rules);
    }

    private void addTimes() {
        Schedule given = mission.schedule();
        Schedule defaults = scenario.bounds().defaults();
        addWindow(
                "depart", Meaning.DATE, given.depart(), defaults.depart(), 0, (flight, costs) -> beginning(flight, 0));
        addWindow(
                "arrive", Meaning.DATE, given.arrive(), defaults.arrive(), last, (flight, costs) -> end(flight, last));
        addWindow(
                "flight_time",
                Meaning.DURATION,
                given.flightTime(),
                defaults.flightTime(),
                last,
                (flight, costs) -> new Reading(flight.arrival() - flight.begins(0))
                        .by(Cause.END, last, 1)
                        .by(Cause.BEGINNING, 0, -1));
        for (int k = 0; k < burns; k++) {
            int burn = k;
            Window time = mission.burns().entry(k).time();
            addWindow(
                    "burns[" + k + "].time",
                    Meaning.DATE,
                    time,
                    Window.OPEN,
                    k,
                    (flight, costs) -> beginning(flight, burn));
        }
        for (int k = 0; k < last; k++) {
            int stop = k;
            addTime(
                    scenario.leastCoast(k, burns) > 0 ? scenario.bounds().gap() : BurnProblem.ORDER,
                    k + 1,
                    (flight, costs) -> new Reading(flight.duration(stop))
                            .by(Cause.BEGINNING, stop + 1, 1)
                            .by(Cause.END, stop, -1));
        }
    }

    private static Reading beginning(ImpulsiveFlight flight, int stop) {
        return new Reading(flight.begins(stop)).by(Cause.BEGINNING, stop, 1);
    }

    static Reading end(ImpulsiveFlight flight, int stop) {
        return new Reading(flight.ends(stop)).by(Cause.END, stop, 1);
    }

    /** Limits a time, in units that suit the orbit at a stop. */
    private void addWindow(String key, Meaning meaning, Window given, Window defaults, int stop, Rule.Measure time) {
        Window both = given.intersect(defaults);
        if (both.width() <= 0) {
            addTime(Limit.onTime(key, Side.FIXED, meaning, both.low(), given.width() > 0), stop, time);
            return;
        }
        LimitRows.sides(key, meaning, given, both).forEach(limit -> addTime(limit, stop, time));
    }

    private void addTime(Limit limit, int stop, Rule.Measure time) {
        rules.add(new Rule(limit, Rule.Kind.TIMING, scenario.timeScale(near.radius(stop)), time));
    }

    private void addCosts() {
        for (int k = 0; k < burns; k++) {
            int burn = k;
            double cap = scenario.cap(k);
            addMost(
                    cap < mission.limits().burn() ? "burns[" + k + "].max" : "limits.burn",
                    Dimension.SPEED,
                    cap,
                    isSaturated(k, near.cost(k) / cap)
                            ? Rule.Kind.SATURATED
                            : mission.burnCost(k, burns) instanceof BurnCost.Hyperbola
                                    ? Rule.Kind.GENERAL
                                    : Rule.Kind.SIZE,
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

    /** A launch or an arrival that is at its limit stays there while the next burn is on the sphere of influence. */
    private boolean isSaturated(int burn, double shareOfLimit) {
        return Math.abs(shareOfLimit - 1) <= SphereOfInfluence.ON_BOUND
                && SphereOfInfluence.of(scenario).stream()
                        .anyMatch(sphere -> burn == (sphere.isOrigin() ? 0 : last) && sphere.isTouchedBy(near));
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
        Rule.Kind kind = isSaturated(0, near.burnSequence().jump(0) / Math.sqrt(departure.maxC3()))
                ? Rule.Kind.SATURATED
                : Rule.Kind.GENERAL;
        addMost("departure.max_c3", Dimension.SPEED_SQUARED, departure.maxC3(), kind, (flight, costs) -> {
            double jump = flight.burnSequence().jump(0);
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
                            declination(flight.burnSequence().stops().get(0).deltaV(), pole));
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

    private static Reading flybySpeed(ImpulsiveFlight flight, Track target) {
        double[] state = flight.after(flight.last());
        double[] other = target.at(flight.arrival());
        Vector3D relative = new Vector3D(state[3] - other[3], state[4] - other[4], state[5] - other[5]);
        Vector3D along = relative.scalarMultiply(1 / relative.getNorm());
        return new Reading(relative.getNorm())
                .byState(flight.last(), new double[] {0, 0, 0, along.getX(), along.getY(), along.getZ()})
                .by(Cause.END, flight.last(), -along.dotProduct(new Vector3D(other[6], other[7], other[8])));
    }

    private void addMost(String key, Dimension dimension, double bound, Rule.Kind kind, Rule.Measure measure) {
        if (Double.isFinite(bound)) {
            rules.add(new Rule(new Limit(key, Side.MAX, dimension, bound, false), kind, bound, measure));
        }
    }

    private void addSpheresOfInfluence() {
        for (SphereOfInfluence sphere : SphereOfInfluence.of(scenario)) {
            for (int k = 0; k < burns; k++) {
                int burn = k;
                if (sphere.excludes(scenario, burn, burns)) {
                    rules.add(new Rule(
                            sphere.limit(),
                            Rule.Kind.VALIDITY,
                            sphere.radius(),
                            (flight, costs) -> sphere.distance(flight, burn)));
                }
            }
        }
    }

    /** A flight of one stop has no coast, and its one point stands for the path. */
    private void addPath() {
        double altitude = mission.limits().minAltitude();
        Limit floor = Limit.onAltitude("limits.min_altitude", Side.MIN, altitude, altitude == 0);
        Limit ceiling = scenario.bounds().ceiling();
        PathReadings lowest = new PathReadings(true, mission.center().radius() - PATH_ROOM * scenario.floor());
        PathReadings highest = new PathReadings(false, PATH_ROOM * ceiling.bound());
        // A goal that leaves the periapsis free would often be reached most cheaply by falling into the planet.
        if (scenario.destination() instanceof TargetOrbit goal && !goal.holds(Element.PERIAPSIS)) {
            rules.add(new Rule(
                    floor, Rule.Kind.GENERAL, scenario.floor(), (flight, costs) -> lowest.ofFinalOrbit(flight)));
        }
        addAlongPath(floor, scenario.floor(), lowest);
        addAlongPath(ceiling, ceiling.bound(), highest);
    }

    private void addAlongPath(Limit limit, double unit, PathReadings height) {
        for (int k = 0; k <= last; k++) {
            int stop = k;
            if (k < last || last == 0) {
                rules.add(new Rule(limit, Rule.Kind.GENERAL, unit, (flight, costs) -> height.ofCoast(flight, stop)));
            }
            if (near.firing(k) != null) {
                rules.add(new Rule(
                        limit,
                        Rule.Kind.GENERAL,
                        unit,
                        (flight, costs) -> height.ofFiring(flight, stop, Objects.requireNonNull(flight.firing(stop)))));
            }
        }
    }
}
