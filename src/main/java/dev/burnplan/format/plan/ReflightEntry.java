package dev.burnplan.format.plan;

import static dev.burnplan.mission.Unit.KM;
import static dev.burnplan.mission.Unit.KM_PER_S;

import dev.burnplan.format.plan.Key.In;
import dev.burnplan.format.plan.Key.OrNaN;
import dev.burnplan.format.plan.Key.WriteOnly;
import dev.burnplan.plan.Reflight;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a re-flight found. */
public record ReflightEntry(
        @WriteOnly boolean passes,
        @OrNaN @In(KM) double positionMiss,
        @OrNaN @In(KM_PER_S) double velocityMiss,
        List<String> faults,
        @WriteOnly @Nullable List<String> warnings) {

    public static ReflightEntry of(Reflight found) {
        List<String> warnings = found.warnings().isEmpty() ? null : found.warnings();
        return new ReflightEntry(found.passes(), found.positionMiss(), found.velocityMiss(), found.faults(), warnings);
    }

    Reflight toReflight() {
        return new Reflight(positionMiss, velocityMiss, faults);
    }
}
