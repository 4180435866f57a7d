package dev.burnplan.planner;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.segments.SegmentsDesigner;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.plan.Verdict;
import dev.burnplan.plan.Verdict.Cause;
import dev.burnplan.plan.Verdict.Status;
import dev.burnplan.verify.SegmentsChecker;
import java.util.Optional;

/** Plans a mission of straight segments. */
final class SegmentsPlanner implements Model<SegmentsMission, SegmentsPlan> {

    @Override
    public SegmentsPlan plan(SegmentsMission mission, SpaceEnvironment environment, SearchOptions options) {
        SegmentsDesigner.Design design = SegmentsDesigner.design(mission, options);
        return new SegmentsPlan(
                mission,
                Verdicts.unlessCutShort(verdict(mission, design), design.solver()),
                design.legs(),
                design.limits(),
                design.solver(),
                mission.warnings());
    }

    @Override
    public Reflight verify(SegmentsPlan plan, SpaceEnvironment environment) {
        return SegmentsChecker.check(plan.mission(), plan.legs());
    }

    private static Verdict verdict(SegmentsMission mission, SegmentsDesigner.Design design) {
        if (design.legs().isEmpty()) {
            return Verdict.unusable(Cause.LIMIT, design.trouble());
        }
        Optional<Margin> broken =
                design.limits().stream().filter(Margin::isBroken).findFirst();
        if (broken.isPresent()) {
            return Verdict.unusable(
                    Cause.LIMIT,
                    "no profile was found that keeps every limit; in the nearest, "
                            + broken.get().breach());
        }
        Reflight check = SegmentsChecker.check(mission, design.legs());
        if (!check.passes()) {
            return Verdict.unusable(Cause.REFLIGHT, "in the check, " + String.join("; ", check.faults()));
        }
        return design.trouble() == null ? Verdict.OPTIMAL : new Verdict(Status.FEASIBLE, design.trouble());
    }
}
