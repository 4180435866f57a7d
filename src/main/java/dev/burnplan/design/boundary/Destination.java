package dev.burnplan.design.boundary;

import dev.burnplan.astro.State;
import dev.burnplan.optim.Variable;
import java.util.List;

/** The boundary condition at the end: equalities on the state after the last burn, or at the encounter. */
public sealed interface Destination permits Destination.Target, TargetOrbit {

    /**
     * How far one equality is from holding, as a relative error.
     *
     * @param byState its derivatives by the state, followed by those by the {@link #freedoms}
     * @param byTime its derivative by the time, at a fixed state
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Miss(double value, double[] byState, double byTime) {}

    /** Returns the number of equalities. */
    int equalities();

    /** Returns any unknowns that the conditions have of their own, starting from the values that suit a state. */
    default List<Variable> freedoms(double[] state) {
        return List.of();
    }

    /** Returns the sum of the misses' sizes for a state at a time. */
    default double totalMiss(double time, double[] state, double mu) {
        double radius = State.of(state).position().getNorm();
        double[] own = freedoms(state).stream().mapToDouble(Variable::start).toArray();
        double sum = 0;
        for (Miss miss : misses(time, state, own, radius, Math.sqrt(mu / radius))) {
            sum += Math.abs(miss.value());
        }
        return sum;
    }

    /**
     * Returns each equality's miss.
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
