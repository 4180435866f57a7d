package dev.burnplan.planner;

import dev.burnplan.astro.Body;
import dev.burnplan.design.Design;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Verdict;
import dev.burnplan.plan.Verdict.Status;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a design in orbit its status, once it has been flown again. */
final class Verdicts {

    private Verdicts() {}

    static Verdict of(OrbitalMission mission, Design design, @Nullable Reflight reflight) {
        String searched = design.solver().cutShort() ? "the search was cut short, and found" : "the search found";
        if (reflight == null && design.trouble() != null) {
            return new Verdict(Status.INFEASIBLE, design.trouble());
        }
        if (reflight == null) {
            return new Verdict(
                    Status.INFEASIBLE,
                    searched + " no flight that reaches the goal within burns and the windows, even with every other"
                            + " limit relaxed; that is no proof that none exists");
        }
        Optional<Margin> furthest = design.evidence().limits().stream()
                .filter(Margin::isBroken)
                .max(Comparator.comparingDouble(margin -> relativeExcess(margin, mission.center())));
        String faults = String.join("; ", reflight.faults());
        if (!design.keepsLimits() && (furthest.isPresent() || !reflight.passes())) {
            return new Verdict(
                    Status.INFEASIBLE,
                    searched + " no plan that keeps every limit, which is no proof that none exists; in the nearest, "
                            + furthest.map(Margin::breach).orElse(faults)
                            + (design.trouble() == null ? "" : "; " + design.trouble()));
        }
        if (!reflight.passes()) {
            return new Verdict(Status.FAILED, "in the re-flight, " + faults);
        }
        if (!design.keepsLimits()) {
            return new Verdict(Status.FEASIBLE, "the limits are kept, but the solver could not optimize within them");
        }
        return design.trouble() == null ? Verdict.OPTIMAL : new Verdict(Status.FEASIBLE, design.trouble());
    }

    /** An altitude is measured against the radius, as it is when the limits are relaxed. */
    private static double relativeExcess(Margin margin, Body center) {
        double datum = margin.limit().key().equals("limits.min_altitude") ? center.radius() : 0;
        return margin.limit().excess(margin.value())
                / Math.abs(datum + margin.limit().bound());
    }
}
