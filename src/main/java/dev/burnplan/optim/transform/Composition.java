package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;

/** The map outer(inner(z)), which is how the paper builds each region from a simpler one. */
record Composition(Transformation outer, Transformation inner) implements Transformation {

    @Override
    public int dimension() {
        return inner.dimension();
    }

    @Override
    public Image at(double[] z) {
        Image first = inner.at(z);
        Image second = outer.at(first.x());
        double[][] jacobian = new double[second.x().length][];
        for (int i = 0; i < jacobian.length; i++) {
            jacobian[i] = first.pullBack(second.jacobian()[i]);
        }
        return new Image(second.x(), jacobian);
    }

    @Override
    public double[] preimage(double[] x) {
        return inner.preimage(outer.preimage(x));
    }
}
