package dev.burnplan.format.orbits;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.format.orbits.Fixtures.ASTEROID_EPOCH;
import static dev.burnplan.format.orbits.Fixtures.CIRCLE_EPOCH;
import static dev.burnplan.format.orbits.Fixtures.FOLDER;
import static dev.burnplan.format.orbits.Fixtures.GEOCENTRIC;
import static dev.burnplan.format.orbits.Fixtures.assertNear;
import static dev.burnplan.format.orbits.Fixtures.assertSays;
import static dev.burnplan.format.orbits.Fixtures.circle;
import static dev.burnplan.format.orbits.Fixtures.date;
import static dev.burnplan.format.orbits.Fixtures.motion;
import static dev.burnplan.format.orbits.Fixtures.text;
import static dev.burnplan.format.orbits.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.burnplan.Missions;
import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.cli.Cli;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.verify.Ends;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.time.AbsoluteDate;

/** Orbit files as the ends of missions, as the ephemeris, and in {@code state}, through the command line. */
class CitingTest {

    private static final String CHASE =
            "{kind: rendezvous, burns: 2, epoch: 2027-03-01, from: {radius: 6900 km, i: 30 deg, true_anomaly: -5 deg}, ";

    @TempDir
    Path folder;

    @Test
    void aTableGivesThePlanOfTheSameOrbitTypedAndThePlanNeedsNoFile() throws IOException {
        Path table = write(folder, "target.oem", text("circle.oem"));
        JsonNode plan = plan(CHASE + "to: {file: target.oem}}");
        ImpulsivePlan typed = Missions.plan(CHASE + "to: {radius: 7000 km, i: 30 deg}, arrive: [0, 2 h]}");
        assertEquals(typed.objective() / 1000, plan.get("total_dv_km_s").asDouble(), 1e-6);
        Files.delete(table);
        assertEquals(0, verify().exit());
        assertEquals(
                0,
                Cli.run("export", folder.resolve("plan.json"), "--format", "html")
                        .exit());

        ArrayNode rows = (ArrayNode) plan.at("/mission/to/table/segments/0/rows");
        rows.forEach(row -> ((ArrayNode) row).set(3, row.get(3).asDouble() + 1));
        write(folder, "plan.json", plan.toString());
        assertEquals(1, verify().exit());
    }

    /** The flight begins before the kernel does, and the best arrival lies beyond its end. */
    @Test
    void aPlanStaysInsideAnSpkThatCoversOnlyItsArrival() throws IOException {
        double start = ENVIRONMENT.ephemerisTime(CIRCLE_EPOCH);
        ReferenceFrame icrf = new ReferenceFrame(Body.EARTH, Axes.ICRF);
        write(
                folder,
                "target.bsp",
                new Kernels()
                        .sampled(
                                -5,
                                399,
                                start + 1000,
                                start + 2000,
                                20,
                                time -> ENVIRONMENT.convert(
                                        circle(ENVIRONMENT.date(time)), CIRCLE_EPOCH, GEOCENTRIC, icrf))
                        .bytes());
        JsonNode plan = plan(CHASE + "to: {file: target.bsp}}");
        double arrival = plan.at("/end/t_s").asDouble();
        assertEquals(1999.9, arrival, 0.01);
        assertNear(circle(CIRCLE_EPOCH.shiftedBy(arrival)), state(plan.get("end")), 1e-6);
        assertSays("leaves arrive open", plan.get("warnings").toString());
        assertEquals(0, verify().exit());
        assertEquals(
                0,
                Cli.run("export", folder.resolve("plan.json"), "--format", "html")
                        .exit());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            to: {file: circle.oem}, arrive: [1 h, 3 h]   | covers 2027-03-01T00:00:00.000000Z to 2027-03-01T02:00:00
            to: {file: circle.oem}, depart: [3 h, null]  | is outside the table
            to: {file: circle.oem, epoch: 2027-01-01}    | does not go with "file"
            to: {file: nothing.oem}                      | no such file
            to: {file: bodies.csv}                       | holds 7 objects
            to: {file: asteroid.json}, center: earth     | orbits sun
            to: {tle: [a]}                               | two lines
            to: {altitude: 400 km}, ephemeris: circle.e  | neither an SPK file nor
            """)
    void refusesWithTheCause(String keys, String cause) {
        Cli run = Cli.run("check", mission(CHASE + keys.replaceAll("(file|ephemeris): ", "$1: " + FOLDER + "/") + "}"));
        assertEquals(2, run.exit());
        assertSays(cause, run.err());
    }

    @Test
    void takesTheCentreAndTheEpochFromAFile() {
        ImpulsiveMission mission = Missions.read(
                "{kind: rendezvous, from: {file: " + FOLDER.resolve("asteroid.json") + "}, to: {a: 3 au, e: 0}}");
        assertEquals(Body.SUN, mission.center());
        assertEquals(ASTEROID_EPOCH, mission.epoch());
        assertSays("non-gravitational", mission.warnings().toString());
    }

    @Test
    void aTleGivesItsStateAtTheMissionsEpoch() {
        List<String> lines = text("vanguard.tle").lines().toList();
        ImpulsiveMission mission = Missions.read(
                CHASE + "to: {tle: ['" + lines.get(1) + "', '" + lines.get(2) + "']}}", "epoch=2000-06-29");
        Orbit.Coasting target = (Orbit.Coasting) ((Goal.Rendezvous) mission.goal()).target();
        assertEquals(mission.epoch(), target.epoch());
        assertNear(motion("vanguard.omm", null).state(mission.epoch(), GEOCENTRIC, ENVIRONMENT), target.state(), 1e-10);
    }

    /**
     * The elements of 2018 are those of JPL's solution 34, and the position of 2022 is from Horizons, whose later
     * solution also has relativity and sixteen asteroids.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{file: ceres.csv}",
                "{epoch: JD 2458200.5 TDB, periapsis: 2.558038488592984 au, e: .07553461024389638, i: 10.5935097971363 deg,"
                        + " raan: 80.30991865594387 deg, argp: 73.11534200131032 deg, periapsis_time: JD 2458236.784053135587 TDB}"
            })
    void carriesCeresFromItsOwnEpoch(String ceres) {
        Path file = write(
                folder,
                "ceres.csv",
                "epoch,e,a,i,om,w,ma\n2458200.5,.07553461024389638,2.767046248500289,"
                        + "10.5935097971363,80.30991865594387,73.11534200131032,352.2304611765882\n");
        Vector3D truth =
                new Vector3D(-0.8354726583796999, 2.455132459520164, 0.2314862198331841).scalarMultiply(Body.AU);
        String date = "JD 2459740.5 TDB";
        Cli full = Cli.run("state", file, "--at", date, "--dynamics", "full", "--json");
        assertEquals(0, state(full.json()).position().distance(truth), 200e3);
        assertEquals("", full.err());
        assertSays("conic", Cli.run("state", file, "--at", date).err());

        Path mission =
                mission("{kind: rendezvous, epoch: " + date + ", from: earth, dynamics: full, to: " + ceres + "}");
        ImpulsiveMission read = (ImpulsiveMission) BURNPLAN.readMission(mission);
        Orbit.Moving target = ((Goal.Rendezvous) read.goal()).target();
        assertEquals(
                0,
                Track.of(target, read, new Window(0, 0), ENVIRONMENT)
                        .state(0)
                        .position()
                        .distance(truth),
                200e3);
        assertEquals(0, new Ends(read, ENVIRONMENT).locate(target, 0).position().distance(truth), 200e3);
        assertEquals(List.of(), read.warnings());
        assertSays(
                "conic",
                BURNPLAN.readMission(mission, "dynamics=kepler").warnings().toString());
    }

    @Test
    void aSatelliteThatHasLongFallenHasNoState() {
        Path file = write(
                folder,
                "debris.csv",
                "OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,"
                        + "NORAD_CAT_ID,BSTAR\nDEBRIS,2024-05-08T00:00:00,16.02,0.0005,51.6,114,57,303,99999,0.0007\n");
        assertEquals(0, Cli.run("state", file, "--at", "2024-05-12").exit());
        for (String date : List.of("2025-01-01", "2026-01-01", "2030-01-01")) {
            assertSays(
                    "SGP4 gives no orbit", Cli.run("state", file, "--at", date).err());
        }
    }

    @Test
    void aSungrazerIsCarriedForYearsFromItsPerihelion() {
        Path file = mission(
                "{kind: rendezvous, from: earth, epoch: 2030-01-01, depart: [0, 10 d], flight_time: [900 d, 1000 d],"
                        + " arrival: flyby, burns: 1, dynamics: full,"
                        + " to: {periapsis: 0.006 au, e: 1, i: 144 deg, epoch: 2030-01-01, true_anomaly: 0}}");
        Cli run = Cli.run("run", file);
        assertEquals(0, run.exit(), run.out() + run.err());
    }

    /** The position is from Horizons, whose barycentre lies about 115 km from that of DE405. */
    @Test
    void theEarthAgreesWithHorizons() {
        Vector3D truth =
                new Vector3D(-0.1793111147418941, 0.9685804332587541, 1.612991618128246e-4).scalarMultiply(Body.AU);
        Cli run = Cli.run("state", "earth", "--center", "ssb", "--at", "JD 2459945.5 TDB", "--json");
        assertEquals(0, state(run.json()).position().distance(truth), 150e3);
    }

    /** The kernel's planets are on circles, so the best plan is Hohmann's. */
    @Test
    void anotherEphemerisCarriesAMissionPast2060AndIsKnownByItsHash() throws IOException {
        String mission =
                "{kind: rendezvous, from: earth, to: mars, burns: 2, depart: [2080-01-01, 2080-06-01], flight_time: [200 d, 300 d]";
        assertSays("2060-01-30", Cli.run("check", mission(mission + "}")).err());
        Path kernel = write(folder, "planets.bsp", planets(1.5));
        JsonNode plan = plan(mission + ", ephemeris: planets.bsp}");
        double hohmann =
                Math.sqrt(Body.SUN.mu() / Body.AU) * (Math.sqrt(1.2) - 1 + (1 - Math.sqrt(0.8)) / Math.sqrt(1.5));
        assertEquals(hohmann / 1000, plan.get("total_dv_km_s").asDouble(), 1e-5);
        assertEquals(0, verify().exit());
        assertEquals(
                0,
                Cli.run("export", folder.resolve("plan.json"), "--format", "html")
                        .exit());
        assertEquals(
                1.5,
                state(Cli.run("state", "mars", "--at", "2080-02-01", "--ephemeris", kernel, "--json")
                                        .json())
                                .position()
                                .getNorm()
                        / Body.AU,
                1e-9);

        Path file = mission(mission + ", ephemeris: planets.bsp}");
        for (String sweep : List.of("--grid=5x5", "--vary=burns=2..3:2")) {
            Cli swept = Cli.run("sweep", file, sweep, "--json", "--out", folder.resolve(sweep.substring(2, 6)));
            assertEquals(hohmann / 1000, swept.json().at("/plan/objective").asDouble(), 1e-5, swept.err());
            assertFalse(Files.readString(folder.resolve(sweep.substring(2, 6) + "/sweep.csv"))
                    .contains("outside"));
        }

        Files.delete(kernel);
        assertEquals(2, verify().exit());
        assertSays("is missing", verify().err());
        write(folder, "other.bsp", planets(1.6));
        Files.move(folder.resolve("other.bsp"), kernel);
        assertSays("has changed", verify().err());
    }

    @Test
    void stateKeepsAFrameOfDateAtTheFilesFrameEpoch() {
        Path file = write(
                folder, "a.opm", text("circle.opm").replace("EME2000", "TOD\nREF_FRAME_EPOCH = 2000-01-01T12:00:00"));
        JsonNode own = Cli.run("state", file, "--frame", "TOD", "--json").json();
        assertNear(circle(CIRCLE_EPOCH), state(own), 1e-10);
        assertEquals("2000-01-01T12:00:00.000000Z", own.get("frame_epoch_utc").asText());
        // At J2000 only nutation parts TOD from EME2000; 27 years of precession would be 7e-3.
        assertNear(circle(CIRCLE_EPOCH), state(Cli.run("state", file, "--json").json()), 1e-4);
    }

    private static byte[] planets(double marsRadius) {
        AbsoluteDate start = date("2080-01-01");
        double first = ENVIRONMENT.ephemerisTime(start) - 1e6;
        double last = first + 6e7;
        State rest = new State(Vector3D.ZERO, Vector3D.ZERO);
        return new Kernels()
                .sampled(10, 0, first, last, 4, time -> rest)
                .sampled(
                        399,
                        0,
                        first,
                        last,
                        100,
                        time -> Fixtures.conic(Body.SUN, start, ENVIRONMENT.date(time), Body.AU, 0, 0, 0, 0, 0))
                .sampled(
                        4,
                        0,
                        first,
                        last,
                        100,
                        time -> Fixtures.conic(
                                Body.SUN, start, ENVIRONMENT.date(time), marsRadius * Body.AU, 0, 0, 0, 0, 70))
                .bytes();
    }

    private Path mission(String yaml) {
        return write(folder, "mission.yaml", yaml);
    }

    private JsonNode plan(String yaml) {
        Cli run = Cli.run("run", mission(yaml), "--json");
        assertEquals(0, run.exit(), run.err());
        write(folder, "plan.json", run.out());
        return run.json();
    }

    private Cli verify() {
        return Cli.run("verify", folder.resolve("plan.json"));
    }

    private static State state(JsonNode node) {
        return State.of(IntStream.range(0, 6)
                .mapToDouble(i -> 1000
                        * node.get(i < 3 ? "position_km" : "velocity_km_s")
                                .get(i % 3)
                                .asDouble())
                .toArray());
    }
}
