package dev.burnplan.optim.search;

import java.util.List;

/**
 * The quadratic model of a smoothed {@link NormSum} about a point. Each norm has a dual vector, the estimate of its
 * direction at the minimum, which keeps Newton's method from overshooting a kink (Chan, Golub and Mulet, A nonlinear
 * primal-dual method for total variation-based image restoration, 1999). With duals of zero it is Weiszfeld's model.
 */
final class NormModel {

    private final NormSum sum;
    private final List<Jet[]> vectors;
    private final double[][] duals;
    private final double[] lengths;
    private final double[] gradient;

    /** The lower triangle. */
    private final double[][] hessian;

    NormModel(NormSum sum, double[][] duals, double width, int variables) {
        this.sum = sum;
        this.duals = duals;
        vectors = sum.vectors();
        lengths = new double[vectors.size()];
        gradient = sum.smooth().gradient(variables);
        hessian = new double[variables][variables];
        for (int k = 0; k < lengths.length; k++) {
            lengths[k] = NormSum.length(vectors.get(k), width);
            add(vectors.get(k), duals[k], lengths[k]);
        }
    }

    /** Returns duals of zero. */
    static double[][] noDuals(NormSum sum) {
        return sum.vectors().stream().map(vector -> new double[vector.length]).toArray(double[][]::new);
    }

    double[] gradient() {
        return gradient;
    }

    double[][] hessian() {
        return hessian;
    }

    /** Returns the change of the gradient due to the vectors' linearization errors after a step. */
    double[] secondOrderTerm(double[] step, NormSum reached) {
        double[] change = new double[step.length];
        for (int k = 0; k < lengths.length; k++) {
            Jet[] vector = vectors.get(k);
            double[] error = new double[vector.length];
            for (int i = 0; i < error.length; i++) {
                error[i] = reached.vectors().get(k)[i].value() - vector[i].value() - vector[i].along(step);
            }
            double[] turn = turn(k, error);
            for (int i = 0; i < error.length; i++) {
                vector[i].addSlopesTo(change, turn[i]);
            }
        }
        return change;
    }

    /** Returns the duals after a step, each inside the unit ball. */
    double[][] dualsAfter(double[] step) {
        double[][] next = new double[lengths.length][];
        for (int k = 0; k < next.length; k++) {
            Jet[] vector = vectors.get(k);
            double[] change = new double[vector.length];
            for (int i = 0; i < change.length; i++) {
                change[i] = vector[i].along(step);
            }
            next[k] = turn(k, change);
            double squared = 0;
            for (int i = 0; i < change.length; i++) {
                next[k][i] += vector[i].value() / lengths[k];
                squared += next[k][i] * next[k][i];
            }
            for (int i = 0; i < change.length && squared > 1; i++) {
                next[k][i] /= Math.sqrt(squared);
            }
        }
        return next;
    }

    /** Returns how the gradient of the Lagrangian, with given duals, differs at another point. */
    double[] gradientChange(NormSum other, double[][] weights) {
        double[] change = other.smooth().gradient(gradient.length);
        sum.smooth().addSlopesTo(change, -1);
        for (int k = 0; k < weights.length; k++) {
            for (int i = 0; i < weights[k].length; i++) {
                other.vectors().get(k)[i].addSlopesTo(change, weights[k][i]);
                vectors.get(k)[i].addSlopesTo(change, -weights[k][i]);
            }
        }
        return change;
    }

    /** Returns the change of a vector's direction for a small change of the vector. */
    private double[] turn(int k, double[] change) {
        Jet[] vector = vectors.get(k);
        double radial = 0;
        for (int i = 0; i < change.length; i++) {
            radial += change[i] * vector[i].value() / lengths[k];
        }
        double[] turn = new double[change.length];
        for (int i = 0; i < change.length; i++) {
            turn[i] = (change[i] - duals[k][i] * radial) / lengths[k];
        }
        return turn;
    }

    private void add(Jet[] vector, double[] dual, double length) {
        int reach = 0;
        for (Jet part : vector) {
            reach = Math.max(reach, part.slopes().length);
        }
        double[] primal = new double[reach];
        double[] estimate = new double[reach];
        for (int i = 0; i < vector.length; i++) {
            vector[i].addSlopesTo(primal, vector[i].value() / length);
            vector[i].addSlopesTo(estimate, dual[i]);
            addProduct(1 / length, vector[i].slopes(), vector[i].slopes());
        }
        addProduct(-0.5 / length, primal, estimate);
        addProduct(-0.5 / length, estimate, primal);
        for (int i = 0; i < reach; i++) {
            gradient[i] += primal[i];
        }
    }

    private void addProduct(double factor, double[] column, double[] row) {
        for (int i = 0; i < column.length; i++) {
            double scale = factor * column[i];
            double[] line = hessian[i];
            for (int j = 0; j <= i; j++) {
                line[j] += scale * row[j];
            }
        }
    }
}
