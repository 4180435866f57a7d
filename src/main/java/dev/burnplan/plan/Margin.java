package dev.burnplan.plan;

import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Unit;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * How a plan stands to one limit.
 *
 * @param value the plan's value that comes nearest to the bound, or passes it furthest
 * @param price the change in the objective for each unit by which the bound is raised; zero where it does not bind
 */
public record Margin(Limit limit, double value, double price) {

    /** Limits hold to this share of their bound, or of one SI unit if that is more. */
    public static final double TOLERANCE = 1e-6;

    /** Tells whether the plan breaks the limit. */
    public boolean isBroken() {
        return limit.excess(value) > TOLERANCE * Math.max(1, Math.abs(limit.bound()));
    }

    /** Says by how much a broken limit is broken. */
    public String breach() {
        Dimension dimension = limit.dimension();
        return limit.key() + (limit.isDefault() ? " (by default " + dimension.show(limit.bound()) + ")" : "")
                + " is furthest from holding: by " + dimension.show(limit.excess(value)) + ", at "
                + dimension.show(value);
    }

    /** Says what a small easing of a binding limit is worth, as in "arrive: 1 h later saves 0.4 m/s". */
    public String priceSentence(Dimension saved) {
        return sentence(price < 0, " saves ", saved);
    }

    /** Says the same where the objective is maximized, as in "limits.dynamic_pressure: 1 kPa more gains 2 kg". */
    public String gainSentence(Dimension gained) {
        return sentence(price > 0, " gains ", gained);
    }

    private String sentence(boolean raise, String verb, Dimension saved) {
        Dimension dimension = limit.dimension();
        // A power of ten near a hundredth of the bound is a step that people would take, and small enough for a slope.
        double hundredth = dimension == Dimension.DURATION && limit.bound() == 0 ? 60 : Math.abs(limit.bound()) / 100;
        Unit unit = dimension.unitFor(2 * hundredth);
        // An engine's thrust, an eccentricity and an acceleration are often no larger than their unit.
        double least = dimension == Dimension.FORCE || limit.key().equals("to.e")
                ? -6
                : dimension == Dimension.ACCELERATION ? -2 : 0;
        double step = unit.toSi(Math.pow(10, Math.max(least, Math.floor(Math.log10(unit.fromSi(hundredth))))));
        boolean isDate = limit.meaning() == Limit.Meaning.DATE;
        String direction = raise ? (isDate ? " later" : " more") : (isDate ? " earlier" : " less");

        double saving =
                new BigDecimal(Math.abs(price) * step).round(new MathContext(3)).doubleValue();
        return limit.key() + (limit.isDefault() ? " (default)" : "") + ": "
                + (Dimension.NONE.show(unit.fromSi(step)) + " " + unit.symbol()).strip() + direction + verb
                + saved.show(saving);
    }

    /** Joins two constraints that serve one limit: it stands at the worse of them, and moving it moves both. */
    public Margin and(Margin other) {
        return new Margin(
                limit, limit.excess(value) > limit.excess(other.value) ? value : other.value, price + other.price);
    }

    /** Tells whether an analyst should see it: a default that neither binds nor is broken is not worth the attention. */
    public boolean matters() {
        return !limit.isDefault() || binds() || isBroken();
    }

    /** Tells whether moving the bound would change the objective. */
    public boolean binds() {
        return price != 0;
    }
}
