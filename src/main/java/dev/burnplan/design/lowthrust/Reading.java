package dev.burnplan.design.lowthrust;

import dev.burnplan.optim.core.Vectors;
import java.util.function.Supplier;

/**
 * A quantity of a flight.
 *
 * @param gradient by the values of the {@link ControlHistory}; it costs a sweep back along the flight, so it waits to be asked
 */
public record Reading(double value, Supplier<double[]> gradient) {

    /** Returns {@code factor} times this, plus {@code offset}. */
    public Reading scaled(double factor, double offset) {
        return new Reading(factor * value + offset, () -> Vectors.times(factor, gradient.get()));
    }

    /** Returns this, with one more dependence on a value of the course. */
    public Reading by(int index, double slope) {
        return new Reading(value, () -> {
            double[] sum = gradient.get();
            sum[index] += slope;
            return sum;
        });
    }
}
