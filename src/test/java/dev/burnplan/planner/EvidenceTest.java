package dev.burnplan.planner;

import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static dev.burnplan.Missions.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.format.text.Quantities;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Primer;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plan says of itself: prices, the primer vector, other optima, and why it is infeasible. */
class EvidenceTest {

    /** A central difference over a ten-thousandth of the bound is good to well under a percent. */
    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(
            delimiter = '|',
            value = {
                "rendezvous-far-side   | arrive                    | arrive[1]                 | burns=4",
                "seed-geostationary    | burns[0].max              | burns[0].max              | burns[0].max=1440 m/s",
                "transfer-bi-elliptic  | limits.max_radius         | limits.max_radius         | burns=3",
                "transfer-leo-geo      | limits.burn               | limits.burn               | limits.burn=2470 m/s",
                "transfer-leo-geo      | flight_time               | flight_time[1]            | flight_time=[0, 4 h]",
                "time-impulsive        | limits.total_dv           | limits.total_dv           | burns=2",
                "seed-encke            | limits.min_altitude       | limits.min_altitude       | limits.min_altitude=0.338 au",
                "body-mars-2026        | departure.max_c3          | departure.max_c3          | departure.max_c3=9.2 km2/s2",
                "body-mars-capture     | departure.max_declination | departure.max_declination | departure.max_declination=15 deg",
                "body-interstellar     | arrival.max_speed         | arrival.max_speed         | arrival={max_speed: 25 km/s}",
                "seed-encke            | depart                    | depart[0]                 | depart[0]=-20 d"
            })
    void aPriceIsWhatSolvingAgainGains(String name, String key, String path, String setting) {
        ImpulsivePlan plan = optimal(plan(reference(name), setting));
        Margin margin = plan.evidence().limits().stream()
                .filter(limit -> limit.limit().key().equals(key) && limit.binds())
                .findFirst()
                .orElseThrow();
        double step = 1e-4 * margin.limit().bound();
        double[] objectives = new double[2];
        for (int side = 0; side < 2; side++) {
            String moved = Quantities.exact(
                    margin.limit().bound() + (2 * side - 1) * step,
                    margin.limit().dimension());
            objectives[side] =
                    optimal(plan(reference(name), setting, path + "=" + moved)).objective();
        }
        assertEquals(1, (objectives[1] - objectives[0]) / (2 * step) / margin.price(), 0.01);
    }

    @Test
    void dryMassIsALimitWithAPrice() {
        String craft = "spacecraft={mass: 3000 kg, isp: 450 s, dry_mass: 1000 kg}";
        ImpulsivePlan plan = optimal(plan(reference("time-impulsive"), "limits=null", craft));
        assertEquals(450 * 9.80665 * Math.log(3), plan.trajectory().totalDv(), 1e-3);
        double later = plan(reference("time-impulsive"), "limits=null", craft, "spacecraft.dry_mass=1001 kg")
                .objective();
        assertEquals(
                1,
                (later - plan.objective())
                        / plan.evidence().limits().stream()
                                .filter(margin -> margin.limit().key().equals("spacecraft.dry_mass"))
                                .mapToDouble(Margin::price)
                                .sum(),
                0.01);
    }

    /** Lawden (1963): the primer has size one at each free burn, and no more anywhere. */
    @ParameterizedTest
    @ValueSource(strings = {"transfer-hohmann", "transfer-one-burn", "transfer-bi-elliptic", "rendezvous-far-side"})
    void lawdensConditionsHoldAtTheOptimum(String name) {
        ImpulsivePlan plan = optimal(plan(reference(name)));
        Primer primer = plan.evidence().primer();
        assertTrue(primer.lawdenHolds(), "peaks at " + primer.peak());
        for (Burn burn : plan.trajectory().burns()) {
            assertTrue(primer.history().stream()
                    .anyMatch(sample ->
                            Math.abs(sample.time() - burn.time()) < 1e-3 && Math.abs(sample.size() - 1) < 1e-3));
        }
    }

    @Test
    void thePrimerSaysWhenAnotherBurnWouldHelp() {
        ImpulsivePlan two = optimal(plan(reference("rendezvous-leo-2-burns")));
        assertFalse(two.evidence().primer().lawdenHolds());
        assertTrue(plan(reference("rendezvous-leo-2-burns"), "burns=3").objective() < 0.9 * two.objective());
    }

    @Test
    void listsTheOtherLaunchOpportunities() {
        ImpulsivePlan plan = optimal(plan(reference("body-mars-2026"), "depart[1]=2029-06-01"));
        List<Trajectory> others = plan.evidence().alternatives();
        assertTrue(others.stream().allMatch(other -> other.totalDv() > plan.objective()));
        assertTrue(others.stream()
                .anyMatch(other ->
                        other.start().time() - plan.trajectory().start().time() > 6e7));
    }

    /** The Hohmann transfer costs 3931.859 m/s. */
    @Test
    void anImpossibleMissionNamesTheLimitAndTheShortfall() {
        Verdict verdict = plan(reference("transfer-too-little-fuel")).verdict();
        assertEquals(Verdict.Status.INFEASIBLE, verdict.status());
        assertTrue(verdict.reason().matches(".*limits.total_dv.* 431.859 m/s.*"), verdict.reason());
        assertTrue(verdict.reason().contains("no proof"));
    }

    @Test
    void aSearchThatReachesNothingSaysSo() {
        ImpulsivePlan plan = plan(reference("transfer-hohmann"), "burns=1");
        assertEquals(Verdict.Status.INFEASIBLE, plan.verdict().status());
        assertTrue(plan.verdict().reason().contains("no flight that reaches the goal"));
    }

    @Test
    void saysWhenADefaultBinds() {
        ImpulsivePlan plan =
                optimal(plan("{kind: transfer, from: {radius: 7000 km}, to: {radius: 7000 km, i: 80 deg}}"));
        assertTrue(plan.warnings().stream()
                .anyMatch(text -> text.contains("limits.max_radius") && text.contains("70000 km")));
    }
}
