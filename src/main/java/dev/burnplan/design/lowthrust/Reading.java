package dev.burnplan.design.lowthrust;

import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.SparseRow;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A quantity of a flight, whose gradient is dense.
 *
 * @param sweep returns the gradient as a new array; that takes an adjoint sweep, so it waits to be asked
 */
public record Reading(double value, Supplier<double[]> sweep) implements Quantity {

    @Override
    public double[] gradient(int variables) {
        return Arrays.copyOf(sweep.get(), variables);
    }

    @Override
    public void addGradient(double weight, SparseRow row) {
        Quantity.of(value, sweep.get()).addGradient(weight, row);
    }

    @Override
    public Reading map(double image, double derivative) {
        return new Reading(image, () -> Vectors.times(derivative, sweep.get()));
    }

    @Override
    public Reading map(double image, double byThis, Quantity other, double byOther) {
        return new Reading(image, () -> {
            double[] sum = Vectors.times(byThis, sweep.get());
            other.addGradient(byOther, (variable, derivative) -> sum[variable] += derivative);
            return sum;
        });
    }

    @Override
    public Reading above(double datum, double factor) {
        return scaled(factor, -factor * datum);
    }

    /** Returns {@code factor} times this, plus {@code offset}. */
    public Reading scaled(double factor, double offset) {
        return map(factor * value + offset, factor);
    }

    /** Returns this, with a dependence on the vector of the launch's control. */
    public Reading byLaunch(Vector3D slopes) {
        int at = ControlHistory.at(ControlHistory.LAUNCH);
        return by(at, slopes.getX()).by(at + 1, slopes.getY()).by(at + 2, slopes.getZ());
    }

    /** Returns this, with one more dependence on a value of the control history. */
    public Reading by(int index, double slope) {
        return new Reading(value, () -> {
            double[] sum = sweep.get();
            sum[index] += slope;
            return sum;
        });
    }
}
