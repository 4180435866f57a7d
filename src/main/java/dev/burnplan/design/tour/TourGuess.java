package dev.burnplan.design.tour;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A draft of a tour: when each stop is met, how each leg would like to leave, and when it burns. Unlike a point of a
 * {@link Layout}, it can be changed in one leg without the later legs swinging away.
 */
public final class TourGuess {

    private final double[] times;
    private final double[] shares;
    private final Vector3D[] leavings;

    public TourGuess(int legs) {
        this(new double[legs + 1], new double[legs], new Vector3D[legs]);
    }

    private TourGuess(double[] times, double[] shares, Vector3D[] leavings) {
        this.times = times;
        this.shares = shares;
        this.leavings = leavings;
    }

    public TourGuess copy() {
        return new TourGuess(times.clone(), shares.clone(), leavings.clone());
    }

    public static TourGuess of(TourFlight flight) {
        List<TourFlight.Leg> legs = flight.legs();
        TourGuess guess = new TourGuess(legs.size());
        guess.times[0] = flight.first().from().time().value();
        for (int k = 0; k < legs.size(); k++) {
            TourFlight.Leg leg = legs.get(k);
            guess.times[k + 1] = leg.to().time().value();
            guess.shares[k] = (leg.coast().end().time().value() - guess.times[k]) / guess.duration(k);
            guess.leavings[k] = leg.leaving().value();
        }
        return guess;
    }

    public double time(int stop) {
        return times[stop];
    }

    public double duration(int leg) {
        return times[leg + 1] - times[leg];
    }

    /** Returns the share of a leg that comes before its burn. */
    public double share(int leg) {
        return shares[leg];
    }

    /** Returns the excess velocity with which a leg leaves. */
    public Vector3D leaving(int leg) {
        return leavings[leg];
    }

    public void meetAt(int stop, double time) {
        times[stop] = time;
    }

    public void burnAfter(int leg, double share) {
        shares[leg] = share;
    }

    public void leaveWith(int leg, Vector3D excess) {
        leavings[leg] = excess;
    }
}
