package dev.burnplan.astro;

import java.util.function.BiFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A state that was converted from another, with its derivatives.
 *
 * @param byState by the six parts of the other state, which are the columns
 * @param byTime by the date, at a fixed other state
 */
@SuppressWarnings("ArrayRecordComponent")
public record Conversion(State state, RealMatrix byState, double[] byTime) {

    /**
     * The relative step of the central differences. A conversion is the identity to a thousandth, so that both the
     * truncation and the rounding of its derivatives are near 1e-11.
     */
    private static final double STEP = 3e-5;

    /** The step in time, in seconds, in which the Earth turns by about as much. */
    private static final double TIME_STEP = 1;

    /** Returns the conversion that changes nothing. */
    public static Conversion identity(State state) {
        return new Conversion(state, MatrixUtils.createRealIdentityMatrix(6), new double[6]);
    }

    /** Differentiates a function of a state and of a shift in time. */
    static Conversion of(State at, BiFunction<State, Double, State> function) {
        RealMatrix byState = MatrixUtils.createRealMatrix(6, 6);
        for (int j = 0; j < 6; j++) {
            double step = STEP * (j < 3 ? at.position() : at.velocity()).getNorm();
            double[] above = at.toArray();
            double[] below = at.toArray();
            above[j] += step;
            below[j] -= step;
            byState.setColumn(
                    j, slope(function.apply(State.of(above), 0.0), function.apply(State.of(below), 0.0), step));
        }
        double[] byTime = slope(function.apply(at, TIME_STEP), function.apply(at, -TIME_STEP), TIME_STEP);
        return new Conversion(function.apply(at, 0.0), byState, byTime);
    }

    /** Returns the conversion back to the state from which this one was made. */
    Conversion inverse(State source) {
        RealMatrix back = MatrixUtils.inverse(byState);
        return new Conversion(source, back, back.scalarMultiply(-1).operate(byTime));
    }

    private static double[] slope(State above, State below, double step) {
        return new State(
                        above.position().subtract(below.position()),
                        above.velocity().subtract(below.velocity()))
                .scaled(0.5 / step)
                .toArray();
    }
}
