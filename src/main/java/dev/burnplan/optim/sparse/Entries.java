package dev.burnplan.optim.sparse;

import java.util.Arrays;

/** A growing list of a matrix's entries, in coordinate form. Those at one place add up. */
final class Entries {

    private int[] rows = new int[64];
    private int[] columns = new int[rows.length];
    private double[] values = new double[rows.length];
    private int size;

    void add(int row, int column, double value) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            columns = Arrays.copyOf(columns, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        rows[size] = row;
        columns[size] = column;
        values[size++] = value;
    }

    int size() {
        return size;
    }

    int row(int entry) {
        return rows[entry];
    }

    int column(int entry) {
        return columns[entry];
    }

    double value(int entry) {
        return values[entry];
    }
}
