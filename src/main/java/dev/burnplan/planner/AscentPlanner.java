package dev.burnplan.planner;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.ascent.AscentDesigner;
import dev.burnplan.design.ascent.AscentDesigner.Design;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict;
import dev.burnplan.verify.AscentReflyer;
import dev.burnplan.verify.AscentReflyer.Outcome;
import java.util.ArrayList;
import java.util.List;

/** Plans a rocket's flight from the ground. */
final class AscentPlanner implements Model<AscentMission, AscentPlan> {

    /** An orbit whose periapsis is lower than this, in metres, does not last a revolution. */
    private static final double LOWEST_PERIAPSIS = 100e3;

    @Override
    public AscentPlan plan(AscentMission mission, SpaceEnvironment environment, SearchContext context) {
        Design design = AscentDesigner.design(mission, environment, context);
        Ascent ascent = design.ascent();
        Outcome flown = ascent == null ? null : AscentReflyer.fly(mission, ascent, null, environment);
        Verdict verdict = new Verdicts(context.wasCutShort())
                .of(
                        design,
                        flown == null ? null : flown.reflight(),
                        () -> AscentDiagnosis.of(mission, design, environment, context));
        SolverReport report = context.report(design.solution());
        if (ascent == null || flown == null || flown.budget() == null) {
            return new AscentPlan(mission, verdict, null, null, null, List.of(), report, mission.warnings());
        }
        List<String> warnings = new ArrayList<>(mission.warnings());
        if (verdict.isUsable()) {
            warnings.addAll(cautions(mission, ascent));
        }
        return new AscentPlan(
                mission, verdict, ascent, flown.budget(), flown.reflight(), design.limits(), report, warnings);
    }

    @Override
    public Reflight verify(AscentPlan plan, SpaceEnvironment environment) {
        return plan.ascent() == null
                ? new Reflight(Double.NaN, Double.NaN, List.of("the plan has no ascent to fly"))
                : AscentReflyer.fly(plan.mission(), plan.ascent(), plan.budget(), environment)
                        .reflight();
    }

    private static List<String> cautions(AscentMission mission, Ascent ascent) {
        if (!mission.hasFreePeriapsis() || mission.limits().containsKey(PathLimit.MIN_ALTITUDE)) {
            return List.of();
        }
        double altitude =
                Elements.of(ascent.end().state(), mission.earth().mu()).periapsis()
                        - mission.earth().radius();
        return altitude < LOWEST_PERIAPSIS
                ? List.of("to leaves the periapsis free, and it ends in the atmosphere, at "
                        + Dimension.LENGTH.show(Math.rint(altitude)) + "; set limits.min_altitude to raise it")
                : List.of();
    }
}
