package dev.burnplan.format.plan;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.plan.Key.Inline;
import dev.burnplan.format.plan.Key.WriteOnly;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Dimension;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys that only the plan of an ascent has. Its flight, which it may lack, and its limits are read apart. */
public record AscentEntry(
        @WriteOnly @Inline StateEntry.Frame frame,
        @WriteOnly String epoch,
        @WriteOnly @Inline @Nullable AscentFlightEntry flight,
        @Nullable ReflightEntry reflight,
        @WriteOnly List<Json> limits) {

    public static AscentEntry of(AscentPlan plan, SpaceEnvironment environment) {
        AscentMission mission = plan.mission();
        return new AscentEntry(
                StateEntry.Frame.of(AscentMission.FRAME, mission.earth().mu()),
                Dates.exact(mission.epoch(), environment),
                plan.ascent() == null || plan.budget() == null
                        ? null
                        : AscentFlightEntry.of(plan.ascent(), plan.budget(), mission, environment),
                plan.reflight() == null ? null : ReflightEntry.of(plan.reflight()),
                Margins.write(plan.limits(), Dimension.MASS));
    }

    public static AscentPlan read(Node root, AscentMission mission, PlanEntry.Common common) {
        Reflight found = EntryReader.read(
                root, AscentEntry.class, entry -> entry.reflight == null ? null : entry.reflight.toReflight());
        List<Margin> limits = Margins.read(root, Dimension.MASS);
        if (!root.has("arcs")) {
            return new AscentPlan(
                    mission, common.verdict(), null, null, found, limits, common.solver(), common.warnings());
        }
        return EntryReader.read(
                root,
                AscentFlightEntry.class,
                flight -> new AscentPlan(
                        mission,
                        common.verdict(),
                        flight.toAscent(mission),
                        flight.toBudget(),
                        found,
                        limits,
                        common.solver(),
                        common.warnings()));
    }
}
