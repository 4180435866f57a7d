package dev.burnplan.design.problem;

import dev.burnplan.design.core.SearchContext;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Solves a problem from its given start, and from as many random ones as it asks for. */
public final class ProblemDesigner {

    private ProblemDesigner() {}

    /** Returns the best local solution. Each hint gives every variable a value, and is one more start. */
    public static Solution design(ProblemMission mission, SearchContext context, List<List<Double>> hints) {

        SplittableRandom random = new SplittableRandom(context.seed());
        List<List<Double>> starts = new ArrayList<>();
        starts.add(
                mission.formulation().variables().stream().map(Variable::start).toList());
        while (starts.size() < mission.starts()) {
            starts.add(draw(mission.formulation(), random));
        }
        starts.addAll(hints);
        Problem given = mission.formulation().compile();
        List<Optional<Solution>> solutions =
                context.each("starts", IntStream.range(0, starts.size()).boxed().toList(), index -> {
                    // The given start is evaluated even after a request to stop, to have a point to show.
                    if (index == 0) {
                        return Optional.of(context.solve(given));
                    }
                    return context.shouldStop()
                            ? Optional.empty()
                            : Optional.of(context.solve(startedAt(mission.formulation(), starts.get(index))
                                    .compile()));
                });
        double feasible = given.tolerances().feasibility();
        return solutions.stream()
                .flatMap(Optional::stream)
                .min(Comparator.<Solution>comparingDouble(solution ->
                                Math.max(feasible, solution.residuals().feasibility()))
                        .thenComparing(solution -> solution.stop() != Solution.Stop.UNBOUNDED)
                        .thenComparing(solution -> solution.stop() != Solution.Stop.OPTIMAL)
                        .thenComparingDouble(Solution::objective))
                .orElseThrow();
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
