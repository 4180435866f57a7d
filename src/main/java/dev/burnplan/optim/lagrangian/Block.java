package dev.burnplan.optim.lagrangian;

/** Consecutive variables of a {@link SimpleSet}, which the set constrains apart from all the others. */
public sealed interface Block {

    /** Returns the factor, in the metric, on the square of a move. */
    double weight();

    /** Returns the number of variables. */
    int size();

    /** Returns how many of the variables, from the first, the metric measures. The others follow from those. */
    int dimension();

    boolean isFixed();

    /** Writes the block's part of {@link SimpleSet#proximalPoint} into x, from the index {@code first}. */
    void minimize(int first, double[] gradient, double[] centre, double damping, double[] x);

    /** Gives the derivative of {@link #minimize} by minus the gradient, as a sum of terms of rank one. */
    void differentiate(int first, double[] gradient, double[] centre, double damping, RankOneSum derivative);

    /** A symmetric matrix over a block's variables. */
    @FunctionalInterface
    interface RankOneSum {

        /** Adds factor v v'. A short v ends in zeros. */
        void add(double factor, double[] v);
    }

    /** One variable between two bounds, which may be infinite or equal. */
    record Interval(double lower, double upper, double weight) implements Block {

        @Override
        public int size() {
            return 1;
        }

        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public boolean isFixed() {
            return lower == upper;
        }

        @Override
        public void minimize(int first, double[] gradient, double[] centre, double damping, double[] x) {
            x[first] = Math.max(lower, Math.min(upper, centre[first] - gradient[first] / (damping * weight)));
        }

        @Override
        public void differentiate(
                int first, double[] gradient, double[] centre, double damping, RankOneSum derivative) {
            double free = centre[first] - gradient[first] / (damping * weight);
            if (free > lower && free < upper) {
                derivative.add(1 / (damping * weight), new double[] {1});
            }
        }
    }

    /**
     * A vector u and then a bound t on its length: |u| &le; t &le; 1. A function of |u|, which has a kink at zero, is
     * smooth in t. Every point is taken on the surface |u| = t, where the minimum lies anyway if t has a cost, so the
     * bound always is the length.
     */
    record Cone(int dimension, double weight) implements Block {

        @Override
        public int size() {
            return dimension + 1;
        }

        @Override
        public boolean isFixed() {
            return false;
        }

        @Override
        public void minimize(int first, double[] gradient, double[] centre, double damping, double[] x) {
            double norm = unconstrained(first, gradient, centre, damping, x, first);
            double length = length(norm, gradient[first + dimension], damping);
            double factor = length == 0 ? 0 : length / norm;
            for (int j = first; j < first + dimension; j++) {
                x[j] *= factor;
            }
            x[first + dimension] = length;
        }

        /** The vector turns with the unconstrained one, and grows with it unless it is at the apex or the rim. */
        @Override
        public void differentiate(
                int first, double[] gradient, double[] centre, double damping, RankOneSum derivative) {
            double[] along = new double[dimension + 1];
            double norm = unconstrained(first, gradient, centre, damping, along, 0);
            double length = length(norm, gradient[first + dimension], damping);
            if (length == 0) {
                return;
            }
            for (int j = 0; j < dimension; j++) {
                along[j] /= norm;
            }
            // The Householder reflection between the first axis and the vector takes the other axes across it.
            double[] across = new double[dimension];
            for (int axis = 1; axis < dimension; axis++) {
                for (int j = 1; j < dimension; j++) {
                    across[j] = (j == axis ? 1 : 0) - along[j] * along[axis] / (1 + Math.abs(along[0]));
                }
                across[0] = -Math.copySign(1, along[0]) * along[axis];
                derivative.add(length / (norm * damping * weight), across);
            }
            if (length < 1) {
                along[dimension] = 1;
                derivative.add(1 / (damping * weight), along);
            }
        }

        /** Writes the vector that would be best if t were free of cost and of its bound, and returns its length. */
        private double unconstrained(
                int first, double[] gradient, double[] centre, double damping, double[] into, int at) {
            double squares = 0;
            for (int j = 0; j < dimension; j++) {
                into[at + j] = centre[first + j] - gradient[first + j] / (damping * weight);
                squares += into[at + j] * into[at + j];
            }
            return Math.sqrt(squares);
        }

        /** Soft thresholding: the cost of t shortens the vector, perhaps to nothing. */
        private double length(double norm, double cost, double damping) {
            return norm > 0 ? Math.max(0, Math.min(1, norm - cost / (damping * weight))) : 0;
        }
    }
}
