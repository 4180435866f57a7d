package dev.burnplan.design.lowthrust.search;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.design.lowthrust.search.Flights.GEO;
import static dev.burnplan.design.lowthrust.search.Flights.MARS;
import static dev.burnplan.design.lowthrust.search.Flights.RENDEZVOUS;
import static dev.burnplan.design.lowthrust.search.Flights.margin;
import static dev.burnplan.design.lowthrust.search.Flights.optimal;
import static dev.burnplan.design.lowthrust.search.Flights.plan;
import static dev.burnplan.design.lowthrust.search.Flights.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.EngineRun;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import dev.burnplan.verify.Reflyer;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the plans are worth, and what is said when there is none. */
class LowThrustTest {

    private static final double DAY = 86400;

    private static final String LAUNCHED = """
            {kind: low_thrust, from: earth, to: mars, depart: [2028-09-01, 2029-02-01], flight_time: [250 d, 450 d],
             departure: {free_c3: 4 km2/s2}, spacecraft: {mass: 1000 kg, thrust: 0.25 N, isp: 3000 s},
             minimize: propellant, segments: 16}""";

    /**
     * The optima with continuous steering, by shooting on Pontryagin's conditions. The first is Bryson and Ho's problem,
     * 192.9 d. Segments can only do worse.
     */
    @ParameterizedTest
    @CsvSource({MARS + ", 16667933, 3e-4", GEO + ", 53285.12, 3e-4", RENDEZVOUS + ", 396.0607, 5e-4"})
    void comesCloseToTheContinuousOptimum(String name, double continuous, double loss) {
        double ratio = optimal(name).objective() / continuous;
        assertTrue(1 <= ratio && ratio <= 1 + loss, "the ratio is " + ratio);
    }

    @ParameterizedTest
    @ValueSource(strings = {MARS, GEO, RENDEZVOUS})
    @Tag("long")
    void doublingTheSegmentsNeverMakesItWorse(String name) {
        double before = Double.POSITIVE_INFINITY;
        for (int segments = 10; segments <= 80; segments *= 2) {
            LowThrustPlan plan = optimal(name, "segments=" + segments);
            assertTrue(
                    plan.objective() <= before,
                    segments + " segments give " + plan.objective() + ", and half " + before);
            assertTrue(plan.trajectory().arcs().size() <= segments);
            before = plan.objective();
        }
    }

    /** Edelbaum (1961): between circles in one plane, a slow spiral costs the difference of their speeds. */
    @Test
    void aSlowerSpiralComesNearerToEdelbaum() {
        double edelbaum = Math.sqrt(Body.EARTH.mu() / 7e6) - Math.sqrt(Body.EARTH.mu() / 14e6);
        double excess = Double.POSITIVE_INFINITY;
        for (int thrust : new int[] {200, 60, 20}) {
            double next = spiral(thrust, "14000 km", 0).totalDv() / edelbaum - 1;
            assertTrue(Math.abs(next) < excess, "on " + thrust + " N the excess is " + next);
            excess = Math.abs(next);
        }
        assertTrue(excess < 0.005, "the excess is " + excess);
    }

    /** His formula holds the yaw through each half revolution, so free steering may beat it by a few percent. */
    @Test
    @Tag("long")
    void twentyRevolutionsWithAPlaneChangeCostAboutEdelbaums() {
        double low = Math.sqrt(Body.EARTH.mu() / 7e6);
        double high = Math.sqrt(Body.EARTH.mu() / 42164e3);
        double edelbaum =
                Math.sqrt(low * low + high * high - 2 * low * high * Math.cos(Math.PI / 2 * Math.toRadians(28.5)));
        Trajectory path = spiral(16, "42164 km", 28.5);
        assertTrue(path.arcs().size() >= 20 * 12, "there are twelve segments to a revolution");
        assertEquals(0.98, path.totalDv() / edelbaum, 0.02);
    }

    /** Gravity has no favourite plane, so the same climb takes the same time in each. */
    @ParameterizedTest
    @ValueSource(doubles = {90, 179.9999, 180})
    void aClimbTakesAsLongInAnyPlane(double inclination) {
        double flat = climb(0);
        assertEquals(flat, climb(inclination), 1e-6 * flat);
    }

    private static double climb(double inclination) {
        return optimal(read("{kind: low_thrust, from: {radius: 15000 km, i: " + inclination
                        + " deg}, to: {radius: 18000 km}, segments: 6,"
                        + " spacecraft: {mass: 1000 kg, isp: 3000 s, thrust: 100 N}}"))
                .objective();
    }

    private static Trajectory spiral(int thrust, String radius, double inclination) {
        return optimal(read("{kind: low_thrust, from: {radius: 7000 km, i: " + inclination
                        + " deg, true_anomaly: 0}, to: {radius: " + radius
                        + ", i: 0}, spacecraft: {mass: 1000 kg, isp: 3000 s, thrust: " + thrust + " N}}"))
                .trajectory();
    }

    @Test
    void theLeastPropellantCoastsAndOtherwiseThrustsInFull() {
        List<EngineRun> runs = EngineRun.of(optimal(RENDEZVOUS, "segments=150").trajectory());
        assertEquals(3, runs.size());
        runs.forEach(run -> assertEquals(0.5, run.meanThrust(), 0.04));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                MARS + "       | spacecraft.thrust | %s N | 3.781   | 0.02 | 1",
                RENDEZVOUS + " | spacecraft.thrust | %s N | 0.5     | 0.01 | 1",
                RENDEZVOUS + " | arrive            | %s d | 348.795 | 2    | 86400",
                RENDEZVOUS + " | depart            | %s d | 0       | 2    | 86400",
                GEO + "        | limits.min_altitude | %s km | 8000  | 100  | 1000"
            })
    @Tag("long")
    void aPriceIsTheSlopeOfTheObjective(String name, String key, String form, double at, double step, double unit) {
        double price =
                margin(optimal(name, key + "=" + form.formatted(at)), key).price();
        double rise = optimal(name, key + "=" + form.formatted(at + step)).objective()
                - optimal(name, key + "=" + form.formatted(at - step)).objective();
        assertEquals(1, rise / (2 * step * unit) / price, 0.03);
    }

    @Test
    void aLauncherGivesItsC3AtNoCostAndWithinItsDeclination() {
        LowThrustPlan plan = optimal(read(LAUNCHED, "departure.max_declination=3 deg"));
        Launch launch =
                Launch.of(plan.mission(), plan.trajectory(), ENVIRONMENT).orElseThrow();
        assertEquals(4e6, launch.c3(), 4);
        assertEquals(3, Math.abs(Math.toDegrees(launch.declination())), 1e-5);
        assertEquals(0, plan.trajectory().burns().get(0).cost());
        double rise = optimal(read(LAUNCHED, "departure.max_declination=3 deg", "departure.free_c3=4.1 km2/s2"))
                        .objective()
                - plan.objective();
        assertEquals(1, rise / 1e5 / margin(plan, "departure.free_c3").price(), 0.05);
    }

    /** The re-flight finds each apsis by itself, so an optimal status shows that the floor holds between the nodes too. */
    @Test
    void theFloorHoldsAlongTheWholePath() {
        LowThrustPlan free = optimal(GEO, "segments=20");
        double floor = margin(free, "limits.min_altitude").value() + 500e3;
        LowThrustPlan held = optimal(GEO, "segments=20", "limits.min_altitude=" + floor + " m");
        assertEquals(floor, margin(held, "limits.min_altitude").value(), 1);
        assertTrue(margin(held, "limits.min_altitude").price() > 0 && held.objective() > free.objective());
        assertTrue(Reflyer.fly(held.mission(), free.trajectory(), ENVIRONMENT)
                .faults()
                .toString()
                .contains("limits.min_altitude"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {GEO + " | j2", GEO + " | {bodies: [sun, moon]}", RENDEZVOUS + " | {bodies: [jupiter, venus]}"})
    @Tag("long")
    void aPlanArrivesUnderItsDynamicsWhereOneOnConicsMisses(String name, String dynamics) {
        LowThrustPlan plan = optimal(name, "segments=12", "dynamics=" + dynamics);
        assertFalse(Reflyer.fly(plan.mission(), optimal(name, "segments=12").trajectory(), ENVIRONMENT)
                .passes());
    }

    @Test
    @Tag("long")
    void aDefaultKeepsTheFastestFlightFromBurningAllItsMass() {
        LowThrustPlan plan = optimal(MARS, "spacecraft.thrust=20 N", "spacecraft.isp=1500 s", "segments=12");
        assertEquals(0.05 * 4535.9, margin(plan, "spacecraft.dry_mass").value(), 0.01);
        assertTrue(
                plan.warnings().toString().contains("leaves spacecraft.dry_mass open"),
                plan.warnings().toString());
    }

    @Test
    void thrustMayBeHeldInSpace() {
        LowThrustPlan plan = optimal(MARS, "thrust_frame=inertial");
        assertEquals(ThrustFrame.INERTIAL, plan.trajectory().arcs().get(0).frame());
        assertEquals(192.9, plan.objective() / DAY, 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"projection", "easy-r", "dfp-penalty", "transform"})
    @Tag("long")
    void everySolverFinishesAFlight(String solver) {
        LowThrustPlan plan = optimal(MARS, "segments=10", "solver=" + solver);
        assertEquals(solver, plan.solver().name());
        assertEquals(1, plan.objective() / optimal(MARS, "segments=10").objective(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                RENDEZVOUS + " | spacecraft.dry_mass=700 kg | spacecraft.dry_mass.* by 9",
                RENDEZVOUS + " | spacecraft.thrust=0.2 N    | spacecraft.thrust.* 0.2 N",
                MARS + "       | arrive=[0, 150 d]          | arrive .* by 43[.]",
                MARS + "       | limits.total_dv=3 km/s     | limits.total_dv",
                GEO + "        | limits.max_radius=40000 km | limits.max_radius"
            })
    void saysWhatIsLacking(String name, String override, String reason) {
        Verdict verdict = plan(name, "segments=20", override).verdict();
        assertEquals(Verdict.Status.INFEASIBLE, verdict.status());
        assertTrue(verdict.reason().matches(".*" + reason + ".*"), verdict.reason());
    }

    @Test
    void answersAHopelessSpiralWithoutSearching() {
        LowThrustPlan plan = plan(GEO, "spacecraft.thrust=0.1 N", "arrive=[0, 5 d]");
        assertEquals(Verdict.Status.INFEASIBLE, plan.verdict().status());
        assertTrue(
                plan.verdict().reason().matches("spacecraft.thrust.*Edelbaum.*"),
                plan.verdict().reason());
        assertEquals(0, plan.solver().evaluations());
    }

    @Test
    void needsNoEngineWhereTheStartOrTheLaunchIsEnough() {
        assertEquals(0, optimal(MARS, "to.radius=1 au").objective());
        assertEquals(
                0,
                optimal(MARS, "to={apoapsis: 1.3 au}", "departure.free_c3=20 km2/s2", "minimize=propellant")
                        .objective());
    }

    @Test
    void thePlanDoesNotDependOnTheThreads() {
        Mission mission = read(LAUNCHED);
        assertEquals(
                BURNPLAN.plan(mission, new SearchOptions(1, 1, Monitor.NONE)),
                BURNPLAN.plan(mission, new SearchOptions(1, 3, Monitor.NONE)));
    }

    @Test
    void aSearchThatIsStoppedSaysSoAndKeepsWhatArrives() {
        AtomicInteger polls = new AtomicInteger();
        Plan plan = BURNPLAN.plan(
                BURNPLAN.readMission(Missions.reference(GEO)),
                new SearchOptions(1, 1, () -> polls.incrementAndGet() > 20));
        assertEquals(Verdict.Status.FEASIBLE, plan.verdict().status());
        assertTrue(plan.solver().cutShort());
    }
}
