package dev.burnplan.design.impulsive;

import dev.burnplan.mission.Impulse;
import java.util.ArrayList;
import java.util.List;

/**
 * The unknowns of a plan. It need not reach the goal.
 *
 * @param anomaly where on a free origin it starts
 * @param stops the burns in time order, followed for a flyby by the encounter, whose velocity change is zero
 */
public record BurnSequence(double anomaly, List<Impulse> stops) {

    public BurnSequence {
        stops = List.copyOf(stops);
    }

    public int size() {
        return stops.size();
    }

    public double time(int stop) {
        return stops.get(stop).time();
    }

    public double departure() {
        return time(0);
    }

    public double arrival() {
        return time(size() - 1);
    }

    /** Returns the size of the jump in velocity at a stop. */
    public double jump(int stop) {
        return stops.get(stop).deltaV().getNorm();
    }

    /** Returns the sum of the jumps' sizes. */
    public double totalJump() {
        double sum = 0;
        for (int stop = 0; stop < size(); stop++) {
            sum += jump(stop);
        }
        return sum;
    }

    /** Returns this sequence with the stops from {@code from} up to {@code to} replaced by others. */
    public BurnSequence replacing(int from, int to, List<Impulse> others) {
        List<Impulse> changed = new ArrayList<>(stops.subList(0, from));
        changed.addAll(others);
        changed.addAll(stops.subList(to, size()));
        return new BurnSequence(anomaly, changed);
    }
}
