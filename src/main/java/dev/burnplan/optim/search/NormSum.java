package dev.burnplan.optim.search;

import java.util.ArrayList;
import java.util.List;

/**
 * The value at one point of a function f(x) + &Sigma; |d(x)|, in which f and each vector d are smooth. Its kinks, where
 * a vector vanishes, are where its minima tend to lie, so {@link NormDescent} is told of each term apart.
 */
public final class NormSum {

    private Jet smooth = Jet.ZERO;
    private final List<Jet[]> vectors = new ArrayList<>();

    /** Adds a smooth term. */
    public NormSum add(Jet term) {
        smooth = smooth.plus(term);
        return this;
    }

    /** Adds the length of a vector. */
    public NormSum addNorm(Jet... vector) {
        vectors.add(vector.clone());
        return this;
    }

    /** Adds max(0, excess), which is half the sum of the excess and its size. */
    public NormSum addHinge(Jet excess) {
        Jet half = excess.times(0.5);
        return add(half).addNorm(half);
    }

    public double value() {
        return smoothed(0);
    }

    /** Returns the value with each norm smoothed over a width. */
    double smoothed(double width) {
        double sum = smooth.value();
        for (Jet[] vector : vectors) {
            sum += length(vector, width);
        }
        return sum;
    }

    Jet smooth() {
        return smooth;
    }

    List<Jet[]> vectors() {
        return vectors;
    }

    static double length(Jet[] vector, double width) {
        double squared = width * width;
        for (Jet part : vector) {
            squared += part.value() * part.value();
        }
        return Math.sqrt(squared);
    }
}
