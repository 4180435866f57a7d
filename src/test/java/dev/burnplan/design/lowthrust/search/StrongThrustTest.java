package dev.burnplan.design.lowthrust.search;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.Mesh;
import dev.burnplan.plan.Plan;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Low-thrust missions whose engine is strong against gravity. */
class StrongThrustTest {

    /** 1 m/s2 over the 50 million km between two circles about the Sun, whose pull is under 0.006 m/s2. */
    private static final Path DASH = Path.of("src/test/resources/faults/strong-thrust.json");

    /** With no gravity, pushing for half of a distance d and braking for the rest takes 2 sqrt(d / a). */
    private static final double FIELD_FREE = 2 * Math.sqrt(50e9);

    private static final String MARS = """
            {kind: low_thrust, from: earth, to: mars, depart: [2026-09-01, 2027-01-01], minimize: propellant,
             spacecraft: {mass: 1000 kg, thrust: 10 N, isp: 30000 s}}""";

    @Test
    void theLeastTimeIsNearlyThatWithoutGravity() {
        // The spacecraft gets 4.4 % lighter on the way, which saves 1.1 % of the time.
        assertEquals(0.989 * FIELD_FREE, usable(DASH).objective(), 0.003 * FIELD_FREE);
    }

    @Tag("long")
    @Test
    void tenTimesTheThrustTakesAThirdOfTheTime() {
        double expected = FIELD_FREE / Math.sqrt(10);
        assertEquals(expected, usable(DASH, "spacecraft.thrust=10 kN").objective(), 0.05 * expected);
    }

    @Tag("long")
    @Test
    void aDeadlineThatOnlyAStrongEngineMeetsHasALeastPropellant() {
        // Burning for a time b at each end of a flight of t covers a b (t - b). The exhaust speed is 9807 km/s.
        double time = 6 * 86400;
        double burn = (time - Math.sqrt(time * time - FIELD_FREE * FIELD_FREE)) / 2;
        double expected = -1000 * Math.expm1(-2 * burn / 9.80665e6);
        assertEquals(
                expected, usable(DASH, "minimize=propellant", "arrive=[0, 6 d]").objective(), 0.02 * expected);
    }

    @Test
    void moreThrustNeedsNoMorePropellant() {
        Plan strong = Missions.plan(Flights.read(MARS, "spacecraft.thrust=1000 N"));
        double weak = Flights.optimal(Flights.read(MARS)).objective();
        assertTrue(strong.verdict().isUsable());
        assertEquals(weak, strong.objective(), 2e-3 * weak);
    }

    /** At an eccentricity of 2, the conic's formula gives a radius of -p opposite the periapsis, as on a circle. */
    @Test
    void aHyperbolaIsNotReadBeyondItsAsymptotes() {
        LowThrustScenario scenario = LowThrustScenario.of(Flights.read("""
                {kind: low_thrust, from: {periapsis: 7000 km, e: 2, true_anomaly: 0 deg}, to: {radius: 21000 km},
                 spacecraft: {mass: 1000 kg, thrust: 1000 N, isp: 3000 s}}"""), Missions.ENVIRONMENT);
        double[] coast = new double[ControlHistory.at(2)];
        coast[ControlHistory.END] = 0.1;
        Mesh mesh = Mesh.even(0, 0.1, 2);
        assertTrue(LowThrustFlight.of(scenario, new ControlHistory(mesh, 0, 0, coast), LowThrustFlight.ROUGH)
                .isPresent());
        assertFalse(LowThrustFlight.of(scenario, new ControlHistory(mesh, 0, Math.PI, coast), LowThrustFlight.ROUGH)
                .isPresent());
    }

    private static Plan usable(Path mission, String... overrides) {
        Plan plan = Missions.plan(BURNPLAN.readMission(mission, overrides));
        assertTrue(plan.verdict().isUsable(), plan.verdict()::toString);
        return plan;
    }
}
