package dev.burnplan.planner;

import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.Missions.optimal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.Margin;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.utils.Constants;

/** The optimizer must not meet a limit, or save, by leaving what its model can represent. */
class ModelBoundsTest {

    private static ImpulsivePlan plan(String name, String... overrides) {
        return optimal(Missions.plan(Path.of("src/test/resources/faults", name), overrides));
    }

    /** The opportunity of 2026 has its least C3, 9.1 km2/s2, on 31 October. */
    @Test
    void theLaunchIsTheDeparture() {
        ImpulsivePlan plan = plan("mars-default-burns.json");
        assertTrue(ENVIRONMENT
                .utc(plan.mission().date(plan.trajectory().start().time()))
                .startsWith("2026-10-31"));
        assertEquals(9.15e6, launch(plan).c3(), 0.1e6);
        assertEquals(5612, plan.objective(), 1.5);
        assertInDeepSpace(plan);
    }

    @Test
    void aLimitedLaunchGivesAllThatItMay() {
        ImpulsivePlan plan = plan("mars-c3-limit-evaded.json");
        assertEquals(4e6, launch(plan).c3(), 4);
        assertEquals(5, Math.toDegrees(Math.abs(launch(plan).declination())), 1e-5);
        assertInDeepSpace(plan);
    }

    @ParameterizedTest
    @ValueSource(strings = {"arrival={max_speed: 1 km/s}", "limits={burn: 2 km/s}", "departure={free_c3: 6 km2/s2}"})
    void noOtherLimitIsMetInsideASphereOfInfluence(String override) {
        assertInDeepSpace(plan("mars-default-burns.json", override));
    }

    @Test
    void cappedBurnsAreAtDifferentApogees() {
        List<Burn> burns = plan("twice-at-once.yaml").trajectory().burns();
        assertEquals(3, burns.size());
        for (int k = 1; k < burns.size(); k++) {
            assertTrue(burns.get(k).time() - burns.get(k - 1).time() > 10 * 3600);
        }
    }

    /** With no time for another revolution the burn is split where it is, by a tenth of the period. */
    @Test
    void theDefaultGapIsListedWhereItBinds() {
        ImpulsivePlan plan = optimal(Missions.plan("{kind: transfer, from: {radius: 7000 km, true_anomaly: -30 deg},"
                + " to: {radius: 7000 km, i: 1 deg, raan: 0}, burns: 2, minimize: time, limits: {burn: 100 m/s}}"));
        Margin gap = margin(plan, "limits.gap");
        assertTrue(gap.limit().isDefault() && gap.binds());
        assertEquals(0.1 * 2 * Math.PI * Math.sqrt(Math.pow(7e6, 3) / Body.EARTH.mu()), gap.value(), 0.01);
    }

    @Test
    void aFlybyIsSlowedBeforeTheEncounter() {
        ImpulsivePlan plan =
                optimal(Missions.plan(Path.of("missions/encke-flyby.json"), "burns=2", "arrival.max_speed=3 km/s"));
        double lead = plan.trajectory().end().time()
                - plan.trajectory().burns().get(1).time();
        assertTrue(lead >= 10 * Constants.JULIAN_DAY - 1, lead + " s");
    }

    private static Margin margin(ImpulsivePlan plan, String key) {
        return plan.evidence().limits().stream()
                .filter(margin -> margin.limit().key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static Launch launch(ImpulsivePlan plan) {
        return Launch.of(plan.mission(), plan.trajectory(), ENVIRONMENT).orElseThrow();
    }

    private static void assertInDeepSpace(ImpulsivePlan plan) {
        for (Burn burn : plan.trajectory().burns()) {
            boolean atEnd = burn.time() == plan.trajectory().start().time()
                    || burn.time() == plan.trajectory().end().time();
            for (Body planet : atEnd ? List.<Body>of() : List.of(Body.EARTH, Body.MARS)) {
                double distance = ENVIRONMENT
                        .coordinates(
                                planet,
                                plan.mission().date(burn.time()),
                                plan.mission().frame())
                        .getPosition()
                        .distance(burn.before().position());
                assertTrue(distance >= planet.sphereOfInfluence() * (1 - Margin.TOLERANCE), distance + " m");
            }
        }
    }
}
