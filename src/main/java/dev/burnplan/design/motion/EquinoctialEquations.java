package dev.burnplan.design.motion;

import static dev.burnplan.optim.linear.Vectors.dot;

import dev.burnplan.astro.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orekit.orbits.EquinoctialLongitudeArgumentUtility;

/**
 * Gauss's equations for the equinoctial elements a, h, k, p, q and the mean longitude (Danielson et al. 1995,
 * Semianalytic Satellite Theory, section 2.1). On a conic the longitude grows evenly, so only the perturbations set the
 * step.
 */
record EquinoctialEquations(EquationsOfMotion equations) implements Coordinates {

    @Override
    public double[] fromState(double[] state) {
        State from = State.of(state);
        Vector3D position = from.position();
        Vector3D normal = from.momentum().normalize();
        double p = normal.getX() / (1 + normal.getZ());
        double q = -normal.getY() / (1 + normal.getZ());
        double[][] axes = axes(p, q);
        Vector3D f = new Vector3D(axes[0]);
        Vector3D g = new Vector3D(axes[1]);
        double radius = position.getNorm();
        Vector3D e =
                new Vector3D(1 / equations.mu(), from.velocity().crossProduct(from.momentum()), -1 / radius, position);
        double h = e.dotProduct(g);
        double k = e.dotProduct(f);
        double a = 1 / (2 / radius - from.velocity().getNormSq() / equations.mu());
        double longitude = Math.atan2(position.dotProduct(g), position.dotProduct(f));
        return new double[] {a, h, k, p, q, EquinoctialLongitudeArgumentUtility.trueToMean(k, h, longitude)};
    }

    @Override
    public double[] toState(double[] elements) {
        return inSpace(inPlane(elements), axes(elements[3], elements[4]));
    }

    @Override
    public double[] scales(double[] state) {
        return new double[] {fromState(state)[0], 1, 1, 1, 1, 1};
    }

    @Override
    public double[] computeDerivatives(double elapsed, double[] elements) {
        double mu = equations.mu();
        double a = elements[0];
        double h = elements[1];
        double k = elements[2];
        double p = elements[3];
        double q = elements[4];
        double[][] axes = axes(p, q);
        double[] plane = inPlane(elements);
        double[] push = equations.perturbation(elapsed, inSpace(plane, axes), null);
        double alongF = dot(push, axes[0]);
        double alongG = dot(push, axes[1]);
        double x = plane[0];
        double y = plane[1];
        double vx = plane[2];
        double vy = plane[3];
        double circular = Math.sqrt(mu * a);
        double root = Math.sqrt(1 - h * h - k * k);
        double across = dot(push, axes[2]) / (circular * root);
        double twist = (q * y - p * x) * across;
        double tilt = (1 + p * p + q * q) / 2 * across;
        double hRate = ((2 * vx * y - x * vy) * alongF - x * vx * alongG) / mu + k * twist;
        double kRate = ((2 * x * vy - vx * y) * alongG - y * vy * alongF) / mu - h * twist;
        double shift = (k * hRate - h * kRate) / (1 + root) + root * twist - 2 * (x * alongF + y * alongG) / circular;
        return new double[] {
            2 * a * a * (vx * alongF + vy * alongG) / mu, hRate, kRate, tilt * y, tilt * x, circular / (a * a) + shift
        };
    }

    /** Returns position and velocity along the first two {@link #axes}. */
    private double[] inPlane(double[] elements) {
        double a = elements[0];
        double h = elements[1];
        double k = elements[2];
        SinCos eccentric = FastMath.sinCos(EquinoctialLongitudeArgumentUtility.meanToEccentric(k, h, elements[5]));
        double sin = eccentric.sin();
        double cos = eccentric.cos();
        double b = 1 / (1 + Math.sqrt(1 - h * h - k * k));
        double speed = Math.sqrt(equations.mu() / a) / (1 - h * sin - k * cos);
        return new double[] {
            a * ((1 - h * h * b) * cos + h * k * b * sin - k),
            a * ((1 - k * k * b) * sin + h * k * b * cos - h),
            speed * (h * k * b * cos - (1 - h * h * b) * sin),
            speed * ((1 - k * k * b) * cos - h * k * b * sin)
        };
    }

    private static double[] inSpace(double[] plane, double[][] axes) {
        double[] state = new double[6];
        for (int i = 0; i < 3; i++) {
            state[i] = plane[0] * axes[0][i] + plane[1] * axes[1][i];
            state[3 + i] = plane[2] * axes[0][i] + plane[3] * axes[1][i];
        }
        return state;
    }

    /** Returns the axes f, g and w of the equinoctial frame. */
    private static double[][] axes(double p, double q) {
        double c = 1 / (1 + p * p + q * q);
        return new double[][] {
            {c * (1 - p * p + q * q), c * 2 * p * q, c * -2 * p},
            {c * 2 * p * q, c * (1 + p * p - q * q), c * 2 * q},
            {c * 2 * p, c * -2 * q, c * (1 - p * p - q * q)}
        };
    }
}
