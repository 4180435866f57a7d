package dev.burnplan.optim.descent;

import dev.burnplan.optim.core.Run;

/**
 * Tells when a descent has stalled at the level of rounding: its steps lower neither the merit nor the gradient any
 * more, or are too short to reach a new point. The run's budget would never end steps of that last kind, as they cost
 * no evaluation.
 */
public final class Progress {

    private final Run run;
    private double leastGradient = Double.POSITIVE_INFINITY;
    private int evaluations;
    private int idle;

    /** Begins to watch a descent. */
    public Progress(Run run) {
        this.run = run;
    }

    /** Takes note of a step, and tells whether there is reason to take another. */
    public boolean continues(double merit, double decrease, double gradient) {
        boolean moved = run.evaluations() > evaluations;
        evaluations = run.evaluations();
        if (moved && (decrease > Line.ROUNDING * Math.abs(merit) || gradient < leastGradient / 2)) {
            leastGradient = gradient;
            idle = 0;
        }
        // Long enough for a dense metric to learn the curvature along every variable. A limited memory never does.
        return idle++ < 10 + (run.region().isLarge() ? 0 : 2 * run.region().variables());
    }
}
