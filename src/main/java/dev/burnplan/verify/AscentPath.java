package dev.burnplan.verify;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.Ascent.Arc;
import dev.burnplan.plan.AscentPlan.Budget;
import dev.burnplan.plan.AscentPlan.Peak;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An ascent, flown again from the pad by its times, thrusts and masses alone. Its tables and figures come from here. */
public record AscentPath(List<Stretch> stretches) {

    /** The longest step between samples under thrust, in seconds. A coast's are ten times as long. */
    private static final double STEP = 1;

    /** The fewest steps in an arc, which are enough for an ephemeris to be interpolated. */
    private static final int MIN_STEPS = 8;

    private static final int MAX_STEPS = 2000;

    /** A peak is flat, so this many seconds in its time are far below any tolerance in its value. */
    private static final double PEAK_TIME = 1e-3;

    /**
     * One point of the flight. The last three parts are accelerations.
     *
     * @param airflow the velocity over the ground, and so through the atmosphere
     * @param gravity with the centrifugal acceleration
     */
    public record Sample(
            double time,
            State state,
            double mass,
            double altitude,
            Vector3D airflow,
            double dynamicPressure,
            Vector3D thrust,
            Vector3D drag,
            Vector3D gravity) {

        /** A speed below this, in m/s, is the rounding of the pad's. */
        private static final double AT_REST = 1e-6;

        /** Returns the acceleration that the payload feels. */
        public double acceleration() {
            return thrust.add(drag).getNorm();
        }

        /** Returns the direction of the flight over the ground; on the pad, the one that it is about to have. */
        public Vector3D flightDirection() {
            return (airflow.getNorm() > AT_REST ? airflow : thrust.add(gravity)).normalize();
        }

        /** Returns the angle between the thrust and the airflow; NaN in a coast. */
        public double angleOfAttack() {
            return thrust.getNorm() == 0 ? Double.NaN : Vector3D.angle(thrust, flightDirection());
        }

        /** Returns the angle of a vector above the horizon; NaN if it has no length. */
        public double elevation(Vector3D vector) {
            return vector.getNorm() == 0 ? Double.NaN : Math.PI / 2 - Vector3D.angle(state.position(), vector);
        }
    }

    /**
     * One arc of the plan.
     *
     * @param samples at an even number of equal steps, both ends included
     * @param at gives the sample at any time of the arc
     */
    public record Stretch(Arc arc, List<Sample> samples, DoubleFunction<Sample> at) {

        public Sample last() {
            return samples.get(samples.size() - 1);
        }

        /** Returns the greatest value of something from a time on. Each sample that stands above its neighbours is refined. */
        Peak peak(double from, ToDoubleFunction<Sample> load) {
            double start = Math.max(from, arc.time());
            List<Sample> points = Stream.concat(
                            Stream.of(at.apply(start)), samples.stream().filter(sample -> sample.time() > start))
                    .toList();
            double[] values = points.stream().mapToDouble(load).toArray();
            Peak best = new Peak(start, values[0]);
            for (int i = 0; i < values.length; i++) {
                int before = Math.max(0, i - 1);
                int after = Math.min(values.length - 1, i + 1);
                if ((i == 0 || values[i] > values[before]) && values[i] >= values[after]) {
                    Peak top = top(
                            load, points.get(before).time(), points.get(after).time());
                    top = top.value() > values[i] ? top : new Peak(points.get(i).time(), values[i]);
                    best = top.value() > best.value() ? top : best;
                }
            }
            return best;
        }

        /** Bisects for the one peak between two times, by the slope in the middle. */
        private Peak top(ToDoubleFunction<Sample> load, double from, double to) {
            double time = (from + to) / 2;
            for (double step = (to - from) / 4; step > PEAK_TIME; step /= 2) {
                double rise =
                        load.applyAsDouble(at.apply(time + PEAK_TIME)) - load.applyAsDouble(at.apply(time - PEAK_TIME));
                time += Math.copySign(step, rise);
            }
            return new Peak(time, load.applyAsDouble(at.apply(time)));
        }

        /** Integrates over time, by Simpson's rule. */
        double integral(ToDoubleFunction<Sample> rate) {
            int steps = samples.size() - 1;
            double sum = 0;
            for (int i = 0; i <= steps; i++) {
                sum += (i == 0 || i == steps ? 1 : i % 2 == 1 ? 4 : 2) * rate.applyAsDouble(samples.get(i));
            }
            return sum * arc.duration() / (3 * steps);
        }
    }

    public AscentPath {
        stretches = List.copyOf(stretches);
    }

    /** Flies an ascent. Orekit's exceptions tell of one that cannot be flown. */
    public static AscentPath of(AscentMission mission, Ascent ascent, SpaceEnvironment environment) {
        AscentPropagator propagator = new AscentPropagator(mission, environment);
        State state = propagator.pad(ascent.start().time());
        List<Stretch> stretches = new ArrayList<>();
        for (Arc arc : ascent.arcs()) {
            DoubleFunction<Sample> flown = propagator.fly(state, arc);
            double wanted = arc.duration() / (arc.isCoast() ? 10 * STEP : STEP);
            int steps = 2 * (int) Math.ceil(Math.min(MAX_STEPS, Math.max(MIN_STEPS, wanted)) / 2);
            List<Sample> samples = IntStream.rangeClosed(0, steps)
                    .mapToObj(i -> flown.apply(arc.time() + arc.duration() * i / steps))
                    .toList();
            stretches.add(new Stretch(arc, samples, flown));
            state = samples.get(steps).state();
        }
        return new AscentPath(stretches);
    }

    /** Returns the stretches that last at least so long. */
    public List<Stretch> lasting(double duration) {
        return stretches.stream()
                .filter(stretch -> stretch.arc().duration() >= duration)
                .toList();
    }

    public Sample first() {
        return stretches.get(0).samples().get(0);
    }

    public Sample last() {
        return stretches.get(stretches.size() - 1).last();
    }

    /** Returns the greatest value of something. */
    Peak peak(ToDoubleFunction<Sample> load) {
        return peak(first().time(), load);
    }

    /** Returns the same from a time on; at the end, if that comes sooner. */
    Peak peak(double from, ToDoubleFunction<Sample> load) {
        return stretches.stream()
                .filter(stretch -> stretch.arc().endTime() > from)
                .map(stretch -> stretch.peak(from, load))
                .max(Comparator.comparingDouble(Peak::value))
                .orElseGet(() -> new Peak(last().time(), load.applyAsDouble(last())));
    }

    /** The Coriolis force does no work, so only thrust, drag and gravity change the speed over the ground. */
    Budget budget() {
        return new Budget(
                integral(at -> -at.gravity().dotProduct(at.flightDirection())),
                integral(at -> at.drag().getNorm()),
                integral(at -> at.thrust().getNorm() - at.thrust().dotProduct(at.flightDirection())),
                last().state().velocity().getNorm() - last().airflow().getNorm(),
                peak(Sample::dynamicPressure),
                peak(Sample::acceleration));
    }

    private double integral(ToDoubleFunction<Sample> rate) {
        return stretches.stream().mapToDouble(stretch -> stretch.integral(rate)).sum();
    }
}
