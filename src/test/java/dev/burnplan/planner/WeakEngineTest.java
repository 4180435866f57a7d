package dev.burnplan.planner;

import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.plan.FiniteBurn;
import dev.burnplan.plan.ImpulsivePlan;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Finite burns that last hours, are split among revolutions, or would be of no use. */
class WeakEngineTest {

    private static final Path MARS = Path.of("src/test/resources/faults/mars-insertion.yaml");
    private static final Path MOON = Path.of("src/test/resources/faults/lunar-insertion.yaml");

    private static final String TRANSFER_ORBIT = "from: {periapsis_altitude: 250 km, apoapsis_altitude: 35786 km,"
            + " i: 6 deg, raan: 350 deg, argp: 178 deg, true_anomaly: 0 deg}";
    private static final String SLOT = "{kind: geostationary, epoch: 2027-03-01, " + TRANSFER_ORBIT
            + ", longitude: 19.2 deg E, arrive: [0 d, 8 d], burn_model: finite,"
            + " spacecraft: {mass: 4200 kg, isp: 321 s, thrust: 450 N}}";

    @Test
    void aCaptureMayBeOneBurnOfHours() {
        ImpulsivePlan plan = optimal(plan(MARS, "burns=1"));
        assertEquals(1343, plan.objective(), 0.5);
        assertEquals(109, burns(plan).get(0).arc().duration() / 60, 0.5);
    }

    @Test
    void moreBurnsNeverCostMore() {
        double two = optimal(plan(MARS, "burns=2")).objective();
        double any = optimal(plan(MARS)).objective();
        assertTrue(two < 1120 && any <= two, two + " and " + any);
    }

    /** No single burn in one direction ends on this circle. */
    @Test
    void aCaptureIsSplitWhereBurnsAllows() {
        ImpulsivePlan plan = optimal(plan(MOON, "burns=auto"));
        assertEquals(plan.evidence().impulsiveDv(), plan.objective(), 0.01 * plan.objective());
        assertTrue(plan.objective() < optimal(plan(MOON, "burns=2")).objective());
    }

    @Test
    void anEscapeRaisesItsApogeeFirst() {
        ImpulsivePlan plan = optimal(
                plan(
                        "{kind: transfer, from: {altitude: 300 km, i: 28 deg}, burn_model: finite,"
                                + " to: {periapsis_altitude: 300 km, e: 1.15}, spacecraft: {mass: 1300 kg, isp: 310 s, thrust: 440 N}}"));
        assertEquals(plan.evidence().impulsiveDv(), plan.objective(), 0.07 * plan.objective());
    }

    @Test
    @Tag("long")
    void aSlotIsReachedInSeveralApogeeBurns() {
        ImpulsivePlan plan = optimal(plan(SLOT, "spacecraft.thrust=100 N"));
        assertEquals(plan.evidence().impulsiveDv(), plan.objective(), 0.03 * plan.objective());
    }

    /** A firing of one second at the first perigee would save 0.08 m/s. */
    @Test
    void aFiringOfSecondsMustSaveSomething() {
        ImpulsivePlan plan = optimal(plan(SLOT, "burns=5", "limits={burn: 600 m/s, gap: 12 h}"));
        assertEquals(3, burns(plan).size());
        assertEquals(1495.7, plan.objective(), 0.1);
    }

    @Test
    void noTokenMeetsAWindow() {
        ImpulsivePlan plan = optimal(
                plan(
                        "{kind: transfer, epoch: 2027-03-01, depart: [0 s, 10 min], burn_model: finite,"
                                + " from: {periapsis_altitude: 300 km, apoapsis_altitude: 20000 km, i: 10 deg, true_anomaly: 60 deg},"
                                + " to: {altitude: 25000 km, i: 10 deg}, spacecraft: {mass: 1000 kg, isp: 300 s, thrust: 2000 N}}"));
        assertTrue(burns(plan).stream().allMatch(burn -> burn.arc().duration() > 60));
        assertTrue(plan.warnings().stream().anyMatch(warning -> warning.contains("only to meet depart")));
    }

    private static List<FiniteBurn> burns(ImpulsivePlan plan) {
        return plan.trajectory().finiteBurns();
    }
}
