package dev.burnplan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.MissionReader;
import dev.burnplan.format.text.Documents;
import dev.burnplan.format.text.Overrides;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Mission;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Missions for tests, written in YAML's flow style, which needs no quotes. */
public final class Missions {

    public static final Burnplan BURNPLAN = new Burnplan();
    public static final SpaceEnvironment ENVIRONMENT = BURNPLAN.environment();

    /** Each search locks its own entry, so that it does not hold up the tests that run beside it. */
    private static final Map<Mission, SharedPlan> PLANS = new ConcurrentHashMap<>();

    private Missions() {}

    /** Returns the file of a reference case. */
    public static Path reference(String name) {
        return Path.of("src/test/resources/cases", name + ".json");
    }

    public static ImpulsiveMission read(String yaml, String... overrides) {
        return (ImpulsiveMission) MissionReader.read(
                Overrides.apply(Documents.parse(yaml, "test.yaml"), List.of(overrides)),
                Path.of("test.yaml"),
                ENVIRONMENT);
    }

    /** Returns the plan of a mission with the default options. Equal missions are planned once for all tests. */
    public static Plan plan(Mission mission) {
        return PLANS.computeIfAbsent(mission, unplanned -> new SharedPlan()).of(mission);
    }

    public static ImpulsivePlan plan(String yaml, String... overrides) {
        return (ImpulsivePlan) plan(read(yaml, overrides));
    }

    public static ImpulsivePlan plan(Path file, String... overrides) {
        return (ImpulsivePlan) plan(BURNPLAN.readMission(file, overrides));
    }

    /** Returns the plan, having required it to be optimal. */
    public static ImpulsivePlan optimal(ImpulsivePlan plan) {
        assertEquals(Verdict.OPTIMAL, plan.verdict());
        return plan;
    }

    private static final class SharedPlan {
        private Plan plan;

        synchronized Plan of(Mission mission) {
            if (plan == null) {
                plan = BURNPLAN.plan(mission);
            }
            return plan;
        }
    }
}
