package dev.burnplan.design.lowthrust;

import dev.burnplan.astro.Sky;
import dev.burnplan.astro.State;
import dev.burnplan.design.Design;
import dev.burnplan.design.Tally;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.SolverChoice;
import dev.burnplan.optim.Solvers;
import dev.burnplan.optim.search.Workers;
import dev.burnplan.plan.Evidence;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Trajectory;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;

/** Finds the best low-thrust flight of a mission, or failing that one that shows which limit stands in the way. */
public final class LowThrustDesigner {

    /** A start this near to the goal, relatively, is on it: a tenth of what a plan is held to. */
    private static final double ALREADY_THERE = 1e-7;

    /** A shaped flight converges well within this many evaluations. */
    private static final Map<String, String> BUDGETS = Map.of("auto", "300");

    private static final String DEFAULT_BUDGET = "4000";

    private final Voyage voyage;
    private final Effort effort;
    private final SearchOptions options;

    private LowThrustDesigner(Voyage voyage, Effort effort, SearchOptions options) {
        this.voyage = voyage;
        this.effort = effort;
        this.options = options;
    }

    /** Refuses a mission that takes more revolutions than are planned, without solving it. */
    public static void check(LowThrustMission mission, Sky sky) {
        Voyage.of(mission, sky);
    }

    public static Design design(LowThrustMission mission, Sky sky, SearchOptions options) {
        Map<String, String> settings = new HashMap<>(mission.solver().options());
        settings.putIfAbsent(
                "max_evaluations", BUDGETS.getOrDefault(mission.solver().name(), DEFAULT_BUDGET));
        Solver solver = Solvers.create(new SolverChoice(mission.solver().name(), settings));
        try (Workers workers = new Workers(options.threads())) {
            return new LowThrustDesigner(
                            Voyage.of(mission, sky),
                            new Effort(solver, workers, options.monitor(), new Tally()),
                            options)
                    .design();
        }
    }

    private Design design() {
        Optional<Trajectory> idle = coastsThere();
        if (idle.isPresent()) {
            return new Design(idle.get(), true, null, Evidence.NONE, report(null), List.of());
        }
        if (voyage.isHopeless()) {
            return nothing("spacecraft.thrust is too low for the windows, which allow "
                    + Dimension.DURATION.show(voyage.schedule().flightTime().high()));
        }
        return new Search(voyage, effort).run().map(this::proposal).orElseGet(this::explain);
    }

    /** Returns the flight with no thrust, if the start is already on the goal. */
    private Optional<Trajectory> coastsThere() {
        LowThrustMission mission = voyage.mission();
        Schedule windows = voyage.schedule();
        double departure = windows.depart().low();
        double arrival = Math.max(
                windows.arrive().low(), departure + windows.flightTime().low());
        State start = voyage.origin().state(departure, 0);
        State end = Track.of(
                        new Orbit.Coasting(mission.date(departure), start),
                        mission,
                        new Window(departure, arrival),
                        voyage.sky())
                .state(arrival);
        return voyage.ends()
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
        for (Voyage relaxed : Relaxations.of(voyage)) {
            Optional<Finish> found =
                    options.monitor().shouldStop() ? Optional.empty() : new Search(relaxed, effort).run();
            Optional<Flight> nearest =
                    found.flatMap(finish -> Flight.of(voyage, finish.flight().course(), Flight.FINE));
            if (nearest.isPresent()) {
                // The relaxed search may have reached a region that keeps the limits after all.
                Optional<Finish> kept = new Search(voyage, effort).runFrom(List.of(nearest.get()));
                if (kept.isPresent()) {
                    return proposal(kept.get());
                }
                Evidence evidence = new Evidence(Prices.unpriced(new Conditions(nearest.get())), null, List.of());
                return new Design(
                        nearest.get().toTrajectory(),
                        false,
                        null,
                        evidence,
                        report(found.get().solution()),
                        List.of());
            }
        }
        return nothing(
                options.monitor().shouldStop()
                        ? "the search was cut short before any flight reached the goal"
                        : "the search found no flight that reaches the goal, even with the limits relaxed, which is no proof that none exists; more thrust or more segments may help");
    }

    private Design nothing(String reason) {
        return new Design(null, false, reason + "; " + voyage.estimate(), Evidence.NONE, report(null), List.of());
    }

    private Design proposal(Finish best) {
        Flight flight = best.flight();
        List<Margin> margins = best.isOptimal()
                ? Prices.of(best.conditions(), best.multipliers())
                : Prices.unpriced(best.conditions());
        List<String> warnings = flight.sweep() < voyage.longestSweep() * (1 - Margin.TOLERANCE)
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "the flight is held to %.1f revolutions, the most that are planned with this many segments, and a longer one would be better",
                        flight.sweep() / MathUtils.TWO_PI));
        return new Design(
                flight.toTrajectory(),
                true,
                best.trouble(),
                new Evidence(margins, null, List.of()),
                report(best.solution()),
                warnings);
    }

    private SolverReport report(@Nullable Solution solution) {
        return new SolverReport(
                effort.solver().name(),
                effort.tally().evaluations(),
                effort.tally().starts(),
                options.seed(),
                options.monitor().shouldStop(),
                solution == null ? null : solution.residuals(),
                solution == null ? List.of() : solution.history());
    }
}
