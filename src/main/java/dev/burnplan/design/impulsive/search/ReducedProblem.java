package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Merit;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.SphereOfInfluence;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.design.motion.Conic;
import dev.burnplan.design.motion.JetCost;
import dev.burnplan.design.motion.JetState;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.optim.search.NormFunction;
import dev.burnplan.optim.search.NormSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The flights near one, with the conditions of arrival eliminated: a Lambert arc across one leg sets the burns at both
 * its ends. Limits are exact penalties, so what is left is a sum of norms in a box, whose descent takes a small part of
 * the time of a constrained solve. An instance is one thread's workspace.
 *
 * <p>The variables are the changes of the stops' times, then of the place on each end orbit where that is free, and then
 * the other burns in their RTN frames.
 */
final class ReducedProblem implements NormFunction {

    /** The penalty for each radian of orbit by which a time is out: more than its multiplier in any but odd cases. */
    private static final double TIME_PENALTY = 10;

    /** The penalty for each relative excess over a limit on the cost. */
    private static final double COST_PENALTY = 10;

    /** One descent moves a stop by at most this many radians of its orbit, so that an open window stays local. */
    private static final double REACH = 30;

    /** An excess below this is ten times the widest rounding of a hinge from mattering. */
    private static final Jet SLACK = Jet.constant(-1);

    private final Scenario scenario;
    private final ImpulsiveFlight near;
    private final StopWindows windows;
    private final EndOrbits ends;
    private final List<SphereOfInfluence> spheres;
    private final double speed;
    private final int last;
    private final int leg;
    private final CheapestArc arc;
    private final double[] timeUnits;
    private final int firstBurn;
    private final int size;

    /** The burns and coasts at one point. The jump at a flyby's encounter is the speed there. */
    private record Path(List<JetState> stops, List<Jet> times, List<JetVector> jumps, List<Conic> coasts) {}

    /** Poses the problem near a flight, with a speed that counts as one. */
    ReducedProblem(ImpulsiveFlight near, StopWindows windows, double speed) {
        this.near = near;
        this.windows = windows;
        this.speed = speed;
        scenario = near.scenario();
        ends = EndOrbits.of(near);
        spheres = SphereOfInfluence.of(scenario);
        last = near.last();
        leg = scenario.encounters() > 0 ? last - 1 : bestConditionedLeg(near);
        arc = new CheapestArc(scenario, leg, last + 1);
        timeUnits = IntStream.rangeClosed(0, last)
                .mapToDouble(stop -> scenario.timeScale(near.radius(stop)))
                .toArray();
        firstBurn = last + 1 + (ends.hasFreeStart() ? 1 : 0) + (ends.hasFreeEnd() ? 1 : 0);
        size = firstBurn + 3 * (last - 1);
    }

    /** Lambert's problem is singular where its two positions are in line. */
    private static int bestConditionedLeg(ImpulsiveFlight flight) {
        int best = 0;
        double greatest = 0;
        for (int k = 0; k < flight.last(); k++) {
            Vector3D normal = State.of(flight.after(k))
                    .position()
                    .crossProduct(State.of(flight.after(k + 1)).position());
            double sine = normal.getNorm() / (flight.radius(k) * flight.radius(k + 1));
            best = sine > greatest ? k : best;
            greatest = Math.max(sine, greatest);
        }
        return best;
    }

    /** Returns the point of the flight near which the problem was posed. */
    double[] start() {
        double[] x = new double[size];
        for (int k = 0; k <= last; k++) {
            if (k < leg || k > leg + 1) {
                State frame = State.of(k < leg ? near.before(k) : near.after(k));
                Vector3D local = frame.toRtn(near.burnSequence().stops().get(k).deltaV());
                System.arraycopy(local.scalarMultiply(1 / speed).toArray(), 0, x, burnIndex(k), 3);
            }
        }
        return x;
    }

    @Override
    public double[] lower() {
        double[] lower = new double[size];
        Arrays.setAll(
                lower,
                i -> i <= last ? Math.max(-REACH, toVariable(i, windows.get(i).low())) : Double.NEGATIVE_INFINITY);
        return lower;
    }

    @Override
    public double[] upper() {
        double[] upper = new double[size];
        Arrays.setAll(
                upper,
                i -> i <= last ? Math.min(REACH, toVariable(i, windows.get(i).high())) : Double.POSITIVE_INFINITY);
        return upper;
    }

    @Override
    public NormSum at(Jet[] x) {
        Path path = fly(x);
        NormSum sum = new NormSum();
        if (path == null) {
            return sum.add(Jet.constant(Double.POSITIVE_INFINITY));
        }
        addCosts(path, sum);
        addPlanets(path, sum);
        addTimes(path.times(), sum);
        addPath(path.coasts(), sum);
        return sum;
    }

    /** Returns the burn sequence at a point where the function has a value. */
    BurnSequence burnSequence(double[] x) {
        Path path = Objects.requireNonNull(fly(Jet.constants(x)));
        List<Impulse> stops = new ArrayList<>();
        for (int k = 0; k <= last; k++) {
            boolean burns = k <= last - scenario.encounters();
            stops.add(new Impulse(
                    path.times().get(k).value(), burns ? path.jumps().get(k).value() : Vector3D.ZERO));
        }
        return ends.burnSequence(path.stops().get(0).value(), stops);
    }

    private void addCosts(Path path, NormSum sum) {
        ImpulsiveMission mission = scenario.mission();
        boolean soonest = mission.minimize() == ImpulsiveMission.Objective.TIME;
        Jet total = Jet.ZERO;
        for (int k = 0; k <= last; k++) {
            JetVector jump = path.jumps().get(k);
            boolean burns = k <= last - scenario.encounters();
            BurnCost cost = mission.burnCost(k, last + 1 - scenario.encounters());
            double cap = burns ? cost.jump(scenario.cap(k)) : ((Arrival.Flyby) mission.arrival()).maxSpeed();
            cap = k == 0 ? Math.min(cap, Math.sqrt(mission.departure().maxC3())) : cap;
            if (Double.isFinite(cap)) {
                sum.addHinge(jump.norm().plus(-cap).times(COST_PENALTY / speed));
            }
            if (burns && soonest) {
                total = total.plus(JetCost.of(cost, jump));
            } else if (burns) {
                JetCost.add(sum, cost, jump, 1 / speed);
            }
        }
        if (soonest) {
            double opens = scenario.schedule().depart().low();
            double unit = Math.max(near.arrival() - opens, timeUnits[0]);
            sum.add(path.times().get(last).plus(-opens).times(1 / unit));
            if (Double.isFinite(scenario.budget())) {
                sum.addHinge(total.plus(-scenario.budget()).times(COST_PENALTY / speed));
            }
        }
    }

    private void addPlanets(Path path, NormSum sum) {
        double declination = scenario.mission().departure().maxDeclination();
        if (declination < Math.PI / 2) {
            JetVector launch = path.jumps().get(0);
            Jet north = launch.dot(JetVector.constant(scenario.pole()));
            Jet allowed = launch.norm().times(Math.sin(declination));
            sum.addHinge(north.minus(allowed).times(COST_PENALTY / speed));
            sum.addHinge(north.plus(allowed).times(-COST_PENALTY / speed));
        }
        int burns = last + 1 - scenario.encounters();
        for (SphereOfInfluence sphere : spheres) {
            for (int k = 0; k < burns; k++) {
                if (sphere.excludes(scenario, k, burns)) {
                    JetState burn = path.stops().get(k);
                    JetVector planet = JetState.on(sphere.planet(), burn.time()).position();
                    Jet depth = burn.position()
                            .minus(planet)
                            .norm()
                            .times(-1 / sphere.radius())
                            .plus(1);
                    sum.addHinge(depth.value() < SLACK.value() ? SLACK : depth);
                }
            }
        }
    }

    private void addTimes(List<Jet> times, NormSum sum) {
        for (int k = 0; k < last; k++) {
            Jet coast = times.get(k + 1).minus(times.get(k));
            sum.addHinge(coast.plus(-windows.gaps().get(k)).times(-TIME_PENALTY / timeUnits[k]));
        }
        Jet flight = times.get(last).minus(times.get(0));
        Window allowed = windows.flightTime();
        Window implied = windows.get(last).minus(windows.get(0));
        if (allowed.low() > Math.max(0, implied.low())) {
            sum.addHinge(flight.plus(-allowed.low()).times(-TIME_PENALTY / timeUnits[last]));
        }
        if (allowed.high() < implied.high()) {
            sum.addHinge(flight.plus(-allowed.high()).times(TIME_PENALTY / timeUnits[last]));
        }
    }

    /** An excess over a limit of the path is priced as a share of the circular speed there. */
    private void addPath(List<Conic> coasts, NormSum sum) {
        double mu = scenario.mu();
        double floor = scenario.floor();
        double ceiling = scenario.bounds().ceiling().bound();
        double weight = Merit.PENALTY * Math.sqrt(mu) / speed;
        double below = -weight / (floor * Math.sqrt(floor));
        double above = weight / (ceiling * Math.sqrt(ceiling));
        for (Conic coast : coasts) {
            State state = coast.start().value();
            double latus = state.momentum().getNormSq() / mu;
            double inverseAxis =
                    2 / state.position().getNorm() - state.velocity().getNormSq() / mu;
            double eccentricity = Math.sqrt(Math.abs(1 - latus * inverseAxis));
            double periapsis = latus / (1 + eccentricity);
            double apoapsis = inverseAxis > 0 ? 2 / inverseAxis - periapsis : Double.POSITIVE_INFINITY;
            sum.addHinge(excess(
                    below * (periapsis - floor),
                    () -> coast.lowest(mu).plus(-floor).times(below)));
            sum.addHinge(excess(
                    above * (apoapsis - ceiling),
                    () -> coast.highest(mu).plus(-ceiling).times(above)));
        }
    }

    /** Most coasts are far from both limits, which their apsides show without the cost of derivatives. */
    private static Jet excess(double upperBound, Supplier<Jet> exact) {
        Jet excess = upperBound < SLACK.value() ? SLACK : exact.get();
        return excess.value() < SLACK.value() ? SLACK : excess;
    }

    /** Returns null where no arc closes the flight. */
    private @Nullable Path fly(Jet[] x) {
        double mu = scenario.mu();
        Jet[] times = new Jet[last + 1];
        Arrays.setAll(
                times, k -> x[k].times(timeUnits[k]).plus(near.burnSequence().time(k)));
        JetVector[] jumps = new JetVector[last + 1];
        JetState[] stops = new JetState[last + 1];
        List<Conic> coasts = new ArrayList<>(last);
        JetState from = on(ends.origin(), times[0], ends.hasFreeStart() ? x[last + 1].times(timeUnits[0]) : Jet.ZERO);
        for (int k = 0; k < leg; k++) {
            stops[k] = from;
            jumps[k] = burn(x, k, from);
            Conic coast = Conic.from(mu, from.moving(from.velocity().plus(jumps[k])), times[k + 1]);
            coasts.add(coast);
            from = coast.end();
        }
        JetState to =
                on(ends.target(), times[last], ends.hasFreeEnd() ? x[firstBurn - 1].times(timeUnits[last]) : Jet.ZERO);
        for (int k = last; k > leg + 1; k--) {
            stops[k] = to;
            jumps[k] = burn(x, k, to);
            Conic coast = Conic.from(mu, to.moving(to.velocity().minus(jumps[k])), times[k - 1]);
            coasts.add(coast.reversed());
            to = coast.end();
        }
        if (!Double.isFinite(arc.find(from.toArray(), to.toArray(), times[leg + 1].value() - times[leg].value()))) {
            return null;
        }
        Conic closing = Conic.between(mu, from, to, arc.startVelocity(), arc.endVelocity());
        coasts.add(closing);
        jumps[leg] = closing.start().velocity().minus(from.velocity());
        jumps[leg + 1] = to.velocity().minus(closing.end().velocity());
        stops[leg] = from;
        stops[leg + 1] = to;
        return new Path(List.of(stops), List.of(times), List.of(jumps), coasts);
    }

    /** Returns the state at a time of the point that leads a track by a time. */
    private static JetState on(Track track, Jet time, Jet lead) {
        JetState ahead = JetState.on(track, time.plus(lead));
        return new JetState(time, ahead.position(), ahead.velocity());
    }

    private JetVector burn(Jet[] x, int stop, JetState frame) {
        int index = burnIndex(stop);
        JetVector radial = frame.position().unit();
        JetVector normal = frame.position().cross(frame.velocity()).unit();
        return JetVector.combine(x[index], radial, x[index + 1], normal.cross(radial), x[index + 2], normal)
                .times(speed);
    }

    private int burnIndex(int stop) {
        return firstBurn + 3 * (stop < leg ? stop : stop - 2);
    }

    private double toVariable(int stop, double time) {
        return (time - near.burnSequence().time(stop)) / timeUnits[stop];
    }
}
