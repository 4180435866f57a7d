package dev.burnplan.planner;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.format.MissionReader;
import dev.burnplan.format.text.Documents;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.EntryPoint;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import dev.burnplan.verify.Ends;
import dev.burnplan.verify.Reflyer;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans to mean orbits, into windows and to an entry. The references are closed forms, and averages along a flight. */
class StatedOrbitsTest {

    private static final double MU = Body.EARTH.mu();
    private static final double RADIUS = Body.EARTH.radius();

    private static final String RAISE = """
            kind: transfer
            epoch: 2027-03-01
            from: {altitude: 680 km, i: 98.1 deg, mean: true, frame: TOD}
            to: {altitude: 700 km, i: sun_synchronous}
            burns: 2
            dynamics: j2
            """;

    private static final String DE_ORBIT = """
            kind: transfer
            epoch: 2027-03-01
            from: {altitude: 400 km, i: 51.6 deg, true_anomaly: 0 deg}
            to: {entry: {altitude: 120 km, flight_path_angle: -1.5 deg}}
            burns: 1
            """;

    @Test
    void aMeanTargetIsReachedOnAverageFromAMeanStart() {
        ImpulsivePlan plan = optimal(plan(RAISE));
        assertEquals(680e3, averageAxis(plan, plan.trajectory().start()) - RADIUS, 30);
        assertEquals(700e3, averageAxis(plan, plan.trajectory().end()) - RADIUS, 30);
    }

    @Test
    void finiteBurnsReachItToo() {
        ImpulsivePlan plan =
                optimal(plan(RAISE, "burn_model=finite", "spacecraft={mass: 1000 kg, isp: 220 s, thrust: 20 N}"));
        assertEquals(700e3, averageAxis(plan, plan.trajectory().end()) - RADIUS, 30);
    }

    @Tag("long")
    @Test
    void lowThrustReachesItToo() {
        OrbitalPlan plan =
                lowThrust(RAISE.replace("burns: 2", "spacecraft: {mass: 100 kg, isp: 1500 s, thrust: 0.2 N}"));
        assertEquals(700e3, averageAxis(plan, plan.trajectory().end()) - RADIUS, 30);
    }

    /** The nearest side costs a Hohmann transfer, and each metre of it half the mean motion. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {altitude: [700 km, 720 km]}                        | 700
            {altitude: [null, 450 km]}                          | 450
            {periapsis_altitude: [700 km, null], e: [0, 0.003]} | 700
            """)
    void aWindowIsEnteredAtItsNearestSide(String to, double altitudeKm) {
        ImpulsivePlan plan = optimal(plan("{kind: transfer, from: {altitude: 500 km}, burns: 2}", "to=" + to));
        double from = RADIUS + 500e3;
        double reached = RADIUS + 1000 * altitudeKm;
        double axis = (from + reached) / 2;
        double hohmann = Math.abs(speed(from, axis) - speed(from, from))
                + Math.abs(speed(reached, reached) - speed(reached, axis));
        assertEquals(hohmann, plan.trajectory().totalDv(), 1e-3);
        double price = plan.evidence().limits().stream()
                .filter(margin -> margin.limit().key().matches("to.(a|periapsis)"))
                .mapToDouble(margin -> Math.abs(margin.price()))
                .sum();
        assertEquals(speed(reached, reached) / reached / 2, price, 0.01 * price);
    }

    /** One burn at the apoapsis rounds the orbit most cheaply. This goal has no equality at all. */
    @Test
    void aWindowAloneIsAGoal() {
        ImpulsivePlan plan = optimal(
                plan("{kind: transfer, from: {periapsis: 6900 km, apoapsis: 7300 km}, to: {e: [0, 0.003]}, burns: 1}"));
        assertEquals(
                speed(7300e3, 7300e3 / 1.003) - speed(7300e3, 7100e3),
                plan.trajectory().totalDv(),
                1e-3);
    }

    @Test
    void aStartInsideTheWindowsNeedsNoBurn() {
        ImpulsivePlan plan = plan(
                "{kind: transfer, from: {altitude: 500 km, i: 30 deg, raan: 5 deg}}",
                "to={a: [6800 km, 6900 km], raan: [350 deg, 10 deg]}");
        assertEquals(0, optimal(plan).trajectory().totalDv());
    }

    /** One transverse burn is best here, and energy and momentum give its size. */
    @Test
    void aDeOrbitCostsWhatTheConservationLawsSay() {
        ImpulsivePlan plan = optimal(plan(DE_ORBIT));
        double top = RADIUS + 400e3;
        double entry = RADIUS + 120e3;
        double ratio = top / (entry * Math.cos(Math.toRadians(1.5)));
        double after = Math.sqrt(2 * MU * (1 / entry - 1 / top) / (ratio * ratio - 1));
        assertEquals(speed(top, top) - after, plan.trajectory().totalDv(), 1e-3);
        assertEquals(entry, plan.trajectory().end().state().position().getNorm(), 1);
    }

    @Test
    void anEphemerisEndsAtTheEntry() {
        ImpulsivePlan plan = plan(DE_ORBIT);
        var arcs =
                FlownPath.of(plan.mission(), plan.trajectory(), 60, ENVIRONMENT).arcs();
        assertEquals(
                plan.trajectory().end().time(), arcs.get(arcs.size() - 1).last().time(), 1e-6);
    }

    @Test
    void anEntryIsOverItsPlaceAndBelowTheFloor() {
        ImpulsivePlan plan = optimal(plan(
                DE_ORBIT,
                "to.entry.latitude=35 deg S",
                "to.entry.longitude=170 deg W",
                "limits.min_altitude=300 km",
                "dynamics=j2"));
        EntryPoint entry =
                EntryPoint.of(plan.mission(), plan.trajectory(), ENVIRONMENT).orElseThrow();
        assertEquals(-35, Math.toDegrees(entry.latitude()), 1e-4);
        assertEquals(-170, Math.toDegrees(entry.longitude()), 1e-4);
        assertEquals(-1.5, Math.toDegrees(entry.flightPathAngle()), 1e-4);
    }

    @Tag("long")
    @Test
    void lowThrustEntersToo() {
        OrbitalPlan plan =
                lowThrust(DE_ORBIT.replace("burns: 1", "spacecraft: {mass: 100 kg, isp: 1500 s, thrust: 3 N}"));
        assertEquals(RADIUS + 120e3, plan.trajectory().end().state().position().getNorm(), 10);
    }

    /** Each change asks for an orbit that is a little off the one that the plan reaches. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            to={altitude: 700.2 km, i: sun_synchronous}                         | misses its goal
            to={altitude: 700 km, i: sun_synchronous, frozen: true}             | is not frozen
            to={repeat: {days: 16, revolutions: 233}, i: sun_synchronous}       | does not repeat
            to={altitude: [701 km, 710 km], i: sun_synchronous}                 | misses its goal
            to={altitude: 700 km, i: sun_synchronous, ltan: ['09:00', '10:00']} | misses its goal
            to={altitude: 700 km}                                               | misses its goal
            from.altitude=680.2 km                                              | misses the orbit of from
            """)
    void verifyFindsAnotherOrbit(String change, String fault) {
        assertFault(fault, Reflyer.fly(Missions.read(RAISE, change), plan(RAISE).trajectory(), ENVIRONMENT));
    }

    @Test
    void verifyFliesOnToTellASunSynchronousOrbit() {
        Trajectory tilted = plan(RAISE, "to={altitude: 700 km, i: 98.17 deg, mean: true, frame: TOD}")
                .trajectory();
        assertFault("is not sun-synchronous", Reflyer.fly(Missions.read(RAISE), tilted, ENVIRONMENT));
    }

    @ParameterizedTest
    @CsvSource({"altitude=121 km", "flight_path_angle=-1.51 deg", "latitude=60 deg N", "longitude=0 deg"})
    void verifyFindsAnotherEntry(String change) {
        Trajectory path = plan(DE_ORBIT).trajectory();
        assertFault("misses its goal", Reflyer.fly(Missions.read(DE_ORBIT, "to.entry." + change), path, ENVIRONMENT));
    }

    @Test
    void verifyRefusesAnEntryAfterAPassThroughTheAtmosphere() {
        ImpulsivePlan plan = plan(DE_ORBIT);
        Trajectory path = plan.trajectory();
        double period = Elements.of(path.end().state(), MU).period(MU);
        Trajectory late = new Trajectory(
                path.start(),
                path.steps(),
                new Trajectory.Waypoint(path.end().time() + period, path.end().state()),
                0);
        assertFault("below the entry's altitude", Reflyer.fly(plan.mission(), late, ENVIRONMENT));
    }

    private static void assertFault(String fault, Reflight flown) {
        assertFalse(flown.passes());
        assertTrue(flown.faults().stream().anyMatch(found -> found.contains(fault)), flown.faults()::toString);
    }

    private static OrbitalPlan lowThrust(String transfer) {
        String yaml = transfer.replace("kind: transfer", "kind: low_thrust");
        OrbitalPlan plan = (OrbitalPlan) BURNPLAN.plan(
                MissionReader.read(Documents.parse(yaml, "test.yaml"), Path.of("test.yaml"), ENVIRONMENT));
        assertEquals(Verdict.OPTIMAL, plan.verdict());
        return plan;
    }

    /** Averages the osculating semi-major axis over the revolution that follows a point. */
    private static double averageAxis(OrbitalPlan plan, Trajectory.Waypoint point) {
        OrbitalMission mission = plan.mission();
        double period = Elements.of(point.state(), MU).period(MU);
        Ends ends = new Ends(mission, ENVIRONMENT);
        Orbit.Coasting orbit = new Orbit.Coasting(mission.date(point.time()), point.state());
        int samples = 16;
        double sum = 0;
        for (int k = 0; k < samples; k++) {
            sum += Elements.of(ends.locate(orbit, point.time() + period * (k + 0.5) / samples), MU)
                    .semiMajorAxis();
        }
        return sum / samples;
    }

    private static double speed(double radius, double axis) {
        return Math.sqrt(MU * (2 / radius - 1 / axis));
    }
}
