package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;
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
        double[][] jacobian = new double[size][z.length];
        int offset = 0;
        for (Factor factor : factors) {
            int dimension = factor.map().dimension();
            Image image = factor.map().at(Arrays.copyOfRange(z, offset, offset + dimension));
            for (int i = 0; i < image.x().length; i++) {
                int variable = factor.variables().get(i);
                x[variable] = image.x()[i];
                System.arraycopy(image.jacobian()[i], 0, jacobian[variable], offset, dimension);
            }
            offset += dimension;
        }
        return new Image(x, jacobian);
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
