package dev.burnplan.planner;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.segments.SegmentsDesigner;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.verify.SegmentsChecker;

/** Plans a mission of straight segments. */
final class SegmentsPlanner implements Model<SegmentsMission, SegmentsPlan> {

    @Override
    public SegmentsPlan plan(SegmentsMission mission, SpaceEnvironment environment, SearchContext context) {
        SegmentsDesigner.Design design = SegmentsDesigner.design(mission, context);
        return new SegmentsPlan(
                mission,
                new Verdicts(context.wasCutShort()).of(design, () -> SegmentsChecker.check(mission, design.legs())),
                design.legs(),
                design.limits(),
                context.report(design.solution()),
                mission.warnings());
    }

    @Override
    public Reflight verify(SegmentsPlan plan, SpaceEnvironment environment) {
        return SegmentsChecker.check(plan.mission(), plan.legs());
    }
}
