package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.Mesh;
import dev.burnplan.design.lowthrust.problem.Conditions;
import dev.burnplan.design.lowthrust.problem.Metric;
import dev.burnplan.optim.core.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves a flight by successive {@linkplain Linearization linearizations}, from however poor a start, and respaces
 * its mesh as its ends move. It converges only linearly, but each step is cheap, and it finds where the coasts belong.
 */
final class SuccessiveLinearization {

    /** The damping of a step, in units of the objective: at first, and its range. Past the top no step helps. */
    private static final double FIRST_DAMPING = 4;

    private static final double LEAST_DAMPING = 1e-3;
    private static final double MOST_DAMPING = 1e6;

    /** The penalty is the inverse of the violation, from the least that the search asks for up to this. */
    private static final double MOST_PENALTY = 1e6;

    /** More momentum than this overshoots the bends of a valley. */
    private static final double MOST_MOMENTUM = 0.85;

    /** A mesh is laid anew when an end has moved by this share of the angle over which the nodes follow it. */
    private static final double OVERSTRETCHED = 0.25;

    /** The least norm by which a constraint's gradient is scaled. Below it, the controls do not affect the constraint. */
    private static final double LEAST_GRADIENT_NORM = 1e-7;

    /**
     * A scaled multiplier this many times the objective is diverging, as it does where the constraints are
     * inconsistent.
     */
    private static final double DIVERGENT_MULTIPLIER = 1e3;

    /** A flight is nearly feasible if a step of this length would satisfy its linearized constraints. */
    private static final double NEARLY_FEASIBLE = 0.01;

    /** With no more constraints than this a restoration is so quick that it is worth making after a request to stop. */
    private static final int FEW_ROWS = 40;

    /** In a restoration, a throttle leaves its bound only if it would otherwise move by more than this. */
    private static final double PIN = 0.01;

    private final SearchContext context;
    private final StageCounter counter;
    private final double leastPenalty;
    private Conditions now;
    private Metric metric;
    private double scale;
    private double accuracy = LowThrustFlight.ROUGH;
    private double[] multipliers;
    private double[] gradientNorms;
    private boolean[] watched;
    private double[] previous;
    private double damping = FIRST_DAMPING;
    private double penalty;
    private double residual = Double.POSITIVE_INFINITY;
    private boolean followsThrust;
    private int streak;
    private int evaluations;

    SuccessiveLinearization(LowThrustFlight start, double leastPenalty, SearchContext context) {
        this.leastPenalty = leastPenalty;
        penalty = leastPenalty;
        this.context = context;
        counter = counter(context);
        counter.countStarts(1);
        now = new Conditions(start);
        multipliers = new double[0];
        adopt(start);
    }

    static StageCounter counter(SearchContext context) {
        return context.stage(SearchContext.GLOBAL, "successive-linearization");
    }

    Conditions conditions() {
        return now;
    }

    /** Returns the estimate of each constraint's multiplier. */
    double[] multipliers() {
        return multipliers.clone();
    }

    /** Returns the greatest violation of a constraint, divided by the norm of its gradient. */
    double violation() {
        return IntStream.range(0, gradientNorms.length)
                .mapToDouble(i -> now.requirements().get(i).violation() / gradientNorms[i])
                .max()
                .orElseThrow();
    }

    /**
     * Returns the Lagrangian plus a penalty on the violation: an estimate of the objective once the flight is feasible.
     */
    double merit() {
        double sum = now.objective().value();
        double cost = 0;
        for (int i = 0; i < multipliers.length; i++) {
            cost += multipliers[i] * now.requirements().get(i).residual().value();
        }
        // Far from feasibility, a gain that the multipliers predict is not to be believed.
        return sum + Math.max(cost, -scale * violation()) + scale * violation();
    }

    /** Tells whether the flight is far from feasible, and no step reduces the violation. */
    boolean isLocallyInfeasible() {
        return !isNearlyFeasible() && isStuck();
    }

    /** Tells whether the flight is near enough to feasible for a solver. */
    boolean isNearlyFeasible() {
        return violation() < NEARLY_FEASIBLE;
    }

    private boolean isStuck() {
        return damping > MOST_DAMPING
                || IntStream.range(0, gradientNorms.length)
                        .anyMatch(i -> Math.abs(multipliers[i]) * gradientNorms[i] > DIVERGENT_MULTIPLIER * scale);
    }

    /** Goes on from the same path, on a mesh of this many segments, which may crowd where the engine runs. */
    void respace(int segments, boolean crowded) {
        followsThrust = crowded;
        count();
        LowThrustFlight.of(now.flight().scenario(), Spacing.respace(now.flight(), segments, crowded), accuracy)
                .ifPresent(this::adopt);
    }

    /** Goes on from the same controls, flown as accurately as a plan. */
    void refine() {
        accuracy = LowThrustFlight.FINE;
        flyAccurately(now.flight().controls()).ifPresent(this::adopt);
    }

    Optional<LowThrustFlight> flyAccurately(ControlHistory controls) {
        count();
        return LowThrustFlight.of(now.flight().scenario(), controls, LowThrustFlight.FINE);
    }

    /** Goes on from a solver's flight and multipliers. */
    void adopt(LowThrustFlight flight, double[] estimates) {
        multipliers = estimates.clone();
        adopt(flight);
    }

    private void adopt(LowThrustFlight flight) {
        int before = now.flight().controls().segments();
        Conditions next = new Conditions(flight);
        double[] carried = new double[next.requirements().size()];
        int shared = before == flight.controls().segments() ? carried.length : next.firstPathConstraint();
        System.arraycopy(multipliers, 0, carried, 0, Math.min(shared, multipliers.length));
        now = next;
        multipliers = carried;
        metric = new Metric(flight);
        scale = next.objectiveScale();
        gradientNorms = new double[carried.length];
        Arrays.fill(gradientNorms, 1);
        watched = new boolean[carried.length];
        watch(now);
        previous = flight.controls().values();
        residual = Double.POSITIVE_INFINITY;
        streak = 0;
        damping = Math.min(damping, FIRST_DAMPING);
    }

    /** Takes steps until the first-order conditions hold to a tolerance, or so many flights have been flown. */
    void improve(double tolerance, int budget) {
        int last = evaluations + budget;
        while (evaluations < last
                && Math.max(residual, violation()) > tolerance
                && !isStuck()
                && !context.shouldStop()) {
            step();
            LowThrustFlight flight = now.flight();
            Mesh mesh = flight.controls().mesh();
            if (Math.max(
                            Math.abs(flight.node(0).longitude() - mesh.first()),
                            Math.abs(flight.end().longitude() - mesh.last()))
                    > OVERSTRETCHED * mesh.reach()) {
                respace(mesh.segments(), followsThrust);
            }
        }
    }

    /** Restores feasibility by minimum-norm steps, whatever they cost, to a tolerance or until they cease to help. */
    void restore(double tolerance, int budget) {
        for (int i = 0; i < budget && now.violation() > tolerance; i++) {
            if (context.shouldStop() && watchedRows().length > FEW_ROWS) {
                return;
            }
            ControlHistory controls = now.flight().controls();
            List<Linearization.Row> rows = linearRows(new double[multipliers.length], MOST_PENALTY * MOST_PENALTY);
            Conditions next = fly(Linearization.step(controls, metric, pins(controls), rows, controls.values(), scale)
                    .values());
            if (next == null || !(watch(next) || next.violation() < now.violation())) {
                return;
            }
            now = next.violation() < now.violation() ? next : now;
        }
    }
    /**
     * Returns a cost of each throttle that holds it to the bound that it is on, unless the constraints cannot do
     * without it.
     */
    private double[] pins(ControlHistory controls) {
        double[] gradient = new double[controls.values().length];
        for (int k = metric.firstSegment(); k < controls.segments(); k++) {
            double side = controls.throttle(k) == 0 ? 1 : controls.throttle(k) == 1 ? -1 : 0;
            gradient[ControlHistory.at(k) + ControlHistory.THROTTLE] =
                    side * PIN * scale * metric.weight(ControlHistory.at(k));
        }
        return gradient;
    }

    private void count() {
        evaluations++;
        counter.countEvaluations(1);
    }

    private void step() {
        ControlHistory controls = now.flight().controls();
        double[] x = controls.values();
        double[] gradient = now.gradient(now.objective());
        List<Linearization.Row> rows = linearRows(multipliers, penalty);
        // Polyak's momentum, which grows while steps succeed, carries the centre along narrow valleys.
        double momentum = Math.min(MOST_MOMENTUM, Math.max(0, (streak - 1.0) / (streak + 2.0)));
        double[] centre = Vectors.plus(x, momentum, Vectors.minus(x, previous));
        Linearization.Step step = Linearization.step(controls, metric, gradient, rows, centre, damping * scale);
        int[] indices = watchedRows();
        double[] values = values(now);
        double[] predicted = values.clone();
        for (int i = 0; i < indices.length; i++) {
            predicted[indices[i]] = step.rows()[i];
        }
        double[] move = Vectors.minus(step.values(), x);
        double before = penalties(values);
        double predictedGain = before - penalties(predicted) - Vectors.dot(gradient, move);
        Conditions next = fly(step.values());
        boolean surprised = next != null && watch(next);
        double gained = next == null
                ? Double.NEGATIVE_INFINITY
                : now.objective().value() - next.objective().value() + before - penalties(values(next));
        double noise = accuracy * scale;
        // As in a trust region, the damping follows the ratio of the actual to the predicted reduction.
        if (next == null || !(gained > 0.1 * predictedGain - noise && gained > -noise)) {
            damping *= surprised || momentum > 0 ? 1.3 : 3;
            streak = 0;
            return;
        }
        residual = damping * metric.length(Vectors.minus(step.values(), centre));
        double share = (gained + noise) / (predictedGain + noise);
        damping = Math.max(LEAST_DAMPING, damping * (share > 0.7 ? 0.6 : share < 0.3 ? 1.5 : 1));
        streak++;
        previous = x;
        now = next;
        for (int i = 0; i < indices.length; i++) {
            multipliers[indices[i]] = step.multipliers()[i];
        }
        double wanted = Math.max(leastPenalty, Math.min(MOST_PENALTY, 1 / violation()));
        penalty = Math.min(wanted, 2 * penalty);
    }

    private @Nullable Conditions fly(double[] values) {
        count();
        return LowThrustFlight.of(
                        now.flight().scenario(), now.flight().controls().with(values), accuracy)
                .map(Conditions::new)
                .filter(flown -> Double.isFinite(flown.violation()))
                .orElse(null);
    }

    /** Of the many constraints along the path, only those that have been broken take part. Tells whether one is new. */
    private boolean watch(Conditions conditions) {
        boolean found = false;
        for (int i = 0; i < watched.length; i++) {
            Requirement row = conditions.requirements().get(i);
            if (!watched[i] && (row.isEquality() || row.residual().value() > accuracy || multipliers[i] != 0)) {
                watched[i] = true;
                gradientNorms[i] = Math.max(LEAST_GRADIENT_NORM, metric.steepness(conditions.gradient(row.residual())));
                found = true;
            }
        }
        return found;
    }

    private int[] watchedRows() {
        return IntStream.range(0, watched.length).filter(i -> watched[i]).toArray();
    }

    private List<Linearization.Row> linearRows(double[] estimates, double weight) {
        List<Linearization.Row> rows = new ArrayList<>();
        for (int i : watchedRows()) {
            Requirement row = now.requirements().get(i);
            rows.add(new Linearization.Row(
                    row.residual().value(),
                    now.gradient(row.residual()),
                    row.isEquality(),
                    estimates[i],
                    inversePenalty(i, weight)));
        }
        return rows;
    }

    private double inversePenalty(int row, double weight) {
        return gradientNorms[row] * gradientNorms[row] / (weight * scale);
    }

    private static double[] values(Conditions conditions) {
        return conditions.requirements().stream()
                .mapToDouble(row -> row.residual().value())
                .toArray();
    }

    /** Returns what the constraints add to the objective in the augmented Lagrangian (Rockafellar 1973). */
    private double penalties(double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            double inversePenalty = inversePenalty(i, penalty);
            double value = now.requirements().get(i).isEquality()
                    ? values[i]
                    : Math.max(values[i], -multipliers[i] * inversePenalty);
            sum += value * (multipliers[i] + value / (2 * inversePenalty));
        }
        return sum;
    }
}
