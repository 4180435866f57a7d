package dev.burnplan.planner;

import static dev.burnplan.Missions.optimal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.plan.ImpulsivePlan;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans that exist and are hard to find. Where no closed form is named, a value is the best known, and is pinned. */
class SearchCoverageTest {

    private static final double MU = Body.EARTH.mu();

    private static ImpulsivePlan plan(String name, String... overrides) {
        return optimal(Missions.plan(Path.of("src/test/resources/faults", name), overrides));
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "100 m/s"})
    void findsANarrowValleyBeyondAGap(String cap) {
        assertEquals(97.98, plan("gap.json", "limits.burn=" + cap).objective(), 0.005);
    }

    @Test
    void turnsALargeAngleFarOut() {
        assertEquals(4207.39, plan("three-burns.json").objective(), 0.5);
    }

    @Test
    void keepsTheWindowOfEachBurn() {
        assertEquals(1490.97, plan("burn-windows.yaml").objective(), 0.01);
    }

    @Test
    void usesTheLastListedBurnWhereTheArrivalNeedsIt() {
        ImpulsivePlan plan = plan("burn-windows.yaml", "arrive=[8 d, 12 d]");
        assertEquals(4, plan.trajectory().burns().size());
        assertEquals(1490.97, plan.objective(), 0.15);
    }

    /** The orbits touch at one point, half a revolution ahead, and the law of cosines gives the burn. */
    @Test
    void waitsForTheOnePlaceWhereOneBurnWillDo() {
        ImpulsivePlan plan = plan("one-burn-time.json");
        double circular = Math.sqrt(MU / 7e6);
        assertEquals(Math.PI * 7e6 / circular, plan.objective(), 0.01);
        assertEquals(
                circular * Math.sqrt(1 + 1.1 - 2 * Math.sqrt(1.1) * Math.cos(Math.toRadians(5))),
                plan.trajectory().totalDv(),
                0.01);
    }

    /** Two equal burns, onto and off the orbit whose period is the flight (Vallado 2013, section 6.6.1). */
    @Test
    void returnsToItsOwnStart() {
        double axis = Math.cbrt(MU * Math.pow(6000 / (2 * Math.PI), 2));
        assertEquals(
                2 * (Math.sqrt(MU * (2 / 7e6 - 1 / axis)) - Math.sqrt(MU / 7e6)),
                plan("phasing-same-point.json").objective(),
                1e-4);
    }

    /** The cost is continuous in the eccentricity, though the default windows are not. */
    @ParameterizedTest
    @ValueSource(doubles = {0.999999, 1, 1.000001})
    void leavesANearParabola(double eccentricity) {
        assertEquals(
                2956.94, plan("near-parabola.json", "from.e=" + eccentricity).objective(), 0.05);
    }

    /** The two orbits cross when both objects are there, and the gap leaves a second burn no room to vanish in. */
    @Test
    void findsOneBurnWhereTwoAreAllowed() {
        ImpulsivePlan plan =
                optimal(Missions.plan("{kind: rendezvous, arrive: [0, 2 h], burns: 2, limits: {gap: 110 min},"
                        + " from: {radius: 7000 km, true_anomaly: 0, epoch: 1 h},"
                        + " to: {periapsis: 7000 km, e: 0.02, i: 1 deg, true_anomaly: 0, epoch: 1 h}}"));
        assertEquals(1, plan.trajectory().burns().size());
        assertEquals(3600, plan.trajectory().start().time(), 0.01);
    }

    @Test
    void waitsForTheWindowOfASingleBurn() {
        ImpulsivePlan plan = optimal(Missions.plan("{kind: transfer, from: {radius: 7000 km, true_anomaly: 0},"
                + " to: {radius: 7000 km, i: 1 deg, raan: 0}, burns: [{time: [5.5 h, 6 h]}]}"));
        assertEquals(2 * Math.sqrt(MU / 7e6) * Math.sin(Math.toRadians(0.5)), plan.objective(), 1e-4);
        assertTrue(plan.trajectory().start().time() > 5.5 * 3600);
    }
}
