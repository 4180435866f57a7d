package dev.burnplan.optim.descent;

import dev.burnplan.optim.descent.SparsePenaltyModel.MapTerms;
import dev.burnplan.optim.sparse.SparseMatrix;
import dev.burnplan.optim.sparse.SparseVector;
import java.util.Arrays;

/**
 * The metric of a large problem, from a {@link SparsePenaltyModel}. Its map must take each variable apart from the
 * others.
 *
 * <p>In z, the Hessian of a map's variable has the further term g &theta;'', where g is its derivative. Taking the
 * magnitude of that, as in the affine scaling of Coleman and Li (1996), draws a variable to a bound that holds it, and
 * drives it off one that does not.
 */
final class SparseMetric implements DescentMetric {

    /** The step in z of the difference that gives &theta;'', which need not be accurate. */
    private static final double DIFFERENCE = 1e-6;

    /** A step goes at most this fraction of the way to where the map folds back: on the fold z could never move. */
    private static final double TO_FOLD = 0.9;

    /** Nor does it go nearer than this, where x is within about 1e-10 of its bound. */
    private static final double NEAREST = 1e-5;

    private final SparsePenaltyModel model;
    private final Transformation map;

    SparseMetric(SparsePenaltyModel model, Transformation map) {
        this.model = model;
        this.map = map;
    }

    @Override
    public Arc arc(Position at, Penalty penalty) {
        SparseMatrix slopes = at.image().slopes();
        SparseMatrix ahead =
                map.at(Arrays.stream(at.z()).map(z -> z + DIFFERENCE).toArray()).slopes();
        double[] gradient = model.lagrangianGradient(at.sample());
        MapTerms terms = MapTerms.none(gradient.length);
        for (int j = 0; j < gradient.length; j++) {
            double slope = only(slopes.row(j));
            double bend = (only(ahead.row(j)) - slope) / DIFFERENCE;
            if (slope == 0) {
                terms.lower()[j] = 0;
                terms.upper()[j] = 0;
            } else if (bend != 0) {
                terms.curvature()[j] = Math.abs(gradient[j] * bend) / (slope * slope);
                terms.bend()[j] = bend / (2 * slope * slope);
                double fold = Math.abs(slope / bend);
                double inward = Math.abs(slope) * Math.min(1, Math.max(0, Math.min(TO_FOLD * fold, fold - NEAREST)));
                terms.lower()[j] = bend > 0 ? -inward : -Math.abs(slope);
                terms.upper()[j] = bend > 0 ? Math.abs(slope) : inward;
            }
        }
        Arc arc = model.step(at.sample(), penalty, terms);
        return new Arc(preimage(slopes, arc.direction()), preimage(slopes, arc.correction()));
    }

    private static double[] preimage(SparseMatrix slopes, double[] step) {
        double[] direction = new double[slopes.columns()];
        for (int j = 0; j < step.length; j++) {
            if (only(slopes.row(j)) != 0) {
                direction[slopes.row(j).indices()[0]] = step[j] / only(slopes.row(j));
            }
        }
        return direction;
    }

    private static double only(SparseVector row) {
        return row.size() == 0 ? 0 : row.values()[0];
    }

    @Override
    public boolean predictsLength() {
        return true;
    }

    @Override
    public void update(Position from, Position to, double slopeLeft) {
        model.update(from.sample(), to.sample());
    }

    @Override
    public void reset(Position at, Penalty penalty) {
        model.reset();
    }

    /** The model takes the weights as they are at each step. */
    @Override
    public void raiseWeight(Position at, Penalty penalty, int constraint, double rise) {}
}
