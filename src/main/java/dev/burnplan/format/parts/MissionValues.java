package dev.burnplan.format.parts;

import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import org.jspecify.annotations.Nullable;

/** Reads and writes the quantities that a mission may leave out. */
public final class MissionValues {

    private MissionValues() {}

    /** Reads an upper limit, which is infinite if it is left out. */
    public static double most(Node owner, String key, Dimension dimension) {
        return owner.find(key).map(node -> Quantities.positive(node, dimension)).orElse(Double.POSITIVE_INFINITY);
    }

    /** Reads a lower limit, which is zero if it is left out. */
    public static double least(Node owner, String key, Dimension dimension) {
        return owner.find(key)
                .map(node -> Quantities.nonNegative(node, dimension))
                .orElse(0.0);
    }

    static @Nullable Double ifGiven(Node owner, String key, Dimension dimension) {
        return owner.find(key).map(node -> Quantities.positive(node, dimension)).orElse(null);
    }

    /** Writes a quantity; one that is absent or infinite is left out. */
    public static @Nullable String quantity(@Nullable Double value, Dimension dimension) {
        return value == null || !Double.isFinite(value) ? null : Quantities.exact(value, dimension);
    }
}
