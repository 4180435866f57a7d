package dev.burnplan.design.impulsive.drift;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.impulsive.DefaultBounds;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.design.secular.PeriodicTerms;
import dev.burnplan.design.secular.SecularModel;
import dev.burnplan.design.secular.SecularMotion;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.search.Jet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mission made ready for the search under the secular forces: its closed windows, and its ends as mean orbits. */
public final class DriftScenario {

    /** Over fewer revolutions than this, J2 turns an orbit by a few degrees, and conics are a good start. */
    public static final int LEAST_REVOLUTIONS = 8;

    /** Eight months of a low orbit. Over longer, two integrators no longer agree on the phase to what a plan is held to. */
    static final int MAX_REVOLUTIONS = 4000;

    /** From this eccentricity on, a burn keeps its place relative to the periapsis as that turns, and not to the node. */
    private static final double ECCENTRIC = 0.05;

    private final Scenario scenario;
    private final SecularModel model;
    private final MeanOrbit origin;

    /** What takes the conic of a free start to its mean orbit; null if the spacecraft rides a track. */
    private final @Nullable PeriodicTerms freeStart;

    private final DriftGoal goal;
    private final BurnModel burnModel;

    private DriftScenario(DriftScenario other, BurnModel burnModel) {
        scenario = other.scenario;
        model = other.model;
        origin = other.origin;
        freeStart = other.freeStart;
        goal = other.goal;
        this.burnModel = burnModel;
    }

    private DriftScenario(Scenario scenario, State start) {
        this.scenario = scenario;
        burnModel = scenario.mission().burnModel();
        model = new SecularModel(scenario.mission(), span(), start, span().low(), scenario.environment());
        if (scenario.trueEnds().origin() instanceof Origin.Free free) {
            origin = model.conic(free.orbit().toState(free.mu()));
            freeStart = PeriodicTerms.fit(
                    origin,
                    point -> model.roughMean(
                            scenario.trueEnds().origin().state(span().low(), anomaly(point)), span().low()));
        } else {
            origin = model.mean(start, span().low());
            freeStart = null;
        }
        goal = DriftGoal.of(scenario, model, origin);
    }

    /** Returns the scenario within {@linkplain #closed closed} windows, if mean elements can follow its orbits. */
    public static Optional<DriftScenario> of(Scenario closed) {
        State start =
                closed.trueEnds().origin().state(closed.schedule().depart().low(), 0);
        return SecularModel.covers(start) && DriftGoal.isCovered(closed, start)
                ? Optional.of(new DriftScenario(closed, start))
                : Optional.empty();
    }

    /** Tells whether a mission is of a sort that is searched under the secular forces, given time enough. */
    public static boolean suits(ImpulsiveMission mission) {
        return SecularModel.appliesTo(mission)
                && mission.via() == null
                && mission.departure().equals(Departure.PLAIN)
                && !(mission.arrival() instanceof Arrival.Capture)
                && isSatellite(mission.from())
                && (mission.goal() instanceof Goal.Transfer
                        || (mission.goal() instanceof Goal.Rendezvous goal && isSatellite(goal.target())));
    }

    private static boolean isSatellite(Orbit orbit) {
        return !(orbit instanceof Orbit.Planet || orbit instanceof Orbit.Slot);
    }

    /** Returns the scenario within the windows of this search; nothing if they hold too few revolutions for it. */
    public static Optional<Scenario> closed(Scenario conics) {
        return closed(conics, LEAST_REVOLUTIONS);
    }

    /** Does the same for any windows that leave time for two burns, where the search on conics has failed. */
    public static Optional<Scenario> closedHoweverShort(Scenario conics) {
        return closed(conics, 0).filter(closed -> revolutions(closed) >= 0.5);
    }

    private static Optional<Scenario> closed(Scenario conics, int leastRevolutions) {
        ImpulsiveMission mission = conics.mission();
        if (!suits(mission)) {
            return Optional.empty();
        }
        DefaultBounds bounds = DefaultBounds.of(mission, MAX_REVOLUTIONS, conics.environment());
        Schedule windows = bounds.schedule();
        double latest = windows.arrive().low() + MAX_REVOLUTIONS * bounds.pace();
        if (Double.isInfinite(windows.arrive().high())) {
            // As for a rendezvous, the default is some periods after the last date that the mission names.
            double named = Stream.concat(
                            Stream.of(mission.schedule().depart(), windows.arrive()),
                            mission.burns().entries().stream().map(Burns.Entry::time))
                    .flatMapToDouble(window -> DoubleStream.of(window.low(), window.high()))
                    .filter(Double::isFinite)
                    .reduce(windows.depart().low(), Math::max);
            if (named - windows.depart().low() < leastRevolutions * bounds.pace()) {
                return Optional.empty();
            }
            latest = Math.min(latest, named + DefaultBounds.DEFAULT_PERIODS * bounds.pace());
        }
        Scenario closed = conics.within(bounds.within(new Schedule(Window.OPEN, Window.before(latest), Window.OPEN)));
        return revolutions(closed) < leastRevolutions ? Optional.empty() : Optional.of(closed);
    }

    /** Returns the revolutions of the quicker end from the first departure to the last arrival. */
    public static double revolutions(Scenario scenario) {
        return (scenario.schedule().arrive().high()
                        - scenario.schedule().depart().low())
                / scenario.bounds().pace();
    }

    /** Returns the mission's windows and limits. Its ends are still those of the search on conics. */
    public Scenario scenario() {
        return scenario;
    }

    ImpulsiveMission mission() {
        return scenario.mission();
    }

    SecularModel model() {
        return model;
    }

    DriftGoal goal() {
        return goal;
    }

    /** Returns the times from the first departure to the last arrival. */
    Window span() {
        return new Window(
                scenario.schedule().depart().low(), scenario.schedule().arrive().high());
    }

    /** Returns the first orbit at the start of the span. */
    MeanOrbit origin() {
        return origin;
    }

    /** Tells whether the goal is at one place at each time. */
    boolean hasTarget() {
        return !(goal instanceof DriftTransfer);
    }

    /** Returns the number of burns among some stops: a flyby's last is none. */
    int burns(int stops) {
        return stops - scenario.encounters();
    }

    boolean hasFreeStart() {
        return freeStart != null;
    }

    /** Returns the mean orbit of a free start at a true longitude of its conic. */
    MeanOrbit freeStart(Jet trueLongitude) {
        JetVector[] state = Objects.requireNonNull(freeStart).state(origin, trueLongitude);
        return MeanOrbit.of(state[0], state[1], trueLongitude.value());
    }

    /** Returns the true anomaly of a free start at a point of its conic; zero for any other start. */
    double anomaly(MeanOrbit point) {
        return scenario.trueEnds().origin() instanceof Origin.Free free
                ? free.orbit().anomalyTowards(model.fromEquator(point.toState()).position())
                : 0;
    }

    /** Returns the angle by which a coast turns the line from which the burns' angles count. */
    Jet turn(SecularMotion.Coast coast) {
        return origin.squaredEccentricity().value() > ECCENTRIC * ECCENTRIC ? coast.apse() : coast.node();
    }

    /** Returns the time that a finite burn takes for each m/s, at first; zero for impulses. */
    double burnPace() {
        Spacecraft craft = mission().spacecraft();
        return burnModel == BurnModel.FINITE && craft != null && craft.thrust() != null
                ? craft.mass() / craft.thrust()
                : 0;
    }

    /** Returns the same scenario with every burn an impulse. */
    DriftScenario withImpulses() {
        return new DriftScenario(this, BurnModel.IMPULSIVE);
    }

    boolean minimizesTime() {
        return mission().minimize() == ImpulsiveMission.Objective.TIME;
    }

    /** Returns the angle by which a burn along the track, of a speed, moves the spacecraft over the span; one at least. */
    double phaseUnit(double speed) {
        return Math.max(1, 3 * origin.meanMotion() * span().width() * speed / origin.speed());
    }
}
