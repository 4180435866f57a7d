package dev.burnplan.design.boundary;

import dev.burnplan.design.core.OrbitalPath;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Rule;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Quantity;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Meaning;
import dev.burnplan.plan.Limit.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/**
 * The limits that the models of flight in orbit have in common, as rules on a path. A limit that the mission does not set
 * gives none. A rule's unit is the size of what it bounds; each model may rescale it, and chooses the order.
 */
public record OrbitalLimits(OrbitalMission mission) {

    /** Burns this share of a revolution apart are in different places, and the engine has rested between them. */
    private static final double DEFAULT_GAP = 0.1;

    /** About the Sun that would be a month or more; this is time enough to track one burn and plan the next. */
    private static final double LONGEST_DEFAULT_GAP = 10 * Constants.JULIAN_DAY;

    /** The floor of a descent lies this many metres below its end, so that it does not repeat the equality there. */
    private static final double ENTRY_ROOM = 1000;

    /**
     * Returns the limits of a window of time: one that fixes it, or one for each finite side. Those that are tighter
     * than the mission's are defaults.
     */
    public static List<Limit> window(String key, Meaning meaning, Window given, Window defaults) {
        Window closed = given.intersect(defaults);
        return closed.width() <= 0
                ? List.of(Limit.onTime(key, Side.FIXED, meaning, closed.low(), given.width() > 0))
                : sides(key, meaning, given, closed);
    }

    /** Returns a limit for each finite side of a window, which is the given one within the model's defaults. */
    public static List<Limit> sides(String key, Meaning meaning, Window given, Window closed) {
        List<Limit> limits = new ArrayList<>(2);
        if (Double.isFinite(closed.low())) {
            limits.add(Limit.onTime(key, Side.MIN, meaning, closed.low(), closed.low() > given.low()));
        }
        if (Double.isFinite(closed.high())) {
            limits.add(Limit.onTime(key, Side.MAX, meaning, closed.high(), closed.high() < given.high()));
        }
        return limits;
    }

    /** Returns the rules of limits on a time, of which {@code unit} seconds count as one. */
    public static <P> List<Rule<P>> timing(List<Limit> limits, double unit, Function<P, Quantity> time) {
        List<Rule<P>> rules = new ArrayList<>(limits.size());
        limits.forEach(limit -> rules.add(new Rule<>(limit, Kind.HARD, unit, time)));
        return rules;
    }

    /** Returns the rule of an upper limit, unless that is infinite. */
    public static <P> List<Rule<P>> atMost(
            String key, Dimension dimension, double bound, Function<P, Quantity> measure) {
        return Double.isFinite(bound)
                ? List.of(new Rule<>(new Limit(key, Side.MAX, dimension, bound, false), Kind.SOFT, bound, measure))
                : List.of();
    }

    public <P extends OrbitalPath> List<Rule<P>> depart(Schedule defaults, double unit) {
        return timing(
                window("depart", Meaning.DATE, mission.schedule().depart(), defaults.depart()),
                unit,
                path -> path.start().time());
    }

    /** Returns the rules of {@code arrive} and {@code flight_time}. */
    public <P extends OrbitalPath> List<Rule<P>> arrive(Schedule defaults, double unit) {
        Schedule given = mission.schedule();
        List<Rule<P>> rules = new ArrayList<>(timing(
                window("arrive", Meaning.DATE, given.arrive(), defaults.arrive()),
                unit,
                path -> path.end().time()));
        rules.addAll(timing(
                window("flight_time", Meaning.DURATION, given.flightTime(), defaults.flightTime()),
                unit,
                OrbitalPath::duration));
        return rules;
    }

    /**
     * Returns the least time between burns. A cap on one burn means nothing if another can follow at once, so it brings
     * a default.
     *
     * @param period of the faster of the two ends
     */
    public Limit gap(boolean capped, double period) {
        boolean isDefault = capped && mission.limits().gap() == 0;
        double bound = isDefault
                ? Math.min(DEFAULT_GAP * period, LONGEST_DEFAULT_GAP)
                : mission.limits().gap();
        return new Limit("limits.gap", Side.MIN, Dimension.DURATION, bound, isDefault);
    }

    public <P extends OrbitalPath> List<Rule<P>> totalDv() {
        return atMost("limits.total_dv", Dimension.SPEED, mission.limits().totalDv(), OrbitalPath::deltaV);
    }

    /** Returns the rule of the mass at the end; without a dry mass, that of a default, unless it is zero. */
    public <P extends OrbitalPath> List<Rule<P>> dryMass(double byDefault) {
        Spacecraft craft = mission.spacecraft();
        if (craft == null || craft.exhaustSpeed() == null || (craft.dryMass() == null && byDefault == 0)) {
            return List.of();
        }
        double least = Objects.requireNonNullElse(craft.dryMass(), byDefault);
        Limit limit = new Limit("spacecraft.dry_mass", Side.MIN, Dimension.MASS, least, craft.dryMass() == null);
        return List.of(new Rule<>(limit, Kind.SOFT, least, path -> path.end().mass()));
    }

    public <P extends ImpulsivePath> List<Rule<P>> c3() {
        return atMost(
                "departure.max_c3", Dimension.SPEED_SQUARED, mission.departure().maxC3(), ImpulsivePath::c3);
    }

    /** Returns the limit on the declination of the launch's asymptote, north and south, if there is one. */
    public Optional<Limit> declination() {
        double most = mission.departure().maxDeclination();
        return Double.isFinite(most)
                ? Optional.of(new Limit("departure.max_declination", Side.MAX, Dimension.ANGLE, most, false))
                : Optional.empty();
    }

    /** Returns the rules of that limit, for the pole of the departure planet. */
    public <P extends ImpulsivePath> List<Rule<P>> declination(Vector3D pole) {
        return declination()
                .map(limit -> Stream.of(pole, pole.negate())
                        .map(side -> new Rule<P>(limit, Kind.SOFT, limit.bound(), path -> declination(path, side)))
                        .toList())
                .orElse(List.of());
    }

    private static Quantity declination(ImpulsivePath path, Vector3D pole) {
        Vector3D excess = path.launch();
        double north = excess.dotProduct(pole);
        Vector3D level = excess.subtract(north, pole);
        double across = level.getNorm();
        Vector3D gradient = new Vector3D(across, pole, -north / across, level).scalarMultiply(1 / excess.getNormSq());
        return path.ofLaunch(Math.atan2(north, across), gradient);
    }

    /** Returns the greatest speed at which the target may be flown by; infinite if there is no such limit. */
    public double greatestArrivalSpeed() {
        return mission.arrival() instanceof Arrival.Flyby flyby ? flyby.maxSpeed() : Double.POSITIVE_INFINITY;
    }

    public <P extends ImpulsivePath> List<Rule<P>> arrivalSpeed() {
        return atMost("arrival.max_speed", Dimension.SPEED, greatestArrivalSpeed(), ImpulsivePath::arrivalSpeed);
    }

    /** Returns the rule of the least altitude, on a measure of the altitude. Nothing lies lower than an entry. */
    public <P> Rule<P> floor(Function<P, Quantity> altitude) {
        double given = mission.limits().minAltitude();
        double least = mission.goal() instanceof Goal.Entry entry ? Math.max(given, entry.altitude()) : given;
        return new Rule<>(
                Limit.onAltitude("limits.min_altitude", Side.MIN, least, given == 0 || least > given),
                Kind.SOFT,
                mission.center().radius() + least,
                altitude);
    }

    /** Returns the rule that replaces the floor on the way down to an entry: the flight has not been lower before. */
    public <P extends OrbitalPath> Rule<P> descent(Goal.Entry entry, int arc, boolean isLast) {
        double radius = mission.center().radius();
        return new Rule<>(
                Limit.onAltitude("to.entry.altitude", Side.MIN, entry.altitude() - (isLast ? ENTRY_ROOM : 0), true),
                Kind.SOFT,
                radius + entry.altitude(),
                path -> path.radius(arc, Side.MIN, radius));
    }

    /** Returns the limit on the radius: the mission's, or else a default, which may be infinite. */
    public Limit ceiling(double byDefault) {
        double given = mission.limits().maxRadius();
        boolean isDefault = Double.isInfinite(given);
        return new Limit("limits.max_radius", Side.MAX, Dimension.LENGTH, isDefault ? byDefault : given, isDefault);
    }

    /** Returns the path constraints, each as the rule for the arc at an index. */
    public <P extends OrbitalPath> List<IntFunction<Rule<P>>> path() {
        return path(ceiling(Double.POSITIVE_INFINITY));
    }

    /** Returns the same for a model that sets its own ceiling. */
    public <P extends OrbitalPath> List<IntFunction<Rule<P>>> path(Limit ceiling) {
        List<IntFunction<Rule<P>>> rules = new ArrayList<>();
        rules.add(
                arc -> floor(path -> path.radius(arc, Side.MIN, mission.center().radius())));

        if (Double.isFinite(ceiling.bound())) {
            rules.add(arc -> new Rule<>(ceiling, Kind.SOFT, ceiling.bound(), path -> path.radius(arc, Side.MAX, 0)));
        }
        return rules;
    }
}
