package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;
import dev.burnplan.optim.linear.Span;
import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;

/**
 * The region of slabs whose normals are independent (eq. 5). Directions that no slab limits stay free, so equalities
 * alone give the basis of their null space (eq. 18).
 */
final class Parallelepiped {

    private Parallelepiped() {}

    /** Returns each slab whose normal is independent of those kept before it. */
    static List<Slab> independent(List<Slab> slabs) {
        Span span = new Span();
        List<Slab> kept = new ArrayList<>();
        for (Slab slab : slabs) {
            if (span.extend(slab.normal())) {
                kept.add(slab);
            }
        }
        return kept;
    }

    /** Returns the map onto the region of one or more independent slabs. */
    static Transformation of(List<Slab> slabs, IntervalMap shape) {
        int n = slabs.get(0).normal().length;
        Span span = new Span();
        slabs.forEach(slab -> span.extend(slab.normal()));
        List<Slab> all = new ArrayList<>(slabs);
        for (int j = 0; j < n; j++) {
            double[] axis = new double[n];
            axis[j] = 1;
            if (span.extend(axis)) {
                all.add(new Slab(span.newest(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            }
        }
        List<Product.Factor> sides = new ArrayList<>();
        double[][] normals = new double[n][];
        for (int i = 0; i < n; i++) {
            Slab slab = all.get(i);
            double length = Vectors.norm(slab.normal());
            normals[i] = Vectors.times(1 / length, slab.normal());
            sides.add(
                    new Product.Factor(List.of(i), Interval.onto(slab.lower() / length, slab.upper() / length, shape)));
        }
        double[][] edges =
                MatrixUtils.inverse(new Array2DRowRealMatrix(normals)).getData();
        return new Composition(new Affine(new double[n], edges), new Product(sides));
    }
}
