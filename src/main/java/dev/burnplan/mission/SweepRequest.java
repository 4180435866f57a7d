package dev.burnplan.mission;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request for many plans. It names the mission's file, because a study changes that file's keys.
 *
 * @param overrides each {@code key.path=VALUE}
 * @param spark the URL of a Spark master; if null, the sweep runs on this machine's threads
 */
public record SweepRequest(
        Path mission,
        List<String> overrides,
        Scope scope,
        @Nullable String spark) {

    public SweepRequest {
        overrides = List.copyOf(overrides);
    }

    /** What is swept. */
    public sealed interface Scope {}

    /** Which cells of a grid get a row: all, or the best of each departure or target. */
    public enum Keep {
        ALL,
        BEST
    }

    /** How many departures and flight times. */
    public record Grid(int departures, int flightTimes) {

        /** A sweep holds one departure's cells and each departure's cheapest, so this bounds its memory. */
        public static final int MAX_SIDE = 100_000;

        /** Some minutes of one core, and 120 GB of rows. */
        public static final long MAX_CELLS = 1_000_000_000;

        public Grid {
            if (Math.min(departures, flightTimes) < 1
                    || Math.max(departures, flightTimes) > MAX_SIDE
                    || (long) departures * flightTimes > MAX_CELLS) {
                throw new InputException(
                        "--grid: a grid has from 1 to " + MAX_SIDE + " points on each side, and at most " + MAX_CELLS
                                + " cells; sweep coarsely, then narrow the windows");
            }
        }
    }

    /**
     * A grid of launch dates.
     *
     * @param period the length of the launch period to find, in seconds; null for none
     */
    public record Dates(Grid grid, Keep keep, @Nullable Double period) implements Scope {}

    /** The same grid to each object of an orbit file, which takes the place of the mission's target. */
    public record Targets(Path catalog, Grid grid, Keep keep) implements Scope {}

    /** An optimization for each combination of values, each range written {@code key.path=LOW..HIGH:COUNT}. */
    public record Keys(List<String> ranges) implements Scope {

        public Keys {
            ranges = List.copyOf(ranges);
        }
    }
}
