package dev.burnplan.optim.descent;

/** Tells when a descent has reached the noise: its steps lower neither the merit nor the gradient any more. */
public final class Progress {

    private final int patience;
    private double leastGradient = Double.POSITIVE_INFINITY;
    private int idle;

    /** Waits long enough for a quasi-Newton method to learn the curvature of so many variables. */
    public Progress(int variables) {
        patience = 10 + 2 * variables;
    }

    /** Takes note of a step, and tells whether there is reason to take another. */
    public boolean continues(double merit, double fall, double gradient) {
        if (fall > Line.ROUNDING * Math.abs(merit) || gradient < leastGradient / 2) {
            leastGradient = gradient;
            idle = 0;
        }
        return idle++ < patience;
    }
}
