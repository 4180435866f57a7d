package dev.burnplan.optim;

/** A row of a Jacobian, which takes its nonzero entries one by one. Entries of one column add up. */
@FunctionalInterface
public interface SparseRow {

    void add(int variable, double derivative);
}
