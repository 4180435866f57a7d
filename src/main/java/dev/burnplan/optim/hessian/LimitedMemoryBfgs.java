package dev.burnplan.optim.hessian;

import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.sparse.SparseVector;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A positive semidefinite estimate of one function's Hessian from its latest few steps s and changes y of its gradient:
 * BFGS updates of a diagonal matrix, unrolled (Nocedal and Wright 2006, procedure 7.6).
 *
 * <p>The diagonal is zero for a variable whose derivative never changed. For the others it is one multiple of the
 * metric's, or each variable's own |y| / |s|, whichever predicted the last step better. That is exact for a separable
 * quadratic.
 */
public final class LimitedMemoryBfgs {

    /** A pair is left out if s and y are closer to orthogonal than this cosine, as it would make B nearly singular. */
    private static final double LEAST_COSINE = 1e-3;

    /** So is one that the matrix already predicts to this fraction, since each costs a dense row. */
    private static final double PREDICTED = 1e-3;

    /** A variable's own curvature is within this factor of the common one, which bounds the harm of a tiny s. */
    private static final double SPREAD = 1e4;

    private final int memory;
    private final double[] metric;
    private final Deque<Pair> pairs = new ArrayDeque<>();
    private final boolean[] isCurved;
    private double[] common;
    private double[] own;
    private boolean isOwnBetter;

    @SuppressWarnings("ArrayRecordComponent")
    private record Pair(double[] s, double[] y) {}

    /**
     * Begins with a matrix of zeros.
     *
     * @param memory how many steps are kept
     * @param metric the reciprocal of the square of each variable's unit
     */
    public LimitedMemoryBfgs(int memory, double[] metric) {
        this.memory = memory;
        this.metric = metric;
        isCurved = new boolean[metric.length];
        common = new double[metric.length];
        own = common;
    }

    public void update(double[] s, double[] y) {
        double ss = 0;
        double yy = 0;
        for (int j = 0; j < s.length; j++) {
            isCurved[j] |= y[j] != 0;
            ss += isCurved[j] ? s[j] * s[j] * metric[j] : 0;
            yy += y[j] * y[j] / metric[j];
        }
        if (!(ss > 0)) {
            return;
        }
        isOwnBetter = error(own, s, y) < error(common, s, y) / 2;
        boolean convex = Vectors.dot(s, y) > LEAST_COSINE * Math.sqrt(ss * yy);
        if (!convex) {
            // The older pairs overstate the curvature here, and would keep the steps short.
            pairs.pollFirst();
        }
        double curvature = convex ? yy / Vectors.dot(s, y) : Math.sqrt(yy / ss);
        common = new double[s.length];
        for (int j = 0; j < s.length; j++) {
            common[j] = isCurved[j] ? curvature * metric[j] : 0;
        }
        if (convex) {
            pairs.addLast(new Pair(s, y));
        }
        if (pairs.size() > memory) {
            pairs.removeFirst();
        }
        own = ownCurvatures();
    }

    private double error(double[] diagonal, double[] s, double[] y) {
        double sum = 0;
        for (int j = 0; j < s.length; j++) {
            sum += (y[j] - diagonal[j] * s[j]) * (y[j] - diagonal[j] * s[j]) / metric[j];
        }
        return sum;
    }

    private double[] ownCurvatures() {
        double[] ss = new double[metric.length];
        double[] yy = new double[metric.length];
        for (Pair pair : pairs) {
            double weight = 1 / Vectors.dot(pair.s(), pair.y());
            for (int j = 0; j < ss.length; j++) {
                ss[j] += weight * pair.s()[j] * pair.s()[j];
                yy[j] += weight * pair.y()[j] * pair.y()[j];
            }
        }
        double[] curvatures = common.clone();
        for (int j = 0; j < ss.length; j++) {
            if (ss[j] > 0) {
                curvatures[j] = Math.max(common[j] / SPREAD, Math.min(common[j] * SPREAD, Math.sqrt(yy[j] / ss[j])));
            }
        }
        return curvatures;
    }

    public SymmetricMatrix matrix() {
        List<SparseVector> added = new ArrayList<>();
        List<SparseVector> subtracted = new ArrayList<>();
        SymmetricMatrix matrix = new SymmetricMatrix(isOwnBetter ? own : common, List.of(), added, subtracted);
        for (Pair pair : pairs) {
            double[] predicted = matrix.times(pair.s());
            double expected = Vectors.dot(pair.s(), predicted);
            if (expected > 0 && Vectors.norm(Vectors.minus(pair.y(), predicted)) > PREDICTED * Vectors.norm(pair.y())) {
                added.add(SparseVector.of(Vectors.times(1 / Math.sqrt(Vectors.dot(pair.s(), pair.y())), pair.y())));
                subtracted.add(SparseVector.of(Vectors.times(1 / Math.sqrt(expected), predicted)));
            }
        }
        return matrix;
    }
}
