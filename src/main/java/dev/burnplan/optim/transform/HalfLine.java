package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;

/**
 * The map onto one side of a limit: eq. 16 in one dimension.
 *
 * @param side 1 for x &ge; limit, -1 for x &le; limit
 */
record HalfLine(double limit, int side) implements Transformation {

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public Image at(double[] z) {
        return Image.scalar(limit + side * z[0] * z[0], 2 * side * z[0]);
    }

    @Override
    public double[] preimage(double[] x) {
        return new double[] {Math.sqrt(Math.max(MARGIN * MARGIN, side * (x[0] - limit)))};
    }
}
