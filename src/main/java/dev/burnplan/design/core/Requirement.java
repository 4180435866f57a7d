package dev.burnplan.design.core;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Quantity;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Side;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One constraint of a phase, at one value of its variables.
 *
 * @param residual of order one; it must be zero, or at most zero
 * @param limit the one that it serves; null for a constraint of the transcription's own, such as a defect
 * @param value what the limit bounds, in SI
 * @param byBound the derivative of the residual by the limit's bound
 */
public record Requirement(
        Constraint constraint,
        Kind kind,
        Quantity residual,
        @Nullable Limit limit,
        double value,
        double byBound) {

    /** How a problem treats a requirement. A solver is given the coefficients of one that is linear in the variables. */
    public enum Kind {
        /** A flight that breaks it makes no sense, or lies outside the model, so it is never relaxed. */
        HARD,
        HARD_LINEAR,
        /** It is relaxed where not all limits can be kept. */
        SOFT,
        SOFT_LINEAR,
        /** A soft inequality that is held as an equality, unless it is relaxed. */
        SATURATED;

        boolean isSoft() {
            return this != HARD && this != HARD_LINEAR;
        }

        boolean isLinear() {
            return this == HARD_LINEAR || this == SOFT_LINEAR;
        }
    }

    /**
     * Returns the requirement that a quantity in SI keep a limit.
     *
     * @param unit the excess that counts as one
     */
    public static Requirement of(Limit limit, Kind kind, double unit, Quantity quantity) {
        double factor = (limit.side() == Side.MIN ? -1 : 1) / unit;
        return new Requirement(
                limit.side() == Side.FIXED ? Constraint.equality(limit.key()) : Constraint.inequality(limit.key()),
                kind,
                quantity.above(limit.bound(), factor),
                limit,
                quantity.value(),
                -factor);
    }

    /** Returns an equality that serves no limit: a boundary condition, or the continuity of the path. */
    public static Requirement defect(String name, Quantity residual) {
        return new Requirement(Constraint.equality(name), Kind.HARD, residual, null, 0, 0);
    }

    /** Returns an inequality that serves no limit. */
    public static Requirement atMostZero(String name, Quantity residual) {
        return new Requirement(Constraint.inequality(name), Kind.HARD, residual, null, 0, 0);
    }

    public boolean isEquality() {
        return constraint.relation() == Constraint.Relation.EQUAL;
    }

    /** Returns by how much it is broken: zero where it holds. */
    public double violation() {
        return constraint.violation(residual.value());
    }

    /** Returns the same requirement with its residual in other variables, and multiplied by a factor. */
    public Requirement in(UnaryOperator<Quantity> variables, double factor) {
        return new Requirement(
                new Constraint(constraint.name(), constraint.relation(), null, constraint.unit()),
                kind,
                variables.apply(residual.above(0, factor)),
                limit,
                value,
                factor * byBound);
    }
}
