package dev.burnplan.verify;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.State;
import dev.burnplan.cli.Cli;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.FiniteBurn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Step;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plans in {@code degenerate-burns} were written by release 1.0.0; no later one makes them. */
class DegenerateBurnsTest {

    private static final Path STORED = Path.of("src/test/resources/degenerate-burns");

    @ParameterizedTest
    @CsvSource({
        "inside-sphere.json, burn 2 is .* from earth.*sphere of influence.*",
        "twice-at-once.json, burns 1 to 2 .* 1099.4.* limits.burn .*",
        "brief-firing.json,  burn 1 fires for .*"
    })
    void aStoredPlanPassesWithItsReasonAsAWarning(String file, String reason) {
        Reflight flown = BURNPLAN.verify(STORED.resolve(file));
        assertEquals(List.of(), flown.faults());
        assertEquals(1, flown.warnings().size(), flown.warnings()::toString);
        assertTrue(flown.warnings().get(0).matches(reason), flown.warnings()::toString);
    }

    @Test
    void aFiringInTwoHalvesIsOneFiring() {
        ImpulsivePlan plan = stored("finite-burns");
        FiniteBurn whole = plan.trajectory().finiteBurns().get(0);
        assertEquals(
                1,
                warnings(plan, List.of(half(whole, 0), half(whole, whole.duration() / 2)))
                        .size());
        assertEquals(List.of(), warnings(plan, List.of(half(whole, 0), half(whole, whole.duration() / 2 + 60))));
    }

    @ParameterizedTest
    @CsvSource({"0.999, 1", "0.999999, 0"})
    void aTourMayBurnOnTheSphereOfAPlanetThatItPassesAndNotInside(double share, int count) {
        ImpulsivePlan plan = stored("tour");
        List<Burn> burns = plan.trajectory().burns();
        Flyby flyby = plan.trajectory().flybys().get(0);
        double time = flyby.time() + 86400;
        Vector3D position = ENVIRONMENT
                .coordinates(
                        flyby.body(), plan.mission().date(time), plan.mission().frame())
                .getPosition()
                .add(share * flyby.body().sphereOfInfluence(), Vector3D.PLUS_I);
        Burn near = new Burn(time, new State(position, flyby.after().velocity()), Vector3D.PLUS_J, 1);
        assertEquals(
                count,
                warnings(plan, List.of(burns.get(0), flyby, near, burns.get(burns.size() - 1))).stream()
                        .filter(warning -> warning.startsWith("burn 2 "))
                        .count());
    }

    @Test
    void verifyExportAndTheReportShowTheWarning() {
        Path file = STORED.resolve("twice-at-once.json");
        String warning = BURNPLAN.verify(file).warnings().get(0);
        Cli report = Cli.run("export", file, "--format", "html");
        for (Cli run : List.of(Cli.run("verify", file), Cli.run("export", file, "--format", "opm"), report)) {
            assertEquals(0, run.exit(), run.err());
            assertTrue(run.err().contains(warning), run.err());
        }
        assertTrue(report.out().contains(warning));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mars-c3-limit-evaded.json", "twice-at-once.yaml"})
    void aNewPlanOfTheSameMissionDrawsNone(String mission) {
        Plan plan = BURNPLAN.plan(BURNPLAN.readMission(Path.of("src/test/resources/faults", mission)));
        Reflight flown = BURNPLAN.verify(plan);
        assertEquals(List.of(), flown.faults());
        assertEquals(List.of(), flown.warnings());
    }

    private static ImpulsivePlan stored(String name) {
        return (ImpulsivePlan) BURNPLAN.readPlan(Path.of("src/test/resources/format-1", name, "plan.json"));
    }

    private static FiniteBurn half(FiniteBurn burn, double delay) {
        ThrustArc arc = burn.arc();
        return new FiniteBurn(
                new ThrustArc(
                        arc.time() + delay,
                        arc.duration() / 2,
                        arc.thrust(),
                        arc.frame(),
                        arc.mass(),
                        arc.exhaustSpeed()),
                burn.before(),
                burn.after());
    }

    /** Returns the warnings of a plan with other steps, as if it had passed its re-flight. */
    private static List<String> warnings(ImpulsivePlan plan, List<Step> steps) {
        Trajectory path = new Trajectory(
                plan.trajectory().start(), steps, plan.trajectory().end(), 0);
        Plan changed = new ImpulsivePlan(
                plan.mission(), plan.verdict(), path, null, plan.evidence(), plan.solver(), List.of());
        return DegenerateBurns.check(changed, new Reflight(0, 0, List.of()), ENVIRONMENT)
                .warnings();
    }
}
