package dev.burnplan.design.lowthrust.search;

import static dev.burnplan.design.lowthrust.Equinoctial.CONIC;
import static dev.burnplan.design.lowthrust.Equinoctial.F;
import static dev.burnplan.design.lowthrust.Equinoctial.G;
import static dev.burnplan.design.lowthrust.Equinoctial.P;

import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.Equinoctial;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.Mesh;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Lays a new mesh over a flight, and carries its controls across. */
final class Spacing {

    /** The number of points in each old segment at which the density is taken. */
    private static final int SAMPLES = 8;

    /** A coast keeps this share of the density, so that a new thrust can still appear in it. */
    private static final double COAST_DENSITY = 0.2;

    private Spacing() {}

    /**
     * Returns a flight's controls on this many segments. The loss from holding the steering is
     * as a segment's time by the square of its angle, which is least when their density is the cube root of the time
     * for each radian. On an ellipse that lies between equal steps in the true and in the eccentric anomaly.
     *
     * @param followsThrust whether to spend most segments where the engine runs, once that is known
     */
    static ControlHistory respace(LowThrustFlight flight, int segments, boolean followsThrust) {
        ControlHistory old = flight.controls();
        int count = old.segments() * SAMPLES;
        double[] longitudes = new double[count + 1];
        double[] measure = new double[count + 1];
        double[] times = new double[count];
        longitudes[0] = flight.node(0).longitude();
        for (int i = 0; i < count; i++) {
            int k = i / SAMPLES;
            double step = (flight.node(k + 1).longitude() - flight.node(k).longitude()) / SAMPLES;
            double share = (i % SAMPLES + 0.5) / SAMPLES;
            double[] y = Vectors.plus(
                    Vectors.times(1 - share, Arrays.copyOf(flight.node(k).y(), CONIC)),
                    share,
                    Arrays.copyOf(flight.node(k + 1).y(), CONIC));
            double nearness = Math.max(
                    Equinoctial.nearness(y, longitudes[i] + step / 2),
                    y[P] / flight.segment(k).lowest(-1).radius());
            double pace = Math.pow(y[P], 1.5) / (nearness * nearness);
            longitudes[i + 1] = longitudes[i] + step;
            measure[i + 1] = measure[i]
                    + step * Math.cbrt(pace) * (followsThrust && isDeepInCoast(old, k, share) ? COAST_DENSITY : 1);
            times[i] = step * pace;
        }
        PolynomialSplineFunction longitudeAt = new LinearInterpolator().interpolate(measure, longitudes);
        double[] nodes = IntStream.rangeClosed(0, segments)
                .mapToDouble(k -> longitudeAt.value(measure[count] * ((double) k / segments)))
                .toArray();

        double[] values = new double[ControlHistory.at(segments)];
        System.arraycopy(old.values(), 0, values, 0, ControlHistory.at(0));
        values[ControlHistory.END] = nodes[segments];
        int first = 0;
        for (int k = 0; k < segments; k++) {
            double[] sum = new double[ControlHistory.CONTROL];
            double total = 0;
            for (int i = first; i < count && longitudes[i] < nodes[k + 1]; i++) {
                double overlap = Math.min(longitudes[i + 1], nodes[k + 1]) - Math.max(longitudes[i], nodes[k]);
                double time = times[i] * overlap / (longitudes[i + 1] - longitudes[i]);
                Vectors.addTo(sum, time, old.control(i / SAMPLES));
                total += time;
                first = i;
            }
            // The mean of the vectors keeps the impulse. That of the throttles would overshoot, and a spiral magnifies
            // it.
            Vector3D mean = new Vector3D(sum[0], sum[1], sum[2]).scalarMultiply(1 / total);
            ControlHistory.set(values, k, mean, Math.min(1, mean.getNorm()));
        }
        return gauged(
                flight.scenario(),
                new Mesh(nodes),
                old.turns(),
                values,
                flight.end().y());
    }

    /** Tells whether a point, some share of the way through a segment, is over half a segment from any thrust. */
    private static boolean isDeepInCoast(ControlHistory controls, int segment, double share) {
        int neighbour = Math.max(0, Math.min(controls.segments() - 1, share < 0.5 ? segment - 1 : segment + 1));
        return controls.throttle(segment) == 0 && controls.throttle(neighbour) == 0;
    }

    /** Returns controls whose goal is read at the periapsis of its last orbit, with the goal's own unknowns to suit. */
    static ControlHistory gauged(LowThrustScenario scenario, Mesh mesh, int turns, double[] values, double[] last) {
        double gauge = Math.atan2(last[G], last[F]);
        List<Variable> own = scenario.ends()
                .destination()
                .freedoms(scenario.units().state(last, gauge).toArray());
        for (int j = 0; j < own.size(); j++) {
            values[ControlHistory.FREEDOMS + j] = own.get(j).start();
        }
        return new ControlHistory(mesh, turns, gauge, values);
    }
}
