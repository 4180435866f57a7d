package dev.burnplan.design.problem;

import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.Solvers;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.search.Workers;
import dev.burnplan.plan.SolverReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Solves a problem from its given start, and from as many random ones as it asks for. */
public final class ProblemDesigner {

    /** The best local solve, and the work of them all. */
    public record Design(Solution solution, SolverReport solver) {}

    private ProblemDesigner() {}

    /** Each hint gives every variable a value, and is one more start. */
    public static Design design(ProblemMission mission, SearchOptions options, List<List<Double>> hints) {
        Solver solver = Solvers.create(mission.solver());
        SplittableRandom random = new SplittableRandom(options.seed());
        List<List<Double>> starts = new ArrayList<>();
        starts.add(
                mission.formulation().variables().stream().map(Variable::start).toList());
        while (starts.size() < mission.starts()) {
            starts.add(draw(mission.formulation(), random));
        }
        starts.addAll(hints);
        AtomicInteger done = new AtomicInteger();
        Problem given = mission.formulation().compile();
        List<Solution> solutions;
        try (Workers workers = new Workers(Math.min(options.threads(), starts.size()))) {
            solutions = workers
                    .map(IntStream.range(0, starts.size()).boxed().toList(), index -> {
                        // The given start is evaluated whatever the monitor says, to have a point to show.
                        if (index > 0 && options.monitor().shouldStop()) {
                            return Optional.<Solution>empty();
                        }
                        Solution solution = solver.solve(
                                index == 0
                                        ? given
                                        : startedAt(mission.formulation(), starts.get(index))
                                                .compile(),
                                options.monitor());
                        options.monitor().progress("starts", done.incrementAndGet(), starts.size());
                        return Optional.of(solution);
                    })
                    .stream()
                    .flatMap(Optional::stream)
                    .toList();
        }
        double feasible = given.tolerances().feasibility();
        Solution best = solutions.stream()
                .min(Comparator.<Solution>comparingDouble(solution ->
                                Math.max(feasible, solution.residuals().feasibility()))
                        .thenComparing(solution -> solution.stop() != Solution.Stop.UNBOUNDED)
                        .thenComparing(solution -> solution.stop() != Solution.Stop.OPTIMAL)
                        .thenComparingDouble(Solution::objective))
                .orElseThrow();
        return new Design(
                best,
                new SolverReport(
                        solver.name(),
                        solutions.stream().mapToLong(Solution::evaluations).sum(),
                        solutions.size(),
                        options.seed(),
                        solutions.size() < starts.size()
                                || solutions.stream()
                                        .anyMatch(solution -> solution.stop() == Solution.Stop.INTERRUPTED),
                        best.residuals(),
                        best.history()));
    }

    /** Draws each variable between its bounds; where one is missing, within its start's own size of that start. */
    private static List<Double> draw(Formulation problem, SplittableRandom random) {
        List<Double> point = new ArrayList<>();
        for (Variable variable : problem.variables()) {
            double start = Math.max(variable.lower(), Math.min(variable.upper(), variable.start()));
            double reach = 2 * Math.max(1, Math.abs(start));
            double low = Double.isFinite(variable.lower()) ? variable.lower() : start - reach;
            double high = Double.isFinite(variable.upper()) ? variable.upper() : start + reach;
            double share = random.nextDouble();
            point.add((1 - share) * low + share * high);
        }
        return point;
    }

    private static Formulation startedAt(Formulation problem, List<Double> point) {
        List<Variable> variables = new ArrayList<>();
        for (Variable variable : problem.variables()) {
            variables.add(
                    new Variable(variable.name(), point.get(variables.size()), variable.lower(), variable.upper()));
        }
        return new Formulation(
                variables,
                problem.definitions(),
                problem.sense(),
                problem.objective(),
                problem.constraints(),
                problem.table());
    }
}
