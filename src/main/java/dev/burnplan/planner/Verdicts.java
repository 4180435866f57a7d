package dev.burnplan.planner;

import dev.burnplan.astro.Body;
import dev.burnplan.design.Design;
import dev.burnplan.design.ascent.AscentDesigner;
import dev.burnplan.design.segments.SegmentsDesigner;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.optim.Solution;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import dev.burnplan.plan.Verdict.Cause;
import dev.burnplan.plan.Verdict.Status;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides the status and the cause of every plan. A design that claims to keep its limits must pass its independent
 * check, and is optimal only if the first-order conditions hold as well.
 *
 * @param cutShort whether the search was stopped before it had its design
 */
record Verdicts(boolean cutShort) {

    /** A milligram of a tonne: less of the first mass than this is no spacecraft. */
    private static final double LEAST_MASS_RATIO = 1e-9;

    private static final Verdict OUT_OF_TIME = Verdict.unusable(
            Cause.TIME_LIMIT,
            "the search ran out of time: it was cut short before it had a plan, which says nothing of whether"
                    + " one exists; let it run longer");

    /** Judges a flight in orbit; it has no re-flight if there is no trajectory. */
    Verdict of(OrbitalMission mission, Design design, @Nullable Reflight reflight) {
        if (reflight == null && design.trouble() != null) {
            return unusable(Cause.NOT_FOUND, design.trouble());
        }
        if (reflight == null) {
            return unusable(
                    Cause.NOT_FOUND,
                    "the search found no flight that reaches the goal within burns and the windows, even with every other"
                            + " limit relaxed; that is no proof that none exists");
        }
        Optional<Margin> furthest = design.evidence().limits().stream()
                .filter(Margin::isBroken)
                .max(Comparator.comparingDouble(margin -> relativeExcess(margin, mission.center())));

        if (!design.keepsLimits() && (furthest.isPresent() || !reflight.passes())) {
            return unusable(
                    Cause.LIMIT,
                    "the search found no plan that keeps every limit, which is no proof that none exists; in the nearest, "
                            + furthest.map(Margin::breach).orElse(String.join("; ", reflight.faults()))
                            + (design.trouble() == null ? "" : "; " + design.trouble()));
        }
        Trajectory path = design.trajectory();
        Spacecraft craft = mission.spacecraft();
        if (path != null && craft != null && mission.massAfter(path.totalDv()) < LEAST_MASS_RATIO * craft.mass()) {
            return unusable(
                    Cause.LIMIT,
                    "the best plan found needs " + Dimension.SPEED.show(path.totalDv())
                            + ", which burns all of spacecraft.mass; check spacecraft.isp");
        }
        return checked(
                reflight,
                "re-flight",
                design.keepsLimits()
                        ? design.trouble()
                        : "the limits are kept, but the solver could not optimize within them");
    }

    /** Judges an ascent. The diagnosis takes further searches, and is made only if it is needed. */
    Verdict of(AscentDesigner.Design design, @Nullable Reflight reflight, Supplier<AscentDiagnosis> diagnose) {
        if (reflight != null && design.feasible()) {
            return checked(reflight, "re-flight", design.stall());
        }
        if (cutShort) {
            return OUT_OF_TIME;
        }
        AscentDiagnosis diagnosis = diagnose.get();
        return unusable(
                diagnosis.reachesGoal() ? Cause.LIMIT : Cause.NOT_FOUND,
                "the search found no ascent that reaches the goal within the limits, which is no proof that none exists"
                        + diagnosis.finding());
    }

    /** Judges a profile of segments. */
    Verdict of(SegmentsDesigner.Design design, Supplier<Reflight> check) {
        if (design.legs().isEmpty()) {
            return unusable(Cause.LIMIT, design.trouble());
        }
        return design.limits().stream()
                .filter(Margin::isBroken)
                .findFirst()
                .map(broken -> unusable(
                        Cause.LIMIT, "no profile was found that keeps every limit; in the nearest, " + broken.breach()))
                .orElseGet(() -> checked(check.get(), "check", design.trouble()));
    }

    /** Judges the solution of a problem that is written as expressions. */
    Verdict of(Solution solution, Reflight check) {
        if (solution.stop() == Solution.Stop.UNBOUNDED) {
            return unusable(Cause.UNBOUNDED, solution.detail());
        }
        if (!Double.isFinite(solution.objective())) {
            return unusable(Cause.UNDEFINED, solution.detail());
        }
        if (!check.passes()) {
            return unusable(
                    Cause.LIMIT,
                    "no point was found that keeps every constraint (" + solution.detail() + "); at the nearest, "
                            + check.faults().get(0));
        }
        return checked(check, "check", solution.stop() == Solution.Stop.OPTIMAL ? null : solution.detail());
    }

    /**
     * The only way to a usable plan.
     *
     * @param stall why the first-order conditions are not shown to hold; null if they are
     */
    private Verdict checked(Reflight check, String name, @Nullable String stall) {
        if (!check.passes()) {
            return unusable(Cause.REFLIGHT, "in the " + name + ", " + String.join("; ", check.faults()));
        }
        return stall == null ? Verdict.OPTIMAL : new Verdict(Status.FEASIBLE, stall);
    }

    /** A search that did not finish has shown nothing of its mission, whatever its last candidate lacks. */
    private Verdict unusable(Cause cause, @Nullable String reason) {
        return cutShort ? OUT_OF_TIME : Verdict.unusable(cause, reason);
    }

    /** An altitude is measured against the radius, as it is when the limits are relaxed. */
    private static double relativeExcess(Margin margin, Body center) {
        double datum = margin.limit().meaning() == Limit.Meaning.ALTITUDE ? center.radius() : 0;
        return margin.limit().excess(margin.value())
                / Math.abs(datum + margin.limit().bound());
    }
}
