package dev.burnplan.design.lowthrust.search;

import static dev.burnplan.Missions.ENVIRONMENT;

import dev.burnplan.design.Derivatives;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.problem.Conditions;
import dev.burnplan.design.lowthrust.problem.ThrustTranscription;
import dev.burnplan.mission.LowThrustMission;
import java.util.Arrays;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the derivatives from the variational equations to central differences. */
class ThrustTranscriptionTest {

    private static final String GEOCENTRIC = """
            {kind: low_thrust, epoch: 2027-03-01, segments: 5, depart: [-1 h, 1 h],
             from: {periapsis: 9000 km, e: 0.4, i: 30 deg, raan: 40 deg, argp: 70 deg},
             to: {periapsis: 12000 km, e: 0.3, i: 36 deg}, arrive: [0, 2 d],
             spacecraft: {mass: 1000 kg, thrust: 40 N, isp: 900 s, dry_mass: 500 kg},
             limits: {total_dv: 4 km/s, min_altitude: 3500 km, max_radius: 20000 km}}""";

    private static final String HELIOCENTRIC = """
            {kind: low_thrust, epoch: 2029-01-01, segments: 5, from: earth, to: mars, minimize: propellant,
             depart: [-30 d, 30 d], flight_time: [200 d, 400 d], departure: {free_c3: 6 km2/s2, max_declination: 20 deg},
             spacecraft: {mass: 1000 kg, thrust: 0.3 N, isp: 3000 s}}""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "thrust_frame=RTN",
                "thrust_frame=inertial",
                "from.true_anomaly=100 deg",
                "to={apoapsis: 30000 km}",
                "to={a: 20000 km, e: 0, i: 0}",
                "dynamics=j2",
                "dynamics={degree: 2, order: 0, bodies: [sun, moon]}"
            })
    void aboutTheEarth(String override) {
        assertExact(Flights.read(GEOCENTRIC, override));
    }

    @ParameterizedTest
    @ValueSource(strings = {"thrust_frame=RTN", "thrust_frame=inertial", "dynamics=full"})
    void toAPlanet(String override) {
        assertExact(Flights.read(HELIOCENTRIC, override));
    }

    /** Far out, the Moon's pull is a good part of the thrust, so an error in its gradient or its rate would show. */
    @Test
    void nearTheMoon() {
        assertExact(Flights.read(
                GEOCENTRIC,
                "from={radius: 200000 km, i: 20 deg}",
                "to={radius: 220000 km}",
                "limits={}",
                "arrive=[0, 30 d]",
                "spacecraft.thrust=0.1 N",
                "thrust_frame=inertial",
                "dynamics={bodies: [moon]}"));
    }

    private static void assertExact(LowThrustMission mission) {
        LowThrustScenario scenario = LowThrustScenario.of(mission, ENVIRONMENT);
        ControlHistory steered = new SteeringLaw(scenario, new StageCounter())
                .steer(new SteeringLaw.LowThrustGuess(0, 1, 5, 0), 5)
                .orElseThrow()
                .controls();
        Random random = new Random(1);
        double[] values = steered.values().clone();
        for (int k = ControlHistory.LAUNCH; k < steered.segments(); k++) {
            ControlHistory.set(
                    values,
                    k,
                    new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()),
                    0.2 + 0.6 * random.nextDouble());
        }
        Conditions conditions = new Conditions(LowThrustFlight.of(scenario, steered.with(values), LowThrustFlight.FINE)
                .orElseThrow());
        // A multiplier on every row makes each of them part of the problem.
        double[] multipliers = new double[conditions.requirements().size()];
        Arrays.fill(multipliers, 1e-3);
        // The differences divide the integrator's 1e-13 by their step of 1e-6, and by a row's unit of 0.0025 or more.
        Derivatives.assertExact(new PhaseProblem(new ThrustTranscription(conditions, multipliers)), 2e-5);
    }
}
