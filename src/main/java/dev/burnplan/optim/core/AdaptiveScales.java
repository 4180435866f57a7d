package dev.burnplan.optim.core;

import dev.burnplan.optim.sparse.SparseVector;

/**
 * The units in which steps, slopes and violations are compared. They follow the point, so that a variable may grow by
 * orders of magnitude; those of a problem that is already scaled stay at one.
 */
public final class AdaptiveScales {

    /** A variable that starts at zero between bounds is taken to move by this fraction of their distance. */
    private static final double SHARE_OF_RANGE = 0.1;

    /** Bounds further apart than this say "no limit", and nothing of the variable's size. */
    private static final double WIDE = 1e4;

    /**
     * A gradient that vanishes at one point says little, so a constraint's unit keeps this fraction of its last value.
     */
    private static final double CONSTRAINT_MEMORY = 0.25;

    /** The same for the objective's slope, which does vanish at a free minimum. */
    private static final double SLOPE_MEMORY = 0.1;

    /** Along a flat direction, the added curvature stops a step at about the radius divided by this. */
    private static final double FLAT = 0.01;

    /** The least added curvature, as a fraction of the greatest: it keeps six digits in the step. */
    private static final double LEAST_CURVATURE = 1e-10;

    private final Region region;
    private final boolean prescaled;
    private final double[] typical;
    private final double[] sizes;
    private final double[] constraintScales;
    private double slope;

    public AdaptiveScales(Region region, boolean prescaled, Point start) {
        this.region = region;
        this.prescaled = prescaled;
        typical = new double[region.variables()];
        sizes = new double[region.variables()];
        constraintScales = new double[region.constraints()];
        for (int j = 0; j < typical.length; j++) {
            double range = region.upper(j) - region.lower(j);
            double x = start.x()[j];
            typical[j] = Math.max(1, x == 0 && range < WIDE ? SHARE_OF_RANGE * range : Math.abs(x));
        }
        moveTo(start);
    }

    public void moveTo(Point point) {
        for (int j = 0; j < sizes.length; j++) {
            double range = region.upper(j) - region.lower(j);
            sizes[j] = prescaled || range == 0 ? 1 : Math.min(range, Math.max(typical[j], Math.abs(point.x()[j])));
        }
        for (int i = 0; i < constraintScales.length; i++) {
            double gradientNorm = prescaled ? 1 : gradientNorm(point.jacobian().row(i));
            if (gradientNorm > 0) {
                constraintScales[i] = Math.max(gradientNorm, CONSTRAINT_MEMORY * constraintScales[i]);
            } else if (constraintScales[i] == 0) {
                constraintScales[i] = Math.max(1, Math.abs(point.constraints()[i]));
            }
        }
        double gradientNorm = gradientNorm(point.gradient());
        slope = gradientNorm > 0 ? Math.max(gradientNorm, SLOPE_MEMORY * slope) : slope > 0 ? slope : 1;
    }

    /** Returns the unit of a variable. */
    public double size(int variable) {
        return sizes[variable];
    }

    /** Returns the scale of a constraint: the norm of its scaled gradient. */
    public double constraintScale(int constraint) {
        return constraintScales[constraint];
    }

    /** Returns the scale of the objective: the norm of its scaled gradient. */
    public double slope() {
        return slope;
    }

    /** Returns the infinity norm of a step in the scaled variables. */
    public double length(double[] step) {
        double greatest = 0;
        for (int j = 0; j < sizes.length; j++) {
            greatest = Math.max(greatest, Math.abs(step[j]) / sizes[j]);
        }
        return greatest;
    }

    /** Returns a gradient with respect to the variables in their units. */
    public double[] perUnit(double[] gradient) {
        double[] scaled = new double[sizes.length];
        for (int j = 0; j < sizes.length; j++) {
            scaled[j] = gradient[j] * sizes[j];
        }
        return scaled;
    }

    /** Returns the Euclidean norm of a gradient with respect to the scaled variables. */
    public double gradientNorm(double[] gradient) {
        double sum = 0;
        for (int j = 0; j < sizes.length; j++) {
            sum += gradient[j] * sizes[j] * gradient[j] * sizes[j];
        }
        return Math.sqrt(sum);
    }

    /** Returns the same of a sparse gradient. */
    public double gradientNorm(SparseVector gradient) {
        return gradient.scaled(1, sizes).norm();
    }

    /**
     * Returns the multiple of the scaled identity that keeps a step finite where a Hessian is singular.
     *
     * @param gradient of the Lagrangian, of which the held variables do not count
     * @param greatest the Hessian's greatest scaled curvature
     */
    public double flatCurvature(double[] gradient, boolean[] held, double radius, double greatest) {
        double[] free = gradient.clone();
        for (int j = 0; j < free.length; j++) {
            free[j] = held[j] ? 0 : free[j];
        }
        return Math.max(FLAT * gradientNorm(free) / radius, LEAST_CURVATURE * Math.max(greatest, slope / radius));
    }

    /** Returns the diagonal of the identity in the scaled variables. */
    public double[] metric() {
        double[] metric = new double[sizes.length];
        for (int j = 0; j < metric.length; j++) {
            metric[j] = 1 / (sizes[j] * sizes[j]);
        }
        return metric;
    }

    /** Returns the Euclidean norm of the scaled constraints' violations. */
    public double infeasibility(double[] values) {
        double sum = 0;
        for (int i = 0; i < constraintScales.length; i++) {
            double violation = region.violation(i, values[i]) / constraintScales[i];
            sum += violation * violation;
        }
        return Math.sqrt(sum);
    }

    /** Returns the derivative of half the squared {@link #infeasibility} by each constraint. */
    public double[] infeasibilityWeights(double[] values) {
        double[] weights = new double[constraintScales.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] =
                    region.violation(i, values[i]) > 0 ? values[i] / (constraintScales[i] * constraintScales[i]) : 0;
        }
        return weights;
    }

    /** Returns the Euclidean norm of the scaled constraints' multipliers. */
    public double multiplierNorm(double[] multipliers) {
        double sum = 0;
        for (int i = 0; i < constraintScales.length; i++) {
            sum += multipliers[i] * constraintScales[i] * multipliers[i] * constraintScales[i];
        }
        return Math.sqrt(sum);
    }

    /** Returns the Hessian that is a multiple of the identity in the scaled variables. */
    public double[][] scaledIdentity(double curvature) {
        double[][] matrix = new double[sizes.length][sizes.length];
        for (int j = 0; j < sizes.length; j++) {
            matrix[j][j] = curvature / (sizes[j] * sizes[j]);
        }
        return matrix;
    }
}
