package dev.burnplan.optim.safeguard;

import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** A Hessian H within the span of some steps s, from the changes H s of the gradient (the Rayleigh-Ritz method). */
final class RitzSpace {

    /** Orthonormal directions, and H times each. */
    private final List<double[]> basis = new ArrayList<>();

    private final List<double[]> images = new ArrayList<>();

    /** A unit direction, and the curvature along it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Pair(double curvature, double[] direction) {}

    int dimension() {
        return basis.size();
    }

    /** Adds a step, and tells so, if its part outside the span is longer than the least. */
    boolean extend(double[] step, double[] change, double least) {
        double[] rest = step.clone();
        double[] image = change.clone();
        // The second pass removes what rounding left of a step that lay almost inside.
        for (int k = 0; k < 2 * basis.size(); k++) {
            double along = Vectors.dot(basis.get(k % basis.size()), rest);
            Vectors.addTo(rest, -along, basis.get(k % basis.size()));
            Vectors.addTo(image, -along, images.get(k % basis.size()));
        }
        double length = Vectors.norm(rest);
        return length > least
                && basis.add(Vectors.times(1 / length, rest))
                && images.add(Vectors.times(1 / length, image));
    }

    /** Returns the part of a direction that is at right angles to the span. */
    double[] outside(double[] direction) {
        double[] rest = direction.clone();
        basis.forEach(axis -> Vectors.addTo(rest, -Vectors.dot(axis, rest), axis));
        return rest;
    }

    /** Returns H times the newest direction, whose part outside the span is Lanczos's next. */
    double[] newestImage() {
        return images.get(images.size() - 1);
    }

    /** Returns the Ritz pairs whose curvature is below a limit, the least first. Where steps disagree, the earlier counts. */
    List<Pair> below(double limit) {
        int size = basis.size();
        if (size == 0) {
            return List.of();
        }
        double[][] matrix = new double[size][size];
        for (int k = 0; k < size; k++) {
            for (int l = k; l < size; l++) {
                matrix[k][l] = Vectors.dot(images.get(k), basis.get(l));
                matrix[l][k] = matrix[k][l];
            }
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(matrix, false));
        double[][] axes = basis.toArray(double[][]::new);
        return IntStream.range(0, size)
                .filter(k -> eigen.getEigenvalue(k) < limit)
                .mapToObj(k -> new Pair(
                        eigen.getEigenvalue(k),
                        Vectors.plus(
                                new double[axes[0].length],
                                eigen.getEigenvector(k).toArray(),
                                axes)))
                .sorted(Comparator.comparingDouble(Pair::curvature))
                .toList();
    }
}
