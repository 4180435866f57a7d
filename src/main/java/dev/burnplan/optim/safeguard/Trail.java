package dev.burnplan.optim.safeguard;

import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest points of a descent that lie far enough apart to show a curvature. */
final class Trail {

    /** Over a shorter relative distance, the differences of a function's values are mostly rounding. */
    static final double SHORTEST = 1e-5;

    /** Each point holds a Jacobian, so a large problem keeps only the few that show whether its descent crept. */
    private static final int FEW = 4;

    private static final int MANY = 64;

    private final int capacity;
    private final Deque<Point> points = new ArrayDeque<>();

    Trail(Region region) {
        capacity = region.isLarge() ? FEW : MANY;
    }

    void add(Point point) {
        if (points.isEmpty() || isApart(point.x(), points.getLast().x())) {
            points.addLast(point);
        }
        if (points.size() > capacity) {
            points.removeFirst();
        }
    }

    private static boolean isApart(double[] x, double[] other) {
        for (int j = 0; j < x.length; j++) {
            if (Math.abs(x[j] - other[j]) > SHORTEST * Math.max(1, Math.abs(x[j]))) {
                return true;
            }
        }
        return false;
    }

    List<Point> points() {
        return List.copyOf(points);
    }
}
