package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.design.Design;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.DefaultBounds;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.drift.DriftDesigner;
import dev.burnplan.design.impulsive.drift.DriftScenario;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.plan.Trajectory;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides between the two searches of a flight about the Earth. That under the secular forces knows how to wait; that on
 * conics is the better within a few revolutions, and its plans come with a primer vector and alternatives.
 *
 * @param drift null if the mission is not searched under the secular forces
 * @param design what that search found; null if nothing
 */
record Rivalry(@Nullable DriftScenario drift, @Nullable Design design) {

    /** A flight of up to this many revolutions is quickly corrected from conics, and may be the best. */
    private static final double SHORT = 20;

    /** On conics a cost may be off by this share, and by the following in m/s, which J2 moves an orbit within a revolution. */
    private static final double CONIC_ERROR = 0.05;

    private static final double PERIODIC_TERMS = 20;

    /** A plan that waits must save this share of the objective. */
    private static final double LEAST_GAIN = 1e-3;

    /** Runs the search under the secular forces, if there is one. */
    static Rivalry of(Optional<DriftScenario> drift, SearchContext context) {
        return new Rivalry(
                drift.orElse(null),
                drift.filter(scenario -> !context.shouldStop())
                        .flatMap(scenario -> DriftDesigner.design(scenario, context))
                        .orElse(null));
    }

    /** A rendezvous on conics uses all the time it has, but a transfer, or the quickest flight, may be short in any window. */
    boolean searchesConics() {
        if (drift == null) {
            return true;
        }
        Scenario scenario = drift.scenario();
        boolean mayBeQuick = scenario.mission().minimize() == ImpulsiveMission.Objective.TIME
                && (design == null
                        || (design.keepsLimits()
                                && objective(design)
                                        <= SHORT * scenario.bounds().pace()));
        boolean isFree = design != null && design.keepsLimits() && objective(design) == 0;
        return (scenario.mission().goal() instanceof Goal.Transfer && !isFree)
                || mayBeQuick
                || DriftScenario.revolutions(scenario) <= reach();
    }

    /** Tells whether the best flight on conics may come through the full model in good time, and then be the better. */
    boolean isWorthRefining(Candidate conic) {
        if (drift == null) {
            return true;
        }
        BurnSequence burns = conic.burnSequence();
        double revolutions = IntStream.range(0, burns.size() - 1)
                .mapToDouble(k -> conic.flight().duration(k)
                        / drift.scenario().period(State.of(conic.flight().after(k))))
                .sum();
        if (revolutions > reach()) {
            return false;
        }
        boolean byCost = drift.scenario().mission().minimize() == ImpulsiveMission.Objective.DV;
        boolean cheapEnough = design == null
                || burns.totalJump()
                        <= (1 + CONIC_ERROR)
                                        * Objects.requireNonNull(design.trajectory())
                                                .totalDv()
                                + PERIODIC_TERMS;
        return !byCost || cheapEnough;
    }

    private double reach() {
        return design == null ? DefaultBounds.MAX_PERTURBED_REVOLUTIONS : SHORT;
    }

    /** Returns the better of the design under the secular forces and one from conics. */
    Design choose(Design onConics) {
        if (design == null) {
            return onConics;
        }
        boolean stands = onConics.keepsLimits()
                && (!design.keepsLimits() || objective(design) >= (1 - LEAST_GAIN) * objective(onConics));
        return stands ? onConics : design;
    }

    private double objective(Design of) {
        Scenario scenario = Objects.requireNonNull(drift).scenario();
        Trajectory path = Objects.requireNonNull(of.trajectory());
        return scenario.mission().minimize() == ImpulsiveMission.Objective.DV
                ? path.totalDv()
                : path.end().time() - scenario.schedule().depart().low();
    }
}
