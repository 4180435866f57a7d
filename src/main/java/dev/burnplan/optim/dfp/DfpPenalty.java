package dev.burnplan.optim.dfp;

import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.descent.Gradient;
import dev.burnplan.optim.descent.PenaltyDescent;
import dev.burnplan.optim.descent.Transformation;
import dev.burnplan.optim.sparse.SparseMatrix;
import dev.burnplan.optim.sparse.SparseVector;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Minimizes an exterior penalty function by DFP. It evaluates the problem outside its bounds.
 *
 * @param miss the violation that the first weights tolerate
 */
public record DfpPenalty(JohnsonSearch lineSearch, Gradient gradient, double miss, int maxEvaluations)
        implements Solver {

    /** Each gradient by differences costs an evaluation for each variable, and their metric is dense. */
    private static final int MAX_DIFFERENCES = 2000;

    private record Identity(SparseMatrix slopes) implements Transformation {

        Identity(int dimension) {
            this(new SparseMatrix(
                    IntStream.range(0, dimension)
                            .mapToObj(j -> SparseVector.single(j, 1))
                            .toArray(SparseVector[]::new),
                    dimension));
        }

        @Override
        public int dimension() {
            return slopes.columns();
        }

        @Override
        public Image at(double[] z) {
            return new Image(z, slopes);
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
    public Optional<String> sizeRefusal(int variables, int constraints) {
        return gradient == Gradient.EXACT || variables <= MAX_DIFFERENCES
                ? Optional.empty()
                : Optional.of("differences take at most " + MAX_DIFFERENCES + " variables, not " + variables
                        + "; use the gradient exact");
    }

    @Override
    public Solution solve(Problem problem, Monitor monitor) {
        requireSize(problem);
        Transformation identity = new Identity(problem.variables().size());
        return Run.solve(
                problem,
                monitor,
                maxEvaluations,
                run -> PenaltyDescent.minimize(run, identity, lineSearch, gradient, miss));
    }
}
