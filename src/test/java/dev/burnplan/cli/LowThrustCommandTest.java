package dev.burnplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.burnplan.Missions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A low-thrust mission through the real command line. */
class LowThrustCommandTest {

    private static final Path RENDEZVOUS = Missions.reference("propellant-low-thrust-mars");

    @TempDir
    static Path folder;

    private static Cli run;

    @BeforeAll
    static void plan() {
        run = Cli.run("run", RENDEZVOUS, "--set", "segments=20", "--out", folder);
    }

    @Test
    void showsEachRunOfTheEngineAndThePrices() {
        assertEquals(0, run.exit(), run.err());
        assertTrue(
                run.out().matches("(?s).*Engine on.*\n3 .*Status +optimal.*spacecraft.thrust: 0.001 N more saves.*"),
                run.out());
        assertEquals(0, Cli.run("verify", folder.resolve("plan.json")).exit());
    }

    @Test
    void theReportHasTheThrustTheSteeringAndTheElements() throws IOException {
        String report = Files.readString(folder.resolve("report.html"));
        for (String part : List.of("\"Steering\"", "\"Apsides\"", "\"Inclination\"", "\"Engine runs\"", "\"share\"")) {
            assertTrue(report.contains(part), part);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /segments/1         | thrust_n | [0, 0.5, 0]      | misses its goal
            /segments/1         | frame    | "inertial"       | thrust_frame
            /segments/1         | t_s      | 0                | segment 2 begins too early
            /segments/1         | mass_kg  | 999              | segment 2 begins with the wrong mass
            /end                | mass_kg  | 700              | end.mass_kg
            /mission            | segments | 3                | more segments than
            /mission/spacecraft | thrust   | "0.4 N"          | spacecraft.thrust is broken
            """)
    void anEditedPlanFailsVerification(String owner, String key, String value, String fault) throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode plan = json.readTree(folder.resolve("plan.json").toFile());
        ((ObjectNode) plan.at(owner)).set(key, json.readTree(value));
        Cli verified = Cli.run("verify", Files.writeString(folder.resolve("edited.json"), plan.toString()));
        assertEquals(1, verified.exit(), verified.err());
        assertTrue(verified.out().contains(fault), verified.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spacecraft.thrust=0.1 N              | at most 60 revolutions, and by Edelbaum's estimate the flight takes
            flight_time=[100 d, 200 d]           | the shortest flight that the windows allow
            flight_time=0 s                      | leaves the engine no time
            dynamics=full                        | models only J2 and other bodies
            spacecraft={mass: 1 kg}              | needs mass, thrust and isp
            departure.parking_altitude=200 km    | an escape is an impulse
            arrival=flyby                        | needs a moving target
            limits.burn=1 m/s                    | limits.burn
            segments=601                         | 600
            """)
    void refusesWhatItCannotPlan(String override, String message) {
        Cli refused = Cli.run("check", Missions.reference("time-low-thrust-geo"), "--set", override);
        assertEquals(2, refused.exit());
        assertTrue(refused.err().contains(message), refused.err());
    }

    @Test
    void sweepsTheFlightTimeAgainstTheThrust() throws IOException {
        Path out = folder.resolve("sweep");
        Cli sweep = Cli.run(
                "sweep",
                Missions.reference("time-low-thrust-mars"),
                "--set",
                "segments=10",
                "--vary",
                "spacecraft.thrust=2 N..6 N:3",
                "--out",
                out);
        assertEquals(0, sweep.exit(), sweep.err());
        List<List<String>> rows = Files.readAllLines(out.resolve("sweep.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        int column = rows.get(0).indexOf("flight_time_d");
        double[] days = rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
        assertTrue(days[0] > days[1] && days[1] > days[2], Arrays.toString(days));
    }
}
