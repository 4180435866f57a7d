package dev.burnplan.planner;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.AscentPlan.Budget;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.utils.Constants;

/** Ascents against published optima and closed forms, and what their limits cost. */
class AscentTest {

    private static final Path DELTA = Path.of("missions/delta-iii-gto.json");
    private static final Path SIZING = Path.of("missions/stage-sizing.json");
    private static final Path TEMPLATE = Path.of("src/main/resources/dev/burnplan/format/parts/templates/ascent.json");

    /** Benson (2005); Betts, Practical Methods for Optimal Control, 2nd edition. */
    private static final double PUBLISHED = 7529.71;

    private static final AscentPlan BENCHMARK = optimal(DELTA);

    /** The published optimum is that of any steering, so ours may come near it but not pass it. */
    @Test
    void reachesTheDeltaBenchmark() {
        assertEquals(301454, ascent(BENCHMARK).liftOffMass(), 1e-6);
        assertEquals(PUBLISHED, BENCHMARK.objective(), 0.1);
        assertTrue(BENCHMARK.objective() < PUBLISHED + 0.005);
    }

    @Test
    void reachesItAsJohnsonDid() {
        assertEquals(
                PUBLISHED,
                optimal(DELTA, "solver={name: dfp-penalty, gradient: forward}").objective(),
                0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"projection", "easy-r", "transform"})
    @Tag("long")
    void theOtherSolversAgreeUnderALimit(String solver) {
        String limit = "limits.dynamic_pressure=50 kPa";
        assertEquals(
                optimal(DELTA, limit).objective(),
                optimal(DELTA, limit, "solver=" + solver).objective(),
                0.01);
    }

    /** The losses are integrals along the re-flight, and the ideal speed comes from the rocket equation. */
    @Test
    void theBudgetAddsUpToTheSpeed() {
        Budget budget = budget(BENCHMARK);
        Ascent ascent = ascent(BENCHMARK);
        assertEquals(
                ascent.end().state().velocity().getNorm(),
                ascent.idealDv() - budget.gravity() - budget.drag() - budget.steering() + budget.rotation(),
                1e-3);
        assertTrue(budget.gravity() > budget.drag() && budget.drag() > 0 && budget.steering() > 0);
    }

    @Test
    void aLimitOnDynamicPressureIsHeldAndCostsPayloadAtItsPrice() {
        AscentPlan free = optimal(DELTA, "payload=null", "maximize=payload");
        AscentPlan held = withPressure("45 kPa");
        assertTrue(budget(free).dynamicPressure().value() > 50e3);
        assertEquals(45e3, budget(held).dynamicPressure().value(), 45e3 * Margin.TOLERANCE);
        assertTrue(held.objective() < free.objective() - 10);
        double slope =
                (withPressure("45.2 kPa").objective() - withPressure("44.8 kPa").objective()) / 400;
        assertEquals(slope, held.limits().get(0).price(), 0.01 * slope);
    }

    @Test
    void theErrorFunctionHoldsThePeakWithinItsBand() {
        AscentPlan plan = withPressure("45 kPa", "solver=dfp-penalty");
        AscentPlan exact = withPressure("45 kPa");
        double peak = budget(plan).dynamicPressure().value();
        assertTrue(0.999 * 45e3 <= peak && peak <= 45e3, peak + " Pa");
        double price = exact.limits().get(0).price();
        assertEquals(exact.objective() - price * (45e3 - peak), plan.objective(), 0.05);
        assertEquals(price, plan.limits().get(0).price(), 0.02 * price);
    }

    /** With Lagrange's multiplier L, a stage's mass ratio is (c L - 1) / (c e L), and the speeds sum to the goal. */
    @Test
    void inEmptySpaceTheStagesHaveTheClosedFormSizes() {
        double[] isp = {400, 350, 300};
        double[] fraction = {0.10, 0.15, 0.20};
        AscentPlan plan = inEmptySpace(isp, fraction, "payload=5 t", "injection.speed=10 km/s");
        List<DoubleUnaryOperator> ratios = IntStream.range(0, 3)
                .<DoubleUnaryOperator>mapToObj(
                        k -> l -> (exhaust(isp[k]) * l - 1) / (exhaust(isp[k]) * fraction[k] * l))
                .toList();
        double multiplier = new BrentSolver(1e-15, 1e-18)
                .solve(
                        200,
                        l -> IntStream.range(0, 3)
                                        .mapToDouble(k -> exhaust(isp[k])
                                                * Math.log(ratios.get(k).applyAsDouble(l)))
                                        .sum()
                                - 10e3,
                        1.01 / exhaust(300),
                        1);
        double above = 5000;
        for (int k = 2; k >= 0; k--) {
            double ratio = ratios.get(k).applyAsDouble(multiplier);
            double stage = above * (ratio - 1) / (1 - ratio * fraction[k]);
            assertEquals(stage * (1 - fraction[k]), ascent(plan).loads().get(k), 1e-4 * stage, "stage " + k);
            above += stage;
        }
        assertEquals(above, plan.objective(), 1e-6 * above);
    }

    /** Betts (1975), problem 14.7: stages of mass 1 give a payload of 0.03 at most 26272.5145 ft/s, with g = 32.174. */
    @Test
    void givesBettssRocketItsPayload() {
        AscentPlan plan = inEmptySpace(
                new double[] {255, 280, 290},
                new double[] {0.09, 0.07, 0.13},
                "payload=null",
                "minimize=null",
                "limits.liftoff_mass=103 t",
                "injection.speed=" + exhaust(26272.5145 / 32.174) + " m/s");
        assertEquals(3000, plan.objective(), 0.01);
    }

    @Test
    void throttlesToKeepAnAcceleration() {
        AscentPlan plan = optimal(TEMPLATE);
        assertEquals(
                4 * Constants.G0_STANDARD_GRAVITY, budget(plan).acceleration().value(), 1e-4);
        assertTrue(ascent(plan).arcs().stream().anyMatch(arc -> arc.throttle() < 0.9));
        State start = ascent(plan).start().state();
        State pad = ENVIRONMENT.convert(
                start, plan.mission().epoch(), AscentMission.FRAME, new ReferenceFrame(Body.EARTH, Axes.ITRF));
        assertEquals(-80.6, Math.toDegrees(pad.position().getAlpha()), 1e-9);
        assertEquals(28.5, Math.toDegrees(pad.position().getDelta()), 1e-9);
        assertEquals(0, pad.velocity().getNorm(), 1e-3);
    }

    /** With a day to choose from, a given node costs nothing. */
    @Test
    @Tag("long")
    void waitsForTheOrbitsPlane() {
        AscentPlan plan = optimal(TEMPLATE, "to.raan=200 deg", "depart=[0, 1 d]", "to.frame=TOD");
        assertEquals(optimal(TEMPLATE, "to.frame=TOD").objective(), plan.objective(), 0.5);
        assertTrue(ascent(plan).start().time() > 3600);
    }

    @Test
    @Tag("long")
    void sizesARocketThatCoastsToItsApogee() {
        AscentPlan plan = optimal(SIZING);
        assertTrue(ascent(plan).pause(2) > 30 * 60);
        assertTrue(plan.objective() < optimal(SIZING, "stages[2].restart=null").objective());
        AscentPlan alone = (AscentPlan) BURNPLAN.plan(plan.mission(), new SearchOptions(7, 1, Monitor.NONE));
        assertEquals(plan.ascent(), alone.ascent());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "dfp-penalty"})
    @Tag("long")
    void holdsAltitudesFromBothSides(String solver) {
        Margin floor = optimal(DELTA, "solver=" + solver, "limits={min_altitude: 180 km, min_altitude_after: 400 s}")
                .limits()
                .get(0);
        assertEquals(180e3, floor.value(), 180);
        assertTrue(floor.price() < 0);
        Margin ceiling = optimal(DELTA, "solver=" + solver, "to={altitude: 200 km}", "limits.max_altitude=203 km")
                .limits()
                .get(0);
        assertEquals(203e3, ceiling.value(), 203);
        assertTrue(ceiling.price() > 0);
    }

    /** The plane can only be turned where the two orbits meet, which is within 10 degrees of the equator. */
    @Test
    @Tag("long")
    void coastsToTheEquatorToTurnThePlane() {
        Ascent ascent = ascent(
                optimal(TEMPLATE, "to={altitude: 300 km, i: 10 deg}", "stages[1].restart=[0, 90 min]", "limits=null"));
        assertTrue(ascent.pause(1) > 10 * 60);
    }

    @Test
    @Tag("long")
    void tellsLimitsThatCannotHoldFromAGoalOutOfReach() {
        String limited = plan(TEMPLATE, "limits.acceleration=1.5 g").verdict().reason();
        assertTrue(requireNonNull(limited).contains("limits.acceleration is furthest"), limited);
        String far = plan(TEMPLATE, "to={altitude: 300 km, i: 5 deg}").verdict().reason();
        assertTrue(requireNonNull(far).contains("restart"), far);
    }

    @Test
    @Tag("long")
    void saysWhatATooHeavyPayloadShouldBe() {
        AscentPlan plan = plan(DELTA, "payload=6 t");
        double most = optimal(DELTA, "payload=null", "maximize=payload").objective();
        assertEquals(Verdict.Status.INFEASIBLE, plan.verdict().status());
        String reason = requireNonNull(plan.verdict().reason());
        assertEquals(most, Double.parseDouble(reason.replaceFirst(".* a payload of (.*) kg", "$1")), 0.01);
    }

    @Test
    void aSearchThatIsCutShortSaysSo() {
        AscentPlan plan = (AscentPlan) BURNPLAN.plan(BENCHMARK.mission(), new SearchOptions(1, 1, () -> true));
        assertTrue(plan.solver().cutShort());
        assertTrue(requireNonNull(plan.verdict().reason()).contains("cut short"));
    }

    private static AscentPlan inEmptySpace(double[] isp, double[] fraction, String... more) {
        List<String> stages = IntStream.range(0, isp.length)
                .mapToObj(k -> "{propellant: [0, null], thrust: 1 MN, isp: " + isp[k] + " s, dry_fraction: "
                        + fraction[k] + "}")
                .toList();
        Stream<String> empty = Stream.of(
                "earth={mu: 0, density: 0, rotation_rate: 0}",
                "to=null",
                "limits=null",
                "steering=null",
                "stages=" + stages);
        return optimal(SIZING, Stream.concat(empty, Stream.of(more)).toArray(String[]::new));
    }

    private static AscentPlan withPressure(String limit, String... more) {
        Stream<String> held = Stream.of("payload=null", "maximize=payload", "limits.dynamic_pressure=" + limit);
        return optimal(DELTA, Stream.concat(held, Stream.of(more)).toArray(String[]::new));
    }

    private static double exhaust(double isp) {
        return isp * Constants.G0_STANDARD_GRAVITY;
    }

    private static AscentPlan plan(Path file, String... overrides) {
        return (AscentPlan) Missions.plan(BURNPLAN.readMission(file, overrides));
    }

    private static AscentPlan optimal(Path file, String... overrides) {
        AscentPlan plan = plan(file, overrides);
        assertEquals(Verdict.OPTIMAL, plan.verdict());
        return plan;
    }

    private static Ascent ascent(AscentPlan plan) {
        return requireNonNull(plan.ascent());
    }

    private static Budget budget(AscentPlan plan) {
        return requireNonNull(plan.budget());
    }
}
