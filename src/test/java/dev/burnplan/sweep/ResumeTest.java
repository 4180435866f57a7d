package dev.burnplan.sweep;

import static dev.burnplan.sweep.Folders.MARS;
import static dev.burnplan.sweep.Folders.arguments;
import static dev.burnplan.sweep.Folders.assertRefused;
import static dev.burnplan.sweep.Folders.assertSameFiles;
import static dev.burnplan.sweep.Folders.rows;
import static dev.burnplan.sweep.Folders.sweep;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.burnplan.Missions;
import dev.burnplan.cli.Cli;
import dev.burnplan.mission.SweepRequest;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.SearchOptions;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever cuts a sweep short, the same command ends with the bytes of an unbroken run. */
class ResumeTest {

    private static final Object[] SMALL = {"--grid", "8x12500", "--json"};
    private static final Object[] LARGE = {"--grid", "800x1000", "--json", "--threads", 1};

    @TempDir
    Path folder;

    /** A loss of power can leave either file short, or with bytes that were never written. */
    @Test
    void damageToEitherFileLosesOnlyWhatFollowsIt() throws IOException {
        Path whole = folder.resolve("whole");
        sweep(MARS, whole, SMALL);
        for (String name : List.of("journal", "rows.part")) {
            for (boolean cut : List.of(true, false)) {
                Path out = Files.createDirectories(folder.resolve(name + cut).resolve(".sweep"));
                Files.copy(whole.resolve(".sweep/fingerprint"), out.resolve("fingerprint"));
                Files.copy(whole.resolve(".sweep/journal"), out.resolve("journal"));
                Files.copy(whole.resolve("sweep.csv"), out.resolve("rows.part"));
                try (RandomAccessFile file =
                        new RandomAccessFile(out.resolve(name).toFile(), "rw")) {
                    file.seek(file.length() * 6 / 10);
                    if (cut) {
                        file.setLength(file.getFilePointer());
                    } else {
                        file.write(new byte[100]);
                    }
                }
                assertEquals(
                        50_000,
                        sweep(MARS, out.getParent(), SMALL)
                                .json()
                                .get("resumed_cells")
                                .asInt());
                assertSameFiles(whole, out.getParent());
            }
        }
    }

    @Test
    void aFinishedSweepIsNotRunAgainAndNoOtherMayOverwriteIt() throws IOException {
        sweep(MARS, folder, "--grid", "30x30");
        JsonNode again = sweep(MARS, folder, "--grid", "30x30", "--launch-period", "30d", "--json")
                .json();
        assertEquals(900, again.get("resumed_cells").asInt());
        assertTrue(again.has("launch_period"));
        assertRefused("another sweep", Cli.run(arguments(MARS, folder, "--grid", "30x31")));
        assertRefused("another sweep", Cli.run(arguments(MARS, folder, "--grid", "30x30", "--set", "arrival=flyby")));

        Path foreign = Files.createDirectory(folder.resolve("foreign"));
        Files.writeString(foreign.resolve("sweep.csv"), "mine");
        assertRefused("sweep.csv", Cli.run(arguments(MARS, foreign)));
    }

    @Test
    void aReportThatCannotBeWrittenLeavesNoPlanWithoutIt() throws IOException {
        Path obstacle = Files.createDirectory(folder.resolve("report.html"));
        assertRefused("report.html", Cli.run(arguments(MARS, folder, "--grid", "5x5")));
        assertFalse(Files.exists(folder.resolve("best.plan.json")));

        Files.delete(obstacle);
        assertEquals(
                25,
                sweep(MARS, folder, "--grid", "5x5", "--json")
                        .json()
                        .get("resumed_cells")
                        .asInt());
        assertTrue(Files.exists(folder.resolve("best.plan.json")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--vary=flight_time=400..200d:9", "--targets"})
    void aStudyOrACatalogGoesOnAfterItIsStopped(String option) throws IOException {
        String rows = IntStream.range(0, 9)
                .mapToObj(i -> "Rock " + i + ",2461000.5,0.1,1." + i + ",2,3,4,5\n")
                .collect(Collectors.joining());
        Path catalog = Files.writeString(folder.resolve("rocks.csv"), "full_name,epoch,e,a,i,om,w,ma\n" + rows);
        SweepRequest.Scope scope = option.equals("--targets")
                ? new SweepRequest.Targets(catalog, new SweepRequest.Grid(10, 10), SweepRequest.Keep.BEST)
                : new SweepRequest.Keys(List.of(option.substring("--vary=".length())));
        SweepRequest request = new SweepRequest(MARS, List.of(), scope, null);
        Path out = folder.resolve("broken");
        assertThrows(
                CancellationException.class,
                () -> Missions.BURNPLAN.sweep(request, out, new SearchOptions(1, 2, new HalfWay()), skip -> {}));
        assertTrue(Missions.BURNPLAN
                        .sweep(request, out, SearchOptions.defaults(), skip -> {})
                        .effort()
                        .resumed()
                > 0);
        Missions.BURNPLAN.sweep(request, folder.resolve("whole"), SearchOptions.defaults(), skip -> {});
        assertSameFiles(folder.resolve("whole"), out);
    }

    /** One sweep meets all three in turn. A limit on the size of files stands in for the full disk. */
    @Test
    @Tag("long")
    void realProcessesSurviveAFullDiskATerminationAndAKill() throws Exception {
        Path out = folder.resolve("broken");
        ProcessBuilder full = process(List.of(), out, LARGE);
        full.command().addAll(0, List.of("bash", "-c", "ulimit -f 8000; exec \"$@\"", "bash"));
        assertEquals(2, full.start().waitFor());
        assertTrue(log().contains("same command"), log());

        Process ended = advanced(out);
        signal("TERM", ended);
        signal("CONT", ended);
        assertEquals(130, ended.waitFor());
        assertTrue(log().contains("same command"), log());

        Process killed = advanced(out);
        try {
            assertRefused("in use", Cli.run(arguments(MARS, out, LARGE)));
        } finally {
            killed.destroyForcibly().waitFor();
        }
        try (Stream<Path> names = Files.list(out)) {
            assertEquals(List.of(out.resolve(".sweep")), names.toList());
        }

        assertTrue(sweep(MARS, out, LARGE).json().get("resumed_cells").asInt() >= 100_000);
        sweep(MARS, folder.resolve("whole"), "--grid", "800x1000", "--threads", 3);
        assertSameFiles(folder.resolve("whole"), out);
    }

    /** The table alone is over four times the heap. */
    @Test
    @Tag("long")
    void aGridIsStreamed() throws Exception {
        assertEquals(
                0,
                process(
                                List.of("-XX:TieredStopAtLevel=4", "-Xmx96m"),
                                folder.resolve("out"),
                                "--grid",
                                "2000x2000",
                                "--threads",
                                16)
                        .start()
                        .waitFor());
        assertTrue(Files.size(folder.resolve("out/sweep.csv")) > 4 * (96 << 20));
    }

    private ProcessBuilder process(List<String> jvm, Path out, Object... options) {
        return Cli.process(jvm, arguments(MARS, out, options))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
    }

    /** Starts the sweep, and freezes it once it has added two tasks' rows. */
    private Process advanced(Path out) throws Exception {
        Path rows = out.resolve(".sweep/rows.part");
        long enough = Files.size(rows) + 6_000_000;
        Process process = process(List.of(), out, LARGE).start();
        while (Files.size(rows) < enough) {
            assertFalse(process.waitFor(2, TimeUnit.MILLISECONDS), log());
        }
        signal("STOP", process);
        return process;
    }

    private static void signal(String name, Process process) throws Exception {
        assertEquals(
                0,
                new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor());
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    private static final class HalfWay implements Monitor {
        private volatile boolean reached;

        @Override
        public boolean shouldStop() {
            return reached;
        }

        @Override
        public void progress(String stage, long done, long total) {
            reached = 2 * done >= total;
        }
    }
}
