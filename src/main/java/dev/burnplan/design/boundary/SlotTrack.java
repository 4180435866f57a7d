package dev.burnplan.design.boundary;

import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Window;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/**
 * A geostationary slot. Orekit's frames are slow, and their caches make the last digits depend on the order of the
 * queries, so the slot is sampled once, and turned with the Earth from the two nearest samples.
 */
final class SlotTrack implements Track {

    /** The quickest large term of nutation has a period of 13.7 days; at this step it is followed to a metre or two. */
    private static final double STEP = Constants.JULIAN_DAY;

    private final double first;
    private final List<State> samples;

    private SlotTrack(double first, List<State> samples) {
        this.first = first;
        this.samples = samples;
    }

    static SlotTrack of(DoubleFunction<State> slot, Window span) {
        int steps = Math.max(1, (int) Math.ceil(span.width() / STEP));
        return new SlotTrack(
                span.low(),
                IntStream.rangeClosed(0, steps)
                        .mapToObj(i -> slot.apply(span.low() + i * STEP))
                        .toList());
    }

    /** Tells whether the ring stays well within a slot's latitude tolerance of its first plane: some weeks. */
    boolean staysLevel() {
        Vector3D pole = samples.get(0).momentum();
        return samples.stream()
                .allMatch(sample ->
                        Vector3D.angle(pole, sample.momentum()) < 0.75 * GeostationaryRing.LATITUDE_TOLERANCE);
    }

    /**
     * Returns this slot on the ring's first plane. Precession and nutation tilt the ring by tens of metres a week. Burns
     * whole revolutions apart cannot follow that, so to insist on it would distort a move between slots for nothing.
     */
    SlotTrack levelled() {
        Vector3D pole = samples.get(0).momentum();
        return new SlotTrack(
                first,
                samples.stream()
                        .map(sample -> sample.rotated(new Rotation(sample.momentum(), pole)))
                        .toList());
    }

    @Override
    public double[] at(double time) {
        double steps = (time - first) / STEP;
        int index = (int) Math.max(0, Math.min(samples.size() - 2, Math.floor(steps)));
        State early = turned(samples.get(index), (steps - index) * STEP);
        State late = turned(samples.get(index + 1), (steps - index - 1) * STEP);
        // The blend is smooth, and is differentiated too, so that a solver's gradients agree with its values.
        double s = Math.max(0, Math.min(1, steps - index));
        double share = s * s * (3 - 2 * s);
        double rate = 6 * s * (1 - s) / STEP;
        double curve = s == steps - index ? 6 * (1 - 2 * s) / (STEP * STEP) : 0;
        Vector3D apart = late.position().subtract(early.position());
        Vector3D faster = late.velocity().subtract(early.velocity());
        Vector3D position = early.position().add(share, apart);
        double pull = -GeostationaryRing.RATE * GeostationaryRing.RATE;
        return Track.pack(
                new State(position, new Vector3D(1, early.velocity(), share, faster, rate, apart)),
                new Vector3D(pull, position, 2 * rate, faster, curve, apart));
    }

    private static State turned(State state, double duration) {
        double rate = GeostationaryRing.RATE;
        double cos = Math.cos(rate * duration);
        double sin = Math.sin(rate * duration);
        return new State(
                new Vector3D(cos, state.position(), sin / rate, state.velocity()),
                new Vector3D(-rate * sin, state.position(), cos, state.velocity()));
    }
}
