package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;

/** The map onto lower &le; x &le; upper (eq. 3). */
record Interval(IntervalMap shape, double lower, double upper) implements Transformation {

    /** Returns the map onto a range whose ends may be infinite or equal. */
    static Transformation onto(double lower, double upper, IntervalMap shape) {
        if (lower == upper) {
            return new Affine(new double[] {lower}, new double[1][0]);
        }
        if (Double.isFinite(lower)) {
            return Double.isFinite(upper) ? new Interval(shape, lower, upper) : new HalfLine(lower, 1);
        }
        return Double.isFinite(upper) ? new HalfLine(upper, -1) : new Affine(new double[1], new double[][] {{1}});
    }

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public Image at(double[] z) {
        double half = (upper - lower) / 2;
        return Image.scalar(Math.min(upper, lower + half * (1 + shape.value(z[0]))), half * shape.slope(z[0]));
    }

    @Override
    public double[] preimage(double[] x) {
        double width = upper - lower;
        // A thousandth of a wide range would be a long way in x.
        double reach = 1 - MARGIN / Math.sqrt(Math.max(1, width));
        return new double[] {width > 0 ? shape.inverse(2 * (x[0] - lower) / width - 1, reach) : 0};
    }
}
