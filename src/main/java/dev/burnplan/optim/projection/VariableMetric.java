package dev.burnplan.optim.projection;

import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.optim.descent.Metric;

/** Descent in the metric of the "complementary DFP" update (eq. 16). */
final class VariableMetric implements Acceleration {

    private final Run run;
    private final int size;
    private Metric metric;
    private double[][] root;

    VariableMetric(Run run) {
        this.run = run;
        size = run.region().variables();
        metric = new Metric(size, 1);
        root = Vectors.identity(size, 1);
    }

    @Override
    public double[] gradientIn(double[] gradient) {
        return Vectors.times(root, gradient);
    }

    @Override
    public double[] stepOut(double[] u) {
        return Vectors.plus(new double[size], u, root);
    }

    @Override
    public double[] direction(Tangent tangent) {
        return stepOut(Vectors.times(-1, tangent.gradient()));
    }

    @Override
    public double guess(double slope) {
        return 1;
    }

    @Override
    public void update(double[] direction, double step, double[] change) {
        metric.updateBfgs(Vectors.times(step, direction), change);
        factor();
    }

    @Override
    public void raiseWeight(double[] normal, double rise) {
        metric.raiseWeight(normal, rise);
        factor();
    }

    @Override
    public void reset() {
        metric = new Metric(size, 1);
        root = Vectors.identity(size, 1);
    }

    private void factor() {
        metric.root().ifPresentOrElse(found -> root = found, () -> {
            run.note("the Hessian's estimate was singular");
            reset();
        });
    }
}
