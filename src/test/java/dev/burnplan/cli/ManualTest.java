package dev.burnplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what the README and the tutorial tell their reader to do, and expects what they show. */
class ManualTest {

    private static final Path README = Path.of("README.md");

    /** A fenced block, with the name that the sentence before it gives it if it is a file. */
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:as `([^`]+)`:\n\n)?```(\\w*)\n(.*?)```");

    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");

    /** An optimum is flat, so another JDK's rounding moves its burns by more than it moves their sum. */
    private static final double SAME = 1e-3;

    @TempDir
    Path folder;

    @Tag("long")
    @Test
    void theTutorialRunsAsItIsWritten() throws IOException, InterruptedException {
        Matcher block = BLOCK.matcher(Files.readString(Path.of("docs/tutorial.md")));
        while (block.find()) {
            if (block.group(1) != null) {
                Files.writeString(folder.resolve(block.group(1)), block.group(3));
                continue;
            }
            assertEquals("console", block.group(2), "neither a file nor commands: " + block.group(3));
            for (String step : block.group(3).substring("$ ".length()).split("\n\\$ ", -1)) {
                List<String> lines = step.lines().toList();
                assertShown(lines.subList(1, lines.size()), type(lines.get(0)));
            }
        }
        assertTrue(Files.readString(folder.resolve("comet.oem")).startsWith("CCSDS_OEM_VERS"));
        assertTrue(Files.readString(folder.resolve("geo.script")).contains("BeginMissionSequence"));
    }

    @Test
    void theReadmeShowsWhatItsFirstCommandPrints() throws IOException {
        List<String> blocks = BLOCK.matcher(Files.readString(README))
                .results()
                .map(block -> block.group(3))
                .toList();
        List<String> command = words(blocks.get(0).substring(0, blocks.get(0).indexOf('#')));
        assertShown(
                blocks.get(1).lines().toList(),
                Cli.run(command.stream().skip(1).toArray()).out());
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(README);
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            pages.filter(Files::isRegularFile)
                    .forEach(page -> assertTrue(readme.contains("(docs/" + page.getFileName() + ")"), page::toString));
        }
    }

    /** Runs a line as a shell would, and returns what it prints. */
    private String type(String line) throws IOException, InterruptedException {
        String[] redirected = line.split(" > ", -1);
        List<String> words = words(redirected[0]);
        assertEquals("burnplan", words.get(0));
        Path out = folder.resolve(redirected.length > 1 ? redirected[1] : "out.txt");
        Path err = folder.resolve("err.txt");
        int exit = Cli.process(List.of(), words.stream().skip(1).toArray())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        assertEquals(0, exit, line + "\n" + Files.readString(err));
        return redirected.length > 1 ? "" : Files.readString(out);
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .toList();
    }

    /** A line of "..." stands for any number of lines. */
    private static void assertShown(List<String> shown, String printed) {
        Iterator<String> lines = printed.lines().iterator();
        boolean skipping = false;
        for (String line : shown) {
            if (!line.equals("...")) {
                boolean found;
                do {
                    found = lines.hasNext() && isSame(line, lines.next());
                } while (!found && skipping && lines.hasNext());
                assertTrue(found, "the page shows\n" + line + "\nbut burnplan prints\n" + printed);
            }
            skipping = line.equals("...");
        }
        assertFalse(!skipping && lines.hasNext(), "the page leaves out the end of\n" + printed);
    }

    private static boolean isSame(String shown, String printed) {
        List<String> expected = words(steady(shown));
        List<String> actual = words(steady(printed));
        return expected.size() == actual.size()
                && IntStream.range(0, expected.size()).allMatch(i -> isSameWord(expected.get(i), actual.get(i)));
    }

    /** Drops what rounding alone may change: the seconds of a time, the effort of a search and the size of a miss. */
    private static String steady(String line) {
        return line.replaceAll("( \\d\\d:\\d\\d):\\d\\d", "$1").replaceFirst("^(Search|Re-flight) .*", "$1");
    }

    private static boolean isSameWord(String shown, String printed) {
        if (!DECIMAL.matcher(shown).matches() || !DECIMAL.matcher(printed).matches()) {
            return shown.equals(printed);
        }
        BigDecimal value = new BigDecimal(shown);
        return Math.abs(value.doubleValue() - Double.parseDouble(printed))
                <= value.ulp().doubleValue() + SAME * Math.abs(value.doubleValue());
    }
}
