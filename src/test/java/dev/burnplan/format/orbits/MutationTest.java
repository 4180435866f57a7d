package dev.burnplan.format.orbits;

import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.format.orbits.Fixtures.FOLDER;
import static dev.burnplan.format.orbits.Fixtures.date;
import static dev.burnplan.format.orbits.Fixtures.motion;
import static dev.burnplan.format.orbits.Fixtures.text;
import static dev.burnplan.format.orbits.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.mission.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orekit.time.AbsoluteDate;

/** Seeded damage to a file ends in an orbit or in an input error, and in nothing else. */
class MutationTest {

    private static final List<String> TOKENS = List.of(
            "",
            "0",
            "-1",
            "1",
            "1e308",
            "-1e308",
            "1e-320",
            "1e9",
            "NaN",
            "Infinity",
            "99999999999999999999",
            "null",
            "1,5",
            "\"",
            "[",
            "{",
            "<",
            "=",
            "\n",
            "é");
    private static final double[] NUMBERS = {
        0, -1, 1, 64, 1e9, -1e9, 1e308, 1e-320, Double.NaN, Double.POSITIVE_INFINITY
    };
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]+(E[-+]\\d+)?");

    @TempDir
    Path folder;

    static List<String> files() throws IOException {
        try (Stream<Path> fixtures = Files.list(FOLDER)) {
            return Stream.concat(
                            fixtures.map(file -> file.getFileName().toString()).sorted(), Stream.of("spk", "jpl"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void survivesSomeDamage(String name) {
        mutate(name, 0, 40);
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("files")
    void survivesMuchDamage(String name) {
        mutate(name, 40, 600);
    }

    private void mutate(String name, int firstSeed, int lastSeed) {
        byte[] binary = name.equals("spk") ? Kernels.ofEachType().bytes() : Kernels.jplExcerpt();
        String text = name.contains(".") ? text(name) : "";
        AtomicInteger seed = new AtomicInteger(firstSeed);
        AtomicInteger orbits = new AtomicInteger();
        // The limit only tells a hang from an end.
        assertTimeoutPreemptively(
                Duration.ofMinutes(5),
                () -> {
                    for (; seed.get() < lastSeed; seed.incrementAndGet()) {
                        Random random = new Random(new SplittableRandom(seed.get()).nextLong());
                        byte[] damaged = text.isEmpty()
                                ? damaged(binary, random)
                                : damaged(text, random).getBytes(StandardCharsets.UTF_8);
                        Path file = write(folder, "mutant" + seed, damaged);
                        orbits.addAndGet(assertDoesNotThrow(() -> use(file), "seed " + seed));
                        Files.delete(file);
                    }
                },
                () -> "seed " + seed);
        assertTrue(orbits.get() > 0, "no mutant got as far as an orbit");
    }

    /** Returns how many objects gave a state. */
    private static int use(Path path) {
        int orbits = 0;
        try (OrbitFile file = OrbitFile.open(path, ENVIRONMENT)) {
            for (Entry entry : file) {
                entry.names().match("a");
                if (entry instanceof Entry.Found found && gives(found.motion())) {
                    orbits++;
                }
            }
        } catch (InputException refused) {
            assertFalse(refused.getMessage().isBlank());
        }
        return orbits;
    }

    private static boolean gives(Motion motion) {
        try {
            AbsoluteDate later = motion.epoch().shiftedBy(100.0);
            for (AbsoluteDate date : List.of(motion.epoch(), later)) {
                State state = motion.state(date, ReferenceFrame.standard(motion.center()), ENVIRONMENT);
                assertTrue(Arrays.stream(state.toArray()).allMatch(Double::isFinite), state::toString);
                ENVIRONMENT.utc(date);
            }
            motion.cautions(later, ENVIRONMENT);
            motion.resolve(motion.primary(ENVIRONMENT), later, ENVIRONMENT);
            return true;
        } catch (InputException | OutOfSpanException refused) {
            return false;
        }
    }

    private static String damaged(String text, Random random) {
        int at = random.nextInt(text.length());
        String token = TOKENS.get(random.nextInt(TOKENS.size()));
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        switch (random.nextInt(8)) {
            case 0 -> lines = List.of(text.substring(0, at));
            case 1 -> lines = List.of(text.substring(0, at) + token + text.substring(at + 1));
            case 2 -> lines.remove(line);
            case 3 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            case 4 ->
                lines = List.of(text.substring(0, at) + (char) (' ' + random.nextInt(95)) + text.substring(at + 1));
            default -> {
                List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
                MatchResult number = numbers.get(random.nextInt(numbers.size()));
                lines = List.of(text.substring(0, number.start()) + token + text.substring(number.end()));
            }
        }
        String once = String.join("\n", lines);
        return random.nextInt(3) == 0 && NUMBER.matcher(once).find() ? damaged(once, random) : once;
    }

    /** Most of a binary file is padding or coefficients, so the damage goes where its bytes are not zero. */
    private static byte[] damaged(byte[] bytes, Random random) {
        ByteBuffer file = ByteBuffer.wrap(bytes.clone()).order(ByteOrder.LITTLE_ENDIAN);
        int[] used = IntStream.range(0, bytes.length / 8)
                .map(word -> 8 * word)
                .filter(at -> file.getLong(at) != 0 && (at < 4096 || at % 8144 < 64))
                .toArray();
        int at = used[random.nextInt(used.length)];
        double number = NUMBERS[random.nextInt(NUMBERS.length)];
        return switch (random.nextInt(4)) {
            case 0 -> Arrays.copyOf(bytes, at + random.nextInt(8));
            case 1 -> file.putDouble(at, number).array();
            case 2 -> file.putInt(at + 4 * random.nextInt(2), (int) number).array();
            default -> file.put(at + random.nextInt(8), (byte) random.nextInt()).array();
        };
    }
}
