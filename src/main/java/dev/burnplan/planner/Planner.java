package dev.burnplan.planner;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.plan.Trajectory;
import java.util.List;

/** Hands each mission and each plan to its model. */
public final class Planner {

    private static final List<Entry<?, ?>> MODELS = List.of(
            new Entry<>(ImpulsiveMission.class, ImpulsivePlan.class, new ImpulsivePlanner()),
            new Entry<>(LowThrustMission.class, LowThrustPlan.class, new LowThrustPlanner()),
            new Entry<>(AscentMission.class, AscentPlan.class, new AscentPlanner()),
            new Entry<>(SegmentsMission.class, SegmentsPlan.class, new SegmentsPlanner()),
            new Entry<>(ProblemMission.class, ProblemPlan.class, new ProblemPlanner()));

    private record Entry<M extends Mission, P extends Plan>(Class<M> missions, Class<P> plans, Model<M, P> model) {

        void check(Mission mission, SpaceEnvironment environment) {
            model.check(missions.cast(mission), environment.with(mission.ephemeris()));
        }

        Plan plan(Mission mission, SpaceEnvironment environment, SearchContext context) {
            return model.plan(missions.cast(mission), environment.with(mission.ephemeris()), context);
        }

        Plan planNear(Plan neighbour, Mission mission, SpaceEnvironment environment, SearchContext context) {
            return model.planNear(
                    plans.cast(neighbour), missions.cast(mission), environment.with(mission.ephemeris()), context);
        }

        Reflight verify(Plan plan, SpaceEnvironment environment) {
            return model.verify(
                    plans.cast(plan), environment.with(plan.mission().ephemeris()));
        }

        Reflight verifyInFull(Plan plan, SpaceEnvironment environment) {
            return model.verifyInFull(
                    plans.cast(plan), environment.with(plan.mission().ephemeris()));
        }
    }

    private Planner() {}

    /** Refuses a mission that its model cannot pose, as {@link #plan} would, without solving it. */
    public static void check(Mission mission, SpaceEnvironment environment) {
        entry(mission).check(mission, environment);
    }

    public static Plan plan(Mission mission, SpaceEnvironment environment, SearchOptions options) {
        try (SearchContext context = new SearchContext(mission, options)) {
            return entry(mission).plan(mission, environment, context);
        }
    }

    /** Searches as ever, and also from the plan of a mission that differs from this one only in some values. */
    public static Plan planNear(Plan neighbour, Mission mission, SpaceEnvironment environment, SearchOptions options) {
        try (SearchContext context = new SearchContext(mission, options)) {
            return entry(mission).planNear(neighbour, mission, environment, context);
        }
    }

    /** Searches as ever, and also from each of some rough trajectories. */
    public static Plan planFrom(
            List<Trajectory> hints, ImpulsiveMission mission, SpaceEnvironment environment, SearchOptions options) {
        try (SearchContext context = new SearchContext(mission, options)) {
            return new ImpulsivePlanner().planFrom(hints, mission, environment.with(mission.ephemeris()), context);
        }
    }

    /** Checks a plan afresh, whatever it says of itself. */
    public static Reflight verify(Plan plan, SpaceEnvironment environment) {
        return entry(plan.mission()).verify(plan, environment);
    }

    /** Tells how far from its goal a plan would end under all forces. */
    public static Reflight verifyInFull(Plan plan, SpaceEnvironment environment) {
        return entry(plan.mission()).verifyInFull(plan, environment);
    }

    private static Entry<?, ?> entry(Mission mission) {
        return MODELS.stream()
                .filter(entry -> entry.missions().isInstance(mission))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Planner.MODELS lacks " + mission.getClass()));
    }
}
