package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.kernel.Lambert;
import dev.burnplan.design.impulsive.Merit;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.ImpulsiveMission;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest Lambert arc between two stops, over every number of revolutions, both branches and both senses. An arc
 * that breaks a limit is not refused but charged for: lightly in a search, where a solver may mend it, and in a sweep so
 * heavily that any arc which keeps the limits wins. An instance is one thread's workspace, and allocates nothing.
 */
public final class CheapestArc {

    /** More than any arc costs: the speed of light. */
    private static final double PROHIBITIVE = 3e8;

    /** An end often lies on a limit of the path, and rounding must not put it past. Plans are held to 1e-6. */
    private static final double PATH_ROOM = 1e-8;

    /** Ends this close, relatively, are one point to a solver, and fix no plane for Lambert's problem. */
    private static final double SAME_POINT = 1e-8;

    /** A search tries this many revolutions more and fewer than the departure orbit's: a wild guess may allow millions. */
    private static final int SEARCH_SPAN = 200;

    private final Lambert lambert;
    private final double mu;
    private final double surcharge;
    private final int span;
    private final BurnCost leaveCost;
    private final BurnCost arriveCost;
    private final Cap leaveCap;
    private final Cap arriveCap;
    private final boolean endsInFlyby;
    private final double maxExcessSpeed;
    private final double maxSineOfDeclination;
    private final double[] pole;
    private final double bodyRadius;
    private final double floor;
    private final double ceiling;

    private record Cap(String key, double bound) {

        static Cap ofBurn(Scenario scenario, int burn) {
            double bound = scenario.cap(burn);
            return new Cap(
                    bound < scenario.mission().limits().burn() ? "burns[" + burn + "].max" : "limits.burn", bound);
        }
    }

    // The problem.
    private double[] from = {};
    private double[] to = {};
    private double startRadius;
    private double endRadius;

    // The arc that is being priced. Each excess over a limit is a speed.
    private double trialCost;
    private double excess;
    private double greatestExcess;
    private @Nullable String trialBreach;

    // The best arc so far.
    private final double[] leave = new double[3];
    private final double[] arrive = new double[3];
    private double price;
    private double cost;
    private double arrivalSpeed;
    private int revolutions;
    private @Nullable String breach;

    /** Prices, for a search, the arc from the stop at an index to the next, among a number of stops. */
    CheapestArc(Scenario scenario, int stop, int stops) {
        this(scenario, stop, stops, 0);
    }

    private CheapestArc(Scenario scenario, int stop, int stops, double surcharge) {
        this.surcharge = surcharge;
        span = surcharge > 0 ? Integer.MAX_VALUE : SEARCH_SPAN;
        ImpulsiveMission mission = scenario.mission();
        mu = scenario.mu();
        lambert = new Lambert(mu);
        int burns = stops - scenario.encounters();
        endsInFlyby = stop + 1 == burns;
        leaveCost = mission.burnCost(stop, burns);
        arriveCost = mission.burnCost(stop + 1, burns);
        leaveCap = Cap.ofBurn(scenario, stop);
        arriveCap = endsInFlyby && mission.arrival() instanceof Arrival.Flyby flyby
                ? new Cap("arrival.max_speed", flyby.maxSpeed())
                : Cap.ofBurn(scenario, stop + 1);
        maxExcessSpeed = stop == 0 ? Math.sqrt(mission.departure().maxC3()) : Double.POSITIVE_INFINITY;
        maxSineOfDeclination =
                stop == 0 ? Math.sin(Math.min(Math.PI / 2, mission.departure().maxDeclination())) : 1;
        pole = scenario.pole().toArray();
        bodyRadius = mission.center().radius();
        floor = scenario.floor() * (1 - PATH_ROOM);
        ceiling = scenario.bounds().ceiling().bound() * (1 + PATH_ROOM);
    }

    /** Prices the one arc of a whole flight, and settles for one that breaks a limit only if all do. */
    public static CheapestArc keepingLimits(Scenario scenario) {
        return new CheapestArc(scenario, 0, 2, PROHIBITIVE);
    }

    /** Finds the arc from a state before one stop to a state after the next, and returns its price: infinite if none. */
    public double find(double[] start, double[] end, double duration) {
        from = start;
        to = end;
        startRadius = Math.sqrt(dot(from, 0, from, 0));
        endRadius = Math.sqrt(dot(to, 0, to, 0));
        price = Double.POSITIVE_INFINITY;
        // Near the centre the revolutions to try are countless, and no solver would mend such an arc.
        if (Math.min(startRadius, endRadius) < bodyRadius / 2) {
            return price;
        }
        if (square(to[0] - from[0]) + square(to[1] - from[1]) + square(to[2] - from[2])
                < square(SAME_POINT * startRadius)) {
            searchPhasingOrbits(duration);
            return price;
        }
        searchRevolutions(duration, Lambert.Sense.SAME);
        if (mayPayToReverse()) {
            searchRevolutions(duration, Lambert.Sense.OPPOSITE);
        }
        return price;
    }

    /** Returns what the engine pays for the arc that was found. */
    public double cost() {
        return cost;
    }

    /** Returns the key of the limit that it is furthest from keeping; null if it keeps those on its burns and path. */
    public @Nullable String breach() {
        return breach;
    }

    public int revolutions() {
        return revolutions;
    }

    /** Returns its speed relative to the state at its end. */
    public double arrivalSpeed() {
        return arrivalSpeed;
    }

    /** Returns the part along a unit vector of the jump in velocity onto it. */
    public double leaveAlong(double[] axis) {
        return dot(leave, 0, axis, 0);
    }

    /** Returns the jump in velocity onto it. */
    public Vector3D leave() {
        return new Vector3D(leave);
    }

    /** Returns the jump in velocity off it, which is zero for a flyby. */
    public Vector3D arrive() {
        return endsInFlyby ? Vector3D.ZERO : new Vector3D(arrive);
    }

    double[] startVelocity() {
        return new double[] {from[3] + leave[0], from[4] + leave[1], from[5] + leave[2]};
    }

    double[] endVelocity() {
        return new double[] {to[3] - arrive[0], to[4] - arrive[1], to[5] - arrive[2]};
    }

    /**
     * Flying the other way round must at least cancel the transverse speed at the start; and at the end too, if both
     * orbits turn the same way about the arc's normal.
     */
    private boolean mayPayToReverse() {
        double leaving = transverseSpeed(from, startRadius);
        if (!(ofJumps(leaving, 0) < price)) {
            return false;
        }
        // The normal's products with the two angular momenta, by the Binet-Cauchy identity.
        double between = dot(from, 0, to, 0);
        double startTurn = square(startRadius) * dot(to, 0, from, 3) - between * dot(from, 0, from, 3);
        double endTurn = between * dot(to, 0, to, 3) - square(endRadius) * dot(from, 0, to, 3);
        boolean collinear = Math.abs(between) > (1 - PATH_ROOM) * startRadius * endRadius;
        return collinear || !(startTurn * endTurn > 0) || ofJumps(leaving, transverseSpeed(to, endRadius)) < price;
    }

    private static double transverseSpeed(double[] state, double radius) {
        return Math.sqrt(Math.abs(dot(state, 3, state, 3) - square(dot(state, 0, state, 3) / radius)));
    }

    /** Works outwards from the count that suits the departure orbit, until a bound says that no other can be cheaper. */
    private void searchRevolutions(double duration, Lambert.Sense sense) {
        lambert.pose(from, to, duration, sense);
        int most = lambert.maxRevolutions();
        int natural = most == 0 ? 0 : (int) Math.min(most, naturalRevolutions(duration));
        int least = Math.max(0, natural - span);
        most = natural + Math.min(most - natural, span);
        // One loop goes up and then down, so that the JIT compiler takes the solver in once.
        int turns = natural;
        while (turns >= 0) {
            tryBranches(turns);
            if (turns >= natural && turns < most && leastPrice(duration, turns + 1, true) < price) {
                turns++;
            } else {
                int fewest = Math.min(turns, natural);
                turns = fewest > least && leastPrice(duration, fewest, false) < price ? fewest - 1 : -1;
            }
        }
    }

    /** Any orbit whose period divides the duration returns to its point. The one tried heads between the two ends' ways. */
    private void searchPhasingOrbits(double duration) {
        double[] velocity = new double[3];
        int natural = (int) naturalRevolutions(duration);
        for (int turns = Math.max(1, natural - 1); turns <= natural + 2; turns++) {
            double inverseAxis = Math.cbrt(square(MathUtils.TWO_PI * turns / duration) / mu);
            for (int i = 0; i < 3; i++) {
                velocity[i] = from[3 + i] + to[3 + i];
            }
            double factor = Math.sqrt(mu * (2 / startRadius - inverseAxis) / dot(velocity, 0, velocity, 0));
            for (int i = 0; i < 3; i++) {
                velocity[i] *= factor;
            }
            offer(velocity, velocity, turns);
        }
    }

    private double naturalRevolutions(double duration) {
        double inverseAxis = Math.max(0, 2 / startRadius - dot(from, 3, from, 3) / mu);
        return duration * inverseAxis * Math.sqrt(mu * inverseAxis) / MathUtils.TWO_PI;
    }

    /** A period of {@code duration / turns} fixes the speed at both ends; shorter ones are slower, longer ones faster. */
    private double leastPrice(double duration, int turns, boolean shorter) {
        double inverseAxis = Math.cbrt(square(MathUtils.TWO_PI * turns / duration) / mu);
        return ofJumps(
                leastJump(from, startRadius, inverseAxis, shorter), leastJump(to, endRadius, inverseAxis, shorter));
    }

    private double leastJump(double[] state, double radius, double inverseAxis, boolean slower) {
        double onArc = Math.sqrt(Math.max(0, mu * (2 / radius - inverseAxis)));
        double change = onArc - Math.sqrt(dot(state, 3, state, 3));
        return Math.max(0, slower ? -change : change);
    }

    private void tryBranches(int turns) {
        for (int branch = 0; branch < (turns == 0 ? 1 : 2); branch++) {
            if (!lambert.solve(turns, branch == 0 ? Lambert.Branch.LEFT : Lambert.Branch.RIGHT)) {
                return;
            }
            offer(lambert.startVelocity(), lambert.endVelocity(), turns);
        }
    }

    private void offer(double[] start, double[] end, int turns) {
        double leaving = distance(from, start);
        double arriving = distance(to, end);
        if (!(ofJumps(leaving, arriving) < price)) {
            return;
        }
        chargePath(start, end, turns);
        if (maxSineOfDeclination < 1) {
            double north = dot(start, 0, pole, 0) - dot(from, 3, pole, 0);
            charge("departure.max_declination", Math.abs(north) - leaving * maxSineOfDeclination);
        }
        if (trialPrice() < price) {
            price = trialPrice();
            cost = trialCost;
            breach = trialBreach;
            arrivalSpeed = arriving;
            revolutions = turns;
            for (int i = 0; i < 3; i++) {
                leave[i] = start[i] - from[3 + i];
                arrive[i] = to[3 + i] - end[i];
            }
        }
    }

    /** Begins a trial with its jumps. The price never falls as either grows, which makes it a bound when they are. */
    private double ofJumps(double leaving, double arriving) {
        double first = leaveCost.cost(leaving);
        double second = endsInFlyby ? arriving : arriveCost.cost(arriving);
        trialCost = endsInFlyby ? first : first + second;
        excess = 0;
        greatestExcess = 0;
        trialBreach = null;
        charge(leaveCap.key(), first - leaveCap.bound());
        charge(arriveCap.key(), second - arriveCap.bound());
        charge("departure.max_c3", leaving - maxExcessSpeed);
        return trialPrice();
    }

    /** Charges the relative depth below the floor and height above the ceiling, as a share of the circular speed. */
    private void chargePath(double[] start, double[] end, int turns) {
        double startClimb = dot(from, 0, start, 0);
        double endClimb = dot(to, 0, end, 0);
        boolean rises = endRadius > startRadius;
        double lowest = rises ? startRadius : endRadius;
        double highest = rises ? endRadius : startRadius;
        boolean both = turns > 0 || ((startClimb > 0) == (endClimb > 0) && rises != (endClimb > 0));
        if (both || (startClimb > 0) != (endClimb > 0)) {
            double speedSquared = dot(start, 0, start, 0);
            double latus = (square(startRadius) * speedSquared - square(startClimb)) / mu;
            double eccentricity = Math.sqrt(Math.abs(1 - latus * (2 / startRadius - speedSquared / mu)));
            if (both || endClimb > 0) {
                lowest = latus / (1 + eccentricity);
            }
            if (eccentricity < 1 && (both || startClimb > 0)) {
                highest = latus / (1 - eccentricity);
            }
        }
        if (lowest < floor || highest > ceiling) {
            double speed = Math.sqrt(mu / startRadius);
            charge("limits.min_altitude", speed * (1 - lowest / floor));
            charge("limits.max_radius", speed * (1 - ceiling / highest));
        }
    }

    private void charge(String key, double over) {
        if (over > 0) {
            excess += over;
            if (over > greatestExcess) {
                greatestExcess = over;
                trialBreach = key;
            }
        }
    }

    private double trialPrice() {
        return excess > 0 ? trialCost + Merit.PENALTY * excess + surcharge : trialCost;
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
