package dev.burnplan.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.Missions;
import dev.burnplan.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps between satellites whose orbits drift. */
class DriftSweepTest {

    private static final Path STORED = Path.of("src/test/resources/conic-sweep");

    @TempDir
    Path folder;

    /** The first object's plane is the nearer, but only the second's comes round. */
    @Tag("long")
    @Test
    void debrisIsRankedByWhatTheDriftAllows() throws IOException {
        Path catalog = Files.writeString(folder.resolve("debris.tle"), """
                NEAR
                1 10001U 98067A   27060.00000000  .00000000  00000+0  00000+0 0  9995
                2 10001  98.2000  42.1000 0001000   0.0000 130.0000 14.59000000000015
                FAR
                1 10002U 98067A   27060.00000000  .00000000  00000+0  00000+0 0  9996
                2 10002  98.2000  42.3000 0001000   0.0000 130.0000 14.13000000000018
                """);
        Path out = folder.resolve("out");
        Cli run = Folders.sweep(
                STORED.resolve("mission.yaml"),
                out,
                "--targets",
                catalog,
                "--grid",
                "1x8",
                "--json",
                "--set",
                "depart=0 d",
                "--set",
                "flight_time=[10 d, 30 d]",
                "--set",
                "limits={min_altitude: 600 km}");
        assertEquals(List.of("FAR", "NEAR"), Folders.column(out.resolve("ranking.csv"), "target"));
        double cell = run.json().at("/best/total_dv_km_s").asDouble();
        assertEquals(
                1, Missions.BURNPLAN.readPlan(out.resolve("best.plan.json")).objective() / 1000 / cell, 0.02);
    }

    @Test
    void aFolderThatBeganOnConicsStaysOnThem() throws IOException {
        Path stored = STORED.resolve("folder");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(stored.relativize(file)));
            }
        }
        Cli run = Cli.run(Folders.arguments(STORED.resolve("mission.yaml"), folder, "--grid", "2x2", "--json"));
        assertEquals(4, run.json().get("resumed_cells").asInt(), run.err());
        assertEquals(Files.readString(stored.resolve("sweep.csv")), Files.readString(folder.resolve("sweep.csv")));
    }
}
