package dev.burnplan.design.lowthrust;

import java.util.stream.IntStream;
import org.hipparchus.util.MathUtils;

/**
 * The true longitudes at which the segments begin and end. When an end of the flight moves, only the nodes of the
 * nearest revolution follow it: to stretch them all would turn the steering of a long spiral out of its phase.
 */
public final class Mesh {

    private final double[] nodes;
    private final double reach;

    public Mesh(double[] nodes) {
        this.nodes = nodes.clone();
        // Where segments are long, three of them share the stretch.
        reach = Math.min(sweep(), Math.max(MathUtils.TWO_PI, 3 * sweep() / segments()));
    }

    /** Returns equal segments. */
    public static Mesh even(double first, double last, int segments) {
        return new Mesh(IntStream.rangeClosed(0, segments)
                .mapToDouble(i -> first + (last - first) * i / segments)
                .toArray());
    }

    public int segments() {
        return nodes.length - 1;
    }

    public double first() {
        return nodes[0];
    }

    public double last() {
        return nodes[nodes.length - 1];
    }

    public double sweep() {
        return last() - first();
    }

    /** Returns the angle over which the nodes follow an end. */
    public double reach() {
        return reach;
    }

    /** Returns a node's longitude when the flight begins and ends at these. */
    public double node(int index, double start, double end) {
        return nodes[index] + byStart(index) * (start - first()) + byEnd(index) * (end - last());
    }

    double byStart(int index) {
        return Math.max(0, 1 - (nodes[index] - first()) / reach);
    }

    double byEnd(int index) {
        return Math.max(0, 1 - (last() - nodes[index]) / reach);
    }
}
