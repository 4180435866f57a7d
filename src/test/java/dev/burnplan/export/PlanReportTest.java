package dev.burnplan.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.burnplan.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;
import org.w3c.dom.Element;

/** Opens the report of each shape of plan in a real browser. */
class PlanReportTest {

    @RegisterExtension
    static final Browser BROWSER = new Browser();

    @TempDir
    Path folder;

    private static void open(Plans plan) throws IOException {
        BROWSER.open(plan.folder().resolve("report.html"));
    }

    @ParameterizedTest
    @CsvSource({
        "GEOCENTRIC,   Burns|Trajectory|Distance|Speed|Primer vector|Limits|Convergence: objective",
        "HELIOCENTRIC, Burns|Trajectory|Distance|Speed|Primer vector|Limits|Convergence: errors",
        "LUNAR,        Burns|Trajectory|Distance|Speed",
        "FLYBY,        Burns|Trajectory|Distance|Speed",
        "TOUR,         Burns|Flybys|Trajectory|Distance|Speed|Flyby 1: Venus",
        "NO_BURN,      Trajectory",
        "FINITE,       Burns|Trajectory|Distance|Speed",
        "PROBLEM,      Variables|Constraints|Convergence: objective"
    })
    void eachPlanHasItsSectionsAndEachFigureIsDrawn(Plans plan, String sections) throws IOException {
        open(plan);
        assertEquals(plan.json().get("status").asText(), BROWSER.fact("Status"));
        assertTrue(
                BROWSER.texts("h2").containsAll(List.of(sections.split("\\|", -1))),
                BROWSER.texts("h2").toString());
        assertEquals(List.of(), BROWSER.driver().executeScript("""
                return [...document.querySelectorAll('.figure svg')]
                    .filter(svg => !(svg.querySelector('.series, .from, .path').getBBox().width > 0))
                    .map(svg => svg.ariaLabel)"""));
    }

    @Test
    void theAnswerComesFirstAndIsThePlans() throws IOException {
        open(Plans.GEOCENTRIC);
        JsonNode plan = Plans.GEOCENTRIC.json();
        assertEquals(
                List.of("Status", "Total", "Wait", "Flight", "Re-flight"),
                BROWSER.texts("dt").subList(0, 5));
        assertEquals(
                plan.get("total_dv_km_s").asDouble() * 1000,
                Double.parseDouble(BROWSER.fact("Total").replace(" m/s", "")),
                0.01);
        List<String> costs = BROWSER.texts("Burns", "td:nth-child(3)");
        assertEquals(plan.get("burns").size(), costs.size());
        assertEquals(costs.size(), BROWSER.texts("Trajectory", ".burn").size());
        assertEquals(plan.at("/burns/1/cost_km_s").asDouble() * 1000, Double.parseDouble(costs.get(1)), 0.005);
        assertTrue(BROWSER.texts("Speed", "text").contains("Speed (km/s)"));
    }

    @Test
    void finiteBurnsAreDrawnForAsLongAsTheyLast() throws IOException {
        open(Plans.FINITE);
        assertEquals(2, BROWSER.texts("Speed", ".span").size());
        assertTrue(BROWSER.in("Trajectory", ".thrust").getRect().getWidth() > 0);
        assertTrue(BROWSER.in("Trajectory", ".note").getText().contains("J2 = 0.00108262668"));
        assertEquals(
                Plans.FINITE.json().at("/segments/0/duration_s").asDouble() / 60,
                Double.parseDouble(BROWSER.texts("Burns", "td:nth-child(8)").get(0)),
                0.005);
    }

    @Test
    void theSceneTurnsZoomsAndResets() throws IOException {
        open(Plans.HELIOCENTRIC);
        Supplier<String> path = () -> BROWSER.in("Trajectory", ".path").getDomAttribute("d");
        IntSupplier width = () -> BROWSER.in("Trajectory", ".path").getRect().getWidth();
        String home = path.get();
        int homeWidth = width.getAsInt();
        BROWSER.press("Trajectory", "Zoom out");
        assertEquals(homeWidth / 1.5, width.getAsInt(), 3);
        BROWSER.press("Trajectory", "Reset");
        WebElement scene = BROWSER.in("Trajectory", "svg");
        new Actions(BROWSER.driver(), Duration.ZERO)
                .dragAndDropBy(scene, 90, 40)
                .perform();
        assertNotEquals(home, path.get());
        BROWSER.press("Trajectory", "Reset");
        assertEquals(home, path.get());
        assertTrue(BROWSER.pointAt(BROWSER.in("Trajectory", ".burn")).startsWith("Burn 1"));
        new Actions(BROWSER.driver(), Duration.ZERO)
                .keyDown(Keys.CONTROL)
                .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(scene), 0, -60)
                .keyUp(Keys.CONTROL)
                .perform();
        assertTrue(width.getAsInt() > 1.2 * homeWidth);
    }

    @Test
    void thePointerReadsACurve() throws IOException {
        open(Plans.HELIOCENTRIC);
        String tip = BROWSER.pointAt(BROWSER.in("Distance", "svg"));
        assertTrue(tip.matches("Time from departure: [\\d.]+ d\\nFrom the Sun: 1\\.\\d+ au"), tip);
    }

    @Test
    void aFigureIsSavedAsAnSvgFile() throws Exception {
        open(Plans.HELIOCENTRIC);
        Element svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(BROWSER.save("Trajectory", "trajectory.svg").toFile())
                .getDocumentElement();
        assertEquals("http://www.w3.org/2000/svg", svg.getNamespaceURI());
        assertTrue(svg.getTextContent().contains("Mars at arrival"));
    }

    @Test
    void aHostileNameIsShownAsText() throws IOException {
        open(Plans.AT_THE_EPOCH);
        String oneLine = Plans.HOSTILE.replaceAll("\\s+", " ");
        assertEquals(List.of(oneLine), BROWSER.texts("h1"));
        assertEquals(oneLine, BROWSER.driver().getTitle());
        assertEquals(List.of(), BROWSER.all("img"));
    }

    @Test
    void aPlanThatCannotBeUsedSaysSoAtTheTop() throws IOException {
        open(Plans.INFEASIBLE);
        assertTrue(BROWSER.texts(".alarm").get(0).contains("total_dv"));

        JsonNode edited = Plans.LUNAR.json();
        ((ArrayNode) edited.at("/burns/0/dv_km_s")).set(0, 0.5);
        Path report = folder.resolve("edited.html");
        assertEquals(
                0,
                Cli.run("export", Files.writeString(folder.resolve("plan.json"), edited.toString()), "-o", report)
                        .exit());
        BROWSER.open(report);
        assertEquals("failed", BROWSER.fact("Status"));
        assertTrue(BROWSER.texts(".alarm").get(0).startsWith("Do not use"));
    }

    @ParameterizedTest
    @CsvSource({
        "missions/park-1975.json, Speed profile",
        "src/test/resources/cases/rendezvous-leo-2-burns.json, Approach"
    })
    void someMissionsHaveAFigureOfTheirOwn(Path mission, String figure) throws IOException {
        assertEquals(0, Cli.run("run", mission, "--out", folder).exit());
        BROWSER.open(folder.resolve("report.html"));
        assertTrue(BROWSER.in(figure, ".series").getRect().getWidth() > 300);
    }
}
