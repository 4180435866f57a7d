package dev.burnplan.optim.qp;

import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.sparse.KktSystem;
import dev.burnplan.optim.sparse.SymmetricMatrix;
import java.util.Arrays;
import java.util.Optional;

/**
 * A sparse quadratic program, solved in a number of factorizations that does not grow with its size.
 *
 * <p>From a good guess of the active set, the primal-dual active-set method (Hinterm&uuml;ller, Ito and Kunisch 2002)
 * ends in a few steps, each of which may change thousands of bounds. It can cycle from a poor guess. Then an {@link
 * InteriorPoint} method supplies a better one.
 */
public final class SparseProgram {

    /** The interior-point method takes about three times as many factorizations. */
    private static final int MAX_EXCHANGES = 6;

    /** A violation or a multiplier below this fraction of the greatest step or force changes no active set. */
    private static final double ROUNDING = 1e-10;

    private final SymmetricMatrix hessian;
    private final double[] gradient;
    private final LinearConstraints constraints;
    private final KktSystem system;
    private final int n;
    private final int m;

    /** False once a face has had no minimum. */
    private boolean isConvex = true;

    private SparseProgram(SymmetricMatrix hessian, double[] gradient, LinearConstraints constraints) {
        this.hessian = hessian;
        this.gradient = gradient;
        this.constraints = constraints;
        n = gradient.length;
        m = constraints.values().length;
        double[] ofEqualities = new double[m];
        Arrays.setAll(
                ofEqualities, i -> constraints.equality()[i] ? constraints.compliance()[i] : Double.POSITIVE_INFINITY);
        system = new KktSystem(hessian, constraints.normals(), ofEqualities);
    }

    /**
     * Returns the minimum, or nothing if the Hessian is not positive definite where the constraints leave the step free.
     *
     * @param likely which constraints and bounds are expected to be active
     */
    public static Optional<QpSolution> solve(
            SymmetricMatrix hessian, double[] gradient, LinearConstraints constraints, boolean[] likely) {
        SparseProgram program = new SparseProgram(hessian, gradient, constraints);
        return program.face(likely).flatMap(program::solveFrom);
    }

    private Optional<QpSolution> solveFrom(Face guess) {
        return exchange(guess).or(() -> {
            if (!isConvex) {
                return Optional.empty();
            }
            double length = Vectors.maxNorm(guess.step());
            double force = Math.max(Vectors.maxNorm(gradient), Vectors.maxNorm(hessian.times(guess.step())));
            InteriorPoint interior = new InteriorPoint(hessian, gradient, constraints, system);
            return interior.solve(length, force)
                    .flatMap(near -> face(near.active())
                            .map(face -> exchange(face)
                                    .orElseGet(() ->
                                            new Face(face.factor, near.step(), near.multipliers(), near.active()))));
        });
    }

    /** Gives up once the changes of the active set cease to become fewer. */
    private Optional<QpSolution> exchange(Face first) {
        Face face = first;
        int lastChanges = Integer.MAX_VALUE;
        for (int round = 0; round < MAX_EXCHANGES; round++) {
            boolean[] next = face.nextActiveSet();
            int changes = 0;
            for (int limit = 0; limit < next.length; limit++) {
                changes += next[limit] == face.active[limit] ? 0 : 1;
            }
            if (changes == 0) {
                return Optional.of(face);
            }
            Optional<Face> following = changes <= lastChanges ? face(next) : Optional.empty();
            if (following.isEmpty()) {
                break;
            }
            face = following.get();
            lastChanges = changes;
        }
        return Optional.empty();
    }

    /** Minimizes with an active set held as equalities, and the other inequalities ignored. */
    private Optional<Face> face(boolean[] guess) {
        boolean[] active = guess.clone();
        double[] extra = new double[n];
        double[] held = new double[n];
        for (int j = 0; j < n; j++) {
            double lower = constraints.lower()[j];
            double upper = constraints.upper()[j];
            active[m + j] = (active[m + j] && Double.isFinite(upper)) || lower == upper;
            active[m + n + j] &= Double.isFinite(lower) && !active[m + j];
            held[j] = active[m + j] ? upper : active[m + n + j] ? lower : 0;
            extra[j] = active[m + j] || active[m + n + j] ? Double.POSITIVE_INFINITY : 0;
        }
        double[] compliance = new double[m];
        for (int i = 0; i < m; i++) {
            active[i] |= constraints.equality()[i];
            compliance[i] = active[i] ? constraints.compliance()[i] : Double.POSITIVE_INFINITY;
        }
        Optional<KktSystem.Factor> factored = system.factor(extra, compliance);
        isConvex &= factored.isPresent();
        return factored.map(factor -> {
            KktSystem.Unknowns free = factor.cancel(Vectors.plus(gradient, 1, hessian.times(held)), valuesAt(held));
            return new Face(factor, Vectors.plus(held, 1, free.step()), free.multipliers(), active);
        });
    }

    private double[] valuesAt(double[] step) {
        return Vectors.plus(constraints.values(), 1, constraints.normals().times(step));
    }

    /** The minimum on one face of the feasible polyhedron, which may lie beyond the face's edges. */
    private final class Face implements QpSolution {
        private final KktSystem.Factor factor;
        private final double[] minimizer;
        private final double[] multipliers;
        private final boolean[] active;

        Face(KktSystem.Factor factor, double[] minimizer, double[] multipliers, boolean[] active) {
            this.factor = factor;
            this.minimizer = minimizer;
            this.multipliers = multipliers;
            this.active = active;
        }

        /** Adds what is violated, and drops what has a multiplier of the wrong sign. */
        boolean[] nextActiveSet() {
            double[] curved = hessian.times(minimizer);
            double length = ROUNDING * Vectors.maxNorm(minimizer);
            double force = ROUNDING * Math.max(Vectors.maxNorm(gradient), Vectors.maxNorm(curved));
            double[] values = valuesAt(minimizer);
            double[] slopes = constraints.normals().addedTo(Vectors.plus(gradient, 1, curved), multipliers);
            boolean[] next = Arrays.copyOf(active, active.length);
            for (int i = 0; i < m; i++) {
                if (!constraints.equality()[i]) {
                    double norm = constraints.normals().row(i).norm();
                    next[i] = active[i] ? multipliers[i] * norm >= -force : values[i] > length * norm;
                }
            }
            for (int j = 0; j < n; j++) {
                if (constraints.lower()[j] < constraints.upper()[j]) {
                    next[m + j] = active[m + j]
                            ? slopes[j] <= force
                            : minimizer[j] > constraints.upper()[j] + length;
                    next[m + n + j] = active[m + n + j]
                            ? slopes[j] >= -force
                            : minimizer[j] < constraints.lower()[j] - length;
                }
            }
            return next;
        }

        @Override
        public double[] step() {
            return constraints.onBounds(minimizer, active);
        }

        @Override
        public double[] multipliers() {
            double[] signed = multipliers.clone();
            for (int i = 0; i < m; i++) {
                signed[i] = constraints.equality()[i] ? signed[i] : Math.max(0, signed[i]);
            }
            return signed;
        }

        @Override
        public boolean[] active() {
            return active;
        }

        @Override
        public double[] stepAfter(double[] shift) {
            return constraints.onBounds(
                    Vectors.plus(
                            minimizer, 1, factor.cancel(new double[n], shift).step()),
                    active);
        }
    }
}
