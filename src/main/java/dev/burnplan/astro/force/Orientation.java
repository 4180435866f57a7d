package dev.burnplan.astro.force;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orekit.frames.Transform;

/** The Earth's orientation over some hours, in which it turns at a steady rate about a pole that drifts evenly. */
final class Orientation {

    private final double start;
    private final double span;
    private final double rate;
    private final double[] spin;
    private final double[][] early;
    private final double[][] late;

    /** Takes the transforms from the inertial frame to ITRF at two times. */
    Orientation(double start, double end, Transform first, Transform last) {
        this.start = start;
        span = end - start;
        rate = first.getRotationRate().getNorm();
        spin = first.getRotation().applyInverseTo(first.getRotationRate()).toArray();
        early = terms(first, 0);
        late = terms(last, -span);
    }

    /**
     * Returns the terms of Rodrigues's formula for each part of each axis, some time after a transform: the part along
     * the pole, that across it, and that a quarter turn on.
     */
    private static double[][] terms(Transform toGround, double shift) {
        Vector3D pole =
                toGround.getRotation().applyInverseTo(toGround.getRotationRate().normalize());
        double[][] axes = toGround.getAngular().rotationShiftedBy(shift).getMatrix();
        double[][] terms = new double[3][9];
        for (int i = 0; i < 3; i++) {
            Vector3D axis = new Vector3D(axes[i]);
            Vector3D along = pole.scalarMultiply(pole.dotProduct(axis));
            System.arraycopy(along.toArray(), 0, terms[i], 0, 3);
            System.arraycopy(axis.subtract(along).toArray(), 0, terms[i], 3, 3);
            System.arraycopy(pole.crossProduct(axis).toArray(), 0, terms[i], 6, 3);
        }
        return terms;
    }

    /** Returns the inertial angular velocity, which must not be changed. */
    double[] spin() {
        return spin;
    }

    /** Returns the axes of ITRF at a time, as rows. */
    double[][] axes(double time) {
        SinCos turn = FastMath.sinCos(rate * (time - start));
        double share = (time - start) / span;
        double[][] axes = {new double[3], new double[3], new double[3]};
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double first = early[i][j] + turn.cos() * early[i][3 + j] + turn.sin() * early[i][6 + j];
                double last = late[i][j] + turn.cos() * late[i][3 + j] + turn.sin() * late[i][6 + j];
                axes[i][j] = first + share * (last - first);
            }
        }
        return axes;
    }

    /** Returns the parts along some axes of the vector with which an array begins. */
    static Vector3D resolve(double[][] axes, double[] vector) {
        return new Vector3D(dot(axes[0], vector), dot(axes[1], vector), dot(axes[2], vector));
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
