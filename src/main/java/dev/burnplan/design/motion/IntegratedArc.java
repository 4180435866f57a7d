package dev.burnplan.design.motion;

import org.jspecify.annotations.Nullable;

/** An arc that is known through the steps of an integrator. Its transition matrix costs nothing until it is asked for. */
public final class IntegratedArc implements Arc {

    private final Steps steps;
    private final double duration;
    private final double[] start;
    private final double[] end;
    private volatile double @Nullable [][] transition;

    IntegratedArc(Steps steps, double duration) {
        this.steps = steps;
        this.duration = duration;
        start = at(0);
        end = at(duration);
    }

    /** Returns position, velocity and acceleration at a time from the start, as a new array. */
    public double[] at(double elapsed) {
        return steps.motion(elapsed);
    }

    @Override
    public double[] start() {
        return start;
    }

    @Override
    public double[] end() {
        return end;
    }

    @Override
    public double[][] transition() {
        if (transition == null) {
            transition = steps.transition(duration);
        }
        return transition;
    }

    @Override
    public Arc until(double elapsed) {
        return new IntegratedArc(steps, elapsed);
    }

    @Override
    public double timeToApsis(boolean lowest) {
        return duration > 0 ? steps.timeToApsis(lowest) : Double.POSITIVE_INFINITY;
    }
}
