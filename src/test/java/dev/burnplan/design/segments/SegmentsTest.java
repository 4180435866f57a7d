package dev.burnplan.design.segments;

import static dev.burnplan.Missions.BURNPLAN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.cli.Cli;
import dev.burnplan.design.Derivatives;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.optim.SolverChoice;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.plan.SegmentsPlan.Leg;
import dev.burnplan.plan.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SegmentsTest {

    private static final Path PARK = Path.of("missions/park-1975.json");
    private static final String BALL = "acceleration_ball={center: 1 m/s2, radius: " + Math.sqrt(6) + " m/s2}";
    private static final String HARD = "end_speed_weight=null";

    private static SegmentsPlan plan(String... overrides) {
        return (SegmentsPlan) Missions.plan(BURNPLAN.readMission(PARK, overrides));
    }

    private static SegmentsPlan optimal(String... overrides) {
        SegmentsPlan plan = plan(overrides);
        assertEquals(Verdict.OPTIMAL, plan.verdict());
        return plan;
    }

    /** Park (1975), Minimum Time (I) and (II), to the two decimals that he prints. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "sqp", "easy-r", "dfp-penalty", "transform"})
    void everySolverFindsParksTimes(String solver) {
        SegmentsPlan box = plan("solver=" + solver);
        SegmentsPlan ball = plan("solver=" + solver, "acceleration=null", BALL);
        assertTrue(box.verdict().isUsable() && ball.verdict().isUsable(), box.verdict() + " " + ball.verdict());
        assertEquals(538.64, box.objective(), 0.005);
        assertEquals(524.16, ball.objective(), 0.005);
    }

    @Test
    void theBallHasParksAccelerations() {
        assertArrayEquals(
                new double[] {2.5484, 1.7752, 1.6364, 0.94378, 0.25772, -0.42912},
                optimal("acceleration=null", BALL).legs().stream()
                        .mapToDouble(Leg::acceleration)
                        .toArray(),
                1e-3);
    }

    /** From rest to rest over 2 L at a, the least time is 2 sqrt(2 L / a). */
    @Test
    void goesFromRestToRest() {
        SegmentsPlan plan = optimal(
                HARD,
                "start_speed=0",
                "end_speed=0",
                "acceleration=[-2 m/s2, 2 m/s2]",
                "segments=[{length: 40 m}, {length: 60 m}, {length: 70 m}, {length: 30 m}]");
        assertEquals(20, plan.objective(), 1e-7);
    }

    @Test
    void aPriceIsTheSlopeOfTheTime() {
        String[] overrides = {"acceleration=[-2 m/s2, 2 m/s2]", "segments[2].max_speed=600 m/s"};
        SegmentsPlan plan = optimal(overrides);
        Margin speed = plan.limits().get(2);
        assertEquals(600, speed.value(), 1e-6);
        assertEquals(
                optimal(overrides[0], "segments[2].max_speed=600.01 m/s").objective() - plan.objective(),
                0.01 * speed.price(),
                1e-6);
        assertEquals(
                optimal("acceleration=[-2 m/s2, 2.0001 m/s2]", overrides[1]).objective() - plan.objective(),
                1e-4 * plan.limits().get(1).price(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            acceleration=[-2 m/s2, -1 m/s2] | stops before the end of segments[0]
            end_speed=2 km/s                | end_speed cannot be met
            segments[0].max_speed=100 m/s   | start_speed is above
            segments[3].max_speed=200 m/s   | max_speed cannot hold at the end of segments[2]
            acceleration_ball={radius: 1 m/s2} | acceleration_ball.radius is furthest from holding
            """)
    void saysWhyThereIsNoProfile(String override, String reason) {
        Verdict verdict = plan(HARD, override).verdict();
        assertEquals(Verdict.Status.INFEASIBLE, verdict.status());
        assertTrue(String.valueOf(verdict.reason()).contains(reason), verdict.reason());
    }

    /** With no ball and no soft goal, the profile that is fastest at every joint is known without a solver. */
    @Test
    void agreesWithTheFastestProfileOnRandomTracks() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 30; trial++) {
            List<SegmentsMission.Segment> segments = IntStream.range(0, 2 + random.nextInt(trial == 0 ? 150 : 20))
                    .mapToObj(i -> new SegmentsMission.Segment(
                            Math.pow(10, random.nextDouble(1, 4)),
                            random.nextBoolean() ? random.nextDouble(5, 80) : Double.POSITIVE_INFINITY))
                    .toList();
            SegmentsMission mission = new SegmentsMission(
                    "track",
                    segments,
                    0,
                    trial % 2 == 0 ? null : new SegmentsMission.EndSpeed(0, 0),
                    -random.nextDouble(0.5, 9),
                    random.nextDouble(0.5, 3),
                    null,
                    SolverChoice.AUTO,
                    List.of());
            Corridor corridor = new Corridor(mission);
            double least =
                    corridor
                            .legs(IntStream.rangeClosed(0, segments.size())
                                    .mapToDouble(corridor::fastest)
                                    .toArray())
                            .stream()
                            .mapToDouble(Leg::duration)
                            .sum();
            Plan plan = BURNPLAN.plan(mission);
            assertEquals(Verdict.OPTIMAL, plan.verdict());
            assertEquals(least, plan.objective(), 1e-6 * least);
        }
    }

    @Test
    void derivativesAgreeWithDifferences() {
        SegmentsMission mission = (SegmentsMission) BURNPLAN.readMission(PARK, BALL, "segments[2].max_speed=600 m/s");
        Derivatives.assertExact(new PhaseProblem(new ProfileTranscription(mission, new Corridor(mission))), 1e-7);
    }

    @Test
    void aPlanFileIsVerifiedAndAnEditedOneIsNot(@TempDir Path folder) throws IOException {
        assertEquals(0, Cli.run("run", PARK, "--out", folder).exit());
        Path file = folder.resolve("plan.json");
        assertEquals(0, Cli.run("verify", file).exit());
        Files.writeString(file, Files.readString(file).replaceFirst("(accelerations_m_s2\": .)[^,]*", "$11.9"));
        Cli edited = Cli.run("verify", file);
        assertEquals(1, edited.exit());
        assertTrue(edited.out().contains("segments[0]"), edited.out());
    }
}
