package dev.burnplan.design.impulsive;

import dev.burnplan.design.motion.Arc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The seed of an adjoint sweep: a value, with its partial derivatives by what it depends on directly. {@link Adjoint} carries them back to the
 * flight's unknowns, and {@link PrimerVector} along the path.
 */
final class Reading {

    /** What a quantity can depend on, at one stop. */
    enum Cause {
        BEGINNING,
        END,
        /** The size of the jump in velocity. */
        JUMP,
        /** What the engine pays. */
        COST,
        /** One of the destination's own unknowns, whose index stands in for the stop. */
        FREEDOM
    }

    /** Where on the path a state lies, as seen from a stop. */
    enum Place {
        BEFORE,
        IN_BURN,
        AFTER,
        IN_COAST
    }

    /** The derivative by one cause. */
    record Slope(Cause cause, int stop, double value) {}

    /**
     * The derivatives by one state of the path.
     *
     * @param part for a state inside an arc, the part of that arc that leads to it, in {@code elapsed} seconds
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Costate(
            int stop, Place place, double elapsed, @Nullable Arc part, double[] byState) {}

    private final double value;
    private final List<Slope> slopes = new ArrayList<>(2);
    private @Nullable Costate costate;
    private double @Nullable [] byFirstJump;
    private double byTotalCost;

    Reading(double value) {
        this.value = value;
    }

    /** Carries derivatives by the state at an arc's end back to its start, and to what else the arc depends on. */
    static double[] carriedBack(Arc arc, double[] byEnd) {
        double[][] transition = arc.transition();
        double[] byStart = new double[transition[0].length];
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < byStart.length; j++) {
                byStart[j] += transition[i][j] * byEnd[i];
            }
        }
        return byStart;
    }

    Reading by(Cause cause, int stop, double slope) {
        slopes.add(new Slope(cause, stop, slope));
        return this;
    }

    Reading by(Costate state) {
        costate = state;
        return this;
    }

    /** Adds the derivatives by the state just after a stop. */
    Reading byState(int stop, double[] byState) {
        return by(new Costate(stop, Place.AFTER, 0, null, byState));
    }

    /** Adds the derivatives by the three parts of the first jump in velocity. */
    Reading byFirstJump(double[] byJump) {
        byFirstJump = byJump;
        return this;
    }

    /** Adds the derivative by the sum of all costs. */
    Reading byTotalCost(double slope) {
        byTotalCost = slope;
        return this;
    }

    double totalCostSlope() {
        return byTotalCost;
    }

    double value() {
        return value;
    }

    List<Slope> slopes() {
        return slopes;
    }

    @Nullable
    Costate costate() {
        return costate;
    }

    double @Nullable [] firstJumpSlopes() {
        return byFirstJump;
    }
}
