package dev.burnplan.design.impulsive.drift;

import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The unknowns of a flight under the secular forces, with what is known of the error of that model along it.
 *
 * @param freedoms the values of the destination's own unknowns
 */
@SuppressWarnings("ArrayRecordComponent")
record DriftPlan(List<Stop> stops, double[] freedoms, EndDefect end) {

    /**
     * One burn. Its time and its place on the orbit are separate unknowns: the first sets how far the orbits have
     * drifted, and the second what the burn does to them.
     *
     * @param angle the true longitude, less the angle by which the orbit has turned since the start of the windows
     * @param jump in the RTN frame
     */
    record Stop(double time, double angle, Vector3D jump, Defect defect) {

        Stop(double time, double angle, Vector3D jump) {
            this(time, angle, jump, Defect.NONE);
        }

        Stop at(double otherTime, double otherAngle) {
            return new Stop(otherTime, otherAngle, jump, defect);
        }

        Stop with(Vector3D other) {
            return new Stop(time, angle, other, defect);
        }

        Stop with(Defect other) {
            return new Stop(time, angle, jump, other);
        }
    }

    /**
     * By how much the flight in the full model exceeds the secular one about a stop.
     *
     * @param coast in the elements, over the coast that leads to it
     * @param burn in the elements, over the burn
     * @param lowest in the least radius of the coast that follows
     * @param lead half the duration of a finite burn
     * @param valid the times to which a search may move the stop. One that took its defect far would gain what no flight does.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Defect(double[] coast, double[] burn, double lowest, double highest, double lead, Window valid) {

        static final Defect NONE =
                new Defect(new double[MeanOrbit.SIZE], new double[MeanOrbit.SIZE], 0, 0, 0, Window.OPEN);
    }

    /**
     * The same at the end.
     *
     * @param goal in a target's elements, or in the conditions of a transfer; empty for none
     * @param lowest in the periapsis of the last orbit
     */
    @SuppressWarnings("ArrayRecordComponent")
    record EndDefect(double[] goal, double lowest) {

        static final EndDefect NONE = new EndDefect(new double[0], 0);
    }

    DriftPlan {
        stops = List.copyOf(stops);
    }

    int size() {
        return stops.size();
    }

    Stop stop(int index) {
        return stops.get(index);
    }

    double arrival() {
        return stop(size() - 1).time();
    }

    double totalJump() {
        return stops.stream().mapToDouble(stop -> stop.jump().getNorm()).sum();
    }

    DriftPlan with(List<Stop> others) {
        return new DriftPlan(others, freedoms, end);
    }

    DriftPlan with(int index, Stop stop) {
        List<Stop> changed = new ArrayList<>(stops);
        changed.set(index, stop);
        return with(changed);
    }

    /** Returns the plan with one more stop, in its place by time. */
    DriftPlan plus(Stop stop) {
        return with(Stream.concat(stops.stream(), Stream.of(stop))
                .sorted(Comparator.comparingDouble(Stop::time))
                .toList());
    }

    /** Returns the plan without a stop. The next one takes over its defects, as its coast now begins that much earlier. */
    DriftPlan without(int index) {
        List<Stop> rest = new ArrayList<>(stops);
        Defect gone = rest.remove(index).defect();
        if (index < rest.size()) {
            Defect own = rest.get(index).defect();
            double[] coast = own.coast().clone();
            Arrays.setAll(coast, i -> coast[i] + gone.coast()[i] + gone.burn()[i]);
            rest.set(
                    index,
                    rest.get(index)
                            .with(new Defect(coast, own.burn(), own.lowest(), own.highest(), own.lead(), own.valid())));
        }
        return with(rest);
    }
}
