package dev.burnplan.planner;

import dev.burnplan.astro.Sky;
import dev.burnplan.design.Design;
import dev.burnplan.design.lowthrust.search.LowThrustDesigner;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.verify.LowThrustReflyer;

/** Plans a low-thrust mission. */
final class LowThrustPlanner extends OrbitalPlanner<LowThrustMission, LowThrustPlan> {

    LowThrustPlanner() {
        super(LowThrustMission.class, LowThrustPlan::new);
    }

    @Override
    public void check(LowThrustMission mission, Sky sky) {
        LowThrustDesigner.check(mission, sky);
    }

    @Override
    Reflight fly(LowThrustMission mission, Trajectory trajectory, Sky sky) {
        return LowThrustReflyer.fly(mission, trajectory, sky);
    }

    @Override
    public LowThrustPlan plan(LowThrustMission mission, Sky sky, SearchOptions options) {
        Design design = LowThrustDesigner.design(mission, sky, options);
        return judge(mission, design, sky);
    }
}
