package dev.burnplan.optim.descent;

import dev.burnplan.optim.sparse.SparseMatrix;

/** A smooth map x = &theta;(z) from a whole space onto a region. */
public interface Transformation {

    /**
     * How far, in z, a start is kept from the boundary, where the map has no slope and descent could never leave. It
     * moves x by about a thousandth of the region.
     */
    double MARGIN = 0.03;

    /** A point x, with &part;x/&part;z as one row for each component of x. */
    @SuppressWarnings("ArrayRecordComponent")
    record Image(double[] x, SparseMatrix slopes) {

        /** Makes the image under a map of a few variables. */
        public Image(double[] x, double[][] jacobian) {
            this(x, SparseMatrix.of(jacobian, jacobian[0].length));
        }

        /** Returns the slopes in full, which the caller must not change. */
        public double[][] jacobian() {
            return slopes.dense();
        }

        /** Returns the image under a map of one variable. */
        public static Image scalar(double x, double slope) {
            return new Image(new double[] {x}, new double[][] {{slope}});
        }

        /** Turns a gradient with respect to x into one with respect to z. */
        public double[] pullBack(double[] gradient) {
            return slopes.addedTo(new double[slopes.columns()], gradient);
        }
    }

    /** Returns the number of components of z. */
    int dimension();

    /** Returns &theta;(z) and its Jacobian. */
    Image at(double[] z);

    /** Returns a z that maps to x, or to a point a little inside the region if x is on its boundary or beyond. */
    double[] preimage(double[] x);
}
