package dev.burnplan.planner;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.Design;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.lowthrust.search.LowThrustDesigner;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.verify.Reflyer;

/** Plans a low-thrust mission. */
final class LowThrustPlanner extends OrbitalPlanner<LowThrustMission, LowThrustPlan> {

    LowThrustPlanner() {
        super(LowThrustMission.class, LowThrustPlan::new);
    }

    @Override
    public void check(LowThrustMission mission, SpaceEnvironment environment) {
        LowThrustDesigner.check(mission, environment);
    }

    @Override
    Reflight fly(LowThrustMission mission, Trajectory trajectory, SpaceEnvironment environment) {
        return Reflyer.fly(mission, trajectory, environment);
    }

    @Override
    public LowThrustPlan plan(LowThrustMission mission, SpaceEnvironment environment, SearchContext context) {
        Design design = LowThrustDesigner.design(mission, environment, context);
        return judge(mission, design, environment, context);
    }
}
