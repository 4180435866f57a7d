package dev.burnplan.export.report;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Table;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.orekit.time.AbsoluteDate;

/** How each limit stands, and the price of those that bind. */
final class LimitsTable {

    private LimitsTable() {}

    static Table of(List<Margin> margins, Dimension objective) {
        return of(
                margins,
                margin -> margin.priceSentence(objective),
                (limit, value) -> limit.dimension().show(value));
    }

    static Table of(List<Margin> margins, OrbitalMission mission, SpaceEnvironment environment) {
        return of(
                margins,
                margin -> margin.priceSentence(mission.objectiveDimension()),
                withDates(mission.epoch(), environment));
    }

    static Table of(AscentPlan plan, SpaceEnvironment environment) {
        return of(plan.limits(), plan::priceSentence, withDates(plan.mission().epoch(), environment));
    }

    /** Shows the windows of a flight as dates. */
    private static BiFunction<Limit, Double, String> withDates(AbsoluteDate epoch, SpaceEnvironment environment) {
        return (limit, value) -> limit.meaning() == Limit.Meaning.DATE && Double.isFinite(value)
                ? Dates.show(epoch.shiftedBy(value), environment)
                : limit.dimension().show(value);
    }

    private static Table of(
            List<Margin> margins, Function<Margin, String> price, BiFunction<Limit, Double, String> show) {
        Table table =
                new Table("Limits", "A price is the slope of the objective at the plan, and holds for small changes.");
        for (Margin margin : margins) {
            Limit limit = margin.limit();
            double room = -limit.excess(margin.value());
            String side = switch (limit.side()) {
                case MIN -> "≥ ";
                case MAX -> "≤ ";
                case FIXED -> "= ";
            };
            boolean isTight = margin.binds() || room <= Margin.TOLERANCE * Math.max(1, Math.abs(limit.bound()));
            String broken = "broken by " + limit.dimension().show(-room);
            table.row()
                    .text("Limit", "", limit.key() + (limit.isDefault() ? " (default)" : ""))
                    .text("Bound", "", side + show.apply(limit, limit.bound()))
                    .text("Plan", "", show.apply(limit, margin.value()))
                    .text(
                            "Margin",
                            "",
                            margin.isBroken()
                                    ? broken
                                    : isTight ? "none" : limit.dimension().show(room))
                    .text("Price", "", margin.binds() ? price.apply(margin).replaceFirst(".*?: ", "") : "");
        }
        return table;
    }
}
