package dev.burnplan.plan;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How far a plan can be trusted.
 *
 * @param reason why it is not optimal; null if it is
 */
public record Verdict(Status status, @Nullable String reason) {

    public static final Verdict OPTIMAL = new Verdict(Status.OPTIMAL, null);

    /** The four answers. */
    public enum Status {
        /** The first-order conditions hold and the re-flight arrives. */
        OPTIMAL,
        /** The re-flight arrives, but optimality is not shown. */
        FEASIBLE,
        /** Nothing was found that keeps every limit. That is no proof that nothing exists. */
        INFEASIBLE,
        /** The plan misses in the re-flight, or the problem is unbounded. */
        FAILED;

        /** Returns its name in a plan file. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Tells whether the plan does what the mission asks. */
    public boolean isUsable() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }
}
