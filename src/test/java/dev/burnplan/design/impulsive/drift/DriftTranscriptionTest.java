package dev.burnplan.design.impulsive.drift;

import dev.burnplan.Missions;
import dev.burnplan.design.Derivatives;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.StopWindows;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriftTranscriptionTest {

    private static final String RIDING = "from: {altitude: 400 km, i: 51 deg, raan: 10 deg, true_anomaly: 0 deg}, ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                RIDING + "kind: rendezvous, to: {altitude: 450 km, i: 52 deg, true_anomaly: 80 deg},"
                        + " dynamics: {degree: 3, order: 0, drag: true}",
                RIDING
                        + "kind: rendezvous, to: {altitude: 450 km, i: 70 deg, true_anomaly: 80 deg}, dynamics: j2, arrival: {max_speed: 3 km/s}",
                RIDING
                        + "kind: transfer, to: {altitude: [500 km, 600 km], ltan: '10:30'}, dynamics: j2, burn_model: finite",
                "from: {periapsis_altitude: 400 km, apoapsis_altitude: 9000 km, i: 98 deg, argp: 40 deg}, kind: transfer,"
                        + " to: {periapsis_altitude: 900 km, raan: 3 deg}, dynamics: {degree: 2, order: 0, drag: true}"
            })
    void derivativesAreExact(String keys) {
        Scenario conics = Scenario.of(
                Missions.read("{epoch: 2027-03-01, arrive: [0 d, 3 d], " + keys
                        + ", spacecraft: {mass: 150 kg, area: 1.5 m2, isp: 220 s, thrust: 10 N, dry_mass: 100 kg}}"),
                Missions.ENVIRONMENT);
        DriftScenario scenario =
                DriftScenario.closed(conics).flatMap(DriftScenario::of).orElseThrow();
        DriftPlan plan = new DriftStarts(scenario, StopWindows.of(scenario.scenario(), 3), 50)
                .idle(2.5e5, 1)
                .with(List.of(
                        new DriftPlan.Stop(4e3, 0.4, new Vector3D(3, 20, -9)),
                        new DriftPlan.Stop(1e5, 3.1, new Vector3D(-4, 8, 5)),
                        new DriftPlan.Stop(2.5e5, 1, new Vector3D(2, -11, 14))));
        Derivatives.assertExact(new PhaseProblem(new DriftTranscription(scenario, plan)), 1e-5);
    }
}
