package dev.burnplan.format.plan;

import static dev.burnplan.format.plan.Entries.map;
import static dev.burnplan.format.plan.Entries.rows;
import static dev.burnplan.mission.Unit.KM_PER_S;
import static dev.burnplan.mission.Unit.SECOND;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.plan.Key.In;
import dev.burnplan.format.plan.Key.Inline;
import dev.burnplan.format.plan.Key.OrNaN;
import dev.burnplan.format.plan.Key.WriteOnly;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Evidence;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Primer;
import dev.burnplan.plan.Primer.Sample;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys that only a plan in orbit has. Its trajectory, which it may lack, and its limits are read apart. */
public record OrbitalEntry(
        @WriteOnly @Inline StateEntry.Frame frame,
        @WriteOnly String epoch,
        @WriteOnly @Inline @Nullable TrajectoryEntry trajectory,
        @OrNaN @In(KM_PER_S) double impulsiveDv,
        @WriteOnly @In(KM_PER_S) double finiteBurnLoss,
        @Nullable ReflightEntry reflight,
        @WriteOnly List<Json> limits,
        @Nullable PrimerEntry primer,
        List<TrajectoryEntry> alternatives) {

    record PrimerEntry(
            @WriteOnly boolean lawdenHolds,
            double peak,
            @In(SECOND) double peakT,
            @In(SECOND) List<Double> t,
            List<Double> size) {

        static PrimerEntry of(Primer primer) {
            return new PrimerEntry(
                    primer.lawdenHolds(),
                    primer.peak().size(),
                    primer.peak().time(),
                    map(primer.history(), Sample::time),
                    map(primer.history(), Sample::size));
        }

        Primer toPrimer() {
            return new Primer(rows(i -> new Sample(t.get(i), size.get(i)), t, size), new Sample(peakT, peak));
        }
    }

    public static OrbitalEntry of(OrbitalPlan plan, SpaceEnvironment environment) {
        OrbitalMission mission = plan.mission();
        Trajectory path = plan.trajectory();
        Evidence evidence = plan.evidence();
        return new OrbitalEntry(
                StateEntry.Frame.of(mission.frame(), mission.center().mu()),
                Dates.exact(mission.epoch(), environment),
                path == null ? null : TrajectoryEntry.of(path, mission, environment),
                path == null ? Double.NaN : evidence.impulsiveDv(),
                path == null ? Double.NaN : path.totalDv() - evidence.impulsiveDv(),
                plan.reflight() == null ? null : ReflightEntry.of(plan.reflight()),
                Margins.write(evidence.limits(), mission.objectiveDimension()),
                evidence.primer() == null ? null : PrimerEntry.of(evidence.primer()),
                map(evidence.alternatives(), other -> TrajectoryEntry.of(other, mission, environment)));
    }

    public static OrbitalPlan read(Node root, OrbitalMission mission, PlanEntry.Common common) {
        Trajectory path = root.has("start") || common.verdict().isUsable()
                ? EntryReader.read(root, TrajectoryEntry.class, entry -> entry.toTrajectory(mission))
                : null;
        return EntryReader.read(root, OrbitalEntry.class, entry -> {
            Reflight found = entry.reflight == null ? null : entry.reflight.toReflight();
            Evidence evidence = new Evidence(
                    Margins.read(root, mission.objectiveDimension()),
                    entry.primer == null ? null : entry.primer.toPrimer(),
                    map(entry.alternatives, other -> other.toTrajectory(mission)),
                    entry.impulsiveDv);
            return mission instanceof ImpulsiveMission impulsive
                    ? new ImpulsivePlan(
                            impulsive, common.verdict(), path, found, evidence, common.solver(), common.warnings())
                    : new LowThrustPlan(
                            (LowThrustMission) mission,
                            common.verdict(),
                            path,
                            found,
                            evidence,
                            common.solver(),
                            common.warnings());
        });
    }
}
