package dev.burnplan.design.lowthrust.search;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.Missions;
import dev.burnplan.format.MissionReader;
import dev.burnplan.format.text.Documents;
import dev.burnplan.format.text.Overrides;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Mission;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Verdict;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** Low-thrust missions and plans for tests. */
final class Flights {

    static final String MARS = "time-low-thrust-mars";
    static final String GEO = "time-low-thrust-geo";
    static final String RENDEZVOUS = "propellant-low-thrust-mars";

    private Flights() {}

    static LowThrustMission read(String yaml, String... overrides) {
        return (LowThrustMission) MissionReader.read(
                Overrides.apply(Documents.parse(yaml, "test.yaml"), List.of(overrides)),
                Path.of("test.yaml"),
                ENVIRONMENT);
    }

    /** Plans a reference case. */
    static LowThrustPlan plan(String name, String... overrides) {
        return (LowThrustPlan) Missions.plan(BURNPLAN.readMission(Missions.reference(name), overrides));
    }

    /** Returns the plan of a reference case, having required it to be optimal. */
    static LowThrustPlan optimal(String name, String... overrides) {
        return optimal(BURNPLAN.readMission(Missions.reference(name), overrides));
    }

    static LowThrustPlan optimal(Mission mission) {
        LowThrustPlan plan = (LowThrustPlan) Missions.plan(mission);
        assertEquals(Verdict.OPTIMAL, plan.verdict());
        return plan;
    }

    static Margin margin(LowThrustPlan plan, String key) {
        return plan.evidence().limits().stream()
                .filter(margin -> margin.limit().key().equals(key))
                .max(Comparator.comparing(Margin::isBroken).thenComparing(Margin::binds))
                .orElseThrow();
    }
}
