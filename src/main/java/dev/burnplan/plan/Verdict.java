package dev.burnplan.plan;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How far a plan can be trusted.
 *
 * @param reason why it is not optimal; null if it is
 * @param cause why it is infeasible or failed, for programs; null if it is usable, or its file names no cause
 */
public record Verdict(
        Status status, @Nullable String reason, @Nullable Cause cause) {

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

    /** Why there is no usable plan. Later versions may add causes. */
    public enum Cause {
        /** The goal was reached only by breaking a limit. */
        LIMIT(Status.INFEASIBLE),
        /** Nothing was found that reaches the goal. */
        NOT_FOUND(Status.INFEASIBLE),
        /** The time limit or the user ended the search first, so nothing is known of the mission. */
        TIME_LIMIT(Status.INFEASIBLE),
        /** The independent check disagrees with the design. */
        REFLIGHT(Status.FAILED),
        /** The objective improves without limit. */
        UNBOUNDED(Status.FAILED),
        /** The objective is not a number wherever it was tried. */
        UNDEFINED(Status.FAILED);

        private final Status status;

        Cause(Status status) {
            this.status = status;
        }

        /** Returns its name in a plan file. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Verdict(Status status, @Nullable String reason) {
        this(status, reason, null);
    }

    /** Returns the verdict on a plan that cannot be used, with the status that goes with its cause. */
    public static Verdict unusable(Cause cause, @Nullable String reason) {
        return new Verdict(cause.status, reason, cause);
    }

    /** Tells whether the plan does what the mission asks. */
    public boolean isUsable() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }
}
