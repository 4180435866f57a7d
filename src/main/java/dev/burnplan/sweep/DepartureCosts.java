package dev.burnplan.sweep;

import dev.burnplan.mission.Window;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Findings.Axis;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cheapest cell of each departure, and what follows from them: the launch period, and the opportunities. */
final class DepartureCosts {

    /** Two local minima are separate opportunities if the cost between them exceeds the higher by this factor. */
    private static final double PROMINENCE = 1.25;

    /** An opportunity lasts while the cost is within this factor of its best. */
    private static final double NEAR_BEST = 1.1;

    /** A period that is a whole number of steps must not round up to one more. */
    private static final double STEP_TOLERANCE = 1e-6;

    private final Axis departures;
    private final @Nullable Cell[] cells;

    /** Infinite for a departure that has no answer. */
    private final double[] costs;

    DepartureCosts(Axis departures) {
        this.departures = departures;
        cells = new Cell[departures.count()];
        costs = new double[departures.count()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
    }

    /** Returns the number of steps that cover a length of time. */
    static double steps(double length, Axis departures) {
        return Math.ceil(length / departures.step() - STEP_TOLERANCE);
    }

    void add(Cell cheapest) {
        int index =
                cells.length == 1 ? 0 : (int) Math.round((cheapest.departure() - departures.at(0)) / departures.step());
        cells[index] = cheapest;
        costs[index] = cheapest.totalDv();
    }

    /** Finds the run of departures that covers a length of time, and whose greatest cost is least. */
    Optional<Findings.Period> period(double length) {
        int steps = (int) steps(length, departures);
        // A sliding-window maximum: the departures that no later one exceeds in cost, the most expensive first.
        Deque<Integer> highest = new ArrayDeque<>();
        Findings.Period best = null;
        for (int last = 0; last < costs.length; last++) {
            while (!highest.isEmpty() && costs[highest.getLast()] <= costs[last]) {
                highest.removeLast();
            }
            highest.addLast(last);
            if (highest.getFirst() < last - steps) {
                highest.removeFirst();
            }
            Cell worst = cells[highest.getFirst()];
            if (last >= steps
                    && worst != null
                    && (best == null || worst.totalDv() < best.worst().totalDv())) {
                best = new Findings.Period(window(last - steps, last), worst);
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * Finds the local minima, except those that cost more than both the median and {@link #PROMINENCE} times the best.
     */
    List<Findings.Opportunity> opportunities() {
        double[] sorted = Arrays.stream(costs).sorted().toArray();
        double highest = Math.max(sorted[sorted.length / 2], PROMINENCE * sorted[0]);
        List<Findings.Opportunity> found = new ArrayList<>();
        for (int index = 0; index < costs.length; index++) {
            Cell cell = cells[index];
            if (cell != null && costs[index] <= highest && isProminentMinimum(index)) {
                found.add(new Findings.Opportunity(window(reach(index, -1), reach(index, 1)), cell));
            }
        }
        return found;
    }

    /** Looks both ways at once, so that a slope is rejected in one step. Of equal costs, the first is the minimum. */
    private boolean isProminentMinimum(int index) {
        double cost = costs[index];
        boolean before = true;
        boolean after = true;
        for (int step = 1; before || after; step++) {
            before = before && isWithin(index - step, PROMINENCE * cost);
            after = after && isWithin(index + step, PROMINENCE * cost);
            if ((before && costs[index - step] <= cost) || (after && costs[index + step] < cost)) {
                return false;
            }
        }
        return true;
    }

    private int reach(int index, int direction) {
        int end = index;
        while (isWithin(end + direction, NEAR_BEST * costs[index])) {
            end += direction;
        }
        return end;
    }

    private boolean isWithin(int index, double cost) {
        return 0 <= index && index < costs.length && costs[index] <= cost;
    }

    private Window window(int first, int last) {
        return new Window(departures.at(first), departures.at(last));
    }
}
