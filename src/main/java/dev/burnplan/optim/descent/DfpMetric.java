package dev.burnplan.optim.descent;

import dev.burnplan.optim.linear.Vectors;

/** The papers' metric: a dense matrix H under the update of Davidon, Fletcher and Powell. */
final class DfpMetric implements DescentMetric {

    /** A search that leaves more of the slope than this would spoil H, which is then not updated (Johnson's eq. 35). */
    private static final double ACCURATE = 0.9;

    /** H begins small, as it is enlarged at once where it must be. A long first step can end on a plateau. */
    private static final double FIRST_METRIC = 0.1;

    private final boolean knowsNormals;
    private Metric metric;

    /** With exact gradients, the constraints' normals tell the penalty's own curvature. */
    DfpMetric(int dimension, Gradient source) {
        knowsNormals = source == Gradient.EXACT;
        metric = new Metric(dimension, FIRST_METRIC);
    }

    @Override
    public Arc arc(Position at, Penalty penalty) {
        return Arc.straight(Vectors.times(-1, metric.times(at.gradient())));
    }

    @Override
    public boolean predictsLength() {
        return false;
    }

    @Override
    public void update(Position from, Position to, double slopeLeft) {
        if (slopeLeft <= ACCURATE) {
            double[] s = Vectors.minus(to.z(), from.z());
            double[] y = Vectors.minus(to.gradient(), from.gradient());
            metric.enlarge(s, y);
            metric.updateDfp(s, y);
        }
    }

    @Override
    public void reset(Position at, Penalty penalty) {
        metric = new Metric(at.z().length, FIRST_METRIC);
        for (int i = 0; i < penalty.weights().length; i++) {
            raiseWeight(at, penalty, i, penalty.weights()[i]);
        }
    }

    @Override
    public void raiseWeight(Position at, Penalty penalty, int constraint, double rise) {
        if (knowsNormals && penalty.isActive(constraint, at.sample())) {
            double[] normal =
                    at.sample().normals().row(constraint).dense(at.sample().x().length);
            metric.raiseWeight(at.image().pullBack(normal), rise);
        }
    }
}
