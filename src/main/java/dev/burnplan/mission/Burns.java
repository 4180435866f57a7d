package dev.burnplan.mission;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many burns a plan may have, and what limits each.
 *
 * @param most the greatest number; if null, burnplan adds burns while they lower the cost
 * @param entries the limits of the plan's burns, in order
 */
public record Burns(@Nullable Integer most, List<Entry> entries) {

    /** No plan has more burns than this: a solve takes time as the cube of their number. */
    public static final int CEILING = 24;

    /** With no number given, the most burns, beyond those that a limit on each burn forces. */
    public static final int USUAL = 6;

    /** As many burns as lower the cost. */
    public static final Burns AUTO = new Burns(null, List.of());

    /** The greatest cost of one burn, which may be infinite, and when it may happen. */
    public record Entry(double max, Window time) {

        /** No limit. */
        public static final Entry FREE = new Entry(Double.POSITIVE_INFINITY, Window.OPEN);
    }

    public Burns {
        entries = List.copyOf(entries);
    }

    /** Returns the limits of the burn at an index. */
    public Entry entry(int index) {
        return index < entries.size() ? entries.get(index) : Entry.FREE;
    }
}
