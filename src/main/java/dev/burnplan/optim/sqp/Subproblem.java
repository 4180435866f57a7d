package dev.burnplan.optim.sqp;

import dev.burnplan.optim.core.LeastSquares;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Region;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.sqp.QuadraticProgram.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The quadratic model of the problem at one point, and the step to its minimum within a box around the point. */
final class Subproblem {

    /** The give of a constraint, in units: too slight to be felt, yet well above the square of the rounding error. */
    private static final double GIVE = 1e-12;

    /** A step that leaves more than this share of the infeasibility has met constraints that it cannot satisfy. */
    private static final double UNMET = 0.1;

    /** What the give itself may leave unmet, for each unit of the step. */
    private static final double YIELD = 1e-7;

    /** Restoring feasibility may use this share of the box; the rest is the objective's (Omojokun 1989). */
    private static final double RESTORING_SHARE = 0.8;

    /** The greatest Levenberg-Marquardt damping of the restoring step. */
    private static final double RESTORING_DAMPING = 1e-2;

    /** Along a flat direction, the added curvature stops the step at about the box's size divided by this. */
    private static final double FLAT = 0.01;

    /** The least added curvature, as a share of the greatest: it keeps six digits in the step. */
    private static final double LEAST_CURVATURE = 1e-10;

    /** The curvature added across the active constraints, as a multiple of the greatest. */
    private static final double STIFFNESS = 10;

    /** Normals that are dependent to within this angle share their multiplier. */
    private static final double DEPENDENT = 1e-5;

    /** A normal that has shrunk below this share of its unit is treated as this long, which bounds its multiplier. */
    private static final double VANISHED = 1e-6;

    private final Region region;
    private final Scales scales;
    private final Point point;
    private final Guess guess;
    private final double radius;
    private final int n;
    private final int m;

    /** The multipliers and the active limits of the last step, numbered as in {@link QuadraticProgram}. */
    @SuppressWarnings("ArrayRecordComponent")
    record Guess(double[] multipliers, boolean[] active) {
        static Guess none(Region region) {
            return new Guess(
                    new double[region.constraints()], new boolean[region.constraints() + 2 * region.variables()]);
        }
    }

    /**
     * A step.
     *
     * @param curvature d&middot;H d, or zero if that is negative
     * @param restored by how much the linearized infeasibility falls
     * @param relaxed whether the linearized constraints could not all be met
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Step(
            double[] direction,
            double curvature,
            double restored,
            boolean relaxed,
            Guess next,
            QuadraticProgram program) {}

    /** A Hessian, and the factor of that Hessian with a stiffness added across the active constraints. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Model(double[][] hessian, Cholesky factor, double stiffness) {}

    Subproblem(Region region, Scales scales, Point point, Guess guess, double radius) {
        this.region = region;
        this.scales = scales;
        this.point = point;
        this.guess = guess;
        this.radius = radius;
        n = region.variables();
        m = region.constraints();
    }

    /** Returns the step, or null if rounding has left no convex estimate of the Hessian. */
    @Nullable
    Step solve(Curvature curvature) {
        double[][] partitioned = curvature.partitioned(guess.multipliers());
        Model model = partitioned == null ? null : convexify(partitioned);
        if (model == null) {
            Cholesky factor = Cholesky.of(curvature.convex());
            if (factor == null) {
                return null;
            }
            model = new Model(curvature.convex(), factor, 0);
        }
        double infeasibility = scales.infeasibility(point.constraints());
        QuadraticProgram program = minimize(model, point.constraints());
        boolean relaxed = infeasibility > 0
                && !(left(program) <= UNMET * infeasibility + YIELD * scales.length(program.step()) + GIVE);
        if (relaxed) {
            QuadraticProgram restoring = restore(infeasibility);
            double[] attainable = linearized(restoring.step());
            double[] values = point.constraints().clone();
            for (int i = 0; i < m; i++) {
                values[i] -= region.isEquality(i) ? attainable[i] : Math.max(0, attainable[i]);
            }
            program = minimize(model, values);
            if (!(left(program) <= 0.5 * (infeasibility + left(restoring)) + YIELD * scales.length(program.step()))) {
                program = restoring;
            }
        }
        double[] direction = program.step();
        double[] change = Vectors.times(model.hessian(), direction);
        // Multipliers that paid for the curvature of a forced step would raise that curvature, and so on for ever.
        double[] balanced = relaxed ? point.gradient() : Vectors.plus(point.gradient(), 1, change);
        return new Step(
                direction,
                Math.max(0, Vectors.dot(direction, change)),
                infeasibility - left(program),
                relaxed,
                new Guess(multipliers(program, balanced), program.active()),
                program);
    }

    /** Returns the step that serves feasibility alone. */
    double[] restoringStep() {
        return restore(scales.infeasibility(point.constraints())).step();
    }

    /**
     * At a minimum the Hessian need be convex only along the active constraints. Adding the squares of their
     * linearizations makes it convex across them too, and moves no step that keeps them active.
     */
    private @Nullable Model convexify(double[][] hessian) {
        double[] residual = Vectors.plus(point.gradient(), guess.multipliers(), point.jacobian());
        double greatest = 0;
        for (int j = 0; j < n; j++) {
            greatest = Math.max(greatest, Math.abs(hessian[j][j]) * scales.size(j) * scales.size(j));
            residual[j] = isHeld(j) ? 0 : residual[j];
        }
        double[][] sum = scales.sphere(Math.max(
                FLAT * scales.steepness(residual) / radius,
                LEAST_CURVATURE * Math.max(greatest, scales.slope() / radius)));
        for (int j = 0; j < n; j++) {
            Vectors.addTo(sum[j], 1, hessian[j]);
        }
        Cholesky factor = Cholesky.of(sum);
        if (factor != null) {
            return new Model(hessian, factor, 0);
        }
        double stiffness = STIFFNESS * greatest;
        for (int i = 0; i < m; i++) {
            Vectors.addOuter(sum, stiffness * weight(i), point.jacobian()[i], point.jacobian()[i]);
        }
        for (int j = 0; j < n; j++) {
            sum[j][j] += isHeld(j) ? stiffness / (scales.size(j) * scales.size(j)) : 0;
        }
        factor = Cholesky.of(sum);
        return factor == null ? null : new Model(hessian, factor, stiffness);
    }

    /** Returns the weight that gives a constraint unit stiffness, or zero if it is not thought to be active. */
    private double weight(int constraint) {
        double steepness = scales.steepness(point.jacobian()[constraint]);
        boolean active = region.isEquality(constraint) || guess.multipliers()[constraint] > 0;
        return active && steepness > 0 ? 1 / (steepness * steepness) : 0;
    }

    private boolean isHeld(int variable) {
        return endsOnBound(guess.active(), variable, 0);
    }

    /** Tells whether a move is stopped by one of the problem's own bounds, as opposed to the box. */
    private boolean endsOnBound(boolean[] active, int variable, double move) {
        double x = point.x()[variable];
        return (active[m + variable] && move >= region.upper(variable) - x)
                || (active[m + n + variable] && move <= region.lower(variable) - x);
    }

    private QuadraticProgram minimize(Model model, double[] values) {
        double[] gradient = point.gradient().clone();
        double price = Math.max(scales.slope(), scales.price(guess.multipliers()));
        Limits limits = limits(values.clone(), GIVE * Math.min(1, radius) / price, radius);
        for (int i = 0; i < m; i++) {
            if (model.stiffness() > 0) {
                Vectors.addTo(gradient, model.stiffness() * weight(i) * values[i], point.jacobian()[i]);
            }
            // A constraint then yields only by the change of its multiplier, which vanishes (Wright 1998).
            limits.values()[i] += limits.give()[i] * guess.multipliers()[i];
        }
        return new QuadraticProgram(model.factor(), gradient, limits, guess.active());
    }

    /** Finds the short step that does most for feasibility alone, with the damping of Yamashita and Fukushima (2001). */
    private QuadraticProgram restore(double infeasibility) {
        double reach = Math.min(1, infeasibility / radius);
        Limits limits = limits(
                point.constraints(), Math.max(GIVE, RESTORING_DAMPING * reach * reach), RESTORING_SHARE * radius);
        return new QuadraticProgram(Cholesky.ofDiagonal(scales.sphere(1)), new double[n], limits, guess.active());
    }

    private Limits limits(double[] values, double give, double box) {
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int j = 0; j < n; j++) {
            lower[j] = Math.max(region.lower(j) - point.x()[j], -box * scales.size(j));
            upper[j] = Math.min(region.upper(j) - point.x()[j], box * scales.size(j));
        }
        double[] gives = new double[m];
        boolean[] equality = new boolean[m];
        for (int i = 0; i < m; i++) {
            gives[i] = give * scales.row(i) * scales.row(i);
            equality[i] = region.isEquality(i);
        }
        return new Limits(point.jacobian(), values, equality, gives, lower, upper);
    }

    private double[] linearized(double[] step) {
        return Vectors.plus(point.constraints(), 1, Vectors.times(point.jacobian(), step));
    }

    private double left(QuadraticProgram program) {
        return scales.infeasibility(linearized(program.step()));
    }

    /**
     * Fits the least multipliers that balance the model's gradient at the step's end. The program's own would also
     * answer to the box, and grow without limit where dependent constraints disagree ever so slightly.
     */
    private double[] multipliers(QuadraticProgram program, double[] gradient) {
        double[] step = program.step();
        double[] units = new double[n];
        for (int j = 0; j < n; j++) {
            units[j] = endsOnBound(program.active(), j, step[j]) ? 0 : scales.size(j);
        }
        int count = 0;
        int[] owners = new int[m];
        double[][] columns = new double[m][];
        boolean[] nonNegative = new boolean[m];
        double[] damping = new double[m];
        for (int i = 0; i < m; i++) {
            if (program.active()[i]) {
                owners[count] = i;
                columns[count] = product(units, point.jacobian()[i]);
                damping[count] = DEPENDENT * Math.max(Vectors.norm(columns[count]), VANISHED * scales.row(i));
                nonNegative[count++] = !region.isEquality(i);
            }
        }
        double[] target = Vectors.times(-1, product(units, gradient));
        double[] fitted = LeastSquares.solve(Arrays.copyOf(columns, count), target, damping, nonNegative);
        double[] multipliers = new double[m];
        for (int k = 0; k < count; k++) {
            multipliers[owners[k]] = fitted[k];
        }
        return multipliers;
    }

    private static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            product[j] = a[j] * b[j];
        }
        return product;
    }
}
