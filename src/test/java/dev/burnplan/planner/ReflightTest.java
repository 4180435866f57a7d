package dev.burnplan.planner;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static dev.burnplan.Missions.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.design.Design;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Verdict;
import dev.burnplan.verify.Reflyer;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every check of the re-flight can fail: a good plan is held to a mission that asks a little more. */
class ReflightTest {

    @ParameterizedTest(name = "{1}")
    @CsvSource(
            delimiter = '|',
            value = {
                "transfer-molniya       | to.a=26600.2 km                           | misses its goal",
                "transfer-molniya       | to.e=0.75001                              | misses its goal",
                "transfer-molniya       | to.i=63.401 deg                           | misses its goal",
                "transfer-molniya       | to.raan=30.001 deg                        | misses its goal",
                "transfer-molniya       | to.argp=270.001 deg                       | misses its goal",
                "transfer-molniya       | to={a: 26601 km}                          | misses its goal",
                "transfer-molniya       | to={apoapsis: 46551 km}                   | misses its goal",
                "transfer-molniya       | to={periapsis: 6651 km}                   | misses its goal",
                "transfer-molniya       | from.i=60.001 deg                         | the orbit of from",
                "transfer-molniya       | burns=1                                   | more burns",
                "transfer-molniya       | burns=[{}, {max: 1 m/s}]                  | burns[1].max",
                "transfer-molniya       | burns=[{}, {time: [0, 1 s]}]              | burns[1].time",
                "transfer-leo-geo       | limits.burn=2400 m/s                      | limits.burn",
                "transfer-leo-geo       | limits.total_dv=4267 m/s                  | limits.total_dv",
                "transfer-leo-geo       | limits.gap=6 h                            | limits.gap",
                "transfer-leo-geo       | limits.min_altitude=201 km                | limits.min_altitude",
                "transfer-leo-geo       | spacecraft.dry_mass=2000 kg               | dry_mass",
                "transfer-leo-geo       | flight_time=[0, 5 h]                      | flight_time",
                "transfer-leo-geo       | depart=[1 s, 1 h]                         | depart",
                "transfer-leo-geo       | arrive=[6 h, 7 h]                         | arrive",
                "geo-relocate           | longitude=28.2002 deg E                   | misses its goal",
                "geo-relocate           | limits.min_altitude=35700 km              | limits.min_altitude",
                "rendezvous-leo-2-burns | offset=[0, 0, 10 m]                       | misses its goal",
                "seed-encke             | limits.min_altitude=0.337 au              | limits.min_altitude",
                "transfer-bi-elliptic   | limits.max_radius=279999 km                 | limits.max_radius",
                "body-mars-2026         | departure.max_c3=9 km2/s2                 | max_c3",
                "body-mars-2026         | departure.max_declination=5 deg           | max_declination",
                "body-mars-2026         | departure.parking_altitude=200 km         | burn 1 costs",
                "body-mars-capture      | arrival.periapsis_altitude=401 km         | burn 2 costs",
                "body-interstellar      | arrival={max_speed: 5 km/s}               | max_speed"
            })
    void aPlanThatMissesIsNeverUsable(String name, String change, String fault) {
        ImpulsivePlan good = optimal(plan(reference(name)));
        ImpulsiveMission stricter = (ImpulsiveMission) BURNPLAN.readMission(reference(name), change);
        Reflight reflight = Reflyer.fly(stricter, good.trajectory(), ENVIRONMENT);
        assertTrue(
                String.join("; ", reflight.faults()).contains(fault),
                reflight.faults().toString());
        Design claimed = new Design(good.trajectory(), true, null, good.evidence(), null, List.of());
        assertEquals(
                Verdict.Status.FAILED,
                new Verdicts(false).of(stricter, claimed, reflight).status());
    }
}
