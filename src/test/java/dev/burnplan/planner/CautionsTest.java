package dev.burnplan.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.Missions;
import dev.burnplan.plan.Plan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan warns where it rests on a rough model, or leaves a part of its mission unused. */
class CautionsTest {

    private static final String LOWER =
            "{kind: transfer, epoch: 2027-03-01, from: {altitude: 400 km}, to: {altitude: 300 km}, burns: 2}";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "to.altitude=90 km | center=earth | true",
                "to.altitude=90 km | limits.min_altitude=80 km | false",
                "to.altitude=90 km | center=moon | false",
                "to.altitude=150 km | center=earth | false",
                "to={periapsis_altitude: 50 km, apoapsis_altitude: 400 km} | center=earth | false"
            })
    void aCoastThroughTheAtmosphereWarnsUnlessALimitAllowsIt(String goal, String setting, boolean warns) {
        assertWarns(warns, "through the atmosphere", Missions.plan(LOWER, goal, setting));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[{max: 1 km/s}, {max: 1 km/s}] | false", "[{max: 1 km/s}, {max: 1 km/s}, {max: 5 m/s}] | true"})
    void entriesOfBurnsThatGoUnusedAreNamed(String entries, boolean warns) {
        assertWarns(warns, "burns[2]", Missions.plan(LOWER, "burns=" + entries));
    }

    @ParameterizedTest
    @CsvSource({"departure.max_c3=0.25 km2/s2, true, false", "arrival={max_speed: 0.2 km/s}, false, true"})
    void aDirectFlightWarnsOfASlowLaunchOrArrival(String setting, boolean launch, boolean arrival) {
        Plan plan = Missions.plan(
                "{kind: rendezvous, epoch: 2026-10-30, from: earth, to: mars, depart: 0 d, flight_time: 310 d, burns: 3}",
                setting);
        assertWarns(launch, "the launch is too slow", plan);
        assertWarns(arrival, "the arrival is too slow", plan);
    }

    private static void assertWarns(boolean expected, String words, Plan plan) {
        assertEquals(
                expected,
                plan.warnings().stream().anyMatch(warning -> warning.contains(words)),
                plan.warnings()::toString);
    }
}
