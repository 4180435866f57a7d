package dev.burnplan.design.grid;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.Boundaries;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.drift.DriftScenario;
import dev.burnplan.design.impulsive.search.CheapestArc;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings.Axis;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The boundary states of a rendezvous on a grid of departures and flight times. Safe across threads; an {@link ArcRow}
 * solves it.
 */
public final class ArcGrid {

    private final Scenario scenario;
    private final Axis departures;
    private final Axis flightTimes;
    private final double[][] starts;

    /** Null if each departure has a target of its own. */
    private final @Nullable FittedTrack target;

    /** Null unless each cell has a parking orbit of its own, in place of one of the scenario's ends. */
    private final @Nullable ParkingOrbit parking;

    /** Null unless the orbits drift over the longer flights. The scenario is then on conics, and gives only the limits. */
    private final @Nullable DriftEnds drift;

    private ArcGrid(
            Scenario scenario,
            Axis departures,
            Axis flightTimes,
            double[][] starts,
            @Nullable ParkingOrbit parking,
            @Nullable DriftEnds drift) {
        this.parking = parking;
        this.drift = drift;
        this.scenario = scenario;
        this.departures = departures;
        this.flightTimes = flightTimes;
        this.starts = starts;
        target = drift == null && scenario.ends().equals(scenario.trueEnds())
                ? fitted(scenario.ends(), departures.window(), departures.count())
                : null;
    }

    /** Tells whether some flights of a mission's grid are long enough to be drift orbits. */
    public static boolean drifts(ImpulsiveMission mission, Window flightTimes) {
        return flightTimes.high() >= DriftEnds.leastFlightTime(mission);
    }

    /** Builds the grid of a mission whose goal is a rendezvous. */
    public static ArcGrid of(
            ImpulsiveMission mission, Axis departures, Axis flightTimes, SpaceEnvironment environment) {
        Window span = new Window(
                departures.window().low(),
                departures.window().plus(flightTimes.window()).high());
        Optional<DriftEnds> drift = drifts(mission, flightTimes.window())
                ? DriftEnds.of(mission, span, environment.with(mission.ephemeris()))
                : Optional.empty();
        if (drift.isEmpty()) {
            return onConics(mission, departures, flightTimes, environment);
        }
        double[][] starts = new double[departures.count()][];
        Arrays.setAll(
                starts, row -> drift.get().origin().state(departures.at(row)).toArray());
        return new ArcGrid(
                scenario(mission.onConics(), environment), departures, flightTimes, starts, null, drift.get());
    }

    /** Builds a grid in which every cell is a Lambert arc, however long. */
    public static ArcGrid onConics(
            ImpulsiveMission mission, Axis departures, Axis flightTimes, SpaceEnvironment environment) {
        Scenario scenario = scenario(mission, environment);
        double[][] starts = new double[departures.count()][];
        Arrays.setAll(starts, row -> scenario.trueEnds().origin().at(departures.at(row), 0));
        return new ArcGrid(
                scenario,
                departures,
                flightTimes,
                starts,
                ParkingOrbit.of(mission).orElse(null),
                null);
    }

    /** Returns the windows of a mission's grid: its own where they are closed, or else those that a search would take. */
    public static Schedule windows(ImpulsiveMission mission, SpaceEnvironment environment) {
        Schedule given = mission.schedule();
        Schedule closed = given.tightened();
        if (Double.isInfinite(closed.arrive().high())) {
            closed =
                    ParkingOrbit.of(mission).isPresent() ? ParkingOrbit.windows(given) : searched(mission, environment);
        }
        return new Schedule(
                Double.isFinite(given.depart().width()) ? given.depart() : closed.depart(),
                given.arrive(),
                Double.isFinite(given.flightTime().width()) ? given.flightTime() : closed.flightTime());
    }

    /** Returns the windows within which a run searches a mission. */
    public static Schedule searched(ImpulsiveMission mission, SpaceEnvironment environment) {
        Scenario conics = scenario(mission, environment);
        return DriftScenario.closed(conics).orElse(conics).schedule();
    }

    /** Returns the same grid to another target. The states at the departures are not computed again. */
    public ArcGrid toward(Orbit.Moving other) {
        ImpulsiveMission changed = mission().toward(other);
        DriftEnds ends = drift == null ? null : drift.toward(other).orElse(null);
        if (drift != null && ends == null) {
            return onConics(changed, departures, flightTimes, scenario.environment());
        }
        Scenario limits = Scenario.of(ends == null ? changed : changed.onConics(), scenario.environment());
        return new ArcGrid(limits, departures, flightTimes, starts, parking, ends);
    }

    /** Tells whether the longer flights are drift orbits: not towards a target that mean elements cannot follow. */
    public boolean drifts() {
        return drift != null;
    }

    public ImpulsiveMission mission() {
        return drift == null ? scenario.mission() : drift.mission();
    }

    /** Returns the flight of a cell, as a start for the optimizer. */
    public static Trajectory trajectory(ImpulsiveMission mission, Cell cell, SpaceEnvironment environment) {
        Scenario scenario = scenario(mission, environment);
        Boundaries ends = scenario.ends();
        State start = ends.origin().state(cell.departure(), 0);
        State end = track(ends).state(cell.arrival());
        CheapestArc arc = CheapestArc.keepingLimits(scenario);
        arc.find(start.toArray(), end.toArray(), cell.flightTime());
        List<Burn> burns = new ArrayList<>();
        double first =
                mission.burnCost(0, 2 - scenario.encounters()).cost(arc.leave().getNorm());
        burns.add(new Burn(cell.departure(), start, arc.leave(), first));
        State arriving = Kepler.propagate(scenario.mu(), start.kicked(arc.leave()), cell.flightTime());
        if (scenario.encounters() == 0) {
            burns.add(new Burn(cell.arrival(), arriving, arc.arrive(), arc.cost() - first));
        }
        return Trajectory.of(
                new Trajectory.Waypoint(cell.departure(), start),
                burns,
                new Trajectory.Waypoint(cell.arrival(), arriving.kicked(arc.arrive())),
                arc.arrivalSpeed());
    }

    Scenario scenario() {
        return scenario;
    }

    @Nullable
    ParkingOrbit parking() {
        return parking;
    }

    @Nullable
    DriftEnds drift() {
        return drift;
    }

    Axis departures() {
        return departures;
    }

    Axis flightTimes() {
        return flightTimes;
    }

    double[] start(int row) {
        return starts[row];
    }

    FittedTrack target(int row) {
        double departure = departures.at(row);
        if (drift != null) {
            Track conic = Track.conic(scenario.mu(), drift.target().state(departure), departure)
                    .holdPoint(((Goal.Rendezvous) mission().goal()).offset());
            return new FittedTrack(conic, flightTimes.window().plus(new Window(departure, departure)), 0);
        }
        return target != null ? target : fitted(endsFrom(departure), new Window(departure, departure), 1);
    }

    /**
     * Perturbed satellites are propagated to the departure under their forces, and go on from there as the arc does.
     */
    private Boundaries endsFrom(double departure) {
        return scenario.trueEnds().onConics(mission(), departure);
    }

    /** Fitting pays only if it evaluates the track less often than the cells would. */
    private FittedTrack fitted(Boundaries ends, Window leaving, int rows) {
        return new FittedTrack(track(ends), leaving.plus(flightTimes.window()), (long) rows * flightTimes.count() / 2);
    }

    private static Scenario scenario(ImpulsiveMission mission, SpaceEnvironment environment) {
        SpaceEnvironment own = environment.with(mission.ephemeris());
        Schedule windows = mission.schedule().tightened();
        // Any one parking orbit gives the costs and the limits of all.
        return Scenario.of(
                ParkingOrbit.of(mission)
                        .map(parking -> parking.fixed(
                                mission.onConics(),
                                windows.depart().low(),
                                windows.flightTime().low(),
                                own))
                        .orElse(mission),
                own);
    }

    private static Track track(Boundaries ends) {
        return ((Destination.Target) ends.destination()).track();
    }
}
