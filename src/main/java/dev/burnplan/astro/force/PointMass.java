package dev.burnplan.astro.force;

import org.jspecify.annotations.Nullable;

/** The inverse-square law. */
public final class PointMass {

    private PointMass() {}

    /**
     * Adds the attraction of a point mass to a sum.
     *
     * @param x with {@code y} and {@code z}, the position relative to the mass
     * @param partials if not null, three rows to which the derivatives by that position are added
     */
    public static void add(double mu, double x, double y, double z, double[] sum, double @Nullable [][] partials) {
        double squared = x * x + y * y + z * z;
        double size = mu / (squared * Math.sqrt(squared));
        sum[0] -= size * x;
        sum[1] -= size * y;
        sum[2] -= size * z;
        if (partials != null) {
            double[] position = {x, y, z};
            double radial = 3 * size / squared;
            for (int i = 0; i < 3; i++) {
                partials[i][0] += radial * position[i] * x;
                partials[i][1] += radial * position[i] * y;
                partials[i][2] += radial * position[i] * z;
                partials[i][i] -= size;
            }
        }
    }
}
