package dev.burnplan.soak;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.cli.Cli;
import dev.burnplan.cli.summary.PlanSummary;
import dev.burnplan.export.ExportFormat;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Mission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random missions of every kind. Whatever is asked, and wherever the search is cut short, the answer must be honest. */
class SoakTest {

    private static final int QUICK = 11;
    private static final int ALL = 1000;

    /** A search is stopped once it has asked this often whether to go on, so each run of the test is the same. */
    private static final int PATIENCE = Integer.getInteger("soak.patience", 3000);

    /** An evaluation of an integrated flight, or a descent of a tour, costs at least this many of a conic flight. */
    private static final int COSTLY = 10;

    /** No measure of speed: only a run that would never end takes this long. */
    private static final Duration HANG = Duration.ofMinutes(10);

    private static final Pattern NOT_A_NUMBER = Pattern.compile("\\b(NaN|Infinity)\\b");

    private static final List<ExportFormat> FORMATS = List.of(ExportFormat.values());

    @TempDir
    Path folder;

    @Test
    void oneOfEachKind() {
        soak(0, QUICK);
    }

    @Tag("long")
    @Test
    void allTheOthers() {
        soak(QUICK, ALL);
    }

    private void soak(int from, int to) {
        AtomicInteger usable = new AtomicInteger();
        List<String> failures = IntStream.range(from, to)
                .parallel()
                .mapToObj(seed -> {
                    try {
                        assertTimeoutPreemptively(HANG, () -> check(seed, folder))
                                .filter(plan -> plan.verdict().isUsable())
                                .ifPresent(plan -> usable.incrementAndGet());
                        return null;
                    } catch (AssertionError | RuntimeException e) {
                        return "seed " + seed + ", " + RandomMissions.of(seed) + ": " + e;
                    }
                })
                .filter(Objects::nonNull)
                .toList();
        assertEquals(List.of(), failures);
        assertTrue(usable.get() > (to - from) / 3, "refusing everything would be honest too, and useless");
    }

    /** Plans the mission of a seed, and shows, verifies and exports the plan. There is none if the mission is refused. */
    static Optional<Plan> check(int seed, Path folder) throws IOException {
        Plan plan;
        try {
            Mission mission =
                    BURNPLAN.readMission(Files.writeString(folder.resolve(seed + ".yaml"), RandomMissions.of(seed)));
            boolean costly = mission instanceof LowThrustMission
                    || mission instanceof AscentMission
                    || (mission instanceof ImpulsiveMission impulsive && impulsive.via() != null);
            AtomicInteger patience = new AtomicInteger(PATIENCE / (costly ? COSTLY : 1));
            plan = BURNPLAN.plan(mission, new SearchOptions(1, 1, () -> patience.decrementAndGet() < 0));
        } catch (InputException refusal) {
            numeric(refusal.getMessage());
            return Optional.empty();
        }
        // A random problem may truly be unbounded or undefined. Any other failure is a plan that misses its goal.
        assertTrue(
                plan.verdict().status() != Verdict.Status.FAILED
                        || (plan instanceof ProblemPlan && plan.verdict().cause() != Verdict.Cause.REFLIGHT),
                plan.verdict().toString());
        numeric(PlanSummary.of(plan, ENVIRONMENT));
        Path file = Files.writeString(folder.resolve(seed + ".json"), numeric(BURNPLAN.toJson(plan)));
        Cli verify = Cli.run("verify", file);
        numeric(verify.out());
        assertTrue(verify.exit() <= (plan.verdict().isUsable() ? 0 : 1), verify.out() + verify.err());

        assertFalse(plan.verdict().isUsable() && verify.err().contains("warning"), verify.err());
        ExportFormat format = FORMATS.get(new SplittableRandom(seed).nextInt(FORMATS.size()));
        Cli export = Cli.run("export", file, "--format", format);
        // A report holds d3, whose code speaks of NaN. A format may refuse a plan that it cannot hold.
        numeric(export.err() + (format == ExportFormat.HTML ? "" : export.out()));
        assertTrue(
                export.exit() == 0
                        || export.exit() == 2
                        || (export.exit() == 1 && !plan.verdict().isUsable()),
                export.err());
        return Optional.of(plan);
    }

    private static String numeric(String text) {
        assertFalse(
                NOT_A_NUMBER.matcher(text).find(),
                () -> text.lines()
                        .filter(NOT_A_NUMBER.asPredicate())
                        .findFirst()
                        .orElseThrow());
        return text;
    }
}
