package dev.burnplan.optim.search;

import java.util.random.RandomGenerator;

/**
 * A function with many local minima in a box, and what its author knows of where to look. The variables and the value
 * are of order one. Called from many threads.
 */
public interface Landscape {

    /** Returns the least value of each variable, which may be infinite. */
    double[] lower();

    /** Returns the greatest value of each variable, which may be infinite. */
    double[] upper();

    /** Returns the function, with the same terms in the same order at every point; not finite where it has no value. */
    NormSum at(Jet[] x);

    /** Returns one of an endless series of points to start from, the most promising first. */
    double[] start(int index, RandomGenerator random);

    /** Returns a point from which a descent may reach a neighbour of a minimum. */
    double[] hop(double[] minimum, RandomGenerator random);

    /** Tells whether two minima are variations of one solution, so that a hop or two would lead from one to the other. */
    boolean areAlike(double[] one, double[] other);
}
