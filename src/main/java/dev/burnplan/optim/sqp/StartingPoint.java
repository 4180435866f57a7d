package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.easyr.EasyR;
import org.jspecify.annotations.Nullable;

/** The points from which a descent may begin, in the order in which they are tried. */
enum StartingPoint {
    /** The problem's own start. */
    GIVEN,
    /** A perturbation of it, which breaks any symmetry or singularity there. */
    PERTURBED,
    /**
     * Where Betts's exterior penalty method ends. It approaches the constraints along another path, so it often avoids
     * a local minimum of the infeasibility that traps SQP. This alone evaluates outside the bounds.
     */
    PENALTY_METHOD;

    /** The perturbation, as a fraction of each variable's size. */
    private static final double PERTURBATION = 0.01;

    /** The penalty method needs a few hundred evaluations, which take minutes on a larger problem than this. */
    private static final int PENALTY_VARIABLES = 50;

    private static final int PENALTY_EVALUATIONS = 500;

    /** Betts's least factor between two weights. */
    private static final double PENALTY_GROWTH = 1.1;

    /** Returns the point, perhaps outside the bounds; or null if it would not help. */
    double @Nullable [] start(Run run) {
        return switch (this) {
            case GIVEN -> run.region().start();
            case PERTURBED -> perturbed(run.region());
            case PENALTY_METHOD -> {
                if (run.isFeasible(run.best())
                        || !run.best().isFinite()
                        || run.region().variables() > PENALTY_VARIABLES) {
                    yield null;
                }
                run.note("easy-r was called in to look for a feasible point");
                yield run.delegate(new EasyR(PENALTY_GROWTH, PENALTY_EVALUATIONS));
            }
        };
    }

    private static double[] perturbed(Region region) {
        double[] x = region.clamp(region.start());
        double[] direction = region.arbitraryDirection(x);
        for (int j = 0; j < x.length; j++) {
            x[j] += PERTURBATION
                    * direction[j]
                    * Math.min(Math.max(1, Math.abs(x[j])), region.upper(j) - region.lower(j));
        }
        return x;
    }
}
