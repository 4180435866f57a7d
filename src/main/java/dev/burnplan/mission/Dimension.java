package dev.burnplan.mission;

import dev.burnplan.astro.Body;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** What a number measures. */
public enum Dimension {
    NONE,
    LENGTH,
    DURATION,
    ANGLE,
    SPEED,
    SPEED_SQUARED,
    ACCELERATION,
    MASS,
    FORCE,
    AREA,
    PRESSURE,
    DENSITY,
    ANGULAR_RATE,
    GRAVITATIONAL_PARAMETER;

    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    /** Writes a quantity for people: six digits, in a unit that suits its size. */
    public String show(double value) {
        Unit unit = unitFor(value);
        double number = unit.fromSi(value);
        if (!Double.isFinite(number)) {
            return "infinite";
        }
        String digits =
                new BigDecimal(number).round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
        return (digits + " " + unit.symbol()).strip();
    }

    /** Returns the unit in which people would write a value. */
    public Unit unitFor(double value) {
        double size = Math.abs(value);
        return switch (this) {
            case LENGTH -> size >= Body.AU / 20 ? Unit.AU : size >= 1000 ? Unit.KM : Unit.METRE;
            case SPEED -> size >= 2000 ? Unit.KM_PER_S : Unit.M_PER_S;
            case DURATION -> {
                for (Unit unit : List.of(Unit.DAY, Unit.HOUR, Unit.MINUTE)) {
                    if (unit.fromSi(size) >= 2) {
                        yield unit;
                    }
                }
                yield Unit.SECOND;
            }
            default -> Unit.of(this).get(0);
        };
    }
}
