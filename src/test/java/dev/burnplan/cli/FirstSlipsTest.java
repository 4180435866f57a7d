package dev.burnplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What someone types who has not read the manual either works, or is answered with the cure. */
class FirstSlipsTest {

    @TempDir
    static Path folder;

    private static String swept = "";

    @BeforeAll
    static void sweep() throws IOException {
        Files.writeString(folder.resolve("jpl.json"), "{\"signature\": {}, \"orbit\": {}}");
        Files.writeString(folder.resolve("m.json"), Cli.run("new", "rendezvous").out());
        swept = type("sweep @m.json --grid 12x12 --set flight_time[1]=100d --set departure.max_c3=60km2/s2 --out @s")
                .out();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            geo.json                                  | Find the best plan
            new                                       | transfer, geostationary
            run @jpl.json                             | "to": {"file": "jpl.json"}
            check @m.json --set to=67P.json           | {"file":
            check @m.json --set to=halley             | {"file":
            check @m.json --set to=marz               | did you mean "mars"?
            state 67P                                 | name an orbit file
            sweep @m.json --launch-period 21 --out @t | add one of: s, min, h, d
            export @s/plan.json --format opm          | best.plan.json?
            export @ --format opm                     | name a plan file
            export @s -o @new/plan.opm                | make that first
            """)
    void aSlipIsAnsweredWithItsCure(String command, String cure) {
        Cli run = type(command);
        assertEquals(2, run.exit(), run.err());
        assertTrue(run.err().contains(cure), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            help                   | burnplan new geostationary
            help sweep             | --launch-period
            verify @s              | does what its mission asks
            export @s --format opm | CCSDS_OPM_VERS
            """)
    void aFairGuessWorks(String command, String output) {
        Cli run = type(command);
        assertEquals(0, run.exit(), run.err());
        assertTrue(run.out().contains(output), run.out());
    }

    @Test
    void aSweepSaysWhatRuledCellsOutAndWhichWindowIsTooNarrow() {
        assertTrue(swept.matches("(?s).*\\d ok; ruled out: \\d+ by departure.max_c3.*"), swept);
        assertTrue(swept.contains("flight_time: 1 d more saves"), swept);
    }

    /** An "@" stands for the test's folder. */
    private static Cli type(String command) {
        return Cli.run(Stream.of(command.split(" ", -1))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
    }
}
