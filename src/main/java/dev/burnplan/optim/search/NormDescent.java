package dev.burnplan.optim.search;

import dev.burnplan.optim.linear.Vectors;

/**
 * A quick descent of a sum of norms in a box, for a search that needs thousands. It smooths each norm as sqrt(|d|&sup2;
 * + w&sup2;) with a shrinking width w, and takes Levenberg-Marquardt steps on a {@link NormModel}, each with a
 * second-order correction that lets it follow the curved valley in which a vector stays zero. It proves nothing: a
 * {@code Solver} finishes what it finds.
 */
public final class NormDescent {

    /** The first smoothing width. Wider would merge minima; narrower makes the valleys steep. */
    private static final double FIRST_WIDTH = 0.1;

    private static final double NARROWING = 0.1;

    /**
     * The width shrinks after {@link #MAX_SMALL_STEPS} consecutive steps that each gain less than this fraction of it.
     */
    private static final double SMALL_GAIN = 0.01;

    private static final int MAX_SMALL_STEPS = 3;
    private static final int MAX_STEPS = 60;
    private static final double REFINING_WIDTH = 1e-3;
    private static final int REFINING_STEPS = 500;
    private static final double FIRST_DAMPING = 10;
    private static final double LEAST_DAMPING = 1e-6;

    /** With this much damping a step is too short to matter. */
    private static final double MOST_DAMPING = 1e9;

    private final NormFunction function;
    private final double[] lower;
    private final double[] upper;
    private final int size;

    /**
     * The second derivatives that the model lacks, those of the vectors and of the smooth term, as a lower triangle.
     */
    private final double[][] curvature;

    private double[] x;
    private NormSum here;
    private double[][] duals;
    private double damping = FIRST_DAMPING;
    private int evaluations;

    /** Begins at the point of the box that is nearest to a start. */
    public NormDescent(NormFunction function, double[] start) {
        this.function = function;
        lower = function.lower();
        upper = function.upper();
        size = start.length;
        curvature = new double[size][size];
        x = moved(start, new double[size]);
        here = function.at(Jet.variables(x));
        duals = NormModel.noDuals(here);
        evaluations = 1;
    }

    /**
     * Descends until the smoothing width is at most {@code precision}, which is then about the error of the value. It
     * gives up once the value is plainly going to stay above {@code goal}.
     */
    public Minimum descend(double precision, double goal) {
        if (!Double.isFinite(here.value())) {
            return new Minimum(x, Double.POSITIVE_INFINITY);
        }
        double width = FIRST_WIDTH / NARROWING;
        do {
            width *= NARROWING;
            minimizeAtWidth(width, goal, MAX_STEPS, SMALL_GAIN);
        } while (width * (1 - NARROWING) > precision && here.value() - smoothingError(width) < goal);
        return new Minimum(x, here.value());
    }

    /** Goes on from near a minimum, with enough steps to reach the end of a long, flat valley. */
    public Minimum refine(double precision) {
        if (!Double.isFinite(here.value())) {
            return new Minimum(x, Double.POSITIVE_INFINITY);
        }
        for (double width = REFINING_WIDTH; width > precision * (1 - NARROWING); width *= NARROWING) {
            minimizeAtWidth(width, Double.POSITIVE_INFINITY, REFINING_STEPS, SMALL_GAIN * SMALL_GAIN);
        }
        return new Minimum(x, here.value());
    }

    /** Returns the number of points at which the function was evaluated. */
    public int evaluations() {
        return evaluations;
    }

    /** Returns about how much more there is to gain, at the minimum of the smoothed function, by smoothing less. */
    private double smoothingError(double width) {
        return 0.5 * width * here.vectors().size();
    }

    private void minimizeAtWidth(double width, double goal, int most, double smallGain) {
        int idle = 0;
        for (int steps = 0; steps < most && idle < MAX_SMALL_STEPS && damping < MOST_DAMPING; steps++) {
            double before = here.smoothed(width);
            step(width, before);
            // Far above the goal, only a gain that could close the gap is worth going on for.
            double worthwhile = smallGain * Math.max(width, here.value() - smoothingError(width) - goal);
            idle = before - here.smoothed(width) < worthwhile ? idle + 1 : 0;
        }
        damping = Math.min(damping, FIRST_DAMPING);
    }

    /** Takes one step downhill, with more damping until there is one. */
    private void step(double width, double before) {
        NormModel model = new NormModel(here, duals, width, size);
        double[] least = Vectors.minus(lower, x);
        double[] most = Vectors.minus(upper, x);
        for (; damping < MOST_DAMPING; damping *= 4) {
            BoxStep newton = new BoxStep(damped(model.hessian()));
            double[] step = new double[size];
            if (!newton.solve(model.gradient(), least, most, step)) {
                continue;
            }
            double predicted = -Vectors.dot(model.gradient(), step) / 2;
            double[] next = moved(x, step);
            NormSum reached = valueAt(next);
            double gain = before - reached.smoothed(width);
            if (gain < 0.75 * predicted && Double.isFinite(gain)) {
                double[] corrected = moved(next, newton.response(model.secondOrderTerm(step, reached)));
                double correctedGain = before - valueAt(corrected).smoothed(width);
                if (correctedGain > gain) {
                    next = corrected;
                    gain = correctedGain;
                }
            }
            if (gain > 0) {
                damping = Math.max(
                        LEAST_DAMPING, damping * (gain > 0.6 * predicted ? 0.3 : gain > 0.2 * predicted ? 1 : 2));
                accept(next, model, step);
                return;
            }
        }
    }

    private void accept(double[] next, NormModel model, double[] step) {
        here = function.at(Jet.variables(next));
        duals = model.dualsAfter(step);
        updateCurvature(Vectors.minus(next, x), model.gradientChange(here, duals));
        x = next;
    }

    /** The symmetric rank-one update (Nocedal and Wright, Numerical Optimization, 2006, eqs. 6.24 and 6.26). */
    private void updateCurvature(double[] step, double[] change) {
        double[] error = change.clone();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                error[i] -= curvature[Math.max(i, j)][Math.min(i, j)] * step[j];
            }
        }
        double along = Vectors.dot(error, step);
        if (Math.abs(along) > 0.01 * Vectors.norm(error) * Vectors.norm(step)) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    curvature[i][j] += error[i] * error[j] / along;
                }
            }
        }
    }

    private double[][] damped(double[][] hessian) {
        double[][] matrix = new double[size][];
        for (int i = 0; i < size; i++) {
            matrix[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = hessian[i][j] + curvature[i][j];
            }
            matrix[i][i] += damping;
        }
        return matrix;
    }

    private NormSum valueAt(double[] point) {
        evaluations++;
        return function.at(Jet.constants(point));
    }

    private double[] moved(double[] from, double[] step) {
        double[] point = new double[size];
        for (int i = 0; i < size; i++) {
            point[i] = Math.max(lower[i], Math.min(upper[i], from[i] + step[i]));
        }
        return point;
    }
}
