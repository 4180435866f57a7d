package dev.burnplan.design.impulsive;

import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/**
 * A geostationary slot. Orekit's frames are slow, and their caches make the last digits depend on the order of the
 * queries, so the slot is sampled once, and turned with the Earth from the two nearest samples.
 */
final class SlotTrack implements Track {

    /** The quickest large term of nutation has a period of 13.7 days; at this step it is followed to half a metre. */
    private static final double STEP = Constants.JULIAN_DAY;

    private final double first;
    private final List<State> samples = new ArrayList<>();

    SlotTrack(DoubleFunction<State> slot, Window span) {
        first = span.low();
        int steps = Math.max(1, (int) Math.ceil(span.width() / STEP));
        for (int i = 0; i <= steps; i++) {
            samples.add(slot.apply(first + i * STEP));
        }
    }

    @Override
    public double[] at(double time) {
        double steps = (time - first) / STEP;
        int index = (int) Math.max(0, Math.min(samples.size() - 2, Math.floor(steps)));
        double share = steps - index;
        State early = turned(samples.get(index), share * STEP);
        State late = turned(samples.get(index + 1), (share - 1) * STEP);
        Vector3D position = new Vector3D(1 - share, early.position(), share, late.position());
        Vector3D velocity = new Vector3D(1 - share, early.velocity(), share, late.velocity());
        return Track.pack(
                new State(position, velocity),
                position.scalarMultiply(-GeostationaryRing.RATE * GeostationaryRing.RATE));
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
