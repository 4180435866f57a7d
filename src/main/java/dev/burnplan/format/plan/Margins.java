package dev.burnplan.format.plan;

import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Reads and writes the {@code limits} of a plan file. They are no records, because their keys carry each limit's own
 * unit. Prices are in the unit of the plan's objective.
 */
final class Margins {

    private Margins() {}

    static List<Margin> read(Node plan, Dimension objective) {
        return plan.get("limits").items().stream()
                .map(node -> margin(node, Unit.of(objective).get(0)))
                .toList();
    }

    static List<Json> write(List<Margin> margins, Dimension objective) {
        return margins.stream()
                .map(margin -> json(margin, Unit.of(objective).get(0)))
                .toList();
    }

    private static Margin margin(Node node, Unit objective) {
        Unit unit = Arrays.stream(Dimension.values())
                .map(dimension -> Unit.of(dimension).get(0))
                .filter(candidate -> node.has(candidate.key("bound")))
                .findFirst()
                .orElseThrow(() -> node.error("the bound is missing"));
        Limit limit = new Limit(
                node.get("key").text(),
                node.get("side").choice(List.of(Limit.Side.values()), Limit.Side::name),
                unit.dimension(),
                unit.toSi(node.get(unit.key("bound")).number()),
                node.get("default").is("true"),
                meaning(node.get("key").text(), unit.dimension()));
        return new Margin(
                limit,
                unit.toSi(node.get(unit.key("value")).number()),
                unit.fromSi(objective.toSi(node.get(unit.key("price_per")).number())));
    }

    /** A plan file does not state a limit's meaning, so it is inferred from the key. */
    private static Limit.Meaning meaning(String key, Dimension dimension) {
        if (dimension == Dimension.DURATION) {
            return key.matches("depart|arrive|.*\\.time") ? Limit.Meaning.DATE : Limit.Meaning.DURATION;
        }
        return key.endsWith("altitude") ? Limit.Meaning.ALTITUDE : Limit.Meaning.PLAIN;
    }

    private static Json json(Margin margin, Unit objective) {
        Limit limit = margin.limit();
        Unit unit = Unit.of(limit.dimension()).get(0);
        return new Json()
                .put("key", limit.key())
                .put("side", limit.side().name().toLowerCase(Locale.ROOT))
                .put("default", limit.isDefault())
                .put(unit.key("bound"), unit.fromSi(limit.bound()))
                .put(unit.key("value"), unit.fromSi(margin.value()))
                .put(unit.key("margin"), unit.fromSi(-limit.excess(margin.value())))
                .put(unit.key("price_per"), objective.fromSi(unit.toSi(margin.price())));
    }
}
