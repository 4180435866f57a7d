package dev.burnplan.design.secular;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.Missions;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.motion.Arc;
import dev.burnplan.design.motion.Integration;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Window;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The secular motion against the numerical integration of the same forces. */
class SecularMotionTest {

    private static final double DAY = 86400;

    private record Flown(SecularModel model, MeanOrbit first, Arc arc) {

        static Flown of(String orbit, String dynamics, double duration) {
            ImpulsiveMission mission =
                    Missions.read("{kind: transfer, epoch: 2027-03-01, to: {altitude: 900 km}, from: {"
                            + orbit + ", raan: 30 deg, true_anomaly: 20 deg}, dynamics: " + dynamics
                            + ", spacecraft: {mass: 150 kg, area: 1.5 m2}}");
            State start = ((Orbit.Coasting) mission.from()).state();
            SecularModel model = new SecularModel(mission, new Window(0, duration), start, 0, ENVIRONMENT);
            Integration motion = new Integration(mission.spacecraftForces(ENVIRONMENT), mission.epoch());
            return new Flown(model, model.mean(start, 0), motion.coast(0, start.toArray(), 150, duration));
        }

        double[] error(double duration) {
            return model.motion().after(first, duration).minus(model.mean(State.of(arc.end()), duration));
        }
    }

    /** The node turns by 0.1 to 0.4 rad meanwhile, and without the odd harmonics the eccentricity is off by 3e-4. */
    @ParameterizedTest
    @CsvSource({
        "'altitude: 700 km, i: 98.2 deg', j2",
        "'altitude: 550 km, i: 53 deg', '{degree: 5, order: 0}'",
        "'periapsis_altitude: 400 km, apoapsis_altitude: 9000 km, i: 28 deg, argp: 70 deg', j2"
    })
    void meanElementsFollowTheIntegration(String orbit, String dynamics) {
        double[] error = Flown.of(orbit, dynamics, 5 * DAY).error(5 * DAY);
        assertEquals(0, error[0], 5);
        assertEquals(0, Math.hypot(error[1], error[2]), 3e-5);
        assertEquals(0, Math.hypot(error[3], error[4]), 3e-5);
        assertEquals(0, error[5], 1e-3);
    }

    /** An ellipse meets the air at one local time, where the density differs from the mean around the orbit. */
    @ParameterizedTest
    @CsvSource({
        "'altitude: 350 km, i: 51.6 deg', 0.15",
        "'periapsis_altitude: 220 km, apoapsis_altitude: 3000 km, i: 28 deg, argp: 70 deg', 0.3"
    })
    void dragLowersTheOrbitAsInTheIntegration(String orbit, double share) {
        Flown flown = Flown.of(orbit, "{degree: 2, order: 0, drag: true}", 4 * DAY);
        double fall = flown.first.minus(flown.model.motion().after(flown.first, 4 * DAY))[0];
        assertEquals(0, flown.error(4 * DAY)[0] / fall, share);
    }

    @Test
    void aKickInElementsIsTheKickOfTheState() {
        State state = new Elements(7e6, 0.6, 2, 1, 4, 2.5).toState(MeanOrbit.MU);
        Vector3D jump = new Vector3D(200, -300, 900);
        MeanOrbit orbit = MeanOrbit.of(state);
        State kicked =
                orbit.kicked(orbit.trueLongitude(), JetVector.constant(jump)).toState();
        assertEquals(0, kicked.position().distance(state.position()), 1e-5);
        assertEquals(0, kicked.velocity().distance(state.velocity().add(state.fromRtn(jump))), 1e-8);
    }
}
