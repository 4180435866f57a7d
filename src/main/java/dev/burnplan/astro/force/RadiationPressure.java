package dev.burnplan.astro.force;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Forces;
import org.jspecify.annotations.Nullable;

/**
 * Sunlight on a sphere, with the umbra and penumbra of the centre.
 *
 * @param area times the coefficient of reflectivity
 */
record RadiationPressure(double area, Body center, BodyPosition sun) implements Force {

    /** In metres. The penumbra is tens of kilometres wide. */
    private static final double DIFFERENCE = 10;

    @Override
    public void add(double time, double[] state, double mass, double[] sum, double @Nullable [][] partials) {
        double[] source = sun.at(time);
        double x = state[0] - source[0];
        double y = state[1] - source[1];
        double z = state[2] - source[2];
        double mu = -Forces.SOLAR_PRESSURE * Body.AU * Body.AU * area / mass;
        double lit = center == Body.SUN ? 1 : sunlit(state, source);
        PointMass.add(lit * mu, x, y, z, sum, partials);
        if (partials != null && 0 < lit && lit < 1) {
            double[] unshaded = new double[3];
            PointMass.add(mu, x, y, z, unshaded, null);
            for (int j = 0; j < 3; j++) {
                double[] moved = {state[0], state[1], state[2]};
                moved[j] += DIFFERENCE;
                double ahead = sunlit(moved, source);
                moved[j] -= 2 * DIFFERENCE;
                double slope = (ahead - sunlit(moved, source)) / (2 * DIFFERENCE);
                for (int i = 0; i < 3; i++) {
                    partials[i][j] += slope * unshaded[i];
                }
            }
        }
    }

    /** Returns the share of the Sun's disc that the centre leaves in view (Montenbruck and Gill 2000, section 3.4.2). */
    private double sunlit(double[] state, double[] source) {
        double x = state[0] - source[0];
        double y = state[1] - source[1];
        double z = state[2] - source[2];
        double radius = Math.sqrt(state[0] * state[0] + state[1] * state[1] + state[2] * state[2]);
        double distance = Math.sqrt(x * x + y * y + z * z);
        double cosApart = (state[0] * x + state[1] * y + state[2] * z) / (radius * distance);
        double sinSun = Body.SUN.radius() / distance;
        double sinBody = Math.min(1, center.radius() / radius);
        // The cosines of the sum and the difference of the discs' radii decide most points with no inverse function.
        double cosines = Math.sqrt((1 - sinSun * sinSun) * (1 - sinBody * sinBody));
        if (cosApart <= cosines - sinSun * sinBody) {
            return 1;
        }
        boolean concentric = cosApart >= cosines + sinSun * sinBody;
        if (concentric && sinBody >= sinSun) {
            return 0;
        }
        double a = Math.asin(sinSun);
        double b = Math.asin(sinBody);
        if (concentric) {
            return 1 - b * b / (a * a);
        }
        double c = Math.acos(cosApart);
        double toChord = (c * c + a * a - b * b) / (2 * c);
        return 1 - (segment(a, toChord) + segment(b, c - toChord)) / (Math.PI * a * a);
    }

    /** Returns the area of a disc that lies beyond a chord at some distance from its centre. */
    private static double segment(double radius, double distance) {
        double cos = Math.max(-1, Math.min(1, distance / radius));
        return radius * radius * (Math.acos(cos) - cos * Math.sqrt(1 - cos * cos));
    }
}
