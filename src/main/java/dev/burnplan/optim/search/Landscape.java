package dev.burnplan.optim.search;

import java.util.random.RandomGenerator;

/** A function with many local minima, and what its author knows of where to look. Called from many threads. */
public interface Landscape extends NormFunction {

    /** Returns one of an endless series of points to start from, the most promising first. */
    double[] start(int index, RandomGenerator random);

    /** Returns a point from which a descent may reach a neighbour of a minimum. */
    double[] hop(double[] minimum, RandomGenerator random);

    /**
     * Tells whether two minima are variations of one solution, so that a hop or two would lead from one to the other.
     */
    boolean areAlike(double[] one, double[] other);
}
