package dev.burnplan.design;

import dev.burnplan.mission.Window;
import dev.burnplan.plan.Limit;
import java.util.List;
import java.util.stream.Stream;

/** How the models of flight in orbit turn limits into the rows of a problem. */
public final class LimitRows {

    private LimitRows() {}

    /**
     * Returns the factor that turns a quantity's distance above a bound into the row's value, which must not exceed zero.
     *
     * @param unit the excess that counts as one
     */
    public static double factor(Limit limit, double unit) {
        return (limit.side() == Limit.Side.MIN ? -1 : 1) / unit;
    }

    /**
     * Returns a limit for each finite side of a window of time. A side that is tighter than the mission's is a default.
     *
     * @param closed the given window, within the model's defaults
     */
    public static List<Limit> sides(String key, Limit.Meaning meaning, Window given, Window closed) {
        return Stream.of(
                        Limit.onTime(key, Limit.Side.MIN, meaning, closed.low(), closed.low() > given.low()),
                        Limit.onTime(key, Limit.Side.MAX, meaning, closed.high(), closed.high() < given.high()))
                .filter(limit -> Double.isFinite(limit.bound()))
                .toList();
    }
}
