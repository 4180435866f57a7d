package dev.burnplan.optim;

import java.util.List;
import java.util.Optional;

/** A problem that gives only the nonzero entries of its Jacobian, so that a solver never needs the dense matrix. */
public interface SparseProblem extends Problem {

    /** The objective and the constraints at one point. */
    record Functions(Quantity objective, List<Quantity> constraints) {}

    /** Returns the functions at a point; nothing where the model is undefined. */
    Optional<Functions> functions(double[] x);

    /** Returns the same problem from another start. */
    default SparseProblem startedAt(double[] x) {
        return Restarted.of(this, x);
    }

    @Override
    default Evaluation evaluate(double[] x) {
        Functions functions = functions(x).orElse(null);
        if (functions == null) {
            return Evaluation.undefined(x.length, constraints().size());
        }
        double[] values = new double[functions.constraints().size()];
        double[][] jacobian = new double[values.length][];
        for (int i = 0; i < values.length; i++) {
            values[i] = functions.constraints().get(i).value();
            jacobian[i] = functions.constraints().get(i).gradient(x.length);
        }
        return new Evaluation(
                functions.objective().value(), functions.objective().gradient(x.length), values, jacobian);
    }
}
