package dev.burnplan.planner;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.ascent.AscentDesigner;
import dev.burnplan.design.ascent.AscentDesigner.Design;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.Objective;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Verdict;
import dev.burnplan.plan.Verdict.Cause;
import dev.burnplan.plan.Verdict.Status;
import dev.burnplan.verify.AscentReflyer;
import dev.burnplan.verify.AscentReflyer.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Plans a rocket's flight from the ground. */
final class AscentPlanner implements Model<AscentMission, AscentPlan> {

    /** An orbit whose periapsis is lower than this, in metres, does not last a revolution. */
    private static final double LOWEST_PERIAPSIS = 100e3;

    @Override
    public AscentPlan plan(AscentMission mission, SpaceEnvironment environment, SearchOptions options) {
        Design design = AscentDesigner.design(mission, environment, options);
        Ascent ascent = design.ascent();
        Outcome flown = ascent == null ? null : AscentReflyer.fly(mission, ascent, null, environment);
        Verdict verdict = Verdicts.unlessCutShort(
                flown != null && design.feasible()
                        ? verdict(design, flown.reflight())
                        : whyNot(mission, design, environment, options),
                design.solver());
        if (ascent == null || flown == null || flown.budget() == null) {
            return new AscentPlan(mission, verdict, null, null, null, List.of(), design.solver(), mission.warnings());
        }
        List<String> warnings = new ArrayList<>(mission.warnings());
        if (verdict.isUsable()) {
            warnings.addAll(cautions(mission, ascent));
        }
        return new AscentPlan(
                mission, verdict, ascent, flown.budget(), flown.reflight(), design.limits(), design.solver(), warnings);
    }

    @Override
    public Reflight verify(AscentPlan plan, SpaceEnvironment environment) {
        return plan.ascent() == null
                ? new Reflight(Double.NaN, Double.NaN, List.of("the plan has no ascent to fly"))
                : AscentReflyer.fly(plan.mission(), plan.ascent(), plan.budget(), environment)
                        .reflight();
    }

    private static Verdict verdict(Design design, Reflight reflight) {
        if (!reflight.passes()) {
            return Verdict.unusable(Cause.REFLIGHT, "in the re-flight, " + String.join("; ", reflight.faults()));
        }
        return design.stall() == null ? Verdict.OPTIMAL : new Verdict(Status.FEASIBLE, design.stall());
    }

    /** The nearest ascent spreads its misses over all constraints, so the cause is found by easier missions. */
    private static Verdict whyNot(
            AscentMission mission, Design design, SpaceEnvironment environment, SearchOptions options) {

        String reason = "the search found no ascent that reaches the goal within the limits, which is no proof that"
                + " none exists";
        if (design.solver().cutShort()) {
            return Verdict.unusable(Cause.TIME_LIMIT, reason);
        }
        if (mission.objective() == Objective.FINAL_MASS) {
            Design other = AscentDesigner.design(mission.forMostPayload(), environment, options);
            if (other.feasible() && other.ascent() != null) {
                return Verdict.unusable(
                        Cause.LIMIT,
                        reason + "; it found one for a payload of "
                                + Dimension.MASS.show(other.ascent().payload()));
            }
        }
        Optional<Margin> furthest = design.limits().stream()
                .filter(Margin::isBroken)
                .max(Comparator.comparingDouble(AscentPlanner::relativeExcess));
        if (!mission.limits().isEmpty()
                && AscentDesigner.design(mission.unlimited(), environment, options)
                        .feasible()) {
            return Verdict.unusable(
                    Cause.LIMIT,
                    reason + "; it found one without the limits along the path"
                            + furthest.map(margin -> ", and in the nearest, " + margin.breach())
                                    .orElse(""));
        }
        if (options.monitor().shouldStop()) {
            // The easier missions were not searched to the end, so they tell nothing of the rocket.
            return Verdict.unusable(Cause.NOT_FOUND, reason);
        }
        boolean coasts = mission.rocket().stages().stream().anyMatch(stage -> stage.restart() != null);
        return Verdict.unusable(
                Cause.NOT_FOUND,
                reason + "; the goal itself seems out of this rocket's reach"
                        + (coasts ? "" : ": a high orbit, or a plane far from the pad, needs a coast or a restart"));
    }

    private static double relativeExcess(Margin margin) {
        return margin.limit().excess(margin.value())
                / Math.max(1, Math.abs(margin.limit().bound()));
    }

    private static List<String> cautions(AscentMission mission, Ascent ascent) {
        if (!mission.hasFreePeriapsis() || mission.limits().containsKey(PathLimit.MIN_ALTITUDE)) {
            return List.of();
        }
        double altitude =
                Elements.of(ascent.end().state(), mission.earth().mu()).periapsis()
                        - mission.earth().radius();
        return altitude < LOWEST_PERIAPSIS
                ? List.of("to leaves the periapsis free, and it ends in the air, at "
                        + Dimension.LENGTH.show(Math.rint(altitude)) + "; set limits.min_altitude to raise it")
                : List.of();
    }
}
