package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.mission.Limits;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;

/** Easier versions of a scenario that has no flight. The best flight of each shows by how much a limit must give. */
final class Relaxations {

    private Relaxations() {}

    /**
     * Returns, as far as they differ and can be planned: the least propellant within the windows, the soonest arrival
     * with any propellant, and that with no limit on the path but the surface.
     */
    static List<LowThrustScenario> of(LowThrustScenario scenario) {
        LowThrustMission mission = scenario.mission();
        Schedule given = mission.schedule();
        Schedule open = new Schedule(
                given.depart(),
                Window.after(given.arrive().low()),
                Window.after(given.flightTime().low()));
        Limits path = new Limits(
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                0,
                mission.limits().minAltitude(),
                mission.limits().maxRadius());
        List<LowThrustMission> easier = new ArrayList<>();
        if (mission.spacecraft().dryMass() != null
                || Double.isFinite(mission.limits().totalDv())) {
            easier.add(unfuelled(mission, given, path, LowThrustMission.Objective.PROPELLANT));
        }
        if (!open.equals(given) || mission.minimize() == LowThrustMission.Objective.PROPELLANT) {
            easier.add(unfuelled(mission, open, path, LowThrustMission.Objective.TIME));
        }
        if (!path.equals(Limits.NONE)) {
            easier.add(unfuelled(mission, open, Limits.NONE, LowThrustMission.Objective.TIME));
        }
        return easier.stream().map(scenario::relaxed).toList();
    }

    /** Returns the mission with no limit on its propellant, and with other windows, limits and objective. */
    private static LowThrustMission unfuelled(
            LowThrustMission mission, Schedule schedule, Limits limits, LowThrustMission.Objective minimize) {
        Spacecraft craft = mission.spacecraft();
        return new LowThrustMission(
                mission.name(),
                mission.center(),
                mission.epoch(),
                mission.from(),
                mission.departure(),
                mission.goal(),
                schedule,
                mission.segments(),
                mission.thrustFrame(),
                limits,
                minimize,
                mission.dynamics(),
                mission.ephemeris(),
                new Spacecraft(craft.mass(), craft.isp(), craft.thrust(), null, craft.area()),
                mission.identity(),
                mission.solver(),
                mission.warnings());
    }
}
