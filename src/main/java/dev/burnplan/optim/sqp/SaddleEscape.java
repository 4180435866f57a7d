package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.AdaptiveScales;
import dev.burnplan.optim.core.Kkt;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.core.Span;
import dev.burnplan.optim.core.Vectors;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a direction of negative curvature at a stationary point. A descent from a symmetric start stays symmetric
 * and may end on a saddle, so this tries the directions that keep the active constraints and in which the descent never
 * moved. Usually there are none, and it costs no evaluation.
 */
final class SaddleEscape {

    /** The scaled length of a probe: short enough to be local, long enough to show a weak curvature. */
    private static final double PROBE_LENGTH = 0.03;

    private static final int MAX_PROBES = 5;

    /**
     * A probe that changes the Lagrangian by less than this fraction of a significant decrease has found no curvature.
     */
    private static final double FLAT = 1e-4;

    /** A direction with less than this fraction outside the excluded span is taken to lie in it. */
    private static final double IN_SPAN = 0.01;

    private final Run run;
    private final Region region;
    private final AdaptiveScales scales;
    private final Point point;
    private final double[] multipliers;

    /** The span of the active constraints' gradients and of the steps taken, in scaled variables. */
    private final Span excluded = new Span();

    private final boolean[] held;

    SaddleEscape(Run run, Descent descent) {
        this.run = run;
        region = run.region();
        scales = descent.scales();
        point = descent.point();
        Kkt kkt = run.kkt(point);
        multipliers = kkt.multipliers();
        double significant = run.problem().tolerances().optimality() * scales.slope();
        held = new boolean[region.variables()];
        for (int j = 0; j < held.length; j++) {
            held[j] = region.lower(j) == region.upper(j)
                    || Math.abs(kkt.boundMultipliers()[j]) * scales.size(j) > significant;
        }
        for (int i = 0; i < multipliers.length; i++) {
            if (region.isEquality(i) || multipliers[i] * scales.constraintScale(i) > significant) {
                excluded.extend(free(scales.perUnit(point.jacobian().dense()[i])));
            }
        }
        // A symmetry holds for all the moves or none, so the first few tell.
        for (double[] move : descent.moves().subList(0, Math.min(descent.moves().size(), 2 * held.length))) {
            double[] inUnits = new double[move.length];
            for (int j = 0; j < move.length; j++) {
                inUnits[j] = move[j] / scales.size(j);
            }
            excluded.extend(free(inUnits));
        }
    }

    /** Returns the same arbitrary direction each time, with components from a half to one that point off the bounds. */
    static double[] arbitrary(Region region, double[] x) {
        Random random = new Random(1);
        double[] direction = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            direction[j] = (x[j] < region.upper(j) ? 0.5 : -0.5) * (1 + random.nextDouble());
        }
        return direction;
    }

    /**
     * Returns a point nearby at which the Lagrangian is lower, or null. The probes are conjugate gradients, which meet
     * a negative curvature if their span holds one (Steihaug 1983).
     */
    @Nullable
    Point escape() {
        double[] start = arbitrary(region, point.x());
        double[] residual = unexplored(start);
        double[] direction = residual;
        double least = IN_SPAN * Vectors.norm(start);
        double drop = drop(run, point);
        for (int probes = 0; probes < MAX_PROBES && Vectors.norm(residual) > least; probes++) {
            double length = PROBE_LENGTH / Vectors.maxNorm(direction);
            Point probe = run.evaluate(region.clamp(Vectors.plus(point.x(), length, scales.perUnit(direction))));
            if (!probe.isFinite()) {
                return null;
            }
            if (lagrangian(probe) < lagrangian(point) - drop) {
                return probe;
            }
            double[] change = unexplored(Vectors.times(1 / length, Vectors.minus(gradient(probe), gradient(point))));
            double curvature = Vectors.dot(direction, change);
            if (!(curvature * length * length > FLAT * drop)) {
                if (!probe.equals(point) && Math.abs(lagrangian(probe) - lagrangian(point)) <= FLAT * drop) {
                    run.note("the Hessian is singular: the objective is flat in some direction");
                }
                return null;
            }
            double before = Vectors.dot(residual, residual);
            residual = Vectors.plus(residual, -before / curvature, change);
            direction = Vectors.plus(residual, Vectors.dot(residual, residual) / before, direction);
        }
        return null;
    }

    /** Brings a probe back to the constraints, so that it can count, and returns the best point of the run. */
    Point bestAfterRestoring(Point probe) {
        Point near = probe;
        for (int steps = 0; steps < MAX_PROBES && near.isFinite() && !run.isFeasible(near); steps++) {
            double[] step = new Subproblem(region, scales, near, Subproblem.WarmStart.none(region), 1).restoringStep();
            near = run.evaluate(region.clamp(Vectors.plus(near.x(), 1, step)));
        }
        return run.best();
    }

    /** Returns the least decrease over a probe that the residual gradient at an optimal point cannot explain. */
    static double drop(Run run, Point point) {
        return run.problem().tolerances().optimality() * PROBE_LENGTH * Math.max(1, Math.abs(point.objective()));
    }

    private double lagrangian(Point at) {
        return at.objective() + Vectors.dot(multipliers, at.constraints());
    }

    private double[] gradient(Point at) {
        return scales.perUnit(at.lagrangianGradient(multipliers));
    }

    private double[] free(double[] direction) {
        double[] free = direction.clone();
        for (int j = 0; j < free.length; j++) {
            free[j] = held[j] ? 0 : free[j];
        }
        return free;
    }

    /** Returns the part of a direction that is orthogonal to the active constraints and to the steps taken. */
    private double[] unexplored(double[] direction) {
        return excluded.outside(free(direction));
    }
}
