package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.Mesh;
import dev.burnplan.design.lowthrust.problem.Conditions;
import dev.burnplan.design.lowthrust.problem.ControlSet;
import dev.burnplan.optim.lagrangian.AugmentedLagrangian;
import dev.burnplan.optim.lagrangian.ConicProblem;
import java.util.Arrays;
import java.util.Optional;

/** A flight that the augmented Lagrangian method improves, on a mesh that is laid anew as its ends move. */
final class Candidate {

    /** A mesh is laid anew when an end has moved by this share of the angle over which the nodes follow it. */
    private static final double OVERSTRETCHED = 0.25;

    /** A flight is nearly feasible if a step of this length would satisfy its linearized constraints. */
    private static final double NEARLY_FEASIBLE = 0.01;

    private final LowThrustScenario scenario;
    private final SearchContext context;
    private final StageCounter counter;
    private final AugmentedLagrangian<Conditions> method;
    private double accuracy = LowThrustFlight.ROUGH;
    private boolean followsThrust;
    private int evaluations;

    Candidate(LowThrustFlight start, double leastPenalty, SearchContext context) {
        this.context = context;
        scenario = start.scenario();
        counter = counter(context);
        counter.countStarts(1);
        Conditions conditions = new Conditions(start);
        method = new AugmentedLagrangian<>(problem(conditions), conditions, leastPenalty);
    }

    static StageCounter counter(SearchContext context) {
        return context.stage(SearchContext.GLOBAL, AugmentedLagrangian.NAME);
    }

    AugmentedLagrangian<Conditions> method() {
        return method;
    }

    Conditions conditions() {
        return method.point();
    }

    LowThrustFlight flight() {
        return conditions().flight();
    }

    /** Tells whether the flight is near enough to feasible for a solver. */
    boolean isNearlyFeasible() {
        return method.violation() < NEARLY_FEASIBLE;
    }

    /** Takes steps until the first-order conditions hold to a tolerance, or so many flights have been flown. */
    void improve(double tolerance, int budget) {
        int last = evaluations + budget;
        while (evaluations < last && !method.hasConverged(tolerance) && !method.hasStalled() && !context.shouldStop()) {
            method.step();
            Mesh mesh = flight().controls().mesh();
            if (Math.max(
                            Math.abs(flight().node(0).longitude() - mesh.first()),
                            Math.abs(flight().end().longitude() - mesh.last()))
                    > OVERSTRETCHED * mesh.reach()) {
                respace(mesh.segments(), followsThrust);
            }
        }
    }

    /** Goes on from the same path, on a mesh of this many segments, which may crowd where the engine runs. */
    void respace(int segments, boolean crowded) {
        followsThrust = crowded;
        // The constraints along the path belong to the segments, so on more or fewer their multipliers mean nothing.
        double[] multipliers = segments == flight().controls().segments()
                ? method.multipliers()
                : Arrays.copyOf(method.multipliers(), conditions().firstPathConstraint());
        fly(Spacing.respace(flight(), segments, crowded)).ifPresent(respaced -> restart(respaced, multipliers));
    }

    /** Goes on from the same controls, flown from now on as accurately as a plan. */
    void refine() {
        accuracy = LowThrustFlight.FINE;
        restart(fly(flight().controls()).orElse(conditions()), method.multipliers());
    }

    /** Goes on from another flight, such as a solver's. */
    void restart(Conditions start, double[] multipliers) {
        method.restart(problem(start), start, multipliers);
    }

    Optional<Conditions> fly(ControlHistory controls) {
        evaluations++;
        counter.countEvaluations(1);
        return LowThrustFlight.of(scenario, controls, accuracy).map(Conditions::new);
    }

    private ConicProblem<Conditions> problem(Conditions start) {
        ControlHistory controls = start.flight().controls();
        return new ConicProblem<>(
                ControlSet.of(start.flight()), x -> fly(controls.with(x)), start.objectiveScale(), accuracy);
    }
}
