package dev.burnplan.astro.force;

import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/** The Earth's attraction, less that of its point mass. */
final class GravityField implements Force {

    /** A field with seasons changes its coefficients by about 1e-11 in half of this. */
    private static final double COEFFICIENT_STEP = 10 * Constants.JULIAN_DAY;

    private final double mu;
    private final double radius;
    private final Piecewise<Orientation> earth;
    private final SolidHarmonics forGradient;
    private final SolidHarmonics forHessian;
    private final Piecewise<Derivatives> derivatives;

    /** The potential is in units of mu over the radius. */
    GravityField(
            double mu,
            double radius,
            int degree,
            int order,
            DoubleFunction<HarmonicSeries> potential,
            Piecewise<Orientation> earth) {
        this.mu = mu;
        this.radius = radius;
        this.earth = earth;
        forGradient = new SolidHarmonics(degree + 1, order + 1);
        forHessian = new SolidHarmonics(degree + 2, order + 2);
        derivatives =
                new Piecewise<>(COEFFICIENT_STEP, (start, end) -> new Derivatives(potential.apply((start + end) / 2)));
    }

    @Override
    public void add(double time, double[] state, double mass, double[] sum, double @Nullable [][] partials) {
        double[][] axes = earth.at(time).axes(time);
        Vector3D place = Orientation.resolve(axes, state);
        double[] harmonics = (partials == null ? forGradient : forHessian)
                .at(place.getX() / radius, place.getY() / radius, place.getZ() / radius);
        Derivatives series = derivatives.at(time);
        double unit = mu / (radius * radius);
        for (int k = 0; k < 3; k++) {
            double part = unit * series.gradient[k].value(harmonics);
            for (int i = 0; i < 3; i++) {
                sum[i] += part * axes[k][i];
            }
        }
        if (partials != null) {
            addTurned(series.hessian(harmonics), unit / radius, axes, partials);
        }
    }

    /** Adds a multiple of a tensor whose parts are along some axes. */
    private static void addTurned(double[][] tensor, double factor, double[][] axes, double[][] partials) {
        for (int j = 0; j < 3; j++) {
            for (int k = 0; k < 3; k++) {
                double[] row = tensor[k];
                double part = factor * (row[0] * axes[0][j] + row[1] * axes[1][j] + row[2] * axes[2][j]);
                for (int i = 0; i < 3; i++) {
                    partials[i][j] += part * axes[k][i];
                }
            }
        }
    }

    /** The series of a potential's first and second derivatives. */
    private static final class Derivatives {

        private final HarmonicSeries[] gradient;
        private final HarmonicSeries[] second;

        Derivatives(HarmonicSeries potential) {
            HarmonicSeries x = potential.derivative(0);
            HarmonicSeries y = potential.derivative(1);
            gradient = new HarmonicSeries[] {x, y, potential.derivative(2)};
            second = new HarmonicSeries[] {
                x.derivative(0), x.derivative(1), x.derivative(2), y.derivative(1), y.derivative(2)
            };
        }

        /** It is symmetric, and by Laplace's equation has no trace. */
        double[][] hessian(double[] harmonics) {
            double xx = second[0].value(harmonics);
            double xy = second[1].value(harmonics);
            double xz = second[2].value(harmonics);
            double yy = second[3].value(harmonics);
            double yz = second[4].value(harmonics);
            return new double[][] {{xx, xy, xz}, {xy, yy, yz}, {xz, yz, -xx - yy}};
        }
    }
}
