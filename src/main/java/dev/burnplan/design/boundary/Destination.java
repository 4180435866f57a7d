package dev.burnplan.design.boundary;

import dev.burnplan.astro.Conversion;
import dev.burnplan.astro.State;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.plan.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.jspecify.annotations.Nullable;

/** The boundary condition at the end: constraints on the state after the last burn, or at the encounter. */
public sealed interface Destination permits Destination.Target, TargetOrbit, EntryInterface {

    /**
     * How far one equality is from holding, as a relative error; or the SI value that one side of a window bounds.
     *
     * @param byState its derivatives by the state, followed by those by the {@link #freedoms}
     * @param byTime its derivative by the time, at a fixed state
     * @param limit that side; null for an equality
     * @param unit the value that is a relative error of one
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Miss(
            double value,
            double[] byState,
            double byTime,
            @Nullable Limit limit,
            double unit) {

        Miss(double value, double[] byState, double byTime) {
            this(value, byState, byTime, null, 1);
        }

        static Miss of(Limit limit, double unit, Gradient value) {
            return new Miss(value.getValue(), value.getGradient(), 0, limit, unit);
        }

        /** Returns the relative error: zero where the constraint holds. */
        public double violation() {
            return limit == null ? Math.abs(value) : Math.max(0, limit.excess(value)) / unit;
        }

        /** Returns the constraint on a quantity that has this value, where an error of {@code scale} counts as one. */
        public Requirement requirement(String name, Quantity quantity, double scale) {
            return limit == null
                    ? Requirement.defect(name, quantity.above(0, 1 / scale))
                    : Requirement.of(limit, Requirement.Kind.HARD, unit * scale, quantity);
        }

        Miss with(double[] otherByState, double otherByTime) {
            return new Miss(value, otherByState, otherByTime, limit, unit);
        }

        /** Returns this miss of a converted state as one of the state from which that was made. */
        public Miss through(Conversion conversion) {
            double[] byConverted = Arrays.copyOf(byState, 6);
            double[] bySource = byState.clone();
            System.arraycopy(conversion.byState().preMultiply(byConverted), 0, bySource, 0, 6);
            return with(bySource, byTime + Vectors.dot(byConverted, conversion.byTime()));
        }
    }

    /** Returns a limit for each finite side of a window. */
    static List<Limit> sides(String key, Dimension dimension, Window window) {
        return Stream.of(
                        new Limit(key, Limit.Side.MIN, dimension, window.low(), false),
                        new Limit(key, Limit.Side.MAX, dimension, window.high(), false))
                .filter(limit -> Double.isFinite(limit.bound()))
                .toList();
    }

    /** Returns the number of equalities. */
    int equalities();

    /** Returns the number of the windows' sides. */
    default int inequalities() {
        return 0;
    }

    /** Returns any unknowns that the conditions have of their own, starting from the values that suit a state. */
    default List<Variable> freedoms(double[] state) {
        return List.of();
    }

    /** Does the same for a flown state, whose time tells its mean elements. */
    default List<Variable> freedoms(double time, double[] state) {
        return freedoms(state);
    }

    /** Returns the sum of the violations for a state at a time. */
    default double totalMiss(double time, double[] state, double mu) {
        double radius = State.of(state).position().getNorm();
        double[] own =
                freedoms(time, state).stream().mapToDouble(Variable::start).toArray();
        double sum = 0;
        for (Miss miss : misses(time, state, own, radius, Math.sqrt(mu / radius))) {
            sum += miss.violation();
        }
        return sum;
    }

    /**
     * Returns the miss of each equality, and then of each inequality.
     *
     * @param length the distance that counts as one
     * @param speed the speed that counts as one
     */
    List<Miss> misses(double time, double[] state, double[] freedoms, double length, double speed);

    /** Something to meet: in position, and unless it is flown by, in velocity. */
    record Target(Track track, boolean flyby) implements Destination {
        @Override
        public int equalities() {
            return flyby ? 3 : 6;
        }

        @Override
        public List<Miss> misses(double time, double[] state, double[] freedoms, double length, double speed) {
            double[] target = track.at(time);
            Miss[] misses = new Miss[equalities()];
            for (int i = 0; i < misses.length; i++) {
                double unit = i < 3 ? length : speed;
                double[] byState = new double[6];
                byState[i] = 1 / unit;
                misses[i] = new Miss((state[i] - target[i]) / unit, byState, -target[3 + i] / unit);
            }
            return List.of(misses);
        }
    }
}
