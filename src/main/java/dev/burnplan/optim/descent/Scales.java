package dev.burnplan.optim.descent;

import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;

/**
 * The factors that bring a problem to order one. They are chosen once, at the start, and are all one for a problem that
 * its author has scaled.
 *
 * @param units what each variable is divided by
 * @param objective what the objective is multiplied by
 * @param constraints what each constraint is multiplied by
 */
@SuppressWarnings("ArrayRecordComponent")
public record Scales(double[] units, double objective, double[] constraints) {

    /** A wider range than this many starts is a stand-in for "no limit", and says nothing of the variable's size. */
    private static final double WIDEST = 1e3;

    /** A gradient below this fraction of its function's value is no measure of it: the start is on a plateau. */
    private static final double FLAT = 1e-3;

    /** Returns each variable's range (Betts 1975, eq. 46), or the size of its start where it has none. */
    public static double[] units(Run run) {
        Region region = run.region();
        double[] units = region.clamp(region.start());
        for (int j = 0; j < units.length; j++) {
            double size = Math.max(1, Math.abs(units[j]));
            double range = region.upper(j) - region.lower(j);
            units[j] = run.problem().isScaled() ? 1 : range > 0 && range < WIDEST * size ? range : size;
        }
        return units;
    }

    /** Returns the nearest point to the start that is within the bounds, in the {@link #units}. */
    public static double[] start(Run run) {
        return divide(run.region().clamp(run.region().start()), units(run));
    }

    /** Returns the scales that give the objective and every constraint a gradient of length one at a point. */
    public static Scales byGradients(Run run, Point point) {
        double[] units = units(run);
        double[] constraints = new double[point.constraints().length];
        Arrays.fill(constraints, 1);
        if (run.problem().isScaled()) {
            return new Scales(units, 1, constraints);
        }
        for (int i = 0; i < constraints.length; i++) {
            constraints[i] = factor(
                    point.constraints()[i],
                    point.jacobian().row(i).scaled(1, units).norm());
        }
        return new Scales(
                units, factor(point.objective(), Vectors.norm(scale(1, point.gradient(), units))), constraints);
    }

    /** Returns a gradient with respect to the scaled variables, times a factor. */
    static double[] scale(double factor, double[] gradient, double[] units) {
        double[] scaled = new double[units.length];
        for (int j = 0; j < scaled.length; j++) {
            scaled[j] = factor * gradient[j] * units[j];
        }
        return scaled;
    }

    private static double factor(double value, double slope) {
        double size = slope > FLAT * Math.min(1, Math.abs(value)) ? slope : Math.abs(value);
        return size > 0 && Double.isFinite(size) ? 1 / size : 1;
    }

    /** Returns a point in the scaled variables. */
    public static double[] divide(double[] x, double[] units) {
        double[] scaled = new double[units.length];
        Arrays.setAll(scaled, j -> x[j] / units[j]);
        return scaled;
    }

    /** Returns a point in the problem's own variables. */
    public static double[] multiply(double[] x, double[] units) {
        return scale(1, x, units);
    }
}
