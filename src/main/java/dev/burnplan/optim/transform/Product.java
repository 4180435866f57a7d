package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;
import dev.burnplan.optim.sparse.SparseMatrix;
import dev.burnplan.optim.sparse.SparseVector;
import java.util.Arrays;
import java.util.List;

/** Maps side by side, each onto variables of its own. */
record Product(List<Factor> factors) implements Transformation {

    /** A map, and the places of its image's components in the whole x. */
    record Factor(List<Integer> variables, Transformation map) {}

    @Override
    public int dimension() {
        int dimension = 0;
        for (Factor factor : factors) {
            dimension += factor.map().dimension();
        }
        return dimension;
    }

    @Override
    public Image at(double[] z) {
        int size = 0;
        for (Factor factor : factors) {
            size += factor.variables().size();
        }
        double[] x = new double[size];
        SparseVector[] rows = new SparseVector[size];
        int offset = 0;
        for (Factor factor : factors) {
            int dimension = factor.map().dimension();
            Image image = factor.map().at(Arrays.copyOfRange(z, offset, offset + dimension));
            for (int i = 0; i < image.x().length; i++) {
                int variable = factor.variables().get(i);
                x[variable] = image.x()[i];
                rows[variable] = shifted(image.slopes().row(i), offset);
            }
            offset += dimension;
        }
        return new Image(x, new SparseMatrix(rows, z.length));
    }

    private static SparseVector shifted(SparseVector row, int offset) {
        int[] indices = row.indices().clone();
        Arrays.setAll(indices, k -> indices[k] + offset);
        return new SparseVector(indices, row.values());
    }

    @Override
    public double[] preimage(double[] x) {
        return factors.stream()
                .flatMapToDouble(factor -> Arrays.stream(factor.map()
                        .preimage(factor.variables().stream()
                                .mapToDouble(j -> x[j])
                                .toArray())))
                .toArray();
    }
}
