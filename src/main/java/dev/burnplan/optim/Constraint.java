package dev.burnplan.optim;

import org.jspecify.annotations.Nullable;

/**
 * One condition c(x) = 0 or c(x) &le; 0 of a {@link Problem}.
 *
 * @param form c itself, where it is known to be linear or quadratic; a solver may use that structure
 * @param unit what a violation is divided by before it meets the tolerance: one, unless c compares numbers so large
 *     that their rounding would exceed it
 */
public record Constraint(
        String name, Relation relation, @Nullable Quadratic form, double unit) {

    /** Makes a constraint whose violation counts as it is. */
    public Constraint(String name, Relation relation, @Nullable Quadratic form) {
        this(name, relation, form, 1);
    }

    /** How c(x) must compare with zero. */
    public enum Relation {
        EQUAL,
        AT_MOST
    }

    /** Returns c(x) = 0, of no known structure. */
    public static Constraint equality(String name) {
        return new Constraint(name, Relation.EQUAL, null);
    }

    /** Returns c(x) &le; 0, of no known structure. */
    public static Constraint inequality(String name) {
        return new Constraint(name, Relation.AT_MOST, null);
    }

    /** Returns by how much the value c(x) breaks this constraint, in its unit: zero where it holds. */
    public double violation(double value) {
        return (relation == Relation.EQUAL ? Math.abs(value) : Math.max(0, value)) / unit;
    }
}
