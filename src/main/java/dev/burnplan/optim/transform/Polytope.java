package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;
import dev.burnplan.optim.linear.LeastSquares;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.List;

/** The map onto the convex hull of some vertices (eq. 13): the unit ball's squared coordinates are their weights. */
record Polytope(List<double[]> vertices) implements Transformation {

    /** Picks the most even weights among those that give the same point, and moves that point by about its square. */
    private static final double EVENNESS = 1e-4;

    @Override
    public int dimension() {
        return vertices.size() - 1;
    }

    @Override
    public Image at(double[] z) {
        Image ball = new Ball(z.length).at(z);
        double[] last = vertices.get(z.length);
        double[] x = last.clone();
        double[][] jacobian = new double[x.length][z.length];
        for (int j = 0; j < z.length; j++) {
            double[] edge = Vectors.minus(vertices.get(j), last);
            double u = ball.x()[j];
            Vectors.addTo(x, u * u, edge);
            Vectors.addOuter(jacobian, 2 * u, edge, ball.jacobian()[j]);
        }
        return new Image(x, jacobian);
    }

    @Override
    public double[] preimage(double[] x) {
        double[] weights = weights(x);
        // A vertex with no weight has no slope either, and could never gain any.
        Arrays.setAll(weights, j -> Math.max(weights[j], MARGIN * MARGIN));
        double sum = Arrays.stream(weights).sum();
        double[] u = new double[dimension()];
        Arrays.setAll(u, j -> Math.sqrt(weights[j] / sum));
        return new Ball(u.length).preimage(u);
    }

    /** Returns weights of the vertices that give the point of the hull nearest to x. */
    private double[] weights(double[] x) {
        int count = vertices.size();
        double size = Double.MIN_NORMAL;
        for (double[] vertex : vertices) {
            size = Math.max(size, Vectors.norm(Vectors.minus(vertex, x)));
        }
        double[][] columns = new double[count][];
        for (int j = 0; j < count; j++) {
            columns[j] = Arrays.copyOf(Vectors.times(1 / size, Vectors.minus(vertices.get(j), x)), x.length + 1);
            columns[j][x.length] = 1;
        }
        double[] target = new double[x.length + 1];
        target[x.length] = 1;
        double[] damping = new double[count];
        boolean[] nonNegative = new boolean[count];
        Arrays.fill(damping, EVENNESS);
        Arrays.fill(nonNegative, true);
        // The fit trades the weights' sum for distance, but their ratios are those of the nearest point.
        return LeastSquares.solve(columns, target, damping, nonNegative);
    }
}
