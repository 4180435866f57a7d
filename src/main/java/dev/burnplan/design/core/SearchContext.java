package dev.burnplan.design.core;

import dev.burnplan.mission.Mission;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.SolverChoice;
import dev.burnplan.optim.Solvers;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.search.Workers;
import dev.burnplan.plan.SearchStage;
import dev.burnplan.plan.SolverReport;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the search for one plan works with: the solver and its budget, the threads, the monitor, the seed, and the count
 * of each stage's work. Every local solve goes through it, so only this class knows what {@code auto}
 * stands for. It may be used from any thread.
 */
public final class SearchContext implements AutoCloseable {

    /** The stage that samples the model for points to start from. */
    public static final String GUESSES = "initial guesses";

    /** The stage that compares many local minima, by a method that is quicker or more robust than the solver. */
    public static final String GLOBAL = "global search";

    /** The stage in which the solver meets the constraints and the first-order conditions. */
    public static final String LOCAL = "local optimization";

    private record StageKey(String name, String method) {}

    private final SolverChoice choice;
    private final EvaluationBudget budget;

    /** Whether {@code auto} is the {@link SolverSequence}, as it is for all but a small problem of the user's own. */
    private final boolean isSequence;

    private final Solver chosen;
    private final int seed;
    private final Monitor monitor;
    private final Workers workers;
    private final Map<StageKey, StageCounter> stages = new LinkedHashMap<>();

    /** The method of each solution that did not come from the chosen one. */
    private final Map<Solution, String> substitutes = Collections.synchronizedMap(new IdentityHashMap<>());

    private volatile boolean cutShort;

    public SearchContext(Mission mission, SearchOptions options) {
        choice = mission.solver();
        budget = EvaluationBudget.of(mission);
        boolean isAuto = choice.name().equals(SolverChoice.AUTO.name());
        isSequence = isAuto
                && !(mission instanceof ProblemMission own
                        && !Region.isLarge(
                                own.formulation().variables().size(),
                                own.formulation().constraints().size()));
        chosen = create(isSequence ? SolverSequence.PROJECTION : isAuto ? SolverSequence.SQP : choice.name(), choice);
        seed = options.seed();
        // Work that nobody can stop needs no thread to watch it.
        monitor = options.monitor().equals(Monitor.NONE) ? Monitor.NONE : recording(options.monitor());
        workers = new Workers(options.threads());
    }

    /** Returns a method with the options and the budget of a choice. */
    private Solver create(String method, SolverChoice given) {
        Map<String, String> options = new HashMap<>(given.options());
        options.putIfAbsent("max_evaluations", Integer.toString(budget.evaluations(given.name())));
        return Solvers.create(new SolverChoice(method, options));
    }

    private Monitor recording(Monitor given) {
        return new Monitor() {
            @Override
            public boolean shouldStop() {
                boolean stop = given.shouldStop();
                if (stop) {
                    cutShort = true;
                }
                return stop;
            }

            @Override
            public void progress(String stage, long done, long total) {
                given.progress(stage, done, total);
            }
        };
    }

    /** Returns the method that {@link #solve} uses, for a model that poses its problem to suit it. */
    public String method() {
        return chosen.name();
    }

    public int seed() {
        return seed;
    }

    public Monitor monitor() {
        return monitor;
    }

    public Workers workers() {
        return workers;
    }

    public boolean shouldStop() {
        return monitor.shouldStop();
    }

    /** Tells whether any part of the search has been told to stop. If none has, the result is that of a full run. */
    public boolean wasCutShort() {
        return cutShort;
    }

    /** Applies a task to each item in parallel, and reports the progress under a label. Results keep their order. */
    public <T, R> List<R> each(String label, List<T> items, Function<T, R> task) {
        AtomicInteger done = new AtomicInteger();
        return workers.map(items, item -> {
            R result = task.apply(item);
            monitor.progress(label, done.incrementAndGet(), items.size());
            return result;
        });
    }

    /** Returns the counter of a method in a stage. Stages are reported in the order of their first request. */
    public synchronized StageCounter stage(String name, String method) {
        return stages.computeIfAbsent(new StageKey(name, method), key -> new StageCounter());
    }

    /** Returns the evaluations so far of all the methods in a stage. */
    public synchronized long evaluations(String name) {
        return stages.entrySet().stream()
                .filter(stage -> stage.getKey().name().equals(name))
                .mapToLong(stage -> stage.getValue().evaluations())
                .sum();
    }

    /** Solves a problem in the stage {@link #LOCAL}. */
    public Solution solve(Problem problem) {
        return solve(LOCAL, problem, monitor);
    }

    /** Solves a problem under a monitor of its own. With {@code auto}, other methods help where the first fails. */
    public Solution solve(String stage, Problem problem, Monitor own) {
        return isSequence && problem instanceof SparseProblem sparse
                ? SolverSequence.solve(sparse, (method, posed) -> run(create(method, choice), stage, posed, own))
                : descend(stage, problem, own);
    }

    /** Solves a problem by the first method alone, for a search that has better things to try after a failure. */
    public Solution descend(String stage, Problem problem, Monitor own) {
        return run(chosen, stage, problem, own);
    }

    /** Solves a small problem after a request to stop: by projection, which takes milliseconds where a penalty method may take seconds. */
    public Solution solveAfterStop(Problem problem) {
        return run(create(SolverSequence.PROJECTION, SolverChoice.AUTO), LOCAL, problem, Monitor.NONE);
    }

    private Solution run(Solver method, String stage, Problem problem, Monitor own) {
        StageCounter counter = stage(stage, method.name());
        Solution solution = method.solve(problem, own);
        counter.countStarts(1);
        counter.countEvaluations(solution.evaluations());
        if (!method.name().equals(chosen.name())) {
            substitutes.put(solution, method.name());
        }
        return solution;
    }

    /** Returns the work so far, with the solution that gave the plan, if one did. */
    public synchronized SolverReport report(@Nullable Solution solution) {
        List<SearchStage> worked = stages.entrySet().stream()
                .map(stage -> new SearchStage(
                        stage.getKey().name(),
                        stage.getKey().method(),
                        stage.getValue().evaluations(),
                        stage.getValue().starts()))
                .filter(stage -> stage.evaluations() > 0 || stage.starts() > 0)
                .toList();
        return new SolverReport(
                choice.name(),
                solution == null ? null : substitutes.getOrDefault(solution, chosen.name()),
                worked.stream().mapToLong(SearchStage::evaluations).sum(),
                worked.stream().mapToInt(SearchStage::starts).sum(),
                worked,
                seed,
                cutShort,
                solution == null ? null : solution.residuals(),
                solution == null ? List.of() : solution.history());
    }

    @Override
    public void close() {
        workers.close();
    }
}
