package dev.burnplan.planner;

import dev.burnplan.astro.Sky;
import dev.burnplan.design.Design;
import dev.burnplan.design.lowthrust.search.LowThrustDesigner;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.verify.FullModel;
import dev.burnplan.verify.LowThrustReflyer;
import java.util.ArrayList;
import java.util.List;

/** Plans a low-thrust mission. */
final class LowThrustPlanner implements Model<LowThrustMission, LowThrustPlan> {

    @Override
    public void check(LowThrustMission mission, Sky sky) {
        LowThrustDesigner.check(mission, sky);
    }

    @Override
    public Reflight verify(LowThrustPlan plan, Sky sky) {
        return plan.trajectory() == null
                ? new Reflight(Double.NaN, Double.NaN, List.of("the plan has no trajectory to fly"))
                : LowThrustReflyer.fly(plan.mission(), plan.trajectory(), sky);
    }

    @Override
    public Reflight verifyInFull(LowThrustPlan plan, Sky sky) {
        return plan.trajectory() == null ? verify(plan, sky) : FullModel.fly(plan.mission(), plan.trajectory(), sky);
    }

    @Override
    public LowThrustPlan plan(LowThrustMission mission, Sky sky, SearchOptions options) {
        Design design = LowThrustDesigner.design(mission, sky, options);
        Trajectory trajectory = design.trajectory();
        Reflight reflight = trajectory == null ? null : LowThrustReflyer.fly(mission, trajectory, sky);
        List<String> warnings = new ArrayList<>(mission.warnings());
        warnings.addAll(design.warnings());
        warnings.addAll(Cautions.about(mission, design));
        return new LowThrustPlan(
                mission,
                Verdicts.of(mission, design, reflight),
                trajectory,
                reflight,
                design.evidence(),
                design.solver(),
                warnings);
    }
}
