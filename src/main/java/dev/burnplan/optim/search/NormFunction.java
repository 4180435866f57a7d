package dev.burnplan.optim.search;

/** A sum of norms in a box. The variables and the value are of order one. */
public interface NormFunction {

    /** Returns the least value of each variable, which may be infinite. */
    double[] lower();

    /** Returns the greatest value of each variable, which may be infinite. */
    double[] upper();

    /** Returns the function, with the same terms in the same order at every point; not finite where it has no value. */
    NormSum at(Jet[] x);
}
