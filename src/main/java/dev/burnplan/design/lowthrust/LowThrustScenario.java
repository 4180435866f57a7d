package dev.burnplan.design.lowthrust;

import static dev.burnplan.design.lowthrust.Equinoctial.CONIC;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.Propulsion;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Boundaries;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.EntryInterface;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import java.util.Arrays;
import java.util.Map;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * A mission made ready for the model: its units, its two ends, and defaults for what it leaves open.
 *
 * @param propulsion what each segment asks for its engine
 * @param engine the rated one, which scales the problem and steers the first guesses
 * @param defaults the windows that burnplan adds to the mission's own; {@code docs/low-thrust.md} states them
 * @param from the orbit at the earliest departure
 * @param aim an orbit that meets the goal, or that the target is on at {@code aimTime}, the earliest arrival
 */
public record LowThrustScenario(
        LowThrustMission mission,
        SpaceEnvironment environment,
        Units units,
        Propulsion propulsion,
        Engine engine,
        Gravity gravity,
        Boundaries ends,
        Schedule defaults,
        Elements from,
        Elements aim,
        double aimTime,
        Estimate estimate) {

    /** The most revolutions that are planned. */
    static final int MAX_REVOLUTIONS = 60;

    /** Where the mission does not say, a plan has this many segments in each revolution, and no fewer than the second. */
    private static final int SEGMENTS_PER_TURN = 12;

    private static final int USUAL_SEGMENTS = 40;

    /** The default windows allow this many periods where the phase of a satellite must be matched. */
    private static final int PHASING_PERIODS = 10;

    /**
     * Prepares a mission.
     *
     * @throws InputException if it takes more revolutions than are planned
     */
    public static LowThrustScenario of(LowThrustMission mission, SpaceEnvironment environment) {
        LowThrustScenario scenario = unchecked(mission, environment);
        String limit = "burnplan plans at most " + MAX_REVOLUTIONS + " revolutions, and ";
        if (scenario.isTooLong() && !scenario.isFarTooSlow()) {
            throw new InputException("spacecraft.thrust: " + limit + scenario.estimate
                    + "; on so slow a spiral that estimate is close, so use it, or raise the thrust");
        }
        double least = scenario.schedule().flightTime().low() * scenario.estimate.motion() / MathUtils.TWO_PI;
        if (least > MAX_REVOLUTIONS) {
            throw new InputException("arrive, flight_time: " + limit
                    + "the shortest flight that the windows allow has about " + Math.round(least) + "; shorten it");
        }
        return scenario;
    }

    private static LowThrustScenario unchecked(LowThrustMission mission, SpaceEnvironment environment) {
        double mu = mission.center().mu();
        Schedule given = mission.schedule()
                .intersect(Boundaries.known(mission, environment).opening())
                .tightened();
        double soonest = given.arrive().low();
        Boundaries early = Boundaries.of(
                mission,
                new Schedule(
                        new Window(given.depart().low(), given.depart().low()),
                        new Window(soonest, soonest),
                        Window.OPEN),
                environment);
        State start = early.origin().state(given.depart().low(), 0);
        Elements from = Elements.of(start, mu);
        Elements aim = early.destination() instanceof Destination.Target target
                ? Elements.of(target.track().state(soonest), mu)
                : early.destination() instanceof EntryInterface entry
                        ? entry.orbitFrom(from)
                        : nearest((TargetOrbit) early.destination(), start);
        Estimate estimate = Estimate.of(from, aim, mission.launchSpeed(), mission);
        return of(mission, environment, Units.of(start, mu), from, aim, soonest, estimate);
    }

    /** Returns the scenario of a mission that differs from this one's in its objective and upper limits. They share control histories. */
    public LowThrustScenario relaxed(LowThrustMission easier) {
        return of(easier, environment, units, from, aim, aimTime, estimate).with(propulsion);
    }

    /** Returns this scenario with another engine of the same rated thrust. */
    public LowThrustScenario with(Propulsion other) {
        return new LowThrustScenario(
                mission, environment, units, other, engine, gravity, ends, defaults, from, aim, aimTime, estimate);
    }

    /** Returns this scenario with a share of its thrust, and the same windows. */
    public LowThrustScenario throttled(double share) {
        Spacecraft craft = mission.spacecraft();
        LowThrustMission weaker = new LowThrustMission(
                mission.name(),
                mission.center(),
                mission.epoch(),
                mission.from(),
                mission.departure(),
                mission.goal(),
                mission.schedule(),
                mission.segments(),
                mission.thrustFrame(),
                mission.limits(),
                mission.minimize(),
                mission.dynamics(),
                mission.ephemeris(),
                new Spacecraft(craft.mass(), craft.isp(), share * mission.thrust(), craft.dryMass(), craft.area()),
                mission.identity(),
                mission.solver(),
                mission.warnings());
        return new LowThrustScenario(
                weaker,
                environment,
                units,
                propulsion.throttled(share),
                new Engine(share * engine.thrust(), share * engine.flow(), engine.frame()),
                gravity,
                ends,
                defaults,
                from,
                aim,
                aimTime,
                estimate.throttled(share));
    }

    private static LowThrustScenario of(
            LowThrustMission mission,
            SpaceEnvironment environment,
            Units units,
            Elements from,
            Elements aim,
            double aimTime,
            Estimate estimate) {
        Schedule defaults = defaults(mission, from, aim, estimate, environment);
        Schedule windows = mission.schedule().intersect(defaults).tightened();
        double latest =
                Math.min(windows.arrive().high(), windows.depart().high() + MAX_REVOLUTIONS * estimate.period());

        return new LowThrustScenario(
                mission,
                environment,
                units,
                new Propulsion.Constant(mission.thrust(), mission.exhaustSpeed()),
                Engine.of(mission.thrust(), mission.exhaustSpeed(), mission, units),
                new Gravity(mission, environment, units),
                Boundaries.of(
                                mission,
                                windows.intersect(new Schedule(Window.OPEN, Window.before(latest), Window.OPEN)),
                                environment)
                        .driftFree(
                                mission,
                                windows.depart().low(),
                                windows.arrive().low(),
                                environment),
                defaults,
                from,
                aim,
                aimTime,
                estimate);
    }

    /** Returns the orbit that has a goal's elements, and for the free ones those of a state. */
    private static Elements nearest(TargetOrbit goal, State state) {
        Elements own = Elements.of(state.rotated(goal.axes()), goal.mu());
        Map<Element, Double> held = goal.held();
        double eccentricity = held.getOrDefault(Element.ECCENTRICITY, own.eccentricity());
        double periapsis = held.getOrDefault(Element.PERIAPSIS, own.periapsis());
        if (goal.holds(Element.SEMI_MAJOR_AXIS)) {
            double axis = goal.element(Element.SEMI_MAJOR_AXIS);
            boolean keepsShape = axis > 0 && own.isClosed();
            periapsis = keepsShape ? axis * (1 - eccentricity) : axis > 0 ? Math.min(axis, periapsis) : periapsis;
            eccentricity = 1 - periapsis / axis;
        } else if (!goal.holds(Element.ECCENTRICITY)
                && (goal.holds(Element.PERIAPSIS) || goal.holds(Element.APOAPSIS))) {
            double apoapsis = held.getOrDefault(Element.APOAPSIS, Math.max(periapsis, own.apoapsis()));
            periapsis = Math.min(periapsis, apoapsis);
            eccentricity = 1 - 2 * periapsis / (apoapsis + periapsis);
        }
        double node = held.getOrDefault(Element.NODE, own.node());
        Elements orbit = new Elements(
                periapsis,
                eccentricity,
                held.getOrDefault(Element.INCLINATION, own.inclination()),
                node,
                held.getOrDefault(Element.ARGUMENT, own.argument() + (own.node() - node) * Math.cos(own.inclination())),
                0);
        return Elements.of(orbit.toState(goal.mu()).rotated(goal.axes().revert()), goal.mu());
    }

    private static Schedule defaults(
            LowThrustMission mission, Elements from, Elements aim, Estimate estimate, SpaceEnvironment environment) {
        double mu = mission.center().mu();
        Schedule known = Boundaries.known(mission, environment);
        Schedule given = mission.schedule().intersect(known.opening()).tightened();
        boolean moving = mission.goal() instanceof Goal.Rendezvous;
        double period = from.isClosed() ? from.period(mu) : estimate.period();
        double wait = moving
                ? Math.min(1 / Math.abs(1 / period - 1 / aim.period(mu)), PHASING_PERIODS * period)
                : mission.from() instanceof Orbit.Anywhere ? 0 : period;
        double flight = 2 * estimate.duration()
                + (moving && mission.center() != Body.SUN ? PHASING_PERIODS : 1) * estimate.period()
                + Math.max(
                        given.flightTime().low(),
                        given.arrive().low() - given.depart().low());
        boolean timeless = mission.minimize() == LowThrustMission.Objective.PROPELLANT
                && Double.isInfinite(given.flightTime().high());
        return new Schedule(
                        (Double.isFinite(given.depart().high())
                                ? Window.OPEN
                                : Window.before(given.depart().low() + wait)),
                        Window.OPEN,
                        timeless ? Window.before(flight) : Window.OPEN)
                .intersect(known);
    }

    /** Tells whether the flight takes more revolutions than are planned. */
    boolean isTooLong() {
        return estimate.revolutions() > MAX_REVOLUTIONS;
    }

    /** Tells whether the windows leave less than half the time of a spiral so slow that its estimate is close. */
    public boolean isFarTooSlow() {
        return isTooLong() && schedule().flightTime().high() < estimate.duration() / 2;
    }

    /** Returns the windows, each closed by its default and narrowed to what the others allow. */
    public Schedule schedule() {
        return mission.schedule().intersect(defaults).tightened();
    }

    /** Returns the window of the departure alone, in the model's time. */
    public Window departures() {
        Window window = mission.schedule().depart().intersect(defaults.depart());
        return new Window(window.low() / units.time(), window.high() / units.time());
    }

    /** Returns the greatest angle that a flight may sweep: what it needs, or else what its segments can resolve. */
    public double longestSweep() {
        double needed =
                Math.max(estimate.duration(), schedule().flightTime().low()) * estimate.motion() / MathUtils.TWO_PI;
        Integer segments = mission.segments();
        double resolved = segments == null ? MAX_REVOLUTIONS : segments / 4.0;
        return MathUtils.TWO_PI * Math.max(1.5 * needed + 2, Math.min(MAX_REVOLUTIONS, resolved));
    }

    /** Returns the number of segments of a plan that sweeps an angle. */
    public int segments(double sweep) {
        Integer given = mission.segments();
        return given != null
                ? given
                : Math.min(LowThrustMission.MAX_SEGMENTS, Math.max(USUAL_SEGMENTS, (int)
                        Math.ceil(SEGMENTS_PER_TURN * sweep / MathUtils.TWO_PI)));
    }

    /** Returns the number on which flights are compared. */
    public int coarseSegments(double sweep) {
        return Math.min(
                segments(sweep),
                Math.max(USUAL_SEGMENTS, (int) Math.ceil(SEGMENTS_PER_TURN * sweep / MathUtils.TWO_PI)) / 2);
    }

    public Origin origin() {
        return ends.origin();
    }

    /** Returns the launcher's jump in velocity, in the mission's frame. */
    Vector3D launch(double[] values) {
        return units.axes()
                .applyInverseTo(ControlHistory.vector(values, ControlHistory.LAUNCH))
                .scalarMultiply(mission.launchSpeed());
    }

    /** Returns the first elements and longitude, with derivatives by the departure, the anomaly and the launch. */
    public Gradient[] start(double[] values) {
        double[] motion = origin().at(values[ControlHistory.DEPARTURE] * units.time(), values[ControlHistory.ANOMALY]);
        State state = State.of(motion);
        Origin.Free.Derivatives start = origin() instanceof Origin.Free free
                ? free.derivatives(values[ControlHistory.DEPARTURE] * units.time(), values[ControlHistory.ANOMALY])
                : new Origin.Free.Derivatives(new double[6], Arrays.copyOfRange(motion, 3, 9));
        double[] launched = state.kicked(launch(values)).toArray();
        double[][] axes = units.axes().getMatrix();
        Gradient[] parts = new Gradient[6];
        for (int i = 0; i < 6; i++) {
            double[] slopes = {start.byTime()[i] * units.time(), start.byAnomaly()[i], 0, 0, 0};
            for (int j = 0; j < 3 && i >= 3; j++) {
                slopes[2 + j] = axes[j][i - 3] * mission.launchSpeed();
            }
            parts[i] = new Gradient(launched[i], slopes);
        }
        return units.elements(parts);
    }

    /**
     * Returns the elements and the longitude of a moving target, with their derivatives by the model's time. The
     * longitude counts every turn.
     */
    public Gradient[] target(Destination.Target target, double time) {
        double[] motion = target.track().at(time * units.time());
        Gradient[] parts = new Gradient[6];
        Arrays.setAll(parts, i -> new Gradient(motion[i], motion[3 + i] * units.time()));
        Gradient[] elements = units.elements(parts);
        double longitude = elements[CONIC].getValue();
        elements[CONIC] = elements[CONIC].add(MathUtils.normalizeAngle(longitude, targetPhase(time)) - longitude);
        return elements;
    }

    /** Returns the mean longitude of a moving target at the model's time, had it stayed on the orbit of {@code aim}. */
    public double targetPhase(double time) {
        double[] y = aimElements();
        return Equinoctial.meanLongitude(y, y[CONIC]) + Equinoctial.meanMotion(y) * (time - aimTime / units.time());
    }

    public double[] aimElements() {
        return units.elements(aim.toState(mission.center().mu()));
    }
}
