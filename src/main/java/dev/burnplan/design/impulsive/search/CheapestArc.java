package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.kernel.Lambert;
import dev.burnplan.design.impulsive.BurnProblem;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Tariff;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * The cheapest Lambert arc between two stops, over every number of revolutions, both branches and both senses. An arc
 * that breaks a limit is not refused but charged for, since a solver may mend it. An instance is one thread's workspace.
 */
final class CheapestArc {

    private final Scenario scenario;
    private final Lambert lambert;
    private final double mu;
    private final Tariff leaveTariff;
    private final Tariff arriveTariff;
    private final double leaveCap;
    private final double arriveCap;
    private final double maxExcessSpeed;
    private final double maxDeclination;
    private final boolean endsInFlyby;

    private final double[] leave = new double[3];
    private final double[] arrive = new double[3];
    private double price;

    /** Prices the arc from the stop at an index to the next, among a number of stops. */
    CheapestArc(Scenario scenario, int stop, int stops) {
        this.scenario = scenario;
        ImpulsiveMission mission = scenario.mission();
        mu = scenario.mu();
        lambert = new Lambert(mu);
        int burns = stops - scenario.encounters();
        endsInFlyby = stop + 1 == burns;
        leaveTariff = mission.tariff(stop, burns);
        arriveTariff = mission.tariff(stop + 1, burns);
        leaveCap = scenario.cap(stop);
        arriveCap = endsInFlyby && mission.arrival() instanceof Arrival.Flyby flyby
                ? flyby.maxSpeed()
                : scenario.cap(stop + 1);
        maxExcessSpeed = stop == 0 ? Math.sqrt(mission.departure().maxC3()) : Double.POSITIVE_INFINITY;
        maxDeclination = stop == 0 ? mission.departure().maxDeclination() : Double.POSITIVE_INFINITY;
    }

    /** Finds the arc from a state before one stop to a state after the next, and returns its price: infinite if none. */
    double find(double[] from, double[] to, double duration) {
        price = Double.POSITIVE_INFINITY;
        searchRevolutions(from, to, duration, Lambert.Sense.SAME);
        // Flying the other way round must at least cancel all of the transverse speed.
        double transverse = Math.sqrt(dot(from, 3, from, 3) - square(dot(from, 0, from, 3)) / dot(from, 0, from, 0));
        if (ofJumps(transverse, 0) < price) {
            searchRevolutions(from, to, duration, Lambert.Sense.OPPOSITE);
        }
        return price;
    }

    /** Returns the jump in velocity onto the arc that was found. */
    Vector3D leave() {
        return new Vector3D(leave);
    }

    /** Returns the jump in velocity off it, which is zero for a flyby. */
    Vector3D arrive() {
        return endsInFlyby ? Vector3D.ZERO : new Vector3D(arrive);
    }

    /** Works outwards from the count that suits the departure orbit, until a bound says that no other can be cheaper. */
    private void searchRevolutions(double[] from, double[] to, double duration, Lambert.Sense sense) {
        lambert.pose(from, to, duration, sense);
        int most = lambert.maxRevolutions();
        double inverseAxis = Math.max(0, 2 / Math.sqrt(dot(from, 0, from, 0)) - dot(from, 3, from, 3) / mu);
        int natural = (int) Math.min(most, duration * inverseAxis * Math.sqrt(mu * inverseAxis) / MathUtils.TWO_PI);
        for (int turns = natural; turns <= most; turns++) {
            if (turns > natural && leastPrice(from, to, duration, turns, true) >= price) {
                break;
            }
            tryBranches(from, to, turns);
        }
        for (int turns = natural - 1; turns >= 0 && leastPrice(from, to, duration, turns + 1, false) < price; turns--) {
            tryBranches(from, to, turns);
        }
    }

    /** A period of {@code duration / turns} fixes the speed at both ends; shorter ones are slower, longer ones faster. */
    private double leastPrice(double[] from, double[] to, double duration, int turns, boolean shorter) {
        double inverseAxis = Math.cbrt(square(MathUtils.TWO_PI * turns / duration) / mu);
        return ofJumps(leastJump(from, inverseAxis, shorter), leastJump(to, inverseAxis, shorter));
    }

    private double leastJump(double[] state, double inverseAxis, boolean slower) {
        double onArc = Math.sqrt(Math.max(0, mu * (2 / Math.sqrt(dot(state, 0, state, 0)) - inverseAxis)));
        double change = onArc - Math.sqrt(dot(state, 3, state, 3));
        return Math.max(0, slower ? -change : change);
    }

    private void tryBranches(double[] from, double[] to, int turns) {
        if (lambert.solve(turns, Lambert.Branch.LEFT)) {
            offer(from, to, turns);
            if (lambert.solve(turns, Lambert.Branch.RIGHT)) {
                offer(from, to, turns);
            }
        }
    }

    private void offer(double[] from, double[] to, int turns) {
        double[] start = lambert.startVelocity();
        double[] end = lambert.endVelocity();
        double offer = ofJumps(distance(from, start), distance(to, end));
        if (offer < price) {
            offer += BurnProblem.PENALTY * (pathExcess(from, to, turns) + declinationExcess(from));
        }
        if (offer < price) {
            price = offer;
            for (int i = 0; i < 3; i++) {
                leave[i] = start[i] - from[3 + i];
                arrive[i] = to[3 + i] - end[i];
            }
        }
    }

    /** Never falls as either jump grows, which makes it a bound when the jumps are. */
    private double ofJumps(double leaving, double arriving) {
        double first = leaveTariff.cost(leaving);
        double second = endsInFlyby ? arriving : arriveTariff.cost(arriving);
        double excess =
                Math.max(0, first - leaveCap) + Math.max(0, second - arriveCap) + Math.max(0, leaving - maxExcessSpeed);
        return first + (endsInFlyby ? 0 : second) + BurnProblem.PENALTY * excess;
    }

    /** Returns the relative depth below the floor and height above the ceiling, as a share of the speed. */
    private double pathExcess(double[] from, double[] to, int turns) {
        double[] start = lambert.startVelocity();
        double startRadius = Math.sqrt(dot(from, 0, from, 0));
        double endRadius = Math.sqrt(dot(to, 0, to, 0));
        double speedSquared = dot(start, 0, start, 0);
        double startClimb = dot(from, 0, start, 0);
        double endClimb = dot(to, 0, lambert.endVelocity(), 0);
        double latus = (square(startRadius) * speedSquared - square(startClimb)) / mu;
        double eccentricity = Math.sqrt(Math.max(0, 1 - latus * (2 / startRadius - speedSquared / mu)));
        boolean both = turns > 0 || ((startClimb > 0) == (endClimb > 0) && (endRadius > startRadius) != (endClimb > 0));
        double excess = 0;
        if (both || (startClimb < 0 && endClimb > 0)) {
            excess += Math.max(0, 1 - latus / (1 + eccentricity) / scenario.floor());
        }
        if (eccentricity < 1 && (both || (startClimb > 0 && endClimb < 0))) {
            excess += Math.max(0, 1 - scenario.horizon().ceiling().bound() * (1 - eccentricity) / latus);
        }
        return excess * Math.sqrt(mu / startRadius);
    }

    private double declinationExcess(double[] from) {
        if (Double.isInfinite(maxDeclination)) {
            return 0;
        }
        Vector3D jump = new Vector3D(lambert.startVelocity()).subtract(new Vector3D(from[3], from[4], from[5]));
        return Math.max(0, Math.abs(jump.dotProduct(scenario.pole())) - jump.getNorm() * Math.sin(maxDeclination));
    }

    private static double distance(double[] state, double[] velocity) {
        return Math.sqrt(
                square(state[3] - velocity[0]) + square(state[4] - velocity[1]) + square(state[5] - velocity[2]));
    }

    private static double dot(double[] a, int i, double[] b, int j) {
        return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
    }

    private static double square(double x) {
        return x * x;
    }
}
