package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;

/**
 * The units in which steps, slopes and violations are compared. They follow the point, so that a variable may grow by
 * orders of magnitude; those of a problem that is already scaled stay at one.
 */
final class Scales {

    /** A variable that starts at zero between bounds is taken to move by this share of their distance. */
    private static final double SHARE_OF_RANGE = 0.1;

    /** Bounds further apart than this say "no limit", and nothing of the variable's size. */
    private static final double WIDE = 1e4;

    /** A gradient that vanishes at one point says little, so a constraint's unit keeps this share of its last value. */
    private static final double ROW_MEMORY = 0.25;

    /** The same for the objective's slope, which does vanish at a free minimum. */
    private static final double SLOPE_MEMORY = 0.1;

    private final Region region;
    private final boolean given;
    private final double[] typical;
    private final double[] sizes;
    private final double[] rows;
    private double slope;

    Scales(Region region, boolean given, Point start) {
        this.region = region;
        this.given = given;
        typical = new double[region.variables()];
        sizes = new double[region.variables()];
        rows = new double[region.constraints()];
        for (int j = 0; j < typical.length; j++) {
            double range = region.upper(j) - region.lower(j);
            double x = start.x()[j];
            typical[j] = Math.max(1, x == 0 && range < WIDE ? SHARE_OF_RANGE * range : Math.abs(x));
        }
        moveTo(start);
    }

    void moveTo(Point point) {
        for (int j = 0; j < sizes.length; j++) {
            double range = region.upper(j) - region.lower(j);
            sizes[j] = given || range == 0 ? 1 : Math.min(range, Math.max(typical[j], Math.abs(point.x()[j])));
        }
        for (int i = 0; i < rows.length; i++) {
            double steepness = given ? 1 : steepness(point.jacobian()[i]);
            if (steepness > 0) {
                rows[i] = Math.max(steepness, ROW_MEMORY * rows[i]);
            } else if (rows[i] == 0) {
                rows[i] = Math.max(1, Math.abs(point.constraints()[i]));
            }
        }
        double steepness = steepness(point.gradient());
        slope = steepness > 0 ? Math.max(steepness, SLOPE_MEMORY * slope) : slope > 0 ? slope : 1;
    }

    /** Returns the unit of a variable. */
    double size(int variable) {
        return sizes[variable];
    }

    /** Returns the unit of a constraint: its change over a unit step. */
    double row(int constraint) {
        return rows[constraint];
    }

    /** Returns the unit of the objective: its change over a unit step. */
    double slope() {
        return slope;
    }

    /** Returns the greatest component of a step, in units. */
    double length(double[] step) {
        double greatest = 0;
        for (int j = 0; j < sizes.length; j++) {
            greatest = Math.max(greatest, Math.abs(step[j]) / sizes[j]);
        }
        return greatest;
    }

    /** Returns a gradient with respect to the variables in their units. */
    double[] perUnit(double[] gradient) {
        double[] scaled = new double[sizes.length];
        for (int j = 0; j < sizes.length; j++) {
            scaled[j] = gradient[j] * sizes[j];
        }
        return scaled;
    }

    /** Returns the change of a function over a unit step along its gradient. */
    double steepness(double[] gradient) {
        double sum = 0;
        for (int j = 0; j < sizes.length; j++) {
            sum += gradient[j] * sizes[j] * gradient[j] * sizes[j];
        }
        return Math.sqrt(sum);
    }

    /** Returns the Euclidean norm of the constraints' violations, in units. */
    double infeasibility(double[] values) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            double violation = region.violation(i, values[i]) / rows[i];
            sum += violation * violation;
        }
        return Math.sqrt(sum);
    }

    /** Returns the Euclidean norm of multipliers, as the objective's change for a unit of infeasibility. */
    double price(double[] multipliers) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += multipliers[i] * rows[i] * multipliers[i] * rows[i];
        }
        return Math.sqrt(sum);
    }

    /** Returns the Hessian that has the same curvature along every unit step. */
    double[][] sphere(double curvature) {
        double[][] matrix = new double[sizes.length][sizes.length];
        for (int j = 0; j < sizes.length; j++) {
            matrix[j][j] = curvature / (sizes[j] * sizes[j]);
        }
        return matrix;
    }
}
