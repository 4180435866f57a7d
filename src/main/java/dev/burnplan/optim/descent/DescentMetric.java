package dev.burnplan.optim.descent;

import dev.burnplan.optim.descent.Transformation.Image;

/** What turns the gradient of a penalty function into the direction of a {@link PenaltyDescent}. */
interface DescentMetric {

    /** A point of the descent. */
    interface Position {

        double[] z();

        Image image();

        Sample sample();

        /** Returns the gradient of the penalty function by z. */
        double[] gradient();
    }

    /** Returns the path in z whose unit step ends at the minimum that the metric predicts. */
    Arc arc(Position at, Penalty penalty);

    /** Tells whether that unit step is the one to try first, whatever the last search did. */
    boolean predictsLength();

    /** Takes in a step, whose search left a fraction of the slope. */
    void update(Position from, Position to, double slopeLeft);

    /** Forgets what the steps have shown. */
    void reset(Position at, Penalty penalty);

    /** Accounts for a rise in the weight of one constraint. */
    void raiseWeight(Position at, Penalty penalty, int constraint, double rise);
}
