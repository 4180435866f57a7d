package dev.burnplan.optim.transform;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.descent.DavidonSearch;
import dev.burnplan.optim.descent.Gradient;
import dev.burnplan.optim.descent.PenaltyDescent;
import dev.burnplan.optim.descent.Scales;
import dev.burnplan.optim.descent.Transformation;

/**
 * Minimizes over unconstrained variables that a map takes onto the feasible region. What the map does not cover is left
 * to an exterior penalty.
 *
 * @param miss the violation that the penalty's first weights tolerate
 */
public record Transform(IntervalMap intervalMap, double miss, int maxEvaluations) implements Solver {

    /** The paper's search only ensures a decrease, and DFP converges faster with a more exact one. */
    private static final DavidonSearch SEARCH = new DavidonSearch(0.2);

    @Override
    public String name() {
        return "transform";
    }

    @Override
    public Solution solve(Problem problem, Monitor monitor) {
        return Run.solve(problem, monitor, maxEvaluations, run -> {
            double[] units = Scales.units(run);
            boolean isLarge = run.region().isLarge();
            Transformation map = isLarge
                    ? Structure.ofBounds(run.problem(), units, Scales.start(run), intervalMap)
                    : Structure.of(run.problem(), units, Scales.start(run), intervalMap);
            if (!isLarge && problem.constraints().stream().anyMatch(constraint -> constraint.form() != null)) {
                run.confineTo(x -> Scales.multiply(
                        map.at(map.preimage(Scales.divide(x, units))).x(), units));
            }
            return PenaltyDescent.minimize(run, map, SEARCH, Gradient.EXACT, miss);
        });
    }
}
