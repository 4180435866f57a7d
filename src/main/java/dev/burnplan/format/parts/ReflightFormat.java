package dev.burnplan.format.parts;

import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Reflight;
import org.jspecify.annotations.Nullable;

/** Reads and writes what a re-flight found. */
public final class ReflightFormat {

    private ReflightFormat() {}

    public static @Nullable Reflight read(Node root) {
        if (!root.has("reflight")) {
            return null;
        }
        Node node = root.get("reflight");
        return new Reflight(
                Unit.KM.toSi(PlanValues.numberOrNaN(node, "position_miss_km")),
                Unit.KM_PER_S.toSi(PlanValues.numberOrNaN(node, "velocity_miss_km_s")),
                PlanValues.texts(node.get("faults")));
    }

    public static Json write(Reflight reflight) {
        return new Json()
                .put("passes", reflight.passes())
                .put("position_miss_km", Unit.KM.fromSi(reflight.positionMiss()))
                .put("velocity_miss_km_s", Unit.KM_PER_S.fromSi(reflight.velocityMiss()))
                .put("faults", reflight.faults())
                .put("warnings", reflight.warnings().isEmpty() ? null : reflight.warnings());
    }
}
