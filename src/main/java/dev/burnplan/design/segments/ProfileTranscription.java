package dev.burnplan.design.segments;

import dev.burnplan.design.core.Phase;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Transcription;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Quadratic;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.SegmentsPlan.Leg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Park's problem with the squared speeds at the joints as its unknowns, where he has the accelerations. It is then
 * convex, so a local minimum is the global one; and stopping inside a segment is only a broken bound.
 */
final class ProfileTranscription implements Transcription<ProfileTranscription.Profile> {

    /** Below this share of its unit, a squared speed's root goes on as a straight line, so that every slope is finite. */
    private static final double CRAWL = 1e-14;

    /** A thousandth of what a plan is held to, as the errors of two hundred constraints add up in the speeds. */
    private static final Tolerances TOLERANCES = new Tolerances(1e-9, 1e-7);

    private final SegmentsMission mission;
    private final Corridor corridor;
    private final int count;

    /** The joints from one to this are unknown; a hard end speed is not. */
    private final int unknowns;

    private final double[] units;
    private final double timeUnit;
    private final List<PolynomialLimit> limits = new ArrayList<>();

    /**
     * One limit on one segment or joint.
     *
     * @param form the residual, as a polynomial in the variables
     * @param byBound its derivative by the limit's bound
     */
    private record PolynomialLimit(Limit limit, Quadratic form, double byBound, ToDoubleFunction<List<Leg>> measure) {

        Requirement at(double[] x, List<Leg> legs) {
            double[] gradient = new double[x.length];
            Quantity residual = Quantity.of(evaluate(form, x, gradient), gradient);
            return new Requirement(
                    new Constraint(limit.key(), Constraint.Relation.AT_MOST, form),
                    Kind.SOFT,
                    residual,
                    limit,
                    measure.applyAsDouble(legs),
                    byBound);
        }
    }

    /** A profile, with the legs that come nearest to it inside the corridor. */
    record Profile(List<Leg> legs, Quantity objective, List<Requirement> requirements) implements Phase {}

    ProfileTranscription(SegmentsMission mission, Corridor corridor) {
        this.mission = mission;
        this.corridor = corridor;
        count = mission.segments().size();
        unknowns = mission.endSpeed() != null && mission.endSpeed().isHard() ? count - 1 : count;
        units = new double[count + 1];
        Arrays.setAll(units, i -> corridor.fastest(i) > 0 ? corridor.fastest(i) : 1);
        timeUnit = corridor.legs(units).stream().mapToDouble(Leg::duration).sum();
        for (int i = 1; i <= count; i++) {
            limitAcceleration(i, Limit.Side.MIN, mission.minAcceleration());
            limitAcceleration(i, Limit.Side.MAX, mission.maxAcceleration());
            limitSpeed(i - 1, i - 1);
            limitSpeed(i - 1, i);
        }
        if (mission.ball() != null) {
            limitToBall(mission.ball());
        }
    }

    @Override
    public List<Variable> variables() {
        return IntStream.rangeClosed(1, unknowns)
                .mapToObj(i ->
                        new Variable("squared speed " + i, corridor.middle(i) / units[i], 0, Double.POSITIVE_INFINITY))
                .toList();
    }

    @Override
    public double objectiveUnit() {
        return timeUnit;
    }

    @Override
    public boolean isScaled() {
        return false;
    }

    @Override
    public Tolerances tolerances() {
        return TOLERANCES;
    }

    @Override
    public Optional<Profile> at(double[] x) {
        double[] squares = squares(x);
        double[] speeds = new double[count + 1];
        double[] bySpeed = new double[count + 1];
        Arrays.setAll(speeds, i -> speed(i, squares[i]));
        double objective = 0;
        for (int i = 1; i <= count; i++) {
            double sum = speeds[i - 1] + speeds[i];
            double time = sum > 0 ? corridor.span(i) / sum : Double.NaN;
            objective += time;
            bySpeed[i - 1] -= time / sum;
            bySpeed[i] -= time / sum;
        }
        SegmentsMission.EndSpeed end = mission.endSpeed();
        if (end != null && !end.isHard()) {
            objective += end.penalty(speeds[count]);
            bySpeed[count] += (speeds[count] - end.goal()) / (end.weight() * end.weight());
        }
        double[] gradient = new double[unknowns];
        Arrays.setAll(gradient, j -> bySpeed[j + 1] * Math.sqrt(units[j + 1] / Math.max(CRAWL, x[j])) / (2 * timeUnit));
        List<Leg> legs = corridor.legs(squares);
        return Optional.of(new Profile(
                legs,
                Quantity.of(objective / timeUnit, gradient),
                limits.stream().map(limit -> limit.at(x, legs)).toList()));
    }

    /** Returns the squared speed at every joint. */
    private double[] squares(double[] x) {
        double[] squares = new double[count + 1];
        Arrays.setAll(squares, i -> isUnknown(i) ? x[i - 1] * units[i] : corridor.fastest(i));
        return squares;
    }

    private double speed(int joint, double square) {
        double knee = CRAWL * units[joint];
        return square >= knee || !isUnknown(joint) ? Math.sqrt(square) : (square + knee) / (2 * Math.sqrt(knee));
    }

    private boolean isUnknown(int joint) {
        return joint >= 1 && joint <= unknowns;
    }

    private void limitAcceleration(int joint, Limit.Side side, double bound) {
        if (Double.isFinite(bound)) {
            double factor = (side == Limit.Side.MAX ? 1 : -1) / (corridor.strongest() > 0 ? corridor.strongest() : 1);
            limits.add(new PolynomialLimit(
                    new Limit("acceleration", side, Dimension.ACCELERATION, bound, false),
                    acceleration(joint, bound, factor),
                    -factor,
                    legs -> legs.get(joint - 1).acceleration()));
        }
    }

    private void limitSpeed(int segment, int joint) {
        double bound = mission.segments().get(segment).maxSpeed();
        if (Double.isFinite(bound)) {
            limits.add(new PolynomialLimit(
                    new Limit("segments[" + segment + "].max_speed", Limit.Side.MAX, Dimension.SPEED, bound, false),
                    linear(-1, Map.of(joint, 1 / (bound * bound))),
                    -2 / bound,
                    legs -> joint == segment
                            ? legs.get(segment).entrySpeed()
                            : legs.get(segment).exitSpeed()));
        }
    }

    private void limitToBall(SegmentsMission.Ball ball) {
        double constant = -1;
        List<Quadratic.Term> terms = new ArrayList<>();
        List<Quadratic.Product> products = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            Quadratic part = acceleration(i, ball.center(), 1 / ball.radius());
            constant += part.constant() * part.constant();
            for (Quadratic.Term one : part.terms()) {
                terms.add(new Quadratic.Term(one.variable(), 2 * part.constant() * one.coefficient()));
                for (Quadratic.Term other : part.terms()) {
                    products.add(new Quadratic.Product(
                            one.variable(), other.variable(), one.coefficient() * other.coefficient()));
                }
            }
        }
        limits.add(new PolynomialLimit(
                new Limit("acceleration_ball.radius", Limit.Side.MAX, Dimension.ACCELERATION, ball.radius(), false),
                new Quadratic(constant, terms, products),
                -2 / ball.radius(),
                legs -> ball.distance(legs.stream().map(Leg::acceleration).toList())));
    }

    /** Returns a multiple of the amount by which the acceleration before a joint exceeds a datum. */
    private Quadratic acceleration(int joint, double datum, double factor) {
        double slope = factor / corridor.span(joint);
        return linear(-factor * datum, Map.of(joint - 1, -slope, joint, slope));
    }

    /** Returns a constant plus multiples of the squared speeds at some joints. */
    private Quadratic linear(double constant, Map<Integer, Double> slopes) {
        double known = constant;
        List<Quadratic.Term> terms = new ArrayList<>();
        for (Map.Entry<Integer, Double> slope : new TreeMap<>(slopes).entrySet()) {
            int joint = slope.getKey();
            if (isUnknown(joint)) {
                terms.add(new Quadratic.Term(joint - 1, slope.getValue() * units[joint]));
            } else {
                known += slope.getValue() * corridor.fastest(joint);
            }
        }
        return Quadratic.linear(known, terms);
    }

    private static double evaluate(Quadratic form, double[] x, double[] gradient) {
        double value = form.constant();
        for (Quadratic.Term term : form.terms()) {
            value += term.coefficient() * x[term.variable()];
            gradient[term.variable()] += term.coefficient();
        }
        for (Quadratic.Product product : form.products()) {
            value += product.coefficient() * x[product.first()] * x[product.second()];
            gradient[product.first()] += product.coefficient() * x[product.second()];
            gradient[product.second()] += product.coefficient() * x[product.first()];
        }
        return value;
    }
}
