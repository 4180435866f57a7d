package dev.burnplan.astro.table;

import dev.burnplan.astro.State;
import java.util.List;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * Polynomials through the positions of some rows and, apart, through their velocities. They suit a table whose
 * velocities are rounded, or are not quite the rates of its positions, which bends a Hermite polynomial.
 */
final class LagrangeArc implements Arc {

    private final HermiteInterpolator values = new HermiteInterpolator();
    private final double start;
    private final double step;
    private final double errorEstimate;

    LagrangeArc(List<StateTable.Row> rows) {
        start = rows.get(0).time();
        step = rows.get(1).time() - start;
        Vector3D rougher = Vector3D.ZERO;
        for (StateTable.Row row : rows) {
            if (row.time() != start) {
                rougher = midway();
            }
            values.addSamplePoint((row.time() - start) / step, row.state().toArray());
        }
        errorEstimate = rougher.distance(midway());
    }

    @Override
    public PVCoordinates at(double time) {
        double[][] terms = values.derivatives((time - start) / step, 1);
        State state = State.of(terms[0]);
        return new PVCoordinates(
                state.position(),
                state.velocity(),
                State.of(terms[1]).velocity().scalarMultiply(1 / step));
    }

    @Override
    public double errorEstimate() {
        return errorEstimate;
    }

    private Vector3D midway() {
        return State.of(values.value(0.5)).position();
    }
}
