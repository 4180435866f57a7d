package dev.burnplan.format.orbits;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.format.orbits.Fixtures.FOLDER;
import static dev.burnplan.format.orbits.Fixtures.assertSays;
import static dev.burnplan.format.orbits.Fixtures.motion;
import static dev.burnplan.format.orbits.Fixtures.text;
import static dev.burnplan.format.orbits.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.burnplan.Missions;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.cli.Cli;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.Formulation;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give what clean ones give, and hostile or broken ones a quick refusal. */
class SavedFilesTest {

    @TempDir
    Path folder;

    static List<String> fixtures() throws IOException {
        return MutationTest.files().stream().filter(name -> name.contains(".")).toList();
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void encodingsAndLineEndsChangeNothing(String fixture) throws IOException {
        String text = text(fixture);
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        List<Object> clean = objects(FOLDER.resolve(fixture));
        for (byte[] saved : List.of(
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16BE),
                ("\n" + text.replace("\n", "\n\n")).getBytes(Charset.forName("windows-1252")),
                zipped.toByteArray())) {
            assertEquals(clean, objects(write(folder, "saved", saved)));
        }
    }

    @Test
    void readsATableFromASpreadsheet() {
        String saved = "Targets;;\n;;\n"
                + text("bodies.csv")
                        .replace(',', ';')
                        .replace('.', ',')
                        .replace(";-", ";−")
                        .replace("full_name;epoch;e;a", " Full Name ;EPOCH; e;a (AU)");
        assertEquals(objects(FOLDER.resolve("bodies.csv")), objects(write(folder, "saved", saved)));
    }

    @Test
    void readsAProblemsTableFromASpreadsheetAndLosesNoRow() {
        Path problem = write(
                folder,
                "fit.yaml",
                "{kind: problem, variables: {a: {}}, minimize: sum((a*t - range_km)^2), table: t.csv}");
        write(folder, "t.csv", "Pass 4;;\n T ;Range KM;Remarks\n# calibrated\n0,5;1200,25;first\n\n1,5;−3,5;\n");
        assertEquals(
                new Formulation.Table(List.of("t", "range_km"), List.of(List.of(0.5, 1200.25), List.of(1.5, -3.5))),
                ((ProblemMission) BURNPLAN.readMission(problem)).formulation().table());
        write(folder, "t.csv", "# t,range_km\n1,2\n#DIV/0!,3\n");
        assertSays(
                "t.csv:3",
                assertThrows(InputException.class, () -> BURNPLAN.readMission(problem))
                        .getMessage());
    }

    @Test
    void readsJsonUnderAComment() {
        assertEquals(
                objects(FOLDER.resolve("asteroid.json")),
                objects(write(folder, "a", "// saved\n" + text("asteroid.json"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from.radius=25078.5 km      | from.radius=25,078.5 km
            from.radius=25078.5 km      | from.radius=25 078,5 KM
            from.raan=-5 deg            | from.raan=−5°
            limits.burn=1.5 km/s        | limits.burn=1.5 km/sec
            limits.max_radius=0.001 au  | limits.max_radius=0.001 AU
            flight_time=2 d             | flight_time=2 days
            epoch=2027-03-25T13:00:00Z  | epoch=25/03/2027 1:00 PM
            epoch=2027-03-25T12:00:00Z  | epoch=2027-Mar-25.5
            """)
    void readsOtherSpellingsInAMission(String clean, String typed) {
        assertEquals(transfer(clean), transfer(typed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            epoch=03/04/2027     | the day or the month may come first
            to.altitude=1,500 km | the comma may mark thousands or decimals
            """)
    void namesWhatIsAmbiguous(String typed, String cause) {
        assertSays(
                cause, assertThrows(InputException.class, () -> transfer(typed)).getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"vanguard.xml", "circle-opm.xml"})
    void opensNoEntity(String fixture) {
        Path secret = write(folder, "other.txt", "CONTENT");
        String hostile = text(fixture)
                .replace("?>", "?><!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>")
                .replace("<OBJECT_NAME>", "<OBJECT_NAME>&e;");
        assertRefused("DOCTYPE", write(folder, "a", hostile));
    }

    @Test
    void refusesWhatIsPastItsLimits() throws IOException {
        assertRefused("nesting", write(folder, "a", "[".repeat(100_000)));
        assertRefused("nested", write(folder, "b", "<omm>" + "<a>".repeat(100_000)));
        assertRefused("longer than the limit", write(folder, "c", text("vanguard.tle") + "x".repeat(200_000)));
        byte[] junk = new byte[5000];
        new Random(1).nextBytes(junk);
        assertRefused("not a text file", write(folder, "d", junk));
        assertRefused("empty", write(folder, "e", ""));
        try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("f").toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }
        assertRefused("limit of 2048 MB", folder.resolve("f"));
        assertSays(
                "aliases",
                assertThrows(InputException.class, () -> Missions.read("a: &a [1]\nb: [*a, *a]"))
                        .getMessage());
    }

    /** The catalog is twice the size of the heap. */
    @Tag("long")
    @Test
    void streamsACatalog() throws IOException, InterruptedException {
        List<String> lines = text("mpcorb.dat").lines().toList();
        Path file = folder.resolve("MPCORB.DAT");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < 320_000; i++) {
                out.append(lines.get(4)).append('\n');
            }
            out.append(lines.get(2));
        }
        Process run = Cli.process(List.of("-Xmx32m"), "state", file, "--object", "fixture")
                .redirectErrorStream(true)
                .start();
        assertSays(
                "(900001) Fixture at 2025-11-20",
                new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertEquals(0, run.waitFor());
    }

    private static ImpulsiveMission transfer(String override) {
        return Missions.read("{kind: transfer, from: {radius: 7000 km}, to: {altitude: 900 km}}", override);
    }

    private static void assertRefused(String cause, Path file) {
        Cli run = Cli.run("state", file);
        assertEquals(2, run.exit(), run.err());
        assertSays(cause, run.err());
    }

    private static List<Object> objects(Path path) {
        List<Object> objects = new ArrayList<>();
        try (OrbitFile file = OrbitFile.open(path, ENVIRONMENT)) {
            for (Entry entry : file) {
                objects.add(entry.names());
                if (entry instanceof Entry.Found found) {
                    Motion motion = found.motion();
                    objects.add(motion.state(
                            motion.epoch().shiftedBy(100.0), ReferenceFrame.standard(motion.center()), ENVIRONMENT));
                }
            }
        }
        return objects;
    }
}
