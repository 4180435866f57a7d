package dev.burnplan.plan;

import dev.burnplan.mission.Unit;
import dev.burnplan.mission.Window;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a sweep found. Each of the three sorts of sweep has its own record. */
public sealed interface Findings {

    /** Evenly spaced times, ends included. A single one is the window's start. */
    record Axis(Window window, int count) {

        public double at(int index) {
            return index > 0 && index == count - 1 ? window.high() : window.low() + index * step();
        }

        public double step() {
            return count > 1 ? window.width() / (count - 1) : 0;
        }
    }

    /**
     * A grid of launch dates. Its rows run through the flight times of the first departure, then of the second.
     *
     * @param keepsAll whether every cell has a row, or only the best of each departure
     * @param best by the mission's objective; null if no cell keeps the limits
     * @param period null if none was asked for, or none keeps the limits throughout
     * @param opportunities in order of time
     * @param statuses how many cells have each status
     */
    record Porkchop(
            Axis departures,
            Axis flightTimes,
            boolean keepsAll,
            @Nullable Cell best,
            @Nullable Period period,
            List<Opportunity> opportunities,
            Map<String, Long> statuses)
            implements Findings {

        public Porkchop {
            opportunities = List.copyOf(opportunities);
            statuses = Collections.unmodifiableMap(new TreeMap<>(statuses));
        }
    }

    /** The run of departures whose most expensive is cheapest, when each flies its cheapest cell. */
    record Period(Window departures, Cell worst) {}

    /** One valley of the cost over the departures, and the run of them that costs at most a tenth more than its best. */
    record Opportunity(Window departures, Cell best) {}

    /**
     * A catalog, ranked by the mission's objective. The whole ranking is in {@code ranking.csv}.
     *
     * @param targets how many were swept
     * @param reachable how many of them have a cell that keeps the limits
     * @param skipped how many rows of the catalog could not be used
     * @param leaders the head of the ranking
     */
    record Ranking(long targets, long reachable, long skipped, List<Leader> leaders) implements Findings {

        public Ranking {
            leaders = List.copyOf(leaders);
        }
    }

    /** A target, by the catalog's name for it, and its best cell. */
    record Leader(String name, Cell best) {}

    /**
     * Optimizations over varied keys. In its rows the last key changes fastest.
     *
     * @param best the index into each key's values of the best row; null if no row has a usable plan
     * @param statuses how many rows have each status
     */
    record Study(List<Varied> keys, @Nullable List<Integer> best, Map<String, Long> statuses) implements Findings {

        public Study {
            keys = List.copyOf(keys);
            best = best == null ? null : List.copyOf(best);
            statuses = Collections.unmodifiableMap(new TreeMap<>(statuses));
        }
    }

    /**
     * One varied key.
     *
     * @param unit of the values; null if they are dates
     * @param values as its column has them: plain numbers, or dates in ISO 8601 and UTC
     */
    record Varied(String key, @Nullable Unit unit, List<String> values) {

        public Varied {
            values = List.copyOf(values);
        }

        /** Returns one value as a mission file would have it. */
        public String text(int index) {
            return unit == null ? values.get(index) : (values.get(index) + " " + unit.symbol()).strip();
        }
    }
}
