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
final class Seasons {

    /** Two valleys are separate opportunities if the ridge between them is this many times as dear as the dearer. */
    private static final double RIDGE = 1.25;

    /** An opportunity lasts while the cost is within this factor of its best. */
    private static final double NEAR_BEST = 1.1;

    /** A period that is a whole number of steps must not round up to one more. */
    private static final double STEP_ROOM = 1e-6;

    private final Axis departures;
    private final @Nullable Cell[] cells;

    /** Infinite for a departure that has no answer. */
    private final double[] costs;

    Seasons(Axis departures) {
        this.departures = departures;
        cells = new Cell[departures.count()];
        costs = new double[departures.count()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
    }

    /** Returns the number of steps that cover a length of time. */
    static double steps(double length, Axis departures) {
        return Math.ceil(length / departures.step() - STEP_ROOM);
    }

    void add(Cell cheapest) {
        int index =
                cells.length == 1 ? 0 : (int) Math.round((cheapest.departure() - departures.at(0)) / departures.step());
        cells[index] = cheapest;
        costs[index] = cheapest.totalDv();
    }

    /** Finds the run of departures that covers a length of time, and whose dearest is cheapest. */
    Optional<Findings.Period> period(double length) {
        int steps = (int) steps(length, departures);
        // The departures of the run that no later one outdoes in cost; the first is the dearest.
        Deque<Integer> dearest = new ArrayDeque<>();
        Findings.Period best = null;
        for (int last = 0; last < costs.length; last++) {
            while (!dearest.isEmpty() && costs[dearest.getLast()] <= costs[last]) {
                dearest.removeLast();
            }
            dearest.addLast(last);
            if (dearest.getFirst() < last - steps) {
                dearest.removeFirst();
            }
            Cell worst = cells[dearest.getFirst()];
            if (last >= steps
                    && worst != null
                    && (best == null || worst.totalDv() < best.worst().totalDv())) {
                best = new Findings.Period(window(last - steps, last), worst);
            }
        }
        return Optional.ofNullable(best);
    }

    /** Finds the valleys, but for the dips between seasons, which are dearer than both the median and a ridge over the best. */
    List<Findings.Opportunity> opportunities() {
        double[] sorted = Arrays.stream(costs).sorted().toArray();
        double dearest = Math.max(sorted[sorted.length / 2], RIDGE * sorted[0]);
        List<Findings.Opportunity> found = new ArrayList<>();
        for (int index = 0; index < costs.length; index++) {
            Cell cell = cells[index];
            if (cell != null && costs[index] <= dearest && isFloor(index)) {
                found.add(new Findings.Opportunity(window(reach(index, -1), reach(index, 1)), cell));
            }
        }
        return found;
    }

    /** Looks both ways at once, so that a slope is told in one step. Of equal costs, the first is the floor. */
    private boolean isFloor(int index) {
        double cost = costs[index];
        boolean before = true;
        boolean after = true;
        for (int step = 1; before || after; step++) {
            before = before && isWithin(index - step, RIDGE * cost);
            after = after && isWithin(index + step, RIDGE * cost);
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
