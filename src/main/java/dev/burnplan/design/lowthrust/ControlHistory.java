package dev.burnplan.design.lowthrust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Everything that decides a flight. Its values are a few scalars, then the control of the launch, then that of each
 * segment. A control is a vector in the unit ball, followed by its length. Gradients have the same layout.
 *
 * @param turns the whole turns by which the flight's last longitude exceeds a moving target's own
 * @param gauge the longitude on the last orbit at which a goal's elements are read
 */
@SuppressWarnings("ArrayRecordComponent")
public record ControlHistory(Mesh mesh, int turns, double gauge, double[] values) {

    /** The time of departure. */
    public static final int DEPARTURE = 0;

    /** The true anomaly of a start that is free. */
    public static final int ANOMALY = 1;

    /** The last longitude. */
    public static final int END = 2;

    /** The first of the two unknowns that a goal may have of its own. */
    public static final int FREEDOMS = 3;

    /** The share of the spacecraft's mass that is gone at the start: zero, unless an earlier phase spends some. */
    public static final int SPENT = 5;

    public static final int SCALARS = 6;

    /** The number of values in a control. */
    public static final int CONTROL = 4;

    /** The place of the length in a control. */
    public static final int THROTTLE = 3;

    /** The segment that stands for the launch. */
    public static final int LAUNCH = -1;

    /** A throttle below this share of the greatest is a trace: far less than any engine can hold. */
    private static final double TRACE = 1e-4;

    /** Returns the place of a segment's control among the values; for the number of segments, how many these are. */
    public static int at(int segment) {
        return SCALARS + CONTROL * (segment + 1);
    }

    /** Returns the vector of a segment's control, in values or in a gradient. */
    public static Vector3D vector(double[] values, int segment) {
        int at = at(segment);
        return new Vector3D(values[at], values[at + 1], values[at + 2]);
    }

    /** Writes a segment's control into values. */
    public static void set(double[] values, int segment, Vector3D direction, double throttle) {
        int at = at(segment);
        double scale = direction.getNorm() > 0 ? throttle / direction.getNorm() : 0;
        values[at] = scale * direction.getX();
        values[at + 1] = scale * direction.getY();
        values[at + 2] = scale * direction.getZ();
        values[at + THROTTLE] = scale == 0 ? 0 : throttle;
    }

    public int segments() {
        return mesh.segments();
    }

    public double[] control(int segment) {
        return Arrays.copyOfRange(values, at(segment), at(segment + 1));
    }

    public double throttle(int segment) {
        return values[at(segment) + THROTTLE];
    }

    /** Returns this history without the traces of thrust that a solver leaves on its way to a coast. */
    public ControlHistory withoutTraces() {
        double most =
                IntStream.range(0, segments()).mapToDouble(this::throttle).max().orElseThrow();
        double[] clean = values.clone();
        for (int k = 0; k < segments(); k++) {
            if (throttle(k) < TRACE * most) {
                set(clean, k, Vector3D.ZERO, 0);
            }
        }
        return with(clean);
    }

    /** Returns this history with a share of each segment's throttle. */
    public ControlHistory throttled(double share) {
        double[] scaled = values.clone();
        for (int j = at(0); j < scaled.length; j++) {
            scaled[j] *= share;
        }
        return with(scaled);
    }

    public ControlHistory with(double[] others) {
        return new ControlHistory(mesh, turns, gauge, others);
    }
}
