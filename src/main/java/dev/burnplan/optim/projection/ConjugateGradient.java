package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.Vectors;

/**
 * The paper's variant for large problems: the projected gradient plus a multiple of the last direction. The paper names
 * no formula for the multiple; that of Polak and Ribi&egrave;re restarts by itself when the gradient stops changing.
 */
final class ConjugateGradient implements Acceleration {

    private double[] gradient = {};
    private double[] lastGradient = {};
    private double[] lastDirection = {};
    private double lastDecrease = Double.POSITIVE_INFINITY;

    @Override
    public double[] gradientIn(double[] gradient) {
        return gradient;
    }

    @Override
    public double[] stepOut(double[] u) {
        return u;
    }

    @Override
    public double[] direction(Tangent tangent) {
        gradient = tangent.gradient();
        double[] steepest = Vectors.times(-1, gradient);
        if (lastDirection.length == 0) {
            return steepest;
        }
        double beta =
                Vectors.dot(gradient, Vectors.minus(gradient, lastGradient)) / Vectors.dot(lastGradient, lastGradient);
        double[] conjugate = tangent.project(Vectors.plus(steepest, Math.max(0, beta), lastDirection));
        return Vectors.dot(conjugate, gradient) < 0 ? conjugate : steepest;
    }

    @Override
    public double guess(double slope) {
        return lastDecrease / -slope;
    }

    @Override
    public void update(double[] direction, double step, double[] change) {
        lastGradient = gradient;
        lastDirection = direction;
        lastDecrease = -step * Vectors.dot(gradient, direction);
    }

    @Override
    public void raiseWeight(double[] normal, double rise) {
        // The directions so far were conjugate for another function.
        reset();
    }

    @Override
    public void reset() {
        lastDirection = new double[0];
    }
}
