package dev.burnplan.format;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.plan.EntryWriter;
import dev.burnplan.format.plan.PlanEntry;
import dev.burnplan.format.text.Json;
import dev.burnplan.plan.Plan;

/** Writes a plan file. */
public final class PlanWriter {

    private PlanWriter() {}

    public static Json write(Plan plan, SpaceEnvironment embedded) {
        SpaceEnvironment environment = embedded.with(plan.mission().ephemeris());
        return EntryWriter.write(PlanEntry.of(
                FileFormat.of(plan.mission()),
                plan,
                Codec.of(plan.mission()).entry(plan, environment),
                Provenance.write(plan.mission(), environment),
                MissionWriter.write(plan, environment)));
    }
}
