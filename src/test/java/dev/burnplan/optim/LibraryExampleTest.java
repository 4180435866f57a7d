package dev.burnplan.optim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {

    @Test
    void theExampleInTheDocsCompilesAndPrintsWhatTheySay(@TempDir Path folder)
            throws IOException, InterruptedException {
        Matcher page = Pattern.compile("```java\\R(.*?)```\\s+It prints `(.*?)`", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs", "solvers.md")));
        assertTrue(page.find());
        Path source = Files.writeString(folder.resolve("Can.java"), page.group(1));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        assertEquals(page.group(2), output.lines().reduce("", (before, last) -> last));
    }
}
