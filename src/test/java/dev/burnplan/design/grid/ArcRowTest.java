package dev.burnplan.design.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Lambert;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings.Axis;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.verify.Reflyer;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArcRowTest {

    private static final String MARS =
            "{kind: rendezvous, from: earth, to: mars, depart: [2026-08-01, 2027-02-01], flight_time: [120 d, 420 d], burns: 2}";

    /** The reference asks the tracks themselves, and tries every arc with a new solver: no fit, bound or warm start. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "to: venus, from: earth, depart: [2026-01-01, 2028-01-01], flight_time: [30 d, 1500 d]",
                "to: {a: 2.2 au, e: 0.85, i: 160 deg, mean_anomaly: 0}, from: earth, depart: [2026-01-01, 2027-01-01], flight_time: [30 d, 1500 d]",
                "to: {a: 1.2 au, e: 0.4, i: 5 deg, epoch: 2020-01-01}, from: earth, depart: [2026-01-01, 2027-01-01], flight_time: [90 d, 900 d], dynamics: full",
                "to: {altitude: 900 km, i: 30 deg, true_anomaly: 100 deg}, from: {altitude: 400 km, i: 28 deg}, depart: [0, 5 h], flight_time: [20 min, 30 h]"
            })
    void eachCellIsTheCheapestOfAllArcsThatKeepTheLimits(String ends) {
        ImpulsiveMission mission = Missions.read("{kind: rendezvous, " + ends + "}");
        Scenario scenario = Scenario.of(mission, Missions.ENVIRONMENT);
        ArcRow row = new ArcRow(grid(mission, 12, 150));
        int revolving = 0;
        for (int i = 0; i < 12; i++) {
            row.solve(i);
            for (int j = 0; j < 150; j++) {
                Cell cell = row.cell(j);
                double expected = cheapest(scenario, cell);
                assertEquals(Double.isInfinite(expected), row.breach(j) != null, cell::toString);
                if (row.breach(j) == null) {
                    assertEquals(expected, cell.totalDv(), 1e-7 * expected, cell::toString);
                    revolving += cell.revolutions() > 0 ? 1 : 0;
                }
            }
        }
        assertTrue(revolving > 0, "no cell has whole revolutions");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            departure.max_c3          | departure.max_c3=12 km2/s2
            departure.max_declination | departure.max_declination=15 deg
            arrival.max_speed         | arrival.max_speed=3 km/s
            limits.burn               | limits.burn=3.5 km/s
            limits.total_dv           | limits.total_dv=7 km/s
            limits.gap                | limits.gap=330 d
            limits.max_radius         | limits.max_radius=1.6 au
            arrive                    | arrive=[2027-03-01, 2027-08-01]
            burns[1].max              | burns=[{}, {max: 3 km/s}]
            burns[0].time             | burns=[{time: [2026-10-15, 2026-11-15]}, {}]
            burns[1].time             | burns=[{}, {time: [2027-03-01, 2027-08-01]}]
            spacecraft.dry_mass       | spacecraft={mass: 1000 kg, dry_mass: 100 kg, isp: 310 s}
            """)
    void aCellNamesTheLimitThatItBreaksJustWhenItsFlightFailsVerification(String key, String override) {
        ImpulsiveMission mission = Missions.read(MARS, override);
        ArcRow row = new ArcRow(grid(mission, 5, 5));
        Set<String> statuses = new TreeSet<>();
        for (int i = 0; i < 5; i++) {
            row.solve(i);
            for (int j = 0; j < 5; j++) {
                statuses.add(Objects.requireNonNullElse(row.breach(j), "ok"));
                assertEquals(row.breach(j) != null, Double.isNaN(row.cell(j).totalDv()));
                Reflight flown = Reflyer.fly(
                        mission, ArcGrid.trajectory(mission, row.cell(j), Missions.ENVIRONMENT), Missions.ENVIRONMENT);
                assertEquals(row.breach(j) == null, flown.passes(), row.breach(j) + " " + flown);
            }
        }
        assertEquals(Set.of("ok", key), statuses);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arrival=flyby",
                "departure.free_c3=8 km2/s2",
                "departure.parking_altitude=200 km",
                "arrival={periapsis_altitude: 400 km, e: 0.9}"
            })
    void aCellHasTheCostAndTheAsymptoteOfThePlanForItsDates(String override) {
        ImpulsiveMission mission = Missions.read(
                MARS,
                override,
                "depart=2026-11-01",
                "flight_time=270 d",
                "burns=" + (override.endsWith("flyby") ? 1 : 2));
        ArcRow row = new ArcRow(grid(mission, 1, 1));
        row.solve(0);
        Cell cell = row.best().orElseThrow();
        Trajectory planned =
                Missions.optimal((ImpulsivePlan) Missions.plan(mission)).trajectory();
        Launch launch = Launch.of(mission, planned, Missions.ENVIRONMENT).orElseThrow();
        assertEquals(planned.totalDv(), cell.totalDv(), 1e-3);
        assertEquals(planned.arrivalSpeed(), cell.arrivalSpeed(), 1e-3);
        assertEquals(launch.declination(), cell.launch().declination(), 1e-6);
        assertEquals(launch.rightAscension(), cell.launch().rightAscension(), 1e-6);
    }

    /** Two planes whose nodes regress at different rates line up after some weeks, which conics alone never show. */
    @Test
    void perturbedSatellitesAreCarriedToEachDeparture() {
        ImpulsiveMission mission = Missions.read(
                "{kind: rendezvous, from: {altitude: 300 km, i: 30 deg, raan: 4 deg}, to: {altitude: 900 km, i: 30 deg},"
                        + " depart: [0, 4 d], flight_time: [1 h, 20 h], dynamics: j2}");
        ArcRow row = new ArcRow(grid(mission, 3, 400));
        row.solve(0);
        double atFirst = row.best().orElseThrow().totalDv();
        row.solve(1);
        assertTrue(row.best().orElseThrow().totalDv() < atFirst - 50, atFirst + " then " + row.best());
    }

    @Test
    void aFlightOfNoTimeHasNoArc() {
        ArcRow row = new ArcRow(grid(Missions.read(MARS, "flight_time=[0, 300 d]"), 1, 2));
        row.solve(0);
        assertEquals(ArcRow.NO_ARC, row.breach(0));
    }

    private static ArcGrid grid(ImpulsiveMission mission, int departures, int flightTimes) {
        Schedule windows = ArcGrid.windows(mission, Missions.ENVIRONMENT);
        return ArcGrid.of(
                mission,
                new Axis(windows.depart(), departures),
                new Axis(windows.flightTime(), flightTimes),
                Missions.ENVIRONMENT);
    }

    private static double cheapest(Scenario scenario, Cell cell) {
        State from = scenario.origin().state(cell.departure(), 0);
        State to = ((Destination.Target) scenario.destination()).track().state(cell.arrival());
        double least = Double.POSITIVE_INFINITY;
        for (Lambert.Sense sense : Lambert.Sense.values()) {
            Lambert lambert = new Lambert(scenario.mu());
            lambert.pose(from.toArray(), to.toArray(), cell.flightTime(), sense);
            for (int turns = 0; turns <= lambert.maxRevolutions(); turns++) {
                for (Lambert.Branch branch : Lambert.Branch.values()) {
                    if (lambert.solve(turns, branch)) {
                        Vector3D leaving = new Vector3D(lambert.startVelocity());
                        if (staysWithin(scenario, new State(from.position(), leaving), cell.flightTime())) {
                            least = Math.min(
                                    least,
                                    leaving.distance(from.velocity())
                                            + new Vector3D(lambert.endVelocity()).distance(to.velocity()));
                        }
                    }
                }
            }
        }
        return least;
    }

    private static boolean staysWithin(Scenario scenario, State start, double duration) {
        Elements arc = Elements.of(start, scenario.mu());
        double since = arc.timeSincePeriapsis(scenario.mu());
        double period = arc.period(scenario.mu());
        boolean passesPeriapsis = since + duration > (since < 0 ? 0 : period);
        boolean passesApoapsis = since + duration > period / 2;
        return !(passesPeriapsis && arc.periapsis() < scenario.floor())
                && !(passesApoapsis
                        && arc.apoapsis() > scenario.bounds().ceiling().bound());
    }
}
