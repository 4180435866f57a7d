package dev.burnplan.format;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.ascent.AscentFormat;
import dev.burnplan.format.orbital.LowThrustFormat;
import dev.burnplan.format.orbital.OrbitalMissionWriter;
import dev.burnplan.format.plan.AscentEntry;
import dev.burnplan.format.plan.OrbitalEntry;
import dev.burnplan.format.plan.PlanEntry;
import dev.burnplan.format.plan.ProblemEntry;
import dev.burnplan.format.plan.SegmentsEntry;
import dev.burnplan.format.problem.ProblemWriter;
import dev.burnplan.format.segments.SegmentsFormat;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.SegmentsPlan;
import java.util.List;
import java.util.function.BiFunction;

/** How one model's missions are written, and its plans written and read. {@link MissionReader} reads the missions. */
record Codec<M extends Mission, P extends Plan>(
        Class<M> missions,
        Class<P> plans,
        BiFunction<M, SpaceEnvironment, Json> missionKeys,
        BiFunction<P, SpaceEnvironment, Record> planKeys,
        Reader<M> reader) {

    private static final List<Codec<?, ?>> ALL = List.of(
            new Codec<>(
                    ImpulsiveMission.class,
                    ImpulsivePlan.class,
                    OrbitalMissionWriter::impulsive,
                    OrbitalEntry::of,
                    OrbitalEntry::read),
            new Codec<>(
                    LowThrustMission.class,
                    LowThrustPlan.class,
                    LowThrustFormat::write,
                    OrbitalEntry::of,
                    OrbitalEntry::read),
            new Codec<>(AscentMission.class, AscentPlan.class, AscentFormat::write, AscentEntry::of, AscentEntry::read),
            new Codec<>(
                    SegmentsMission.class,
                    SegmentsPlan.class,
                    (mission, environment) -> SegmentsFormat.write(mission),
                    (plan, environment) -> SegmentsEntry.of(plan),
                    SegmentsEntry::read),
            new Codec<>(
                    ProblemMission.class,
                    ProblemPlan.class,
                    (mission, environment) -> ProblemWriter.write(mission),
                    (plan, environment) -> ProblemEntry.of(plan),
                    ProblemEntry::read));

    /** Reads the keys that only this model's plans have. */
    interface Reader<M> {
        Plan read(Node root, M mission, PlanEntry.Common common);
    }

    static Codec<?, ?> of(Mission mission) {
        return ALL.stream()
                .filter(codec -> codec.missions.isInstance(mission))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Codec.ALL lacks " + mission.getClass()));
    }

    Json write(Mission mission, SpaceEnvironment environment) {
        return missionKeys.apply(missions.cast(mission), environment);
    }

    Record entry(Plan plan, SpaceEnvironment environment) {
        return planKeys.apply(plans.cast(plan), environment);
    }

    Plan read(Node root, Mission mission, PlanEntry.Common common) {
        return reader.read(root, missions.cast(mission), common);
    }
}
