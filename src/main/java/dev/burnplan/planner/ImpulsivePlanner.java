package dev.burnplan.planner;

import dev.burnplan.astro.Sky;
import dev.burnplan.design.Design;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.search.ImpulsiveDesigner;
import dev.burnplan.design.tour.TourDesigner;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.verify.FullModel;
import dev.burnplan.verify.Reflyer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Plans a transfer, a geostationary positioning or a rendezvous. */
final class ImpulsivePlanner implements Model<ImpulsiveMission, ImpulsivePlan> {

    @Override
    public void check(ImpulsiveMission mission, Sky sky) {
        if (mission.via() == null) {
            Scenario.of(mission, sky);
        } else {
            TourDesigner.check(mission, mission.via(), sky);
        }
    }

    @Override
    public Reflight verify(ImpulsivePlan plan, Sky sky) {
        return plan.trajectory() == null
                ? new Reflight(Double.NaN, Double.NaN, List.of("the plan has no trajectory to fly"))
                : Reflyer.fly(plan.mission(), plan.trajectory(), sky);
    }

    @Override
    public Reflight verifyInFull(ImpulsivePlan plan, Sky sky) {
        return plan.trajectory() == null ? verify(plan, sky) : FullModel.fly(plan.mission(), plan.trajectory(), sky);
    }

    @Override
    public ImpulsivePlan plan(ImpulsiveMission mission, Sky sky, SearchOptions options) {
        return planFrom(List.of(), mission, sky, options);
    }

    @Override
    public ImpulsivePlan planNear(ImpulsivePlan neighbour, ImpulsiveMission mission, Sky sky, SearchOptions options) {
        return planFrom(Stream.ofNullable(neighbour.trajectory()).toList(), mission, sky, options);
    }

    static ImpulsivePlan planFrom(List<Trajectory> hints, ImpulsiveMission mission, Sky sky, SearchOptions options) {
        Design design = mission.via() == null
                ? ImpulsiveDesigner.design(mission, sky, options, hints)
                : TourDesigner.design(mission, mission.via(), sky, options);
        Trajectory trajectory = design.trajectory();
        Reflight reflight = trajectory == null ? null : Reflyer.fly(mission, trajectory, sky);
        List<String> warnings = new ArrayList<>(mission.warnings());
        warnings.addAll(design.warnings());
        warnings.addAll(Cautions.about(mission, design));
        return new ImpulsivePlan(
                mission,
                Verdicts.of(mission, design, reflight),
                trajectory,
                reflight,
                design.evidence(),
                design.solver(),
                warnings);
    }
}
