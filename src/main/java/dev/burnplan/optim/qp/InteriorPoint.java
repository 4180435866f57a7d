package dev.burnplan.optim.qp;

import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.sparse.KktSystem;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import java.util.Optional;

/**
 * Mehrotra's predictor-corrector method for a quadratic program (Nocedal and Wright 2006, algorithm 16.4). Each
 * inequality and each bound has a slack and a multiplier, numbered as an active set is.
 */
final class InteriorPoint {

    /** It takes 10 to 25 iterations, and more only for constraints that contradict each other. */
    private static final int MAX_ITERATIONS = 60;

    /** The fraction of the first residuals and of the first duality measure at which the active set is plain. */
    private static final double REDUCTION = 1e-11;

    /** A step goes this fraction of the way to where a slack or a multiplier would vanish. */
    private static final double TO_BOUNDARY = 0.995;

    private final SymmetricMatrix hessian;
    private final double[] gradient;
    private final LinearConstraints constraints;
    private final KktSystem system;
    private final int n;
    private final int m;
    private final double[] step;

    /** Zero for an equality, and for a bound that is infinite or that fixes its variable. */
    private final double[] slacks;

    private final double[] multipliers;
    private int inequalities;

    /** A point close to the minimum, and the active set that it suggests. */
    @SuppressWarnings("ArrayRecordComponent")
    record Estimate(double[] step, double[] multipliers, boolean[] active) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Direction(double[] step, double[] slacks, double[] multipliers) {}

    InteriorPoint(SymmetricMatrix hessian, double[] gradient, LinearConstraints constraints, KktSystem system) {
        this.hessian = hessian;
        this.gradient = gradient;
        this.constraints = constraints;
        this.system = system;
        n = gradient.length;
        m = constraints.values().length;
        step = constraints.onBounds(new double[n], new boolean[constraints.limits()]);
        slacks = new double[constraints.limits()];
        multipliers = new double[slacks.length];
    }

    /**
     * Solves the program, unless it is not convex.
     *
     * @param length about the greatest component of the step
     * @param force about the greatest component of the objective's gradient
     */
    Optional<Estimate> solve(double length, double force) {
        double unit = length > 0 ? length : 1;
        double first = unit * (force > 0 ? force : 1);
        start(unit, first);
        double infeasibility = 1;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double measure = Vectors.dot(slacks, multipliers) / Math.max(1, inequalities);
            if (infeasibility < REDUCTION && measure < REDUCTION * first) {
                break;
            }
            KktSystem.Factor factor = factor().orElse(null);
            if (factor == null) {
                return Optional.empty();
            }
            infeasibility *= 1 - advance(factor, measure);
        }
        boolean[] active = new boolean[slacks.length];
        for (int limit = 0; limit < active.length; limit++) {
            double ratio = first / (unit * unit * norm(limit) * norm(limit));
            active[limit] = slacks[limit] > 0 ? multipliers[limit] > ratio * slacks[limit] : limit < m;
        }
        double[] ofConstraints = new double[m];
        for (int i = 0; i < m; i++) {
            ofConstraints[i] = active[i] ? multipliers[i] : 0;
        }
        return Optional.of(new Estimate(step, ofConstraints, active));
    }

    private void start(double length, double measure) {
        double[] values = values();
        for (int limit = 0; limit < slacks.length; limit++) {
            if (limit < m
                    ? !constraints.equality()[limit]
                    : Double.isFinite(values[limit]) && !isFixed((limit - m) % n)) {
                slacks[limit] = Math.max(Math.abs(values[limit]), length * norm(limit));
                multipliers[limit] = measure / slacks[limit];
                inequalities++;
            }
        }
    }

    private double norm(int limit) {
        double norm = limit < m ? constraints.normals().row(limit).norm() : 1;
        return norm > 0 ? norm : 1;
    }

    private boolean isFixed(int variable) {
        return constraints.lower()[variable] == constraints.upper()[variable];
    }

    /** Returns each constraint less what it yields, and then the excess over each bound. */
    private double[] values() {
        double[] values = new double[slacks.length];
        for (int i = 0; i < m; i++) {
            values[i] = constraints.values()[i]
                    + constraints.normals().row(i).dot(step)
                    - constraints.compliance()[i] * multipliers[i];
        }
        for (int j = 0; j < n; j++) {
            values[m + j] = step[j] - constraints.upper()[j];
            values[m + n + j] = constraints.lower()[j] - step[j];
        }
        return values;
    }

    private Optional<KktSystem.Factor> factor() {
        double[] compliance = constraints.compliance().clone();
        for (int i = 0; i < m; i++) {
            compliance[i] += slacks[i] > 0 ? slacks[i] / multipliers[i] : 0;
        }
        double[] extra = new double[n];
        for (int j = 0; j < n; j++) {
            extra[j] = isFixed(j) ? Double.POSITIVE_INFINITY : stiffness(m + j) + stiffness(m + n + j);
        }
        return system.factor(extra, compliance);
    }

    private double stiffness(int limit) {
        return slacks[limit] > 0 ? multipliers[limit] / slacks[limit] : 0;
    }

    /** Takes one step, and returns its length as a fraction of Newton's. */
    private double advance(KktSystem.Factor factor, double measure) {
        double[] values = values();
        double[] slopes = constraints.normals().addedTo(Vectors.plus(gradient, 1, hessian.times(step)), multipliers);
        double[] products = new double[slacks.length];
        Direction affine = direction(factor, values, slopes, products);
        double reach = reach(affine, 1);
        double predicted = Vectors.dot(
                        Vectors.plus(slacks, reach, affine.slacks()),
                        Vectors.plus(multipliers, reach, affine.multipliers()))
                / Math.max(1, inequalities);
        double goal = measure > 0 ? measure * Math.pow(predicted / measure, 3) : 0;
        for (int limit = 0; limit < products.length; limit++) {
            products[limit] = goal - reach * affine.slacks()[limit] * affine.multipliers()[limit];
        }
        Direction direction = direction(factor, values, slopes, products);
        double fraction = reach(direction, TO_BOUNDARY);
        Vectors.addTo(step, fraction, direction.step());
        Vectors.addTo(slacks, fraction, direction.slacks());
        Vectors.addTo(multipliers, fraction, direction.multipliers());
        return fraction;
    }

    /** Returns Newton's step towards given products of each slack and its multiplier. The bounds are eliminated. */
    private Direction direction(KktSystem.Factor factor, double[] values, double[] slopes, double[] products) {
        double[] residuals = new double[slacks.length];
        for (int limit = 0; limit < residuals.length; limit++) {
            residuals[limit] = slacks[limit] > 0
                    ? values[limit] + products[limit] / multipliers[limit]
                    : limit < m ? values[limit] : 0;
        }
        double[] condensed = slopes.clone();
        for (int j = 0; j < n; j++) {
            condensed[j] += multipliers[m + j] + stiffness(m + j) * residuals[m + j];
            condensed[j] -= multipliers[m + n + j] + stiffness(m + n + j) * residuals[m + n + j];
        }
        KktSystem.Unknowns solved = factor.cancel(condensed, residuals);
        double[] ofMultipliers = new double[slacks.length];
        System.arraycopy(solved.multipliers(), 0, ofMultipliers, 0, m);
        for (int j = 0; j < n; j++) {
            ofMultipliers[m + j] = stiffness(m + j) * (residuals[m + j] + solved.step()[j]);
            ofMultipliers[m + n + j] = stiffness(m + n + j) * (residuals[m + n + j] - solved.step()[j]);
        }
        double[] ofSlacks = new double[slacks.length];
        for (int limit = 0; limit < slacks.length; limit++) {
            if (slacks[limit] > 0) {
                ofSlacks[limit] =
                        (products[limit] - slacks[limit] * ofMultipliers[limit]) / multipliers[limit] - slacks[limit];
            }
        }
        return new Direction(solved.step(), ofSlacks, ofMultipliers);
    }

    /** Returns the longest step, at most Newton's, that takes no more than a fraction of any slack or multiplier. */
    private double reach(Direction direction, double fraction) {
        double fastest = fraction;
        for (int limit = 0; limit < slacks.length; limit++) {
            if (slacks[limit] > 0) {
                fastest = Math.max(fastest, -direction.slacks()[limit] / slacks[limit]);
                fastest = Math.max(fastest, -direction.multipliers()[limit] / multipliers[limit]);
            }
        }
        return fraction / fastest;
    }
}
