package dev.burnplan.cli;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.utils.TimeStampedPVCoordinates;

/** An ascent through the real command line: its files, its exports, and what is refused. */
class AscentCommandsTest {

    private static final String DELTA = "missions/delta-iii-gto.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    static Path folder;

    private static Path plan() {
        return folder.resolve("plan.json");
    }

    @BeforeAll
    static void launch() {
        Cli run = Cli.run("run", DELTA, "--out", folder, "--set", "stages[1].name==2nd </script>");
        assertEquals(0, run.exit(), run.err());
        assertTrue(run.out().contains("six boosters off, three boosters lit"), run.out());
    }

    @Test
    void thePlanFileVerifies() {
        Cli verified = Cli.run("verify", plan());
        assertEquals(0, verified.exit(), verified.out() + verified.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /payload_kg                | 5000     | the payload is off
            /stages/1/propellant_kg    | 17000    | stages[1].propellant is broken
            /arcs/4/thrust_n           | 3100000  | the thrust of arc 5
            /arcs/9/mass_kg            | 23000    | the mass of arc 10
            /arcs/11/duration_s        | 222      | the propellant of arc 12
            /arcs/7/throttle           | 0.9      | the throttle of arc 8
            /arcs/3/stage              | 1        | arc 5
            /arcs/10/direction_to/2    | 0.3      | the flight misses to
            /start/t_s                 | -60      | depart is broken
            /budget/drag_km_s          | 0.1      | the budget is not the flight's
            /peaks/acceleration/value_m_s2 | 30   | the peaks are not the flight's
            /end/position_km/0         | 7000     | the rest of the plan gives
            /objective                 | 8000     | the rest of the plan gives
            /mission/drag/coefficient  | 0.51     | the flight misses to
            /mission/limits            | {"dynamic_pressure": "61.4 kPa"} | limits.dynamic_pressure is broken
            /mission/limits            | {"min_altitude": "130 km"}       | limits.min_altitude is broken
            /mission/steering/vertical_rise | "5 s" | tilts during steering.vertical_rise
            /mission/injection         | {"altitude": "200 km"}           | injection.altitude is missed
            """)
    void anEditedPlanDoesNot(String place, String value, String fault) throws IOException {
        JsonNode root = JSON.readTree(plan().toFile());
        JsonPointer pointer = JsonPointer.compile(place);
        JsonNode owner = root.at(pointer.head());
        if (owner instanceof ArrayNode list) {
            list.set(pointer.last().getMatchingIndex(), JSON.readTree(value));
        } else {
            ((ObjectNode) owner).set(pointer.last().getMatchingProperty(), JSON.readTree(value));
        }
        Path edited = Files.writeString(folder.resolve("edited.json"), root.toString());
        Cli verified = Cli.run("verify", edited, "--json");
        assertEquals(1, verified.exit(), verified.err());
        assertTrue(verified.out().contains(fault), verified.out());
    }

    @Test
    void theInjectionStartsAGeostationaryMission() throws IOException {
        assertEquals(
                0,
                Cli.run("export", plan(), "-o", folder.resolve("injection.opm")).exit());
        Path mission = Files.writeString(
                folder.resolve("geo.yaml"),
                "{kind: geostationary, from: {file: injection.opm}, longitude: 75 deg W, arrive: [0, 2 d], burns: 2}");
        JsonNode end = JSON.readTree(plan().toFile()).get("end");
        JsonNode state =
                Cli.run("state", folder.resolve("injection.opm"), "--json").json();
        assertEquals(0, vector(end.get("position_km")).distance(vector(state.get("position_km"))), 1e-6);
        Cli run = Cli.run("run", mission, "--json");
        assertEquals(0, run.exit(), run.err());
        Vector3D momentum = momentum(end);
        assertEquals(0, momentum(run.json().get("start")).distance(momentum), 1e-9 * momentum.getNorm());
    }

    @Test
    void theEphemerisRunsFromThePadToTheOrbit() throws IOException {
        String text = Cli.run("export", plan(), "--format", "oem").out();
        List<OemSegment> segments = new ParserBuilder(ENVIRONMENT.context())
                .withMu(3.986012e14)
                .buildOemParser()
                .parseMessage(new DataSource("ascent.oem", () -> new StringReader(text)))
                .getSegments();
        JsonNode arcs = JSON.readTree(plan().toFile()).get("arcs");
        assertEquals(arcs.size(), segments.size());
        assertEquals(
                6378145, segments.get(0).getCoordinates().get(0).getPosition().getNorm(), 1e-3);
        for (int i = 0; i < arcs.size(); i++) {
            List<TimeStampedPVCoordinates> states = segments.get(i).getCoordinates();
            Vector3D stated = vector(arcs.get(i).at("/end/position_km")).scalarMultiply(1000);
            assertEquals(0, states.get(states.size() - 1).getPosition().distance(stated), 0.1);
        }
    }

    @Test
    void theTableHoldsTheHistory() {
        List<String[]> rows = Cli.run("export", plan(), "--format", "csv")
                .out()
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        List<String> head = List.of(rows.get(0));
        String[] last = rows.get(rows.size() - 1);
        assertTrue(rows.stream().allMatch(row -> row.length == head.size()));
        assertEquals(301454, Double.parseDouble(rows.get(1)[head.indexOf("mass_kg")]), 1e-6);
        assertEquals(7529.7, Double.parseDouble(last[head.indexOf("mass_kg")]), 0.1);
        assertTrue(last[head.indexOf("stage")].contains("'=2nd"), "a name must not become a formula");
    }

    @Test
    void theReportHasTheFigures() throws IOException {
        String report = Files.readString(folder.resolve("report.html"));
        for (String title : List.of("Altitude", "Speed", "Dynamic pressure", "Mass", "Steering", "Events", "Stages")) {
            assertTrue(report.contains("\"title\": \"" + title + "\""), title);
        }
        assertTrue(report.contains("=2nd \\u003c/script>"));
    }

    @Test
    void aFormatThatCannotHoldStagesSaysWhichCan() {
        Cli refused = Cli.run("export", plan(), "--format", "gmat");
        assertEquals(2, refused.exit());
        assertTrue(refused.err().contains("oem, stk and csv"), refused.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stages=[]                                   | lists no stage
            stages[0].isp=300 s                         | has both; keep one
            stages[1].mass=16 t                         | is less than the propellant
            stages[1].propellant=[1 t, 20 t]            | give isp instead
            stages[0].coast=10 s                        | use depart
            stages[1].restart=[0, null]                 | must end within 12 h
            stages[1].min_throttle=60                   | between 0 and 1
            stages[0].boosters[1].ignition=200 s        | burns for at most 261 s
            stages[0].boosters[0].separation=70 s       | comes before the burnout
            stages[0].boosters=null                     | does not lift the weight
            site.longitude=80 deg W                     | has both; keep one
            site.latitude=128 deg                       | between -90 and 90
            drag=null                                   | drag
            to=null                                     | nothing says where the flight ends
            to={radius: 400 km}                         | lies under the ground
            earth.mu=0                                  | no orbit without gravity
            maximize=payload                            | is what the plan maximizes
            minimize=liftoff_mass                       | keep one
            maximize=null; minimize=liftoff_mass        | every stage's propellant is fixed
            limits.dynamic_pressure=50                  | has no unit
            limits.liftoff_mass=300 t                   | below the rocket's least mass
            limits.min_altitude_after=100 s             | add min_altitude
            depart=[0, 2 d]                             | at most a day
            steering.vertical_rise=5 min                | before the first stage's burnout
            """)
    void refusesWhatCannotBeMeant(String changes, String cure) {
        List<Object> arguments = new ArrayList<>(List.of("check", DELTA));
        for (String change : changes.split("; ", -1)) {
            arguments.addAll(List.of("--set", change));
        }
        Cli refused = Cli.run(arguments.toArray());
        assertEquals(2, refused.exit(), refused.out());
        assertTrue(refused.err().contains(cure), refused.err());
    }

    private static Vector3D momentum(JsonNode state) {
        return vector(state.get("position_km")).crossProduct(vector(state.get("velocity_km_s")));
    }

    private static Vector3D vector(JsonNode parts) {
        return new Vector3D(
                parts.get(0).asDouble(), parts.get(1).asDouble(), parts.get(2).asDouble());
    }
}
