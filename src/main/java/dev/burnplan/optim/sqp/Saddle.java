package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.Kkt;
import dev.burnplan.optim.core.LeastSquares;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.core.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a way down from a stationary point. A descent from a symmetric start stays symmetric and may end on a
 * saddle, so this tries the directions that keep the active constraints and in which the descent never moved. Usually
 * there are none, and it costs no evaluation.
 */
final class Saddle {

    /** The length of a probe, in units: short enough to be local, long enough to show a weak curvature. */
    private static final double REACH = 0.03;

    private static final int MAX_PROBES = 5;

    /** A direction counts as tried if the moves span it to within this angle; rounding stays well below. */
    private static final double SPANNED = 1e-7;

    /** A direction with less than this share left outside the span is used up. */
    private static final double USED_UP = 0.01;

    private final Run run;
    private final Region region;
    private final Scales scales;
    private final Point point;
    private final double[] multipliers;

    /** Unit vectors that span the normals of the active limits and the moves, with the variables in their units. */
    private final List<double[]> closed = new ArrayList<>();

    private final boolean[] held;

    Saddle(Run run, Descent descent) {
        this.run = run;
        region = run.region();
        scales = descent.scales();
        point = descent.point();
        Kkt kkt = run.kkt(point);
        multipliers = kkt.multipliers();
        double felt = run.problem().tolerances().optimality() * scales.slope();
        held = new boolean[region.variables()];
        for (int j = 0; j < held.length; j++) {
            held[j] = region.lower(j) == region.upper(j) || Math.abs(kkt.boundMultipliers()[j]) * scales.size(j) > felt;
        }
        for (int i = 0; i < multipliers.length; i++) {
            if (region.isEquality(i) || multipliers[i] * scales.row(i) > felt) {
                close(scales.perUnit(point.jacobian()[i]));
            }
        }
        // A symmetry holds for all the moves or none, so the first few tell.
        for (double[] move : descent.moves().subList(0, Math.min(descent.moves().size(), 2 * held.length))) {
            double[] inUnits = new double[move.length];
            for (int j = 0; j < move.length; j++) {
                inUnits[j] = move[j] / scales.size(j);
            }
            close(inUnits);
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
        double[] residual = open(start);
        double[] direction = residual;
        double least = USED_UP * Vectors.norm(start);
        double drop = run.problem().tolerances().optimality() * REACH * Math.max(1, Math.abs(point.objective()));
        for (int probes = 0; probes < MAX_PROBES && Vectors.norm(residual) > least; probes++) {
            double length = REACH / Vectors.maxNorm(direction);
            Point probe = run.evaluate(region.clamp(Vectors.plus(point.x(), length, scales.perUnit(direction))));
            if (!probe.isFinite()) {
                return null;
            }
            if (lagrangian(probe) < lagrangian(point) - drop) {
                return probe;
            }
            double[] change = open(Vectors.times(1 / length, Vectors.minus(gradient(probe), gradient(point))));
            double curvature = Vectors.dot(direction, change);
            if (!(curvature > 0)) {
                return null;
            }
            double before = Vectors.dot(residual, residual);
            residual = Vectors.plus(residual, -before / curvature, change);
            direction = Vectors.plus(residual, Vectors.dot(residual, residual) / before, direction);
        }
        return null;
    }

    private double lagrangian(Point at) {
        return at.objective() + Vectors.dot(multipliers, at.constraints());
    }

    private double[] gradient(Point at) {
        return scales.perUnit(Vectors.plus(at.gradient(), multipliers, at.jacobian()));
    }

    private void close(double[] direction) {
        double[] free = free(direction);
        double length = Vectors.norm(free);
        if (length > 0) {
            closed.add(Vectors.times(1 / length, free));
        }
    }

    private double[] free(double[] direction) {
        double[] free = direction.clone();
        for (int j = 0; j < free.length; j++) {
            free[j] = held[j] ? 0 : free[j];
        }
        return free;
    }

    /** Returns the part of a direction that is neither barred nor tried. */
    private double[] open(double[] direction) {
        double[][] columns = closed.toArray(new double[0][]);
        double[] damping = new double[columns.length];
        Arrays.fill(damping, SPANNED);
        double[] free = free(direction);
        return Vectors.plus(free, Vectors.times(-1, LeastSquares.solve(columns, free, damping)), columns);
    }
}
