package dev.burnplan.optim;

/**
 * A function of a problem's variables at one point: its value, and its gradient on demand. How the gradient is found is
 * the implementation's own choice, be it forward differentiation or an adjoint sweep.
 */
public interface Quantity {

    double value();

    /** Adds a multiple of the gradient to a row. */
    void addGradient(double weight, SparseRow row);

    /** The {@link #addGradient} of a quantity that is given by a lambda. */
    @FunctionalInterface
    interface Derivatives {
        void addTo(double weight, SparseRow row);
    }

    static Quantity of(double value, Derivatives derivatives) {
        return new Quantity() {
            @Override
            public double value() {
                return value;
            }

            @Override
            public void addGradient(double weight, SparseRow row) {
                derivatives.addTo(weight, row);
            }
        };
    }

    /** Returns the quantity that has a dense gradient, which is not copied. */
    static Quantity of(double value, double[] gradient) {
        return of(value, (weight, row) -> {
            for (int j = 0; j < gradient.length; j++) {
                if (gradient[j] != 0) {
                    row.add(j, weight * gradient[j]);
                }
            }
        });
    }

    static Quantity constant(double value) {
        return of(value, (weight, row) -> {});
    }

    static Quantity variable(double[] x, int index) {
        return of(x[index], (weight, row) -> row.add(index, weight));
    }

    /** Returns the derivatives by all the variables, as a new array. */
    default double[] gradient(int variables) {
        double[] gradient = new double[variables];
        addGradient(1, (variable, derivative) -> gradient[variable] += derivative);
        return gradient;
    }

    /** Returns the value of a function of this quantity, given its derivative. */
    default Quantity map(double image, double derivative) {
        return of(image, (weight, row) -> addGradient(weight * derivative, row));
    }

    /** Returns the value of a function of this quantity and another, given its partial derivatives. */
    default Quantity map(double image, double byThis, Quantity other, double byOther) {
        return of(image, (weight, row) -> {
            addGradient(weight * byThis, row);
            other.addGradient(weight * byOther, row);
        });
    }

    /** Returns a multiple of the amount by which this exceeds a datum. */
    default Quantity above(double datum, double factor) {
        return map(factor * (value() - datum), factor);
    }

    default Quantity minus(Quantity other) {
        return map(value() - other.value(), 1, other, -1);
    }
}
