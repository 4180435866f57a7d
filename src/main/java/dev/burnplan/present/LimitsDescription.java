package dev.burnplan.present;

import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * How each limit stands, and the price of those that bind.
 *
 * @param price words the price of a binding limit, as in "arrive: 1 h later saves 0.4 m/s"
 * @param date shows a time from the mission's epoch
 */
record LimitsDescription(List<Margin> margins, Function<Margin, String> price, DoubleFunction<String> date) {

    void write(Description.Builder out) {
        Table table =
                new Table("Limits", "A price is the slope of the objective at the plan, and holds for small changes.");
        for (Margin margin : margins) {
            Limit limit = margin.limit();
            String side = switch (limit.side()) {
                case MIN -> "≥ ";
                case MAX -> "≤ ";
                case FIXED -> "= ";
            };
            String sentence = margin.binds() ? price.apply(margin) : "";
            table.row()
                    .text("Limit", "", limit.key() + (limit.isDefault() ? " (default)" : ""))
                    .text("Bound", "", side + show(limit, limit.bound()))
                    .text("Plan", "", show(limit, margin.value()))
                    .text("Margin", "", slack(margin))
                    .text("Price", "", sentence.replaceFirst(".*?: ", ""));
            if (margin.binds()) {
                out.evidence(Fact.remark(Description.PRICES, sentence));
            }
        }
        out.breakdown(table);
    }

    private String show(Limit limit, double value) {
        return limit.meaning() == Limit.Meaning.DATE && Double.isFinite(value)
                ? date.apply(value)
                : limit.dimension().show(value);
    }

    private static String slack(Margin margin) {
        Limit limit = margin.limit();
        double slack = -limit.excess(margin.value());
        if (margin.isBroken()) {
            return "broken by " + limit.dimension().show(-slack);
        }
        boolean isActive = margin.binds() || slack <= Margin.TOLERANCE * Math.max(1, Math.abs(limit.bound()));
        return isActive ? "none" : limit.dimension().show(slack);
    }
}
