package dev.burnplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a machine unlike ours, a real process gives the same output, or a clear error. */
@Tag("long")
@EnabledOnOs(OS.LINUX)
class SurroundingsTest {

    /** Capital I's, which Turkish makes dotless, and letters beyond ASCII and beyond Latin-1. */
    private static final String MISSION = """
            {name: "Iö ☄", kind: RENDEZVOUS, from: earth, to: JUPITER, burns: 2,
             depart: [2028-11-01, 2029-02-01], flight_time: [700.5 d, 1000 d]}
            """;

    @TempDir
    Path folder;

    private Path mission = Path.of("");

    @BeforeEach
    void writeMission() throws IOException {
        mission = Files.writeString(folder.resolve("m.yaml"), MISSION);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-Duser.language=de -Duser.country=DE -Duser.timezone=Pacific/Kiritimati -Dfile.encoding=ISO-8859-1",
                "-Duser.language=tr -Duser.country=TR -Duser.timezone=America/St_Johns"
            })
    void localeTimeZoneAndCharacterSetChangeNothing(String options) throws IOException, InterruptedException {
        Path here = folder.resolve("here");
        Path there = folder.resolve("there");
        List<List<Object>> ours = commands(here);
        List<List<Object>> theirs = commands(there);
        for (int i = 0; i < ours.size(); i++) {
            Cli foreign = finish(process(options, theirs.get(i).toArray()).start());
            assertEquals(0, foreign.exit(), foreign.err());
            assertEquals(steady(Cli.run(ours.get(i).toArray()).out()), steady(foreign.out()));
        }
        for (String file : List.of("run/plan.json", "run/report.html", "sweep/sweep.csv", "sweep/best.plan.json")) {
            assertEquals(
                    steady(Files.readString(here.resolve(file))), steady(Files.readString(there.resolve(file))), file);
        }
    }

    private List<List<Object>> commands(Path out) {
        return List.of(
                List.of("run", mission, "--out", out.resolve("run")),
                List.of("sweep", mission, "--grid", "8x8", "--launch-period", "30d", "--out", out.resolve("sweep")),
                List.of("export", out.resolve("run"), "--format", "OPM", "--xml"),
                List.of("state", "JUPITER", "--at", "2027-03-28T02:30:00", "--frame", "icrf"));
    }

    /** Drops the folder's name and what a clock gave. */
    private static String steady(String text) {
        return text.replaceAll("/t?here/|(?m)^Time .*|CREATION_DATE.*", "");
    }

    @Test
    void aNameThatTheLocaleCannotSpellIsRefused() throws IOException, InterruptedException {
        // The shell makes the bytes, as this JVM's own locale may be unable to.
        ProcessBuilder builder = process("", "check", mission, "--set");
        builder.command().addAll(0, List.of("sh", "-c", "exec \"$@\" \"name=$(printf '\\303\\251')\"", "sh"));
        assertRefused(builder.start(), "LC_ALL=C.UTF-8");
    }

    @Test
    void aClosedPipeOrAFullDiskIsAnError() throws IOException, InterruptedException {
        Process piped = process("", "state", "mars")
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        piped.getInputStream().close();
        assertRefused(piped, "could not be written");
        assertRefused(
                process("", "run", mission)
                        .redirectOutput(new File("/dev/full"))
                        .start(),
                "could not be written");
    }

    @Test
    void aFolderThatCannotBeMadeIsNamed() throws IOException, InterruptedException {
        for (String command : List.of("run", "sweep")) {
            assertRefused(
                    process("", command, mission, "--out", mission.resolve("out"))
                            .start(),
                    "cannot be made");
        }
    }

    @Test
    void aSmallHeapNamesItsCure() throws IOException, InterruptedException {
        assertRefused(process("-Xmx8m", "run", mission).start(), "BURNPLAN_OPTS");
        assertRefused(
                process("-Xmx8m", "sweep", mission, "--out", folder.resolve("out"))
                        .start(),
                "BURNPLAN_OPTS");
    }

    @Test
    void aWorkersLackOfMemoryIsNoBug() {
        assertEquals(2, Failures.report(new CompletionException(new OutOfMemoryError()), Terminal.silent()));
        assertEquals(70, Failures.report(new CompletionException(new StackOverflowError()), Terminal.silent()));
    }

    private void assertRefused(Process process, String cure) throws IOException, InterruptedException {
        Cli run = finish(process);
        assertEquals(2, run.exit(), run.err());
        assertTrue(run.err().contains(cure), run.err());
        assertFalse(run.err().contains("\tat "), run.err());
    }

    /** Every process runs in the C locale, whose character set is ASCII. */
    private ProcessBuilder process(String options, Object... arguments) throws IOException {
        List<String> jvm = Stream.of(options.split(" ", -1))
                .filter(option -> !option.isEmpty())
                .toList();
        ProcessBuilder builder = Cli.process(jvm, arguments)
                .redirectOutput(Files.writeString(folder.resolve("out.txt"), "").toFile());
        builder.environment().put("LC_ALL", "C");
        return builder;
    }

    private Cli finish(Process process) throws IOException, InterruptedException {
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        int exit = process.waitFor();
        return new Cli(exit, new String(Files.readAllBytes(folder.resolve("out.txt")), UTF_8), err);
    }
}
