package dev.burnplan.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.burnplan.Missions;
import dev.burnplan.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs sweeps, and reads what they leave. */
final class Folders {

    static final Path MARS = Missions.reference("body-mars-2026");

    private Folders() {}

    static Object[] arguments(Path mission, Path out, Object... options) {
        return Stream.concat(Stream.of("sweep", mission, "--out", out), Stream.of(options))
                .toArray();
    }

    /** Runs a sweep that must succeed. */
    static Cli sweep(Path mission, Path out, Object... options) {
        Cli run = Cli.run(arguments(mission, out, options));
        assertEquals(0, run.exit(), run.err());
        return run;
    }

    static void assertRefused(String cause, Cli run) {
        assertEquals(2, run.exit(), run.err());
        assertTrue(run.err().contains(cause), run.err());
    }

    /** Reads a table with a parser that is not ours, which refuses a row that has too many fields. */
    static List<Map<String, String>> rows(Path table) throws IOException {
        try (MappingIterator<Map<String, String>> rows = new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .readValues(table.toFile())) {
            return rows.readAll();
        }
    }

    static List<String> column(Path table, String name) throws IOException {
        return rows(table).stream().map(row -> row.get(name)).toList();
    }

    /** Requires the same files with the same bytes, hidden ones too. */
    static void assertSameFiles(Path expected, Path actual) throws IOException {
        assertEquals(files(expected), files(actual));
        for (Path file : files(expected)) {
            assertEquals(-1, Files.mismatch(expected.resolve(file), actual.resolve(file)), file + " differs");
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }
}
