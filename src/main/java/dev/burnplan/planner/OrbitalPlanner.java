package dev.burnplan.planner;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.Design;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Evidence;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import dev.burnplan.verify.Reflyer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the planners of flights in orbit share: a design is flown again, and only then judged. */
abstract class OrbitalPlanner<M extends OrbitalMission, P extends OrbitalPlan> implements Model<M, P> {

    /** The constructor of a model's plan. */
    interface Assembler<M, P> {
        P assemble(
                M mission,
                Verdict verdict,
                @Nullable Trajectory trajectory,
                @Nullable Reflight reflight,
                Evidence evidence,
                SolverReport solver,
                List<String> warnings);
    }

    private final Class<M> missions;
    private final Assembler<M, P> assembler;

    OrbitalPlanner(Class<M> missions, Assembler<M, P> assembler) {
        this.missions = missions;
        this.assembler = assembler;
    }

    /** Flies a trajectory under the mission's own forces. */
    abstract Reflight fly(M mission, Trajectory trajectory, SpaceEnvironment environment);

    @Override
    public Reflight verify(P plan, SpaceEnvironment environment) {
        return plan.trajectory() == null
                ? new Reflight(Double.NaN, Double.NaN, List.of("the plan has no trajectory to fly"))
                : fly(missions.cast(plan.mission()), plan.trajectory(), environment);
    }

    @Override
    public Reflight verifyInFull(P plan, SpaceEnvironment environment) {
        return plan.trajectory() == null
                ? verify(plan, environment)
                : Reflyer.flyInFull(plan.mission(), plan.trajectory(), environment);
    }

    /** Flies a design again, and makes a plan of it with the status that it has earned. */
    final P judge(M mission, Design design, SpaceEnvironment environment, SearchContext context) {
        Trajectory trajectory = design.trajectory();
        Reflight reflight = trajectory == null ? null : fly(mission, trajectory, environment);
        List<String> warnings = new ArrayList<>(mission.warnings());
        warnings.addAll(design.warnings());
        warnings.addAll(Cautions.about(mission, design, context.wasCutShort()));
        Evidence evidence = design.evidence();
        if (trajectory != null) {
            JointLimits joint = JointLimits.of(mission, trajectory, evidence.limits());
            warnings.addAll(joint.warnings());
            evidence =
                    new Evidence(joint.margins(), evidence.primer(), evidence.alternatives(), evidence.impulsiveDv());
        }
        return assembler.assemble(
                mission,
                new Verdicts(context.wasCutShort()).of(mission, design, reflight),
                trajectory,
                reflight,
                evidence,
                context.report(design.solution()),
                warnings);
    }
}
