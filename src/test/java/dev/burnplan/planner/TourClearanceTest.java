package dev.burnplan.planner;

import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static dev.burnplan.Missions.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.Body;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A tour meets no cap by a burn next to a planet, or by two burns at once. */
class TourClearanceTest {

    private static final String MARINER = """
            {kind: rendezvous, from: earth, to: mercury, arrival: flyby, depart: [1973-10-01, 1973-12-15],
             via: [{body: venus, flight_time: [70 d, 130 d]}], last_leg: [30 d, 80 d]}""";

    /** A tenth of Mercury's period of 87.969 days. */
    private static final double GAP = 8.7969 * 86400;

    @Test
    void aLaunchWithRoomIsNotDisplacedToTheSphere() {
        ImpulsivePlan plan = optimal(plan(MARINER, "departure.max_declination=1 deg"));
        assertEquals(1, plan.trajectory().burns().size());
        assertEquals(List.of(), plan.warnings());
    }

    /** The best tour with no burn on the sphere costs 4476 m/s, which the limit on the total rules out. */
    @Test
    void aDisplacedLaunchThatAloneKeepsTheLimitsStaysOutsideTheSphereAndWarns() {
        ImpulsivePlan plan = optimal(plan(MARINER, "departure.max_declination=1 deg", "limits.total_dv=4300 m/s"));
        Burn burn = plan.trajectory().burns().get(1);
        double distance = Track.of(new Orbit.Planet(Body.EARTH), read(MARINER), Window.OPEN, ENVIRONMENT)
                .state(burn.time())
                .position()
                .distance(burn.before().position());
        assertEquals(1, distance / Body.EARTH.sphereOfInfluence(), 1e-5);
        Margin margin = bindingDefault(plan, "sphere_of_influence");
        assertEquals(Limit.Side.MIN, margin.limit().side());
        assertEquals(distance, margin.value(), 1e3);
        assertTrue(plan.warnings().stream().anyMatch(warning -> warning.contains("really a part of the launch")));
    }

    @Test
    void aCappedLaunchIsFollowedByAGapThatTheMissionCanReplace() {
        ImpulsivePlan plan = optimal(plan(MARINER, "departure.max_c3=4 km2/s2"));
        List<Burn> burns = plan.trajectory().burns();
        assertEquals(GAP, burns.get(1).time() - burns.get(0).time(), 100);
        double price = bindingDefault(plan, "limits.gap").price();
        ImpulsivePlan sooner = optimal(plan(MARINER, "departure.max_c3=4 km2/s2", "limits.gap=8.6 d"));
        double saved = plan.objective() - sooner.objective();
        assertEquals(saved, price * (GAP - 8.6 * 86400), 0.05 * saved);
    }

    @Test
    void aCappedArrivalIsNotBrakedForAtTheLastMoment() {
        ImpulsivePlan plan = optimal(plan(MARINER, "arrival={max_speed: 5 km/s}"));
        List<Burn> burns = plan.trajectory().burns();
        assertTrue(plan.trajectory().end().time() - burns.get(burns.size() - 1).time() > GAP - 100);
    }

    private static Margin bindingDefault(ImpulsivePlan plan, String key) {
        return plan.evidence().limits().stream()
                .filter(margin ->
                        margin.limit().key().equals(key) && margin.limit().isDefault() && margin.binds())
                .findFirst()
                .orElseThrow();
    }
}
