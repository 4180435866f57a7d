package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.easyr.EasyR;
import org.jspecify.annotations.Nullable;

/** The points from which a descent may begin, in the order in which they are tried. */
enum Attempt {
    /** The problem's own start. */
    GIVEN,
    /** A point beside it, off any symmetry or singularity there. */
    NUDGED,
    /**
     * Where Betts's exterior penalty method ends. It comes to the constraints by another way, so it often passes a local
     * minimum of their violation that holds a descent. This alone evaluates outside the bounds.
     */
    PENALIZED;

    /** The nudge, as a share of each variable's size. */
    private static final double NUDGE = 0.01;

    /** The penalty method's rescues take a few hundred evaluations, and on a larger problem than this, minutes. */
    private static final int PENALTY_VARIABLES = 50;

    private static final int PENALTY_EVALUATIONS = 500;

    /** Betts's least factor between two weights. */
    private static final double PENALTY_GROWTH = 1.1;

    /** Returns the point, perhaps outside the bounds; or null if this attempt would not help. */
    double @Nullable [] start(Run run) {
        return switch (this) {
            case GIVEN -> run.region().start();
            case NUDGED -> nudged(run.region());
            case PENALIZED -> {
                if (run.isFeasible(run.best())
                        || !run.best().isFinite()
                        || run.region().variables() > PENALTY_VARIABLES) {
                    yield null;
                }
                run.note("easy-r was called in to look for a feasible point");
                yield run.consult(new EasyR(PENALTY_GROWTH, PENALTY_EVALUATIONS));
            }
        };
    }

    private static double[] nudged(Region region) {
        double[] x = region.clamp(region.start());
        double[] direction = Saddle.arbitrary(region, x);
        for (int j = 0; j < x.length; j++) {
            x[j] += NUDGE * direction[j] * Math.min(Math.max(1, Math.abs(x[j])), region.upper(j) - region.lower(j));
        }
        return x;
    }
}
