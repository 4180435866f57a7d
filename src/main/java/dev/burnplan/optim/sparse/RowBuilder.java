package dev.burnplan.optim.sparse;

import dev.burnplan.optim.SparseRow;
import java.util.Arrays;

/** Sums the entries of one sparse row after another, each in a time that does not depend on the number of columns. */
final class RowBuilder implements SparseRow {

    private final double[] sums;
    private final boolean[] isUsed;
    private final int[] used;
    private int count;

    RowBuilder(int columns) {
        sums = new double[columns];
        isUsed = new boolean[columns];
        used = new int[columns];
    }

    @Override
    public void add(int variable, double derivative) {
        if (!isUsed[variable]) {
            isUsed[variable] = true;
            used[count++] = variable;
        }
        sums[variable] += derivative;
    }

    /** Returns the row so far, and begins the next. */
    SparseVector take() {
        int[] indices = Arrays.copyOf(used, count);
        Arrays.sort(indices);
        double[] values = new double[count];
        for (int k = 0; k < count; k++) {
            values[k] = sums[indices[k]];
            sums[indices[k]] = 0;
            isUsed[indices[k]] = false;
        }
        count = 0;
        return new SparseVector(indices, values);
    }
}
