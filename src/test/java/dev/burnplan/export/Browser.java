package dev.burnplan.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * Headless Chromium for a class of tests. After each test, the page must have logged no error and asked for nothing.
 * Without a browser the tests are skipped, unless the property {@code burnplan.browser} is {@code required}.
 */
final class Browser implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private ChromeDriver driver;
    private Path downloads;
    private final Set<String> opened = new HashSet<>();

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        if (driver != null) {
            return;
        }
        Optional<File> chromium = program("chromium");
        Optional<File> chromedriver = program("chromedriver");
        boolean isInstalled = chromium.isPresent() && chromedriver.isPresent();
        String missing = "the report is not tried in a browser: install chromium and chromium-driver";
        assertTrue(isInstalled || !"required".equals(System.getProperty("burnplan.browser")), missing);
        if (!isInstalled) {
            System.err.println(context.getDisplayName() + ": " + missing);
        }
        assumeTrue(isInstalled, missing);
        downloads = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "downloads")
                .toAbsolutePath();
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        // Chromium's sandbox cannot start as root, which CI is. No name resolves, so the browser is truly offline.
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,900",
                        "--host-resolver-rules=MAP * ~NOTFOUND")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
        driver.get("about:blank");
        requests();
    }

    private static Optional<File> program(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        if (driver != null) {
            Set<String> pages = Set.copyOf(opened);
            opened.clear();
            Set<String> requests = requests();
            assertEquals(List.of(), driver.manage().logs().get(LogType.BROWSER).getAll());
            assertEquals(pages, requests);
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (driver != null) {
            driver.quit();
        }
    }

    /** Returns each address that was asked for since the last call, but those that the page holds in itself. */
    private Set<String> requests() throws IOException {
        Set<String> addresses = new HashSet<>();
        ObjectMapper json = new ObjectMapper();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode message = json.readTree(entry.getMessage()).get("message");
            if (message.get("method").asText().equals("Network.requestWillBeSent")) {
                addresses.add(message.at("/params/request/url").asText());
            }
        }
        addresses.removeIf(address -> address.matches("(data|blob):.*"));
        return addresses;
    }

    /** Opens a report, which must be small and have no figure with a coordinate or a word that is not a number. */
    void open(Path report) throws IOException {
        assertTrue(Files.size(report) < 1_000_000, "the report is under 1 MB");
        opened.add(report.toUri().toString());
        driver.get(report.toUri().toString());
        assertEquals(
                null,
                driver.executeScript(
                        "return document.querySelector('main').innerHTML.match(/.{0,80}(NaN|Infinity|undefined|null).{0,80}/)"));
    }

    ChromeDriver driver() {
        return driver;
    }

    List<String> texts(String css) {
        return all(css).stream().map(WebElement::getText).toList();
    }

    List<WebElement> all(String css) {
        return driver.findElements(By.cssSelector(css));
    }

    /** Returns the value of the first fact with a name. */
    String fact(String name) {
        return driver.findElement(By.xpath("//dt[.='" + name + "']/following-sibling::dd"))
                .getText();
    }

    /** Returns a part of the section with a title, having scrolled to it. */
    WebElement in(String title, String css) {
        return section(title).findElement(By.cssSelector(css));
    }

    List<String> texts(String title, String css) {
        return section(title).findElements(By.cssSelector(css)).stream()
                .map(part -> part.getDomProperty("textContent"))
                .toList();
    }

    void press(String title, String button) {
        section(title).findElement(By.xpath(".//button[.='" + button + "']")).click();
    }

    /** Points at the middle of an element, and returns what the page then says there. */
    String pointAt(WebElement element) {
        new Actions(driver, Duration.ZERO).moveToElement(element).perform();
        return driver.findElement(By.id("tip")).getText();
    }

    /** Saves a figure by its button, and returns the file. */
    Path save(String title, String name) throws InterruptedException {
        press(title, "Save SVG");
        Path file = downloads.resolve(name);
        Instant end = Instant.now().plus(PATIENCE);
        while (file.toFile().length() == 0 && Instant.now().isBefore(end)) {
            Thread.sleep(50);
        }
        return file;
    }

    private WebElement section(String title) {
        WebElement section = driver.findElement(By.xpath("//section[.//h2='" + title + "']"));
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", section);
        return section;
    }
}
