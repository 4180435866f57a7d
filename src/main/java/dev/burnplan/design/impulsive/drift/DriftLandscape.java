package dev.burnplan.design.impulsive.drift;

import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Rule;
import dev.burnplan.design.impulsive.StopRules;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.optim.search.Landscape;
import dev.burnplan.optim.search.NormSum;
import dev.burnplan.plan.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * The flights of a number of burns as a sum of norms, with the goal and the limits as exact penalties.
 *
 * <p>Each choice of a revolution for each burn has a local minimum of its own. The averaged problem has none of those:
 * there a burn may be at any angle at any time, as if revolutions were infinitely quick, and so slides through the
 * windows to its best date. Its minima are then the starts of the problem in which the angles are tied to the times.
 */
final class DriftLandscape implements Landscape {

    /** The unit of speed is never less than this share of the orbital speed: 15 cm/s in low orbit. */
    static final double LEAST_SPEED = 2e-5;

    /** Many plans cost the same, and of those the first to arrive is best: all of the span counts as this share of the cost. */
    static final double HASTE = 1e-3;

    /** Mending a miss or a limit is taken to cost this many times what a well-placed burn would. */
    private static final double PENALTY = 5;

    /** A coast that ran backwards would undo its drift, which may be worth many times the burns. */
    private static final double TIME_PENALTY = 30;

    /** Where its time is fixed, a burn that is a radian from its best place may lose its whole effect. */
    private static final double FIXED_TIME = 1;

    /** In a search for the least time the burns still count this much, so that those that are not needed vanish. */
    private static final double IDLE_WEIGHT = 0.02;

    /** The size of a burn under a limit has its corner rounded over this share of the unit. */
    private static final double ROUNDING = 1e-3;

    /** Minima whose burns are within this share of the unit of time and this many radians are one. */
    private static final double SAME_PLACE = 0.3;

    private static final int PER_STOP = 5;

    private final DriftScenario scenario;
    private final StopWindows windows;
    private final double speed;
    private final boolean tied;
    private final DriftStarts starts;
    private final List<DriftPlan> parents;
    private final DriftPlan defects;
    private final double timeUnit;
    private final double phaseWeight;
    private final List<Variable> freedoms;
    private final double[] freedomUnits;
    private final List<Rule<DriftPath>> rules = new ArrayList<>();

    /**
     * Makes the landscape of the flights that fit some windows.
     *
     * @param speed what their burns may add up to
     * @param tied whether the angles are tied to the times, or else averaged over
     * @param parents good plans to start from, which may have fewer burns; at least one if the angles are tied
     * @param defects a plan of as many burns, whose defects all flights share
     */
    DriftLandscape(DriftScenario scenario, double speed, boolean tied, List<DriftPlan> parents, DriftPlan defects) {
        this.scenario = scenario;
        this.speed = speed;
        this.tied = tied;
        this.parents = parents;
        this.defects = defects;
        windows = StopWindows.of(scenario.scenario(), defects.size());
        starts = new DriftStarts(scenario, windows, speed);
        MeanOrbit origin = scenario.origin();
        double span = scenario.span().width();
        timeUnit = tied ? scenario.phaseUnit(speed) / origin.meanMotion() : span / 3;
        // A radian of phase costs two burns along the track, or where it is waited for, the turn of the plane
        // meanwhile.
        double turning = Math.abs(scenario.model().motion().rates(origin).node().value()
                - scenario.goal().nodeRate(scenario.span().low()));
        double byWaiting = Double.isNaN(turning) ? 0 : turning / origin.meanMotion() * origin.speed() / speed;
        phaseWeight = PENALTY * Math.min(1, Math.max(2 / scenario.phaseUnit(speed), byWaiting));
        freedoms = scenario.goal().freedoms(origin);
        freedomUnits = units(freedoms, speed / origin.speed());
        addRules();
    }

    /** A goal's unknown that has a bound is an element, which the burns change by their share of the speed; else an angle. */
    static double[] units(List<Variable> freedoms, double authority) {
        return freedoms.stream()
                .mapToDouble(own -> Double.isFinite(own.lower()) || Double.isFinite(own.upper()) ? authority : 1)
                .toArray();
    }

    /** The box keeps the windows of single times. A limit on the total does not move a minimum of that total. */
    private void addRules() {
        StopRules<DriftPath> limits = new StopRules<>(scenario.scenario(), windows.size());
        limits.times(stop -> scenario.span().width() / TIME_PENALTY).stream()
                .filter(rule -> rule.limit().meaning() != Limit.Meaning.DATE)
                .forEach(rules::add);
        Spacecraft craft = scenario.mission().spacecraft();
        for (Rule<DriftPath> rule : limits.costs(burn -> Kind.SOFT_LINEAR)) {
            if (rule.kind() == Kind.SOFT_LINEAR || scenario.minimizesTime()) {
                double perSpeed = rule.limit().dimension() == Dimension.MASS && craft != null
                        ? rule.limit().bound() / Objects.requireNonNull(craft.exhaustSpeed())
                        : 1;
                // The goal must cost more to miss than the limit does to break.
                rules.add(rule.withUnit(perSpeed * speed / (PENALTY / 2)));
            }
        }
        limits.path(Math.max(1, windows.size() - 1))
                .forEach(rule -> rules.add(rule.withUnit(
                        rule.unit() * speed / (PENALTY * scenario.origin().speed()))));
    }

    @Override
    public double[] lower() {
        return bounds(Window::low, Variable::lower, Double.NEGATIVE_INFINITY);
    }

    @Override
    public double[] upper() {
        return bounds(window -> Math.max(window.low(), window.high()), Variable::upper, Double.POSITIVE_INFINITY);
    }

    private double[] bounds(ToDoubleFunction<Window> time, ToDoubleFunction<Variable> freedom, double open) {
        double[] bounds = new double[PER_STOP * windows.size() + freedoms.size()];
        Arrays.fill(bounds, open);
        for (int k = 0; k < windows.size(); k++) {
            bounds[PER_STOP * k] = time.applyAsDouble(
                            windows.get(k).intersect(defects.stop(k).defect().valid()))
                    / timeUnit;
        }
        // An encounter has no jump.
        for (int k = scenario.burns(windows.size()); k < windows.size(); k++) {
            Arrays.fill(bounds, PER_STOP * k + 2, PER_STOP * (k + 1), 0);
        }
        for (int i = 0; i < freedoms.size(); i++) {
            bounds[PER_STOP * windows.size() + i] = freedom.applyAsDouble(freedoms.get(i)) / freedomUnits[i];
        }
        return bounds;
    }

    @Override
    public NormSum at(Jet[] x) {
        NormSum sum = new NormSum();
        List<DriftPath.Burn> burns = new ArrayList<>();
        for (int k = 0; k < windows.size(); k++) {
            int first = PER_STOP * k;
            JetVector jump = new JetVector(x[first + 2], x[first + 3], x[first + 4]);
            sum.addNorm((scenario.minimizesTime() ? jump.times(IDLE_WEIGHT) : jump).parts());
            Jet cost = jump.dot(jump).plus(ROUNDING * ROUNDING).sqrt().times(speed);
            burns.add(new DriftPath.Burn(x[first].times(timeUnit), x[first + 1], jump.times(speed), cost));
        }
        Jet[] own = new Jet[freedoms.size()];
        Arrays.setAll(own, i -> x[PER_STOP * windows.size() + i].times(freedomUnits[i]));
        DriftPath path = new DriftPath(scenario, defects, burns, own);
        if (!path.isFinite()) {
            return sum.add(Jet.constant(Double.NaN));
        }
        double haste = scenario.minimizesTime() ? 1 : HASTE;
        sum.add(Jet.of(path.end()
                .time()
                .above(scenario.span().low(), haste / scenario.span().width())));
        List<Requirement> conditions =
                path.conditions(speed / (PENALTY * scenario.origin().speed()));
        sum.addNorm(conditions.stream()
                .filter(Requirement::isEquality)
                .map(condition -> Jet.of(condition.residual()))
                .toArray(Jet[]::new));
        conditions.stream().filter(condition -> !condition.isEquality()).forEach(side -> penalize(side, sum));
        path.lead().ifPresent(lead -> sum.addNorm(phase(lead, phaseWeight)));
        addLags(path, sum);
        rules.forEach(rule -> penalize(rule.at(path), sum));
        return sum;
    }

    private static void penalize(Requirement requirement, NormSum sum) {
        Jet residual = Jet.of(requirement.residual());
        if (requirement.isEquality()) {
            sum.addNorm(residual);
        } else {
            sum.addHinge(residual);
        }
    }

    /** Even in the averaged problem, a window of less than a revolution decides where its burn is. */
    private void addLags(DriftPath path, NormSum sum) {
        double period = MathUtils.TWO_PI / scenario.origin().meanMotion();
        for (int k = scenario.hasFreeStart() ? 1 : 0; k < windows.size(); k++) {
            if (windows.get(k).width() < period) {
                // At a fixed arrival it is the target's place that decides, however the spacecraft is phased to it.
                Jet lead = k == windows.size() - 1 ? path.lead().orElse(Jet.ZERO) : Jet.ZERO;
                sum.addNorm(phase(path.lag(k).plus(lead), FIXED_TIME));
            } else if (k > 0 && k == windows.size() - 1 && windows.flightTime().width() < period) {
                sum.addNorm(phase(path.lag(k).minus(tied ? Jet.ZERO : path.lag(0)), FIXED_TIME));
            } else if (tied) {
                sum.addNorm(phase(path.lag(k), phaseWeight));
            }
        }
    }

    private static Jet phase(Jet angle, double weight) {
        return angle.map(weight * MathUtils.normalizeAngle(angle.value(), 0), weight);
    }

    @Override
    public double[] start(int index, RandomGenerator random) {
        if (tied) {
            DriftPlan parent = starts.grown(parents.get(index % parents.size()), random);
            return point(starts.onRevolutions(index < parents.size() ? parent : starts.shaken(parent, random)));
        }
        boolean inherits = index % 2 == 1 && !parents.isEmpty();
        return point(inherits ? starts.grown(parents.get(index / 2 % parents.size()), random) : starts.drawn(random));
    }

    @Override
    public double[] hop(double[] minimum, RandomGenerator random) {
        DriftPlan plan = plan(minimum);
        return point(tied ? starts.onRevolutions(starts.shaken(plan, random)) : starts.rearranged(plan, random));
    }

    @Override
    public boolean areAlike(double[] one, double[] other) {
        double sameTime = tied ? 1 / (scenario.origin().meanMotion() * timeUnit) : SAME_PLACE;
        return IntStream.range(0, windows.size())
                .map(k -> PER_STOP * k)
                .allMatch(i -> Math.abs(one[i] - other[i]) < sameTime
                        && Math.abs(MathUtils.normalizeAngle(one[i + 1] - other[i + 1], 0)) < SAME_PLACE);
    }

    /** Returns the variables of a plan. */
    double[] point(DriftPlan plan) {
        double[] x = new double[PER_STOP * plan.size() + freedoms.size()];
        for (int k = 0; k < plan.size(); k++) {
            DriftPlan.Stop stop = plan.stop(k);
            x[PER_STOP * k] = stop.time() / timeUnit;
            x[PER_STOP * k + 1] = stop.angle();
            System.arraycopy(stop.jump().scalarMultiply(1 / speed).toArray(), 0, x, PER_STOP * k + 2, 3);
        }
        for (int i = 0; i < freedoms.size(); i++) {
            x[PER_STOP * plan.size() + i] = plan.freedoms()[i] / freedomUnits[i];
        }
        return x;
    }

    /** Returns the plan at a point. */
    DriftPlan plan(double[] x) {
        List<DriftPlan.Stop> stops = new ArrayList<>();
        for (int k = 0; k < windows.size(); k++) {
            int first = PER_STOP * k;
            Vector3D jump = new Vector3D(x[first + 2], x[first + 3], x[first + 4]).scalarMultiply(speed);
            stops.add(defects.stop(k).at(x[first] * timeUnit, x[first + 1]).with(jump));
        }
        double[] own = new double[freedoms.size()];
        Arrays.setAll(own, i -> x[PER_STOP * windows.size() + i] * freedomUnits[i]);
        return new DriftPlan(stops, own, defects.end());
    }
}
