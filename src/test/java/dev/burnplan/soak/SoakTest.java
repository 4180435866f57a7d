package dev.burnplan.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random missions of every kind, through the command line. Whatever is asked, the answer must be an honest one. */
class SoakTest {

    private static final int QUICK = 22;
    private static final int ALL = 1000;

    /** A search that is cut short must be as honest as any other. A longer limit is set with -Dsoak.limit. */
    private static final String TIME_LIMIT = System.getProperty("soak.limit", "0.5 s");

    /** No measure of speed: only a run that would never end takes this long. */
    private static final Duration HANG = Duration.ofMinutes(5);

    private static final Pattern NOT_A_NUMBER = Pattern.compile("\\b(NaN|Infinity)\\b");
    private static final List<String> FORMATS = List.of("opm", "oem", "ocm", "csv", "gmat", "stk");

    @TempDir
    Path folder;

    static IntStream quick() {
        return IntStream.range(0, QUICK);
    }

    static IntStream rest() {
        return IntStream.range(QUICK, ALL);
    }

    @ParameterizedTest
    @MethodSource
    void quick(int seed) throws IOException {
        check(seed, folder);
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource
    void rest(int seed) throws IOException {
        check(seed, folder);
    }

    /** Plans the mission of a seed, verifies and exports the plan, and returns the run. */
    static Cli check(int seed, Path folder) throws IOException {
        String mission = RandomMissions.of(seed);
        Path file = Files.writeString(folder.resolve("mission.yaml"), mission);
        Cli run = honest(mission, "run", file, "--out", folder, "--time-limit", TIME_LIMIT);
        if (run.exit() == 2) {
            assertTrue(run.err().startsWith("error: "), mission + "\n" + run.err());
            return run;
        }
        Path plan = folder.resolve("plan.json");
        assertFalse(NOT_A_NUMBER.matcher(Files.readString(plan)).find(), mission);
        Cli verify = honest(mission, "verify", plan);
        assertTrue(verify.exit() < 2, mission + "\n" + verify.err());
        if (run.exit() == 0) {
            assertEquals(0, verify.exit(), mission + "\n" + verify.out());
            String format = FORMATS.get(new SplittableRandom(seed).nextInt(FORMATS.size()));
            assertTrue(honest(mission, "export", plan, "--format", format).exit() != 1, mission);
        }
        return run;
    }

    private static Cli honest(String mission, Object... command) {
        Cli run = assertTimeoutPreemptively(HANG, () -> Cli.run(command), mission);
        assertTrue(run.exit() <= 2, () -> mission + "\n" + run.err());
        assertFalse(NOT_A_NUMBER.matcher(run.out() + run.err()).find(), () -> mission + "\n" + run.out() + run.err());
        return run;
    }
}
