package dev.burnplan.optim.safeguard;

import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches a descent for the signs of an endless valley: each time that the evaluations double, a variable with no bound
 * ahead has grown, and the objective has fallen about as far as the time before. It names a suspect only once.
 */
final class Divergence {

    /** The first count of evaluations at which a point is kept. With the two that follow, most solves are over. */
    private static final int FIRST_CHECK = 64;

    /** The growth between two checks. A descent along a parabola moves as the cube root of its steps, or faster. */
    private static final double GROWING = 1.1;

    /** A suspect has grown at least this much since the start. */
    private static final double GROWN = 4;

    /** A valley is followed from where it has grown this much: the descent may have gone on until rounding stopped it. */
    private static final double ANCHOR = 100;

    private final Region region;
    private final double[] start;
    private final List<Point> checks = new ArrayList<>();
    private @Nullable Point first;
    private @Nullable Point anchor;
    private @Nullable Point latest;
    private boolean interrupted;
    private boolean isSpent;

    /** A variable that may grow without limit, and a point from which to follow it. */
    record Suspect(int variable, Point from) {}

    Divergence(Region region) {
        this.region = region;
        start = region.clamp(region.start());
    }

    /** Takes note of an evaluated point, and tells whether to break off the descent and follow the valley. */
    boolean interrupts(Point point, int evaluations) {
        first = first == null ? point : first;
        if (isSpent || !(point.objective() < first.objective())) {
            return false;
        }
        latest = point;
        if (anchor == null && growth(point, fastest(point)) > ANCHOR) {
            anchor = point;
        }
        if (evaluations >> checks.size() < FIRST_CHECK) {
            return false;
        }
        checks.add(point);
        int count = checks.size();
        interrupted = count >= 3 && isDiverging(checks.get(count - 3), checks.get(count - 2), point);
        return interrupted;
    }

    private boolean isDiverging(Point early, Point middle, Point late) {
        int j = fastest(late);
        double fall = early.objective() - middle.objective();
        return growth(late, j) > Math.max(GROWN, GROWING * growth(middle, j))
                && growth(middle, j) > GROWING * growth(early, j)
                && fall > 0
                && middle.objective() - late.objective() > fall / 2;
    }

    boolean hasInterrupted() {
        return interrupted;
    }

    /** Returns the suspect of a descent that was interrupted or has failed, if it has one. */
    Optional<Suspect> takeSuspect() {
        Point last = latest;
        if (isSpent || last == null || !(interrupted || growth(last, fastest(last)) > ANCHOR)) {
            return Optional.empty();
        }
        isSpent = true;
        interrupted = false;
        int variable = fastest(last);
        boolean isOnTheWay =
                anchor != null && anchor.x()[variable] * last.x()[variable] > 0 && growth(anchor, variable) > GROWN;
        return Optional.of(new Suspect(variable, anchor != null && isOnTheWay ? anchor : last));
    }

    private int fastest(Point point) {
        int fastest = 0;
        for (int j = 1; j < start.length; j++) {
            fastest = growth(point, j) > growth(point, fastest) ? j : fastest;
        }
        return fastest;
    }

    /** Returns a variable in units of its start, or zero if it has a bound ahead. */
    private double growth(Point point, int j) {
        double x = point.x()[j];
        return Double.isFinite(x > 0 ? region.upper(j) : region.lower(j))
                ? 0
                : Math.abs(x) / Math.max(1, Math.abs(start[j]));
    }
}
