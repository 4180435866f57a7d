package dev.burnplan.optim.lagrangian;

/**
 * What sets the length of a step. The damping follows the ratio of the actual to the predicted reduction, as in the
 * method of Levenberg and Marquardt, and the momentum grows while steps succeed.
 *
 * @param damping the proximal parameter, in the scale of the objective
 * @param successes the number of steps taken since one was refused
 */
record StepControl(double damping, int successes) {

    /** A gradient of length one then moves the point by a quarter. */
    static final StepControl FIRST = new StepControl(4, 0);

    /** With less damping the subproblem is nearly linear, and its dual nearly has kinks. */
    private static final double LEAST_DAMPING = 1e-3;

    /** If steps this damped still fail, none helps. */
    private static final double MOST_DAMPING = 1e6;

    /** More momentum than this overshoots the bends of a valley. */
    private static final double MOST_MOMENTUM = 0.85;

    /** The ratio that a step must reach to be taken, not to raise the damping, and to lower it. */
    private static final double ACCEPTABLE = 0.1;

    private static final double FAIR = 0.3;
    private static final double GOOD = 0.7;

    /** Tells whether to take a step, given the noise in its reduction. */
    static boolean accepts(double actual, double predicted, double noise) {
        return actual > ACCEPTABLE * predicted - noise && actual > -noise;
    }

    /** Returns the share of the last step that the next one repeats: Polyak's heavy ball, on Nesterov's schedule. */
    double momentum() {
        return Math.min(MOST_MOMENTUM, Math.max(0, (successes - 1.0) / (successes + 2.0)));
    }

    boolean hasStalled() {
        return damping > MOST_DAMPING;
    }

    StepControl accepted(double ratio) {
        double factor = ratio > GOOD ? 0.6 : ratio < FAIR ? 1.5 : 1;
        return new StepControl(Math.max(LEAST_DAMPING, factor * damping), successes + 1);
    }

    /** The damping rises only a little if the momentum may be to blame, or a constraint that took no part. */
    StepControl refused(boolean byNewConstraint) {
        return new StepControl(damping * (byNewConstraint || momentum() > 0 ? 1.3 : 3), 0);
    }

    StepControl restarted() {
        return new StepControl(Math.min(damping, FIRST.damping), 0);
    }
}
