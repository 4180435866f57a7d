package dev.burnplan.astro.table;

import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * The path between two rows of a table: a Hermite polynomial through them and up to two more. As in Encke's method,
 * the polynomial carries only the departure from the conic of the first row, which makes steps of a good part of a
 * revolution usable. Where the centre does not rule the motion, and that fits worse, it carries the whole.
 */
final class Arc {

    /** How far from its own two rows an arc may draw on others. */
    static final int REACH = 2;

    private static final int ROWS = 4;

    /** A neighbouring step this many times shorter would magnify its rounding, and one so much longer says little. */
    private static final double UNEVEN = 8;

    private final double mu;
    private final State origin;
    private final double start;
    private final double step;
    private final HermiteInterpolator departure = new HermiteInterpolator();
    private final double doubt;

    /** With a {@code mu} of zero, the conic is a straight line. */
    private Arc(List<StateTable.Row> rows, double mu) {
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
        doubt = rougher.distance(new Vector3D(departure.value(0.5)));
    }

    /** Returns the arc from the row at an index to the next. */
    static Arc after(int index, List<StateTable.Row> rows, double mu) {
        double step = gap(rows, index);
        List<StateTable.Row> used = new ArrayList<>(rows.subList(index, index + 2));
        boolean left = true;
        boolean right = true;
        for (int k = 1; k <= REACH; k++) {
            left = left && index - k >= 0 && isLike(gap(rows, index - k), step);
            right = right && index + k + 1 < rows.size() && isLike(gap(rows, index + k), step);
            if (left && used.size() < ROWS) {
                used.add(rows.get(index - k));
            }
            if (right && used.size() < ROWS) {
                used.add(rows.get(index + k + 1));
            }
        }
        Arc curved = new Arc(used, mu);
        Arc straight = new Arc(used, 0);
        return curved.doubt < straight.doubt ? curved : straight;
    }

    PVCoordinates at(double time) {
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

    /** Estimates the error of position midway, as the change that the last row made to it. */
    double doubt() {
        return doubt;
    }

    private State conic(double elapsed) {
        return mu == 0
                ? new State(origin.position().add(elapsed, origin.velocity()), origin.velocity())
                : Kepler.propagate(mu, origin, elapsed);
    }

    private static double gap(List<StateTable.Row> rows, int index) {
        return rows.get(index + 1).time() - rows.get(index).time();
    }

    private static boolean isLike(double gap, double step) {
        return gap * UNEVEN >= step && gap <= step * UNEVEN;
    }
}
