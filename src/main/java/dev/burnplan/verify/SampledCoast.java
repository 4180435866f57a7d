package dev.burnplan.verify;

import dev.burnplan.astro.State;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.sampling.OrekitStepHandler;
import org.orekit.propagation.sampling.OrekitStepInterpolator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Keeps samples of a forward coast, and interpolates them. It takes a tenth of the memory of Orekit's ephemeris. */
final class SampledCoast implements OrekitStepHandler {

    /** Samples are at most this far apart, in radii flown. The error is then about 1e-9 of the radius at most. */
    private static final double SPACING = 0.07;

    private final AbsoluteDate start;

    /** Position, velocity and acceleration, by the time from the start. */
    private final NavigableMap<Double, double[]> samples = new TreeMap<>();

    SampledCoast(AbsoluteDate start) {
        this.start = start;
    }

    @Override
    public void handleStep(OrekitStepInterpolator step) {
        double end = step.getCurrentState().getDate().durationFrom(start);
        for (double next = samples.isEmpty() ? 0 : next(); next < end; next = next()) {
            keep(step.getInterpolatedState(start.shiftedBy(next)));
        }
    }

    @Override
    public void finish(SpacecraftState last) {
        // Two samples that all but coincide would give no velocity.
        double end = last.getDate().durationFrom(start);
        if (samples.size() > 1 && 10 * (end - samples.lastKey()) < next() - samples.lastKey()) {
            samples.pollLastEntry();
        }
        keep(last);
    }

    /** Returns the state at a date of the coast, by quintic Hermite interpolation. */
    State at(AbsoluteDate date) {
        double time = date.durationFrom(start);
        Map.Entry<Double, double[]> after =
                Objects.requireNonNullElse(samples.higherEntry(Math.max(0, time)), samples.lastEntry());
        Map.Entry<Double, double[]> before = Objects.requireNonNull(samples.lowerEntry(after.getKey()));
        HermiteInterpolator polynomial = new HermiteInterpolator();
        for (Map.Entry<Double, double[]> sample : List.of(before, after)) {
            double[] motion = sample.getValue();
            polynomial.addSamplePoint(
                    sample.getKey() - time,
                    Arrays.copyOfRange(motion, 0, 3),
                    Arrays.copyOfRange(motion, 3, 6),
                    Arrays.copyOfRange(motion, 6, 9));
        }
        double[][] state = polynomial.derivatives(0, 1);
        return new State(new Vector3D(state[0]), new Vector3D(state[1]));
    }

    /** Returns the time of the next sample. At an apoapsis the path bends faster than the speed suggests. */
    private double next() {
        double[] last = samples.lastEntry().getValue();
        State state = State.of(last);
        double radius = state.position().getNorm();
        double circular = Math.sqrt(radius * new Vector3D(last[6], last[7], last[8]).getNorm());
        return samples.lastKey()
                + SPACING * radius / Math.max(circular, state.velocity().getNorm());
    }

    private void keep(SpacecraftState state) {
        PVCoordinates coordinates = state.getPVCoordinates();
        double[] motion = Arrays.copyOf(State.of(coordinates).toArray(), 9);
        System.arraycopy(coordinates.getAcceleration().toArray(), 0, motion, 6, 3);
        samples.put(state.getDate().durationFrom(start), motion);
    }
}
