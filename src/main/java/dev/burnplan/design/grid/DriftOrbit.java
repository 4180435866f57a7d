package dev.burnplan.design.grid;

import dev.burnplan.astro.Body;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.design.secular.SecularMotion;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.search.Jet;
import org.hipparchus.util.MathUtils;

/**
 * Estimates a rendezvous of many revolutions between near-circular orbits: two burns to a drift orbit, a coast on that
 * while J2 brings the node and the phase round, and two burns to the target (Cerf, 2015, Journal of Optimization Theory and
 * Applications 167, 195). What the drift leaves of the node is turned by the same burns. An instance is one thread's
 * workspace.
 *
 * <p>An orbit is a point whose coordinates are its circular speed, and its inclination times that speed. A transfer
 * costs about the distance between two points, so the drift orbit solves a problem of Fermat's kind, by Weiszfeld's
 * reweighted least squares.
 */
final class DriftOrbit {

    private static final double MU = Body.EARTH.mu();

    /** The cost is flat at its minimum, and within a few parts in a thousand of it after this many steps. */
    private static final int FREE_STEPS = 14;

    /** The same once the phase has fixed the speed. */
    private static final int PHASED_STEPS = 5;

    /** Lengths are rounded over this, in m/s, so that the weight of a transfer that vanishes stays finite. */
    private static final double ROUNDING = 0.05;

    private final SecularMotion motion;
    private final Window speeds;

    private MeanOrbit from;
    private MeanOrbit to;
    private double duration;
    private double fromSpeed;
    private double toSpeed;
    private double fromInclination;
    private double toInclination;

    /** The speeds that a radian of inclination, and one of node, cost. */
    private double tilting;

    private double turning;

    /** The turn of the node that the drift and the burns must make together. */
    private double turn;

    /** The drift orbit halfway through the coast, and by how much drag changes its circular speed from then to the end. */
    private double speed;

    private double inclination;
    private double sinking;

    private double cost;
    private double leaving;
    private int revolutions;

    /** Takes the least and the greatest radius of a drift orbit, and any orbit with which to fill the workspace. */
    DriftOrbit(SecularMotion motion, double floor, double ceiling, MeanOrbit any) {
        this.motion = motion;
        speeds = new Window(Math.sqrt(MU / ceiling), Math.sqrt(MU / floor));
        from = any;
        to = any;
    }

    /** Returns the cost from an orbit at the departure to one at the arrival; infinite if no drift orbit meets it in phase. */
    double find(MeanOrbit start, MeanOrbit end, double flightTime) {
        from = start;
        to = end;
        duration = flightTime;
        fromSpeed = from.speed();
        toSpeed = to.speed();
        fromInclination = from.inclination();
        toInclination = to.inclination();
        tilting = Math.sqrt(fromSpeed * toSpeed);
        turning = tilting * Math.sqrt(Math.sin(fromInclination) * Math.sin(toInclination));
        cost = Double.POSITIVE_INFINITY;
        begin();
        double drifted = rates().node().value() * duration;
        double gap = MathUtils.normalizeAngle(to.node() - from.node() - drifted, 0);
        search(drifted + gap);
        if (Math.abs(gap) > Math.PI / 2) {
            search(drifted + gap - Math.copySign(MathUtils.TWO_PI, gap));
        }
        return cost;
    }

    /** Returns the part of the cost that is paid to reach the drift orbit. */
    double leaving() {
        return leaving;
    }

    int revolutions() {
        return revolutions;
    }

    private void begin() {
        speed = speeds.clamp((fromSpeed + toSpeed) / 2);
        inclination = (fromInclination + toInclination) / 2;
        sinking = 0;
    }

    /** Finds the best drift orbit for one turn of the node, and then its two neighbours that also arrive in phase. */
    private void search(double wantedTurn) {
        turn = wantedTurn;
        begin();
        for (int i = 0; i < FREE_STEPS; i++) {
            if (i % (FREE_STEPS / 2) == 1) {
                sink();
            }
            step(rates(), true);
        }
        double freeSpeed = speed;
        double freeInclination = inclination;
        double laps = Math.floor(lead(rates()) / MathUtils.TWO_PI);
        for (int side = 0; side < 2; side++) {
            speed = freeSpeed;
            inclination = freeInclination;
            for (int i = 0; i < PHASED_STEPS; i++) {
                SecularMotion.Rates rates = rates();
                step(rates, false);
                speed -= (lead(rates) - MathUtils.TWO_PI * (laps + side))
                        / (duration * rates.longitude().gradient(2)[0]);
            }
            sink();
            if (speed + sinking <= speeds.high() && speed - sinking >= speeds.low()) {
                price(rates());
            }
        }
    }

    private void sink() {
        double axis = MU / (speed * speed);
        MeanOrbit circle = new MeanOrbit(Jet.constant(axis), Jet.ZERO, Jet.ZERO, Jet.ZERO, Jet.ZERO, Jet.ZERO);
        sinking = -motion.sinkRate(circle) * duration * speed / (4 * axis);
    }

    /** Returns the rates on the drift orbit, with their derivatives by its speed and its inclination. */
    private SecularMotion.Rates rates() {
        Jet[] x = Jet.variables(new double[] {speed, inclination});
        double axis = MU / (speed * speed);
        return motion.rates(
                x[0].map(axis, -2 * axis / speed),
                from.squaredEccentricity(),
                x[1].map(Math.cos(inclination), -Math.sin(inclination)));
    }

    /** Returns by how much the spacecraft arrives ahead of the target. Turning the node carries the longitude with it. */
    private double lead(SecularMotion.Rates rates) {
        return from.longitude().value()
                + rates.longitude().value() * duration
                + (1 - Math.cos(inclination)) * shortfall(rates)
                - to.longitude().value();
    }

    /** Returns the turn of the node that is left to the burns. */
    private double shortfall(SecularMotion.Rates rates) {
        return turn - rates.node().value() * duration;
    }

    private double first() {
        return length(speed - sinking - fromSpeed, tilting * (inclination - fromInclination));
    }

    private double second() {
        return length(speed + sinking - toSpeed, tilting * (inclination - toInclination));
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y + ROUNDING * ROUNDING);
    }

    /**
     * Takes one step towards the least of (d1 + d2)&sup2; + z&sup2;, for the distances to the two ends and the speed that
     * turns the rest of the node. With weights 1/d held, that is linear least squares.
     */
    private void step(SecularMotion.Rates rates, boolean speedIsFree) {
        double first = first();
        double second = second();
        double weight = (first + second) * (first + second) / (first * second);
        double share = first / (first + second);
        double[] slopes = rates.node().gradient(2);
        double bySpeed = turning * duration * slopes[0];
        double byTilt = turning * duration * slopes[1] / tilting;
        // The point between the ends that the weights alone would give, and the node that is left there.
        double speedStep = speedIsFree ? fromSpeed + sinking + share * (toSpeed - fromSpeed - 2 * sinking) - speed : 0;
        double tiltStep = tilting * (fromInclination + share * (toInclination - fromInclination) - inclination);
        double left = turning * shortfall(rates) - bySpeed * speedStep - byTilt * tiltStep;
        double wanted = speed + speedStep + bySpeed * left / (weight + bySpeed * bySpeed + byTilt * byTilt);
        double reached = speedIsFree ? Math.max(speeds.low(), Math.min(speeds.high() - sinking, wanted)) : speed;
        left -= bySpeed * (reached - speed - speedStep);
        speed = reached;
        inclination += (tiltStep + byTilt * left / (weight + byTilt * byTilt)) / tilting;
        inclination = Math.max(0, Math.min(Math.PI, inclination));
    }

    private void price(SecularMotion.Rates rates) {
        double both = first() + second();
        // Burns that change the size change the eccentricity vector as much at no cost; any more of it is extra.
        double sizes = Math.abs(speed - sinking - fromSpeed) + Math.abs(speed + sinking - toSpeed);
        double apse = rates.apse().value() * duration;
        double f = from.f().value();
        double g = from.g().value();
        double shape = tilting
                / 2
                * Math.hypot(
                        to.f().value() - f * Math.cos(apse) + g * Math.sin(apse),
                        to.g().value() - f * Math.sin(apse) - g * Math.cos(apse));
        double node = 2 * turning * Math.sin(shortfall(rates) / 2);
        double total = Math.sqrt(both * both + node * node + Math.max(0, shape * shape - sizes * sizes));
        if (total < cost) {
            cost = total;
            leaving = total * first() / both;
            revolutions = (int) ((rates.longitude().value() - rates.node().value()) * duration / MathUtils.TWO_PI);
        }
    }
}
