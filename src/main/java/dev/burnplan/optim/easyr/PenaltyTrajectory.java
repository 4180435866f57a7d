package dev.burnplan.optim.easyr;

import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.List;

/** The minima x*(r) found so far, as a polynomial in 1/r (eq. 10). */
final class PenaltyTrajectory {

    /** Older minima are far from the end, and a polynomial through more points magnifies their errors. */
    private static final int MAX_POINTS = 3;

    private final List<Double> weights = new ArrayList<>();
    private final List<double[]> minima = new ArrayList<>();

    void add(double r, double[] minimum) {
        weights.add(r);
        minima.add(minimum);
        if (weights.size() > MAX_POINTS) {
            weights.remove(0);
            minima.remove(0);
        }
    }

    int size() {
        return weights.size();
    }

    /** Returns a(0) of eq. 13, by Lagrange's form of the solution of eq. 11. */
    double[] asymptote() {
        double[] last = minima.get(size() - 1);
        double[] asymptote = last.clone();
        for (int k = 0; k < size() - 1; k++) {
            double lagrangeBasis = 1;
            for (int j = 0; j < size(); j++) {
                lagrangeBasis *= j == k ? 1 : weights.get(k) / (weights.get(k) - weights.get(j));
            }
            Vectors.addTo(asymptote, lagrangeBasis, Vectors.minus(minima.get(k), last));
        }
        return asymptote;
    }
}
