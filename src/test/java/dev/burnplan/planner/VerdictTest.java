package dev.burnplan.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.cli.Cli;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Verdict;
import dev.burnplan.plan.Verdict.Cause;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a verdict says beside its status: its cause, what the model leaves out, and what the prices mean. */
class VerdictTest {

    private static final Path INPUTS = Path.of("src/test/resources/faults");

    private static final String RAISE =
            "{kind: transfer, from: {altitude: 300 km}, to: {altitude: 20000 km}, burns: 2}";

    @Test
    void aBrokenLimitIsTheCauseAndIsKeptInTheFile(@TempDir Path folder) throws IOException {
        Plan plan = Missions.plan(RAISE, "limits.total_dv=1 km/s");
        assertEquals(Cause.LIMIT, plan.verdict().cause());
        Path file = Files.writeString(folder.resolve("plan.json"), Missions.BURNPLAN.toJson(plan));
        assertEquals(plan.verdict(), Missions.BURNPLAN.readPlan(file).verdict());
    }

    @Test
    void aPlanThatBurnsAllOfItsMassIsInfeasible() {
        Verdict verdict =
                Missions.plan(RAISE, "spacecraft={mass: 1000 kg, isp: 0.1 s}").verdict();
        assertEquals(Verdict.Status.INFEASIBLE, verdict.status());
        assertEquals(Cause.LIMIT, verdict.cause());
    }

    @ParameterizedTest
    @CsvSource({
        "orbit-raising.json, name=raising",
        "delta-iii-gto.json, name=launch",
        "leo-to-geo.json, limits.total_dv=1 km/s",
        "cassini.json, limits.total_dv=1 m/s"
    })
    void aSearchWithNoTimeSaysNothingOfItsMission(String file, String change) {
        Plan plan = Missions.BURNPLAN.plan(
                Missions.BURNPLAN.readMission(Path.of("missions", file), change), new SearchOptions(1, 1, () -> true));
        assertEquals(Cause.TIME_LIMIT, plan.verdict().cause());
    }

    @Test
    void thePullOfThePlanetsAtTheEndsIsSaidToBeLeftOut(@TempDir Path folder) {
        Cli run = Cli.run("run", INPUTS.resolve("mars-all-forces.yaml"), "--out", folder);
        assertTrue(run.out().lines().anyMatch(line -> line.startsWith("Status") && line.contains("earth and mars")));
        Path plan = folder.resolve("plan.json");
        String text = Cli.run("verify", plan, "--dynamics", "full").out();
        assertTrue(text.contains("earth and mars") && !text.contains("all forces"), text);
        assertTrue(Cli.run("verify", plan, "--dynamics", "full", "--json")
                .json()
                .get("leaves_out")
                .toString()
                .contains("earth and mars"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "longitude=19.2 deg E | arrive=[364 d, 365 d] | true",
                "longitude=21 deg E | depart=[30 d, 31 d] | true",
                "longitude=21 deg E | arrive=[0 d, 3 d] | false"
            })
    void aLongStayInASlotIsNotPaidFor(String goal, String window, boolean warns) {
        Plan plan = Missions.plan(
                "{kind: geostationary, epoch: 2027-03-01, from: {longitude: 19.2 deg E}, burns: 2}", goal, window);
        assertEquals(warns, plan.warnings().stream().anyMatch(warning -> warning.contains("holding the slot")));
    }

    @Test
    void eachOfTheLimitsThatBindTogetherHasThePriceOfEasingItAlone() {
        Path file = INPUTS.resolve("twin-limits.json");
        ImpulsivePlan plan = Missions.plan(file);
        assertTrue(bindTogether(plan));
        assertEquals(0, price(plan, "arrive"));
        assertEquals(0, price(plan, "flight_time"));
        double saved = plan.objective()
                - Missions.plan(file, "epoch=2026-10-10", "depart=-600 s").objective();
        assertEquals(saved, 600 * price(plan, "depart"), 0.01 * saved);
        assertEquals(false, bindTogether(Missions.plan(file, "arrive=null")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "limits.total_dv=4 km/s | spacecraft={mass: 1000 kg, isp: 407.88648519 s, dry_mass: 367.87944117 kg} | true",
                "limits.total_dv=4 km/s | name=alone | false"
            })
    void limitsOnTheCostBindTogetherToo(String one, String other, boolean together) {
        ImpulsivePlan plan = Missions.plan(RAISE, "minimize=time", one, other);
        assertEquals(together, bindTogether(plan), plan.warnings().toString());
        assertEquals(!together, price(plan, "limits.total_dv") < 0);
    }

    private static boolean bindTogether(Plan plan) {
        return plan.warnings().stream().anyMatch(warning -> warning.contains("bind together"));
    }

    private static double price(ImpulsivePlan plan, String key) {
        return plan.evidence().limits().stream()
                .filter(margin -> margin.limit().key().equals(key))
                .mapToDouble(Margin::price)
                .sum();
    }
}
