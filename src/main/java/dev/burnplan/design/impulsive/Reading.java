package dev.burnplan.design.impulsive;

import dev.burnplan.astro.kernel.Kepler;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quantity of a flight, with its derivatives by what it depends on directly. {@link Parameters} carries them back to
 * the solver's variables, and {@link PrimerVector} along the path.
 */
final class Reading {

    /** What a quantity can depend on, at one stop. */
    enum Cause {
        TIME,
        /** The size of the jump in velocity. */
        JUMP,
        /** What the engine pays. */
        COST,
        /** One of the destination's own unknowns, whose index stands in for the stop. */
        FREEDOM
    }

    /** The derivative by one cause. */
    record Slope(Cause cause, int stop, double value) {}

    /** The derivatives by the state at a time after a stop, which {@code coast} reaches; null for the stop itself. */
    @SuppressWarnings("ArrayRecordComponent")
    record Costate(int stop, double elapsed, @Nullable Kepler coast, double[] byState) {

        /** Returns the derivatives by the state just after the stop. */
        double[] atStop() {
            return coast == null ? byState.clone() : transposed(coast.transitionMatrix(), byState);
        }
    }

    private final double value;
    private final List<Slope> slopes = new ArrayList<>(2);
    private @Nullable Costate costate;
    private double @Nullable [] byFirstJump;
    private double byTotalCost;

    Reading(double value) {
        this.value = value;
    }

    /** Carries derivatives by the state at a coast's end back to its start. */
    static double[] transposed(double[][] transition, double[] byEnd) {
        double[] byStart = new double[6];
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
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
        return by(new Costate(stop, 0, null, byState));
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
