package dev.burnplan.planner;

import dev.burnplan.astro.Sky;
import dev.burnplan.design.Design;
import dev.burnplan.design.grid.ParkingChoice;
import dev.burnplan.design.grid.ParkingOrbit;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.search.ImpulsiveDesigner;
import dev.burnplan.design.tour.search.TourDesigner;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.SearchOptions;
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
    public void check(ImpulsiveMission mission, Sky sky) {
        if (ParkingOrbit.of(mission).isPresent()) {
            return;
        }
        if (mission.via() == null) {
            Scenario.of(mission, sky);
        } else {
            TourDesigner.check(mission, mission.via(), sky);
        }
    }

    @Override
    Reflight fly(ImpulsiveMission mission, Trajectory trajectory, Sky sky) {
        return Reflyer.fly(mission, trajectory, sky);
    }

    @Override
    public ImpulsivePlan plan(ImpulsiveMission mission, Sky sky, SearchOptions options) {
        return planFrom(List.of(), mission, sky, options);
    }

    @Override
    public ImpulsivePlan planNear(ImpulsivePlan neighbour, ImpulsiveMission mission, Sky sky, SearchOptions options) {
        return planFrom(Stream.ofNullable(neighbour.trajectory()).toList(), mission, sky, options);
    }

    ImpulsivePlan planFrom(List<Trajectory> hints, ImpulsiveMission mission, Sky sky, SearchOptions options) {
        Optional<ParkingOrbit> parking = ParkingOrbit.of(mission);
        if (parking.isPresent()) {
            return planFrom(List.of(), ParkingChoice.resolve(mission, parking.get(), sky), sky, options);
        }
        Design design = mission.via() == null
                ? ImpulsiveDesigner.design(mission, sky, options, hints)
                : TourDesigner.design(mission, mission.via(), sky, options);
        return judge(mission, design, sky);
    }
}
