package dev.burnplan.optim.sparse;

import java.util.Arrays;

/**
 * The entries of a vector that may be nonzero. Nobody changes its arrays.
 *
 * @param indices in ascending order, each once
 */
@SuppressWarnings("ArrayRecordComponent")
public record SparseVector(int[] indices, double[] values) {

    public static final SparseVector ZERO = new SparseVector(new int[0], new double[0]);

    /** Returns the nonzero entries of an array. */
    public static SparseVector of(double[] dense) {
        int[] indices = new int[dense.length];
        double[] values = new double[dense.length];
        int count = 0;
        for (int j = 0; j < dense.length; j++) {
            if (dense[j] != 0) {
                indices[count] = j;
                values[count++] = dense[j];
            }
        }
        return count == dense.length
                ? new SparseVector(indices, values)
                : new SparseVector(Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
    }

    /** Returns the vector that has one entry. */
    public static SparseVector single(int index, double value) {
        return new SparseVector(new int[] {index}, new double[] {value});
    }

    /** Returns the number of entries. */
    public int size() {
        return indices.length;
    }

    public double dot(double[] other) {
        double sum = 0;
        for (int k = 0; k < indices.length; k++) {
            sum += values[k] * other[indices[k]];
        }
        return sum;
    }

    /** Returns the Euclidean length. */
    public double norm() {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return Math.sqrt(sum);
    }

    /** Adds a multiple of this vector to the target, in place. */
    public void addTo(double[] target, double factor) {
        for (int k = 0; k < indices.length; k++) {
            target[indices[k]] += factor * values[k];
        }
    }

    /** Returns each entry times a factor and times the weight of its index. */
    public SparseVector scaled(double factor, double[] weights) {
        double[] scaled = new double[values.length];
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = factor * values[k] * weights[indices[k]];
        }
        return new SparseVector(indices, scaled);
    }

    /** Returns the entries in which this differs from another, less the other's. */
    public SparseVector minus(SparseVector other) {
        int[] where = new int[size() + other.size()];
        double[] differences = new double[where.length];
        int count = 0;
        for (int a = 0, b = 0; a < size() || b < other.size(); ) {
            int mine = a < size() ? indices[a] : Integer.MAX_VALUE;
            int theirs = b < other.size() ? other.indices[b] : Integer.MAX_VALUE;
            where[count] = Math.min(mine, theirs);
            differences[count] = (mine <= theirs ? values[a++] : 0) - (theirs <= mine ? other.values[b++] : 0);
            count += differences[count] == 0 ? 0 : 1;
        }
        return new SparseVector(Arrays.copyOf(where, count), Arrays.copyOf(differences, count));
    }

    /** Returns the entry at an index. */
    public double get(int index) {
        int at = Arrays.binarySearch(indices, index);
        return at < 0 ? 0 : values[at];
    }

    /** Returns the vector as a new array of a length. */
    public double[] dense(int length) {
        double[] dense = new double[length];
        addTo(dense, 1);
        return dense;
    }

    public boolean isFinite() {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }
}
