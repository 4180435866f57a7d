package dev.burnplan.design.impulsive;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.motion.Arc;
import dev.burnplan.design.motion.ConicArc;
import dev.burnplan.mission.Impulse;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.FiniteBurn;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A burn sequence as it is flown: at each stop an impulse, or a finite burn that is centred on the stop's time and gives
 * the same velocity change, and then a coast.
 */
public final class ImpulsiveFlight {

    /** Gives each jump in velocity. Its direction may depend on the state before it. */
    interface Steering {
        double size(int stop);

        Vector3D deltaV(int stop, double[] before);
    }

    private final Scenario scenario;
    private final BurnSequence burnSequence;
    private final double[][] before;
    private final double[][] after;
    private final double[] masses;
    private final double[] firingTimes;
    private final Arc[] coasts;
    private final @Nullable Arc[] firings;
    private Origin.Free.@Nullable Derivatives startDerivatives;

    ImpulsiveFlight(Scenario scenario, double anomaly, double[] times, Steering steering) {
        this.scenario = scenario;
        int count = times.length;
        int burns = count - scenario.encounters();
        before = new double[count][];
        after = new double[count][];
        masses = new double[count + 1];
        firingTimes = new double[count];
        coasts = new Arc[count - 1];
        firings = new Arc[count];
        List<Impulse> stops = new ArrayList<>(count);
        double spent = 0;
        masses[0] = scenario.mission().massAfter(0);
        for (int k = 0; k < count; k++) {
            Firing engine = scenario.firing(k, burns);
            firingTimes[k] = engine == null ? 0 : engine.duration(masses[k], steering.size(k));
            double begins = times[k] - firingTimes[k] / 2;
            if (k == 0) {
                before[k] = scenario.origin().at(begins, anomaly);
            } else {
                double ended = times[k - 1] + firingTimes[k - 1] / 2;
                coasts[k - 1] = scenario.motion().coast(ended, after[k - 1], masses[k], begins - ended);
                before[k] = coasts[k - 1].end();
            }
            Vector3D jump = steering.deltaV(k, before[k]);
            Arc firing = engine == null ? null : engine.fly(begins, before[k], masses[k], firingTimes[k], jump);
            firings[k] = firing;
            after[k] = firing == null ? State.of(before[k]).kicked(jump).toArray() : firing.end();
            spent += k < burns ? scenario.mission().burnCost(k, burns).cost(steering.size(k)) : 0;
            masses[k + 1] = scenario.mission().massAfter(spent);
            stops.add(new Impulse(times[k], jump));
        }
        burnSequence = new BurnSequence(anomaly, stops);
    }

    public static ImpulsiveFlight of(Scenario scenario, BurnSequence burnSequence) {
        double[] times = new double[burnSequence.size()];
        for (int k = 0; k < times.length; k++) {
            times[k] = burnSequence.time(k);
        }
        return new ImpulsiveFlight(scenario, burnSequence.anomaly(), times, new Steering() {
            @Override
            public double size(int stop) {
                return burnSequence.jump(stop);
            }

            @Override
            public Vector3D deltaV(int stop, double[] before) {
                return burnSequence.stops().get(stop).deltaV();
            }
        });
    }

    /** Flies jumps that are given in the RTN frame of the middle of each burn, and so follow an orbit that has drifted. */
    public static ImpulsiveFlight inLocalFrames(Scenario scenario, BurnSequence local) {
        double[] times = local.stops().stream().mapToDouble(Impulse::time).toArray();
        return new ImpulsiveFlight(scenario, local.anomaly(), times, new Steering() {
            private double spent;

            @Override
            public double size(int stop) {
                return local.jump(stop);
            }

            @Override
            public Vector3D deltaV(int stop, double[] before) {
                Firing engine = scenario.firing(stop, scenario.burns(local));
                double lead =
                        engine == null ? 0 : engine.duration(scenario.mission().massAfter(spent), size(stop)) / 2;
                spent += size(stop);
                double[] middle = lead > 0 ? new ConicArc(scenario.mu(), before, lead).end() : before;
                return Aim.Triad.of(middle).toInertial(local.stops().get(stop).deltaV());
            }
        });
    }

    public Scenario scenario() {
        return scenario;
    }

    public BurnSequence burnSequence() {
        return burnSequence;
    }

    /** Tells whether the flight is defined: a solver's trial step may leave the data, or overflow. */
    public boolean isFinite() {
        double[] end = after[last()];
        return Double.isFinite(radius(last()) + end[3] + end[4] + end[5]) && radius(last()) > 0;
    }

    /** Returns the index of the last stop. */
    public int last() {
        return before.length - 1;
    }

    /** Returns when a stop begins. */
    public double begins(int stop) {
        return burnSequence.time(stop) - firingTimes[stop] / 2;
    }

    /** Returns when a stop ends. */
    public double ends(int stop) {
        return burnSequence.time(stop) + firingTimes[stop] / 2;
    }

    public double arrival() {
        return ends(last());
    }

    /** Returns position, velocity and acceleration just before a stop. The array must not be changed. */
    public double[] before(int stop) {
        return before[stop];
    }

    /** Returns the derivatives of a free start. They are kept, since mean elements make them costly. */
    Origin.Free.Derivatives startDerivatives() {
        if (startDerivatives == null) {
            startDerivatives = ((Origin.Free) scenario.origin()).derivatives(begins(0), burnSequence.anomaly());
        }
        return startDerivatives;
    }

    /** Returns the state just after a stop. The array must not be changed. */
    public double[] after(int stop) {
        return after[stop];
    }

    /** Returns the mass just before a stop, or with the index after the last, at the end. */
    double mass(int stop) {
        return masses[stop];
    }

    /** Returns the distance from the centre just after a stop. */
    public double radius(int stop) {
        double[] state = after[stop];
        return Math.sqrt(state[0] * state[0] + state[1] * state[1] + state[2] * state[2]);
    }

    /** Returns the duration of the coast that follows a stop. */
    public double duration(int stop) {
        return begins(stop + 1) - ends(stop);
    }

    /** Returns the coast that follows a stop. */
    Arc coast(int stop) {
        return coasts[stop];
    }

    /** Returns the arc of a finite burn; null for an impulse. */
    @Nullable
    Arc firing(int stop) {
        return firings[stop];
    }

    /** Returns what the engine pays at a burn. */
    public double cost(int burn) {
        return scenario.mission().burnCost(burn, scenario.burns(burnSequence)).cost(burnSequence.jump(burn));
    }

    /** Returns the flight as its limits see it. */
    public StopPath toPath() {
        return BurnPath.of(this);
    }

    /** Returns the greatest excess over a limit, in the limit's own unit. */
    public double worstViolation() {
        BurnPath path = BurnPath.of(this);
        return BurnRules.near(path).stream()
                .mapToDouble(rule -> rule.violation(path))
                .max()
                .orElse(0);
    }

    /** Returns the sum of the sizes of the misses at the destination. */
    public double totalMiss() {
        return scenario.destination().totalMiss(arrival(), after[last()], scenario.mu());
    }

    /** Returns the flight as a plan states it. */
    public Trajectory toTrajectory() {
        List<Maneuver> maneuvers = new ArrayList<>();
        int burns = scenario.burns(burnSequence);
        for (int k = 0; k < burns; k++) {
            Vector3D jump = burnSequence.stops().get(k).deltaV();
            Firing engine = scenario.firing(k, burns);
            if (engine != null && burnSequence.jump(k) > 0) {
                maneuvers.add(new FiniteBurn(
                        engine.toArc(begins(k), masses[k], firingTimes[k], jump),
                        State.of(before[k]),
                        State.of(after[k])));
            } else if (burnSequence.jump(k) > 0) {
                maneuvers.add(new Burn(burnSequence.time(k), State.of(before[k]), jump, cost(k)));
            }
        }
        State end = State.of(after[last()]);
        Vector3D goal = scenario.destination() instanceof Destination.Target target
                ? target.track().state(arrival()).velocity()
                : end.velocity();
        Vector3D approach =
                end.velocity().subtract(burnSequence.stops().get(last()).deltaV());
        return Trajectory.of(
                new Trajectory.Waypoint(begins(0), State.of(before[0])),
                maneuvers,
                new Trajectory.Waypoint(arrival(), end),
                goal.distance(approach));
    }
}
