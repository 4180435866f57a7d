package dev.burnplan.optim.dfp;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.descent.Gradient;
import dev.burnplan.optim.descent.PenaltyDescent;
import dev.burnplan.optim.descent.Transformation;

/**
 * Minimizes an exterior penalty function by DFP. It evaluates the problem outside its bounds.
 *
 * @param miss the violation that the first weights tolerate
 */
public record DfpPenalty(JohnsonSearch lineSearch, Gradient gradient, double miss, int maxEvaluations)
        implements Solver {

    private record Identity(int dimension) implements Transformation {

        @Override
        public Image at(double[] z) {
            return new Image(z, Vectors.identity(dimension, 1));
        }

        @Override
        public double[] preimage(double[] x) {
            return x;
        }
    }

    @Override
    public String name() {
        return "dfp-penalty";
    }

    @Override
    public Solution solve(Problem problem, Monitor monitor) {
        Transformation identity = new Identity(problem.variables().size());
        return Run.solve(
                problem,
                monitor,
                maxEvaluations,
                run -> PenaltyDescent.minimize(run, identity, lineSearch, gradient, miss));
    }
}
