package dev.burnplan.optim.descent;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.optim.dfp.JohnsonSearch;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LineSearchTest {

    static List<LineSearch> searches() {
        return List.of(
                new DavidonSearch(0.01), JohnsonSearch.CUBIC_SLOPE, JohnsonSearch.CUBIC, JohnsonSearch.GOLDEN_SECTION);
    }

    private static double step(LineSearch search, DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        Line<Double> line = new Line<>(0.0, t -> t, value::applyAsDouble, slope::applyAsDouble, 1);
        return search.step(line, 1, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @MethodSource("searches")
    void findsTheMinimumHoweverWrongTheFirstStep(LineSearch search) {
        for (double size = 1e-6; size < 1e6; size *= 7) {
            double k = 1 / size;
            double step = step(search, t -> Math.exp(k * t) - 3 * k * t, t -> k * (Math.exp(k * t) - 3));
            assertEquals(Math.log(3), k * step, 0.04, "at the scale " + size);
        }
    }

    @ParameterizedTest
    @MethodSource("searches")
    void stepsBackFromAnUndefinedMerit(LineSearch search) {
        assertEquals(0.2, step(search, t -> -10 * t - Math.log(0.3 - t), t -> 1 / (0.3 - t) - 10), 0.005);
    }

    @ParameterizedTest
    @MethodSource("searches")
    void getsCloseToAKinkThatNoCubicFits(LineSearch search) {
        double step = step(search, t -> Math.max(-t, 50 * (t - 0.7) - 0.7), t -> t < 0.7 ? -1 : 50);
        assertEquals(0.7, step, 0.03);
    }

    @ParameterizedTest
    @MethodSource("searches")
    void usesTheSlopesWhereValuesDrownInRounding(LineSearch search) {
        assertEquals(0.3, step(search, t -> 1 + 1e-18 * (t - 0.3) * (t - 0.3), t -> 2e-18 * (t - 0.3)), 0.005);
    }

    @ParameterizedTest
    @MethodSource("searches")
    void takesNoStepIfNoneImproves(LineSearch search) {
        assertEquals(0, step(search, t -> t == 0 ? 0 : 1, t -> -1));
    }
}
