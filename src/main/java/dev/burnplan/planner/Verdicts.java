package dev.burnplan.planner;

import dev.burnplan.astro.Body;
import dev.burnplan.design.Design;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import dev.burnplan.plan.Verdict.Cause;
import dev.burnplan.plan.Verdict.Status;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a design in orbit its status, once it has been flown again. */
final class Verdicts {

    /** A milligram of a tonne: less of the first mass than this is no spacecraft. */
    private static final double LEAST_MASS_RATIO = 1e-9;

    private Verdicts() {}

    /** A search that did not finish has shown nothing of its mission, whatever its last candidate lacks. */
    static Verdict unlessCutShort(Verdict verdict, SolverReport solver) {
        return verdict.isUsable() || !solver.cutShort()
                ? verdict
                : Verdict.unusable(
                        Cause.TIME_LIMIT,
                        "the search ran out of time: it was cut short before it had a plan, which says nothing of whether"
                                + " one exists; let it run longer");
    }

    static Verdict of(OrbitalMission mission, Design design, @Nullable Reflight reflight) {

        if (reflight == null && design.trouble() != null) {
            return Verdict.unusable(Cause.NOT_FOUND, design.trouble());
        }
        if (reflight == null) {
            return Verdict.unusable(
                    Cause.NOT_FOUND,
                    "the search found no flight that reaches the goal within burns and the windows, even with every other"
                            + " limit relaxed; that is no proof that none exists");
        }
        Optional<Margin> furthest = design.evidence().limits().stream()
                .filter(Margin::isBroken)
                .max(Comparator.comparingDouble(margin -> relativeExcess(margin, mission.center())));
        String faults = String.join("; ", reflight.faults());
        if (!design.keepsLimits() && (furthest.isPresent() || !reflight.passes())) {
            return Verdict.unusable(
                    Cause.LIMIT,
                    "the search found no plan that keeps every limit, which is no proof that none exists; in the nearest, "
                            + furthest.map(Margin::breach).orElse(faults)
                            + (design.trouble() == null ? "" : "; " + design.trouble()));
        }
        Trajectory path = design.trajectory();
        Spacecraft craft = mission.spacecraft();
        if (path != null && craft != null && mission.massAfter(path.totalDv()) < LEAST_MASS_RATIO * craft.mass()) {
            return Verdict.unusable(
                    Cause.LIMIT,
                    "the best plan found needs " + Dimension.SPEED.show(path.totalDv())
                            + ", which burns all of spacecraft.mass; check spacecraft.isp");
        }
        if (!reflight.passes()) {
            return Verdict.unusable(Cause.REFLIGHT, "in the re-flight, " + faults);
        }
        if (!design.keepsLimits()) {
            return new Verdict(Status.FEASIBLE, "the limits are kept, but the solver could not optimize within them");
        }
        return design.trouble() == null ? Verdict.OPTIMAL : new Verdict(Status.FEASIBLE, design.trouble());
    }

    /** An altitude is measured against the radius, as it is when the limits are relaxed. */
    private static double relativeExcess(Margin margin, Body center) {
        double datum = margin.limit().meaning() == Limit.Meaning.ALTITUDE ? center.radius() : 0;
        return margin.limit().excess(margin.value())
                / Math.abs(datum + margin.limit().bound());
    }
}
