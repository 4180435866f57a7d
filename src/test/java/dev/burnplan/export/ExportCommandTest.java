package dev.burnplan.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.burnplan.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.opm, CCSDS_OPM_VERS",
        "a.OEM, CCSDS_OEM_VERS",
        "a.ocm.xml, <?xml",
        "a.csv, burn",
        "a.script, %",
        "a.e, stk.v"
    })
    void theExtensionChoosesTheFormat(String name, String beginning) throws IOException {
        Path file = folder.resolve(name);
        assertEquals(0, Cli.run("export", Plans.LUNAR.file(), "-o", file).exit());
        assertTrue(Files.readString(file).startsWith(beginning));
    }

    @ParameterizedTest
    @CsvSource({
        "LUNAR,        -o plan.txt,                  2, gmat (.script)",
        "LUNAR,        --format opn,                 2, did you mean",
        "LUNAR,        --format csv --rtn,           2, 'that is for opm, ocm'",
        "LUNAR,        --format oem --oem-v1 --xml,  2, only in KVN",
        "LUNAR,        --format opm --durations,     2, 'needs mass, isp and thrust'",
        "HELIOCENTRIC, --format ocm --durations,     2, csv gives",
        "FINITE,       --format opm --rtn,           2, keeps one inertial direction",
        "PROBLEM,      --format oem,                 2, only html can hold it",
        "INFEASIBLE,   --format opm,                 1, its status is infeasible"
    })
    void whatCannotBeWrittenIsRefusedWithTheCure(Plans plan, String arguments, int exit, String message) {
        Cli run = plan.tryExport(arguments);
        assertEquals(exit, run.exit(), run.err());
        assertTrue(run.err().contains(message), run.err());
        assertEquals("", run.out());
    }

    @Test
    void aPlanThatMissesLeavesTheOldFileAsItWas() throws IOException {
        JsonNode plan = Plans.LUNAR.json();
        ((ArrayNode) plan.at("/burns/0/dv_km_s")).set(0, 0.5);
        Path edited = Files.writeString(folder.resolve("plan.json"), plan.toString());
        Path old = Files.writeString(folder.resolve("plan.oem"), "old");
        Cli run = Cli.run("export", edited, "-o", old);
        assertEquals(1, run.exit());
        assertTrue(run.err().contains("fails its re-flight"), run.err());
        assertEquals("old", Files.readString(old));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }

    @Test
    void thePlanIsNeverItsOwnOutput() throws IOException {
        Path plan = Files.copy(Plans.LUNAR.file(), folder.resolve("plan.json"));
        assertEquals(2, Cli.run("export", plan, "--format", "opm", "-o", plan).exit());
        assertEquals(-1, Files.mismatch(plan, Plans.LUNAR.file()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"opm", "oem", "ocm", "gmat", "stk"})
    void aHostileNameStaysOnItsOwnLineInAscii(String format) {
        String text = Plans.AT_THE_EPOCH.export(format);
        assertTrue(text.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')));
        List<String> lines =
                text.lines().filter(line -> line.contains("= 9 Zoe (U+706B)")).toList();
        assertFalse(lines.isEmpty());
        lines.forEach(line -> assertTrue(line.matches("(COMMENT|OBJECT_NAME|%|#) .*"), line));
    }

    @Test
    void xmlAndCsvKeepEveryCharacterOfAName() {
        // Orekit reads an underscore as a space.
        String name = Plans.HOSTILE.replaceAll("[\r\n_]+", " ");
        assertEquals(
                List.of("Mission: " + name),
                ManeuverExportsTest.opm(Plans.AT_THE_EPOCH.export("opm --xml"))
                        .getHeader()
                        .getComments()
                        .subList(0, 1));
        String cell = "\"'" + Plans.HOSTILE.replaceAll("[\r\n]", " ").replace("\"", "\"\"") + "\"\n";
        assertTrue(Plans.AT_THE_EPOCH.export("csv").endsWith(",earth,EME2000," + cell));
    }
}
