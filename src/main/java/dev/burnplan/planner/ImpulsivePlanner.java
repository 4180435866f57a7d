package dev.burnplan.planner;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.Design;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.grid.ParkingChoice;
import dev.burnplan.design.grid.ParkingOrbit;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.search.ImpulsiveDesigner;
import dev.burnplan.design.tour.search.TourDesigner;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.verify.Reflyer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Plans a transfer, a geostationary positioning or a rendezvous. */
final class ImpulsivePlanner extends OrbitalPlanner<ImpulsiveMission, ImpulsivePlan> {

    ImpulsivePlanner() {
        super(ImpulsiveMission.class, ImpulsivePlan::new);
    }

    @Override
    public void check(ImpulsiveMission mission, SpaceEnvironment environment) {
        if (ParkingOrbit.of(mission).isPresent()) {
            return;
        }
        if (mission.via() == null) {
            Scenario.of(mission, environment);
        } else {
            TourDesigner.check(mission, mission.via(), environment);
        }
    }

    @Override
    Reflight fly(ImpulsiveMission mission, Trajectory trajectory, SpaceEnvironment environment) {
        return Reflyer.fly(mission, trajectory, environment);
    }

    @Override
    public ImpulsivePlan plan(ImpulsiveMission mission, SpaceEnvironment environment, SearchContext context) {
        return planFrom(List.of(), mission, environment, context);
    }

    @Override
    public ImpulsivePlan planNear(
            ImpulsivePlan neighbour, ImpulsiveMission mission, SpaceEnvironment environment, SearchContext context) {
        return planFrom(Stream.ofNullable(neighbour.trajectory()).toList(), mission, environment, context);
    }

    ImpulsivePlan planFrom(
            List<Trajectory> hints, ImpulsiveMission mission, SpaceEnvironment environment, SearchContext context) {
        Optional<ParkingOrbit> parking = ParkingOrbit.of(mission);
        if (parking.isPresent()) {
            return planFrom(
                    List.of(), ParkingChoice.resolve(mission, parking.get(), environment), environment, context);
        }
        Design design = mission.via() == null
                ? ImpulsiveDesigner.design(mission, environment, context, hints)
                : TourDesigner.design(mission, mission.via(), environment, context);
        return judge(mission, design, environment, context);
    }
}
