package dev.burnplan.astro.table;

import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * A Hermite polynomial through the positions and velocities of some rows. As in Encke's method, it carries only the
 * departure from the conic of the first row, which makes steps of a good part of a revolution usable.
 */
final class HermiteArc implements Arc {

    private final double mu;
    private final State origin;
    private final double start;
    private final double step;
    private final HermiteInterpolator departure = new HermiteInterpolator();
    private final double errorEstimate;

    /** With a {@code mu} of zero, the conic is a straight line. */
    HermiteArc(List<StateTable.Row> rows, double mu) {
        this.mu = mu;
        origin = rows.get(0).state();
        start = rows.get(0).time();
        step = rows.get(1).time() - start;
        Vector3D rougher = Vector3D.ZERO;
        for (StateTable.Row row : rows) {
            if (row.time() != start) {
                rougher = new Vector3D(departure.value(0.5));
            }
            State conic = conic(row.time() - start);
            departure.addSamplePoint(
                    (row.time() - start) / step,
                    row.state().position().subtract(conic.position()).toArray(),
                    new Vector3D(step, row.state().velocity(), -step, conic.velocity()).toArray());
        }
        errorEstimate = rougher.distance(new Vector3D(departure.value(0.5)));
    }

    @Override
    public PVCoordinates at(double time) {
        State conic = conic(time - start);
        double radius = conic.position().getNorm();
        double pull = mu == 0 ? 0 : -mu / (radius * radius * radius);
        List<Vector3D> terms = Arrays.stream(departure.derivatives((time - start) / step, 2))
                .map(Vector3D::new)
                .toList();
        return new PVCoordinates(
                conic.position().add(terms.get(0)),
                conic.velocity().add(1 / step, terms.get(1)),
                new Vector3D(pull, conic.position(), 1 / (step * step), terms.get(2)));
    }

    @Override
    public double errorEstimate() {
        return errorEstimate;
    }

    private State conic(double elapsed) {
        return mu == 0
                ? new State(origin.position().add(elapsed, origin.velocity()), origin.velocity())
                : Kepler.propagate(mu, origin, elapsed);
    }
}
