package dev.burnplan.optim.search;

import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.SparseRow;
import java.util.Arrays;

/**
 * A number with its derivatives by the variables of a problem. Unlike Hipparchus's {@code Gradient} it stores none
 * beyond the last variable that it depends on, and takes a whole chain rule in one step, so that a constant costs no
 * more than a number and a kernel can supply its own derivatives.
 */
public final class Jet implements Quantity {

    private static final double[] NONE = {};

    public static final Jet ZERO = constant(0);

    private final double value;
    private final double[] slopes;

    private Jet(double value, double[] slopes) {
        this.value = value;
        this.slopes = slopes;
    }

    public static Jet constant(double value) {
        return new Jet(value, NONE);
    }

    /** Returns a quantity with its gradient evaluated. */
    public static Jet of(Quantity quantity) {
        if (quantity instanceof Jet jet) {
            return jet;
        }
        int[] length = {0};
        quantity.addGradient(1, (variable, derivative) -> length[0] = Math.max(length[0], variable + 1));
        return new Jet(quantity.value(), quantity.gradient(length[0]));
    }

    /** Returns the variables at a point. */
    public static Jet[] variables(double[] x) {
        Jet[] jets = new Jet[x.length];
        for (int i = 0; i < x.length; i++) {
            jets[i] = new Jet(x[i], new double[i + 1]);
            jets[i].slopes[i] = 1;
        }
        return jets;
    }

    /** Returns a point at which no derivatives are wanted. */
    public static Jet[] constants(double[] x) {
        Jet[] jets = new Jet[x.length];
        Arrays.setAll(jets, i -> constant(x[i]));
        return jets;
    }

    /** Returns a function's value, given its partial derivative by each of its arguments. */
    public static Jet chain(double value, double[] partials, Jet... arguments) {
        int length = 0;
        for (Jet argument : arguments) {
            length = Math.max(length, argument.slopes.length);
        }
        double[] slopes = length == 0 ? NONE : new double[length];
        for (int k = 0; k < arguments.length; k++) {
            arguments[k].addSlopesTo(slopes, partials[k]);
        }
        return new Jet(value, slopes);
    }

    /** Returns the value of a function of two arguments, given its partial derivatives. */
    public static Jet chain(double value, double byFirst, Jet first, double bySecond, Jet second) {
        int length = Math.max(first.slopes.length, second.slopes.length);
        double[] slopes = length == 0 ? NONE : new double[length];
        first.addSlopesTo(slopes, byFirst);
        second.addSlopesTo(slopes, bySecond);
        return new Jet(value, slopes);
    }

    @Override
    public Jet map(double image, double derivative) {
        return chain(image, derivative, this, 0, ZERO);
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public void addGradient(double weight, SparseRow row) {
        for (int i = 0; i < slopes.length; i++) {
            row.add(i, weight * slopes[i]);
        }
    }

    /** Tells whether it has no derivatives. */
    public boolean isConstant() {
        return slopes.length == 0;
    }

    @Override
    public double[] gradient(int variables) {
        return Arrays.copyOf(slopes, variables);
    }

    public Jet plus(Jet other) {
        return chain(value + other.value, 1, this, 1, other);
    }

    public Jet plus(double constant) {
        return new Jet(value + constant, slopes);
    }

    @Override
    public Jet minus(Quantity other) {
        return chain(value - other.value(), 1, this, -1, of(other));
    }

    public Jet times(Jet other) {
        return chain(value * other.value, other.value, this, value, other);
    }

    public Jet times(double factor) {
        return map(factor * value, factor);
    }

    public Jet over(Jet other) {
        double ratio = value / other.value;
        return chain(ratio, 1 / other.value, this, -ratio / other.value, other);
    }

    public Jet sqrt() {
        double root = Math.sqrt(value);
        return map(root, 0.5 / root);
    }

    public Jet exp() {
        double power = Math.exp(value);
        return map(power, power);
    }

    /** Returns the derivatives that are stored, which must not be changed. */
    double[] slopes() {
        return slopes;
    }

    void addSlopesTo(double[] sum, double factor) {
        for (int i = 0; i < slopes.length; i++) {
            sum[i] += factor * slopes[i];
        }
    }

    /** Returns the change that the derivatives predict for a step. */
    double along(double[] step) {
        double change = 0;
        for (int i = 0; i < slopes.length; i++) {
            change += slopes[i] * step[i];
        }
        return change;
    }
}
