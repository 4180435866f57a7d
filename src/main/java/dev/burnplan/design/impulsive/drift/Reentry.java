package dev.burnplan.design.impulsive.drift;

import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.DefaultBounds;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.secular.SecularModel;
import dev.burnplan.design.secular.SecularMotion;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;

/**
 * When drag ends the orbits of a mission's ends, where that is within its windows.
 *
 * @param aloft the departures and the arrivals before that
 */
public record Reentry(Schedule aloft, List<String> warnings) {

    /** The secular model's lifetime is trusted to this factor; within it, the orbit is flown in full. */
    private static final double UNCERTAINTY = 2;

    /** An orbit is looked at this often in a revolution. */
    private static final int CHECKS = 8;

    /**
     * Follows the orbits of a scenario through its windows.
     *
     * @throws InputException if one decays before its window opens
     */
    public static Reentry of(Scenario scenario) {
        ImpulsiveMission mission = scenario.mission();
        Schedule windows = scenario.schedule();
        List<String> warnings = new ArrayList<>();
        Window depart = Window.OPEN;
        Window arrive = Window.OPEN;
        if (mission.dynamics().drag() > 0) {
            if (scenario.trueEnds().origin() instanceof Origin.Riding origin) {
                depart = aloft(scenario, "from", mission.from(), origin.track(), "depart", windows.depart(), warnings);
            }
            if (scenario.trueEnds().destination() instanceof Destination.Target target
                    && mission.goal() instanceof Goal.Rendezvous goal) {
                arrive = aloft(scenario, "to", goal.target(), target.track(), "arrive", windows.arrive(), warnings);
            }
        }
        return new Reentry(new Schedule(depart, arrive, Window.OPEN), warnings);
    }

    /** Returns a scenario whose windows close before its orbits decay. */
    public Scenario bounding(Scenario scenario) {
        return warnings.isEmpty() ? scenario : scenario.within(scenario.bounds().within(aloft));
    }

    private static Window aloft(
            Scenario scenario, String end, Orbit orbit, Track track, String key, Window window, List<String> warnings) {
        if (!(orbit instanceof Orbit.Coasting coasting)
                || !SecularModel.covers(coasting.state())
                || scenario.elements(coasting.state()).periapsis() < SecularMotion.REENTRY) {
            return Window.OPEN;
        }
        ImpulsiveMission mission = scenario.mission();
        double period = scenario.period(coasting.state());
        double epoch = coasting.epoch().durationFrom(mission.epoch());
        double horizon =
                Double.isFinite(window.high()) ? window.high() : window.low() + DefaultBounds.DEFAULT_PERIODS * period;
        if (horizon <= epoch) {
            return Window.OPEN;
        }
        SecularModel model =
                new SecularModel(mission, new Window(epoch, horizon), coasting.state(), epoch, scenario.environment());
        double lifetime =
                model.motion().lifetime(model.roughMean(coasting.state(), epoch), UNCERTAINTY * (horizon - epoch));
        for (double time = epoch; Double.isFinite(lifetime) && time <= horizon; time += period / CHECKS) {
            if (!(track.state(time).position().getNorm() > SecularMotion.REENTRY)) {
                String decay = end + ": drag brings the orbit down by "
                        + scenario.environment().utc(mission.date(Math.rint(time)));
                // In its last revolution an orbit is of no more use.
                double last = time - period;
                if (last < window.low()) {
                    throw new InputException(decay + ", before the window of " + key
                            + " opens; move the window, raise the orbit, or check spacecraft.area and mass");
                }
                warnings.add(decay + " if it is left alone, so the window of " + key + " ends there");
                return Window.before(last);
            }
        }
        return Window.OPEN;
    }
}
