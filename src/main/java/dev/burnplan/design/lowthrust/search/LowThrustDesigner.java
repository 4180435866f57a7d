package dev.burnplan.design.lowthrust.search;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.design.Design;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.problem.Conditions;
import dev.burnplan.design.lowthrust.problem.Prices;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.plan.Evidence;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.util.MathUtils;

/** Finds the best low-thrust flight of a mission, or failing that one that shows which limit stands in the way. */
public final class LowThrustDesigner {

    /** A start this near to the goal, relatively, is on it: a tenth of what a plan is held to. */
    private static final double ALREADY_THERE = 1e-7;

    /** With fewer segments than this in a revolution, a plan loses a percent or more. */
    private static final int FEW_PER_TURN = 8;

    private final LowThrustScenario scenario;
    private final SearchContext context;

    private LowThrustDesigner(LowThrustScenario scenario, SearchContext context) {
        this.scenario = scenario;
        this.context = context;
    }

    /** Refuses a mission that takes more revolutions than are planned, without solving it. */
    public static void check(LowThrustMission mission, SpaceEnvironment environment) {
        LowThrustScenario.of(mission, environment);
    }

    public static Design design(LowThrustMission mission, SpaceEnvironment environment, SearchContext context) {
        return new LowThrustDesigner(LowThrustScenario.of(mission, environment), context).design();
    }

    private Design design() {
        Optional<Trajectory> idle = coastsThere();
        if (idle.isPresent()) {
            return new Design(idle.get(), true, null, Evidence.NONE, null, List.of());
        }
        if (scenario.isFarTooSlow()) {
            return nothing("spacecraft.thrust is too low for the windows, which allow "
                    + Dimension.DURATION.show(scenario.schedule().flightTime().high()));
        }
        return Continuation.search(scenario, context).map(this::proposal).orElseGet(this::explain);
    }

    /** Returns the flight with no thrust, if the start is already on the goal. */
    private Optional<Trajectory> coastsThere() {
        LowThrustMission mission = scenario.mission();
        Schedule windows = scenario.schedule();
        double departure = windows.depart().low();
        double arrival = Math.max(
                windows.arrive().low(), departure + windows.flightTime().low());
        State start = scenario.origin().state(departure, 0);
        if (arrival > departure && !scenario.gravity().isKepler()) {
            return Optional.empty();
        }
        State end = Track.conic(mission.center().mu(), start, departure).state(arrival);
        return scenario.ends()
                                .destination()
                                .totalMiss(
                                        arrival, end.toArray(), mission.center().mu())
                        < ALREADY_THERE
                ? Optional.of(new Trajectory(
                        new Trajectory.Waypoint(departure, start), List.of(), new Trajectory.Waypoint(arrival, end), 0))
                : Optional.empty();
    }

    /** Lifts one sort of limit after another, until a flight is found whose margins show what it lacks. */
    private Design explain() {
        for (LowThrustScenario relaxed : Relaxations.of(scenario)) {
            Optional<Finish> found = context.shouldStop() ? Optional.empty() : Continuation.search(relaxed, context);
            Search search = new Search(scenario, context);
            Optional<LowThrustFlight> nearest =
                    found.flatMap(finish -> search.fly(finish.flight().controls()));
            if (nearest.isPresent()) {
                // The relaxed search may have reached a region that keeps the limits after all.
                Optional<Finish> kept = search.runFrom(nearest.get());
                if (kept.isPresent()) {
                    return proposal(kept.get());
                }
                Evidence evidence = new Evidence(Prices.unpriced(new Conditions(nearest.get())), null, List.of());
                return new Design(
                        nearest.get().toTrajectory(),
                        false,
                        remark(relaxed.mission()),
                        evidence,
                        found.get().solution(),
                        List.of());
            }
        }
        return nothing(
                context.shouldStop()
                        ? "the search was cut short before any flight reached the goal"
                        : "the search found no flight that reaches the goal, even with the limits relaxed, which is no proof that none exists"
                                + advice());
    }

    /** A strong engine has been tried with less thrust too, and more would not help. */
    private String advice() {
        return Continuation.isStrong(scenario)
                ? "; an engine this strong is better planned with impulses or finite burns"
                : "; more thrust or more segments may help";
    }

    private static String remark(LowThrustMission relaxed) {
        return relaxed.minimize() == LowThrustMission.Objective.TIME
                ? "it is the soonest arrival found with a spacecraft.thrust of "
                        + Dimension.FORCE.show(relaxed.thrust())
                : "it burns the least propellant found within the windows";
    }

    private Design nothing(String reason) {
        String estimate = Continuation.isStrong(scenario) ? "" : "; " + scenario.estimate();
        return Design.none(reason + estimate);
    }

    private Design proposal(Finish best) {
        LowThrustFlight flight = best.flight();
        List<Margin> margins = best.isOptimal()
                ? Prices.of(best.conditions(), best.multipliers())
                : Prices.unpriced(best.conditions());
        return new Design(
                flight.toTrajectory(),
                true,
                best.trouble(),
                new Evidence(margins, null, List.of()),
                best.solution(),
                warnings(flight));
    }

    private List<String> warnings(LowThrustFlight flight) {
        double revolutions = flight.sweep() / MathUtils.TWO_PI;
        List<String> warnings = new ArrayList<>();
        if (flight.sweep() >= scenario.longestSweep() * (1 - Margin.TOLERANCE)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the flight is held to %.1f revolutions, the most that are planned with this many segments; a longer one would be better",
                    revolutions));
        }
        if (flight.controls().segments() < FEW_PER_TURN * revolutions) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%d segments follow %.1f revolutions only roughly; more would give a better plan",
                    flight.controls().segments(),
                    revolutions));
        }
        return warnings;
    }
}
