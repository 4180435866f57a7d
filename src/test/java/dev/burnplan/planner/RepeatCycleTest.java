package dev.burnplan.planner;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.plan.ImpulsivePlan;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.util.MathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.CelestialBodies;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.frames.Frame;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.NodeDetector;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;

/**
 * Flies the end of a plan for its whole cycle with Orekit's own propagator, frames and ephemeris. Local time is told as
 * on the ground, from UTC and the longitude, so nothing here rests on a theory of mean elements.
 */
class RepeatCycleTest {

    private static final String MISSION = """
            kind: transfer
            epoch: 2027-03-01
            from: {altitude: %s, i: %s, ltan: "22:30", true_anomaly: 0 deg}
            to: {i: sun_synchronous, frozen: true, repeat: {days: %d, revolutions: %d}, ltan: "22:30"}
            burns: 2
            dynamics: full
            """;

    private record Crossing(double localTime, double longitude, double radius) {}

    /** The cycle of Sentinel-2. */
    @Test
    void tenDaysKeepTheLocalTimeAndCloseTheTrack() {
        assertRepeats("770 km", "98.5 deg", 10, 143);
    }

    /** The cycle of Landsat 8. */
    @Tag("long")
    @Test
    void sixteenDaysKeepTheLocalTimeAndCloseTheTrack() {
        assertRepeats("680 km", "98.2 deg", 16, 233);
    }

    private static void assertRepeats(String altitude, String inclination, int days, int revolutions) {
        ImpulsivePlan plan =
                Missions.optimal(Missions.plan(MISSION.formatted(altitude, inclination, days, revolutions)));
        List<Crossing> nodes = ascendingNodes(plan, (days + 0.1) * Constants.JULIAN_DAY);
        nodes.forEach(node -> assertEquals(22.5 * 3600, node.localTime(), 60));
        Crossing first = nodes.get(0);
        Crossing last = nodes.get(revolutions);
        assertEquals(0, MathUtils.normalizeAngle(last.longitude() - first.longitude(), 0) * Body.EARTH.radius(), 1000);
        // A circle, which is not frozen, would be over 4 km higher or lower at this place after the cycle.
        assertEquals(first.radius(), last.radius(), 100);
    }

    private static List<Crossing> ascendingNodes(ImpulsivePlan plan, double duration) {
        Frame space = ENVIRONMENT.context().getFrames().getEME2000();
        Frame ground = ENVIRONMENT.context().getFrames().getITRF(IERSConventions.IERS_2010, true);
        AbsoluteDate date = plan.mission().date(plan.trajectory().end().time());
        Orbit orbit =
                new EquinoctialOrbit(plan.trajectory().end().state().toCoordinates(), space, date, Body.EARTH.mu());
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 600, 1e-11, 1e-11), new FrameAlignedProvider(space));
        CelestialBodies bodies = ENVIRONMENT.context().getCelestialBodies();
        propagator.addForceModel(new HolmesFeatherstoneAttractionModel(
                ground, ENVIRONMENT.earth().gravityField(8, 8)));
        propagator.addForceModel(new ThirdBodyAttraction(bodies.getSun()));
        propagator.addForceModel(new ThirdBodyAttraction(bodies.getMoon()));
        List<Crossing> nodes = new ArrayList<>();
        propagator.addEventDetector(new NodeDetector(1e-3, orbit, ground).withHandler((state, detector, ascending) -> {
            if (ascending) {
                Vector3D place = state.getPosition(ground);
                double utc = state.getDate()
                        .getComponents(ENVIRONMENT.timeScales().getUTC())
                        .getTime()
                        .getSecondsInUTCDay();
                double local = utc + (place.getAlpha() / MathUtils.TWO_PI + 1) * Constants.JULIAN_DAY;
                nodes.add(new Crossing(local % Constants.JULIAN_DAY, place.getAlpha(), place.getNorm()));
            }
            return Action.CONTINUE;
        }));
        propagator.setInitialState(new SpacecraftState(orbit));
        propagator.propagate(date.shiftedBy(duration));
        return nodes;
    }
}
