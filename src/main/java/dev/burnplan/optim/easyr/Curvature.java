package dev.burnplan.optim.easyr;

import dev.burnplan.optim.descent.Arc;
import dev.burnplan.optim.descent.Penalty;
import dev.burnplan.optim.descent.Sample;
import dev.burnplan.optim.descent.ScaledProblem;
import dev.burnplan.optim.descent.SparsePenaltyModel;

/** An estimate of the curvature of J = f + rP, which serves one weight after another. */
interface Curvature {

    /** Returns the paper's dense estimate, or for a large problem a sparse one. */
    static Curvature of(ScaledProblem problem, Sample start) {
        return problem.run().region().isLarge()
                ? new Sparse(problem, new SparsePenaltyModel(problem, start.point()))
                : new Hessian(start.x().length, Penalty.uniform(problem.equalities(), 2), problem.run()::note);
    }

    /** Returns a path downhill, towards the minimum of J. */
    Arc arc(Sample at, double r, double[] gradient);

    void update(Sample from, Sample to);

    /** Prepares for a weight that is greater by a factor. */
    void rescaleForWeight(double growth);

    void reset();

    /** The shared model of large problems, whose estimate of T + rU does not depend on the weight. */
    record Sparse(ScaledProblem problem, SparsePenaltyModel model) implements Curvature {

        @Override
        public Arc arc(Sample at, double r, double[] gradient) {
            return model.step(at, Penalty.uniform(problem.equalities(), 2 * r));
        }

        @Override
        public void update(Sample from, Sample to) {
            model.update(from, to);
        }

        @Override
        public void rescaleForWeight(double growth) {}

        @Override
        public void reset() {
            model.reset();
        }
    }
}
