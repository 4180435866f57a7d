package dev.burnplan.design.tour;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A draft of a tour: when each stop is met, how each leg would like to leave, and when it burns. Unlike a point of a
 * {@link Layout}, it can be changed in one leg without the later legs swinging away.
 */
public final class Sketch {

    private final double[] times;
    private final double[] shares;
    private final Vector3D[] leavings;

    public Sketch(int legs) {
        this(new double[legs + 1], new double[legs], new Vector3D[legs]);
    }

    private Sketch(double[] times, double[] shares, Vector3D[] leavings) {
        this.times = times;
        this.shares = shares;
        this.leavings = leavings;
    }

    public Sketch copy() {
        return new Sketch(times.clone(), shares.clone(), leavings.clone());
    }

    public static Sketch of(Voyage voyage) {
        List<Voyage.Leg> legs = voyage.legs();
        Sketch sketch = new Sketch(legs.size());
        sketch.times[0] = voyage.first().from().time().value();
        for (int k = 0; k < legs.size(); k++) {
            Voyage.Leg leg = legs.get(k);
            sketch.times[k + 1] = leg.to().time().value();
            sketch.shares[k] = (leg.coast().end().time().value() - sketch.times[k]) / sketch.duration(k);
            sketch.leavings[k] = leg.leaving().value();
        }
        return sketch;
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
