package dev.burnplan.design.boundary;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.motion.IntegratedArc;
import dev.burnplan.design.motion.Integration;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.MathUtils;

/**
 * The path of something that coasts under perturbations. It is integrated in pieces of a fixed length, outwards from
 * its epoch and only as far as is asked, so the result does not depend on the order of the questions.
 */
final class FlownTrack implements Track {

    /** A year of low orbit, or many thousands of years of an asteroid's. Further off, the track is undefined. */
    private static final int MAX_PIECES = 6000;

    /** A piece is one revolution, of an orbit up to this many first radii in size: for a sungrazer, about a year. */
    private static final double MAX_SIZE = 200;

    private final Integration motion;
    private final double[] state;
    private final double epoch;
    private final double mass;
    private final double piece;
    private final List<IntegratedArc> later = new ArrayList<>();
    private final List<IntegratedArc> earlier = new ArrayList<>();

    FlownTrack(Integration motion, State state, double epoch, double mass) {
        this.motion = motion;
        this.state = state.toArray();
        this.epoch = epoch;
        this.mass = mass;
        double mu = motion.forces().center().mu();
        double radius = state.position().getNorm();
        double size = Math.max(radius, Math.min(Math.abs(Elements.of(state, mu).semiMajorAxis()), MAX_SIZE * radius));
        piece = MathUtils.TWO_PI * size * Math.sqrt(size / mu);
    }

    @Override
    public synchronized double[] at(double time) {
        double step = time < epoch ? -piece : piece;
        List<IntegratedArc> pieces = time < epoch ? earlier : later;
        int index = (int) Math.min(MAX_PIECES, (time - epoch) / step);
        while (pieces.size() <= index) {
            double[] from =
                    pieces.isEmpty() ? state : pieces.get(pieces.size() - 1).end();
            pieces.add(motion.coast(epoch + pieces.size() * step, from, mass, step));
        }
        return pieces.get(index).at(time - (epoch + index * step));
    }
}
