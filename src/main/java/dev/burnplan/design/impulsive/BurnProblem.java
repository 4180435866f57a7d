package dev.burnplan.design.impulsive;

import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.impulsive.Reading.Cause;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Quadratic;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The smooth problem of the flights near one that has a given number of burns. Its constraints are, in this order, the
 * destination's equalities, the rules, and for a launcher the link between the first jump and the part of it that is
 * paid.
 */
public final class BurnProblem implements Problem {

    /** What to minimize. */
    public enum Purpose {
        /** What the mission asks. */
        OPTIMIZE,
        /** The greatest relative excess over a limit, for a mission whose limits cannot all be kept. */
        RELAX
    }

    /** Keeps the stops in order where the mission sets no gap. It is the model's own, and no limit of the user's. */
    public static final Limit ORDER = new Limit("order", Limit.Side.MIN, Dimension.DURATION, 0, true);

    /** A plan must arrive to 1e-6; the rest is left for the re-flight's own error, which grows with each revolution. */
    private static final Tolerances TOLERANCES = new Tolerances(1e-8, 1e-6);

    /** The error of the objective goes as the square of that of stationarity, so it is still about 1e-7. */
    private static final Tolerances INTEGRATED_TOLERANCES = new Tolerances(1e-7, 2e-4);

    /** A multiplier below this many times the tolerance on stationarity is noise, and its limit has no price. */
    private static final double LEAST_MULTIPLIER = 10;

    /** Relaxing stops once every limit has this much relative room. */
    private static final double ROOM = 0.01;

    /** In an estimate, mending a broken limit is taken to cost this many times the excess. */
    public static final double PENALTY = 3;

    private final Scenario scenario;
    private final Purpose purpose;
    private final Parameters parameters;
    private final List<Rule> rules;
    private final List<Variable> variables;
    private final List<Constraint> constraints = new ArrayList<>();
    private final double length;
    private final double orbitalSpeed;

    private final double objectiveUnit;
    private final double objectiveZero;

    /** A constraint's reading and the factor that scales it; the row's value is {@code factor * (value - bound)}. */
    record Row(Reading reading, double factor, double bound) {}

    public BurnProblem(ImpulsiveFlight near, Purpose purpose) {
        this.purpose = purpose;
        scenario = near.scenario();
        parameters = new Parameters(near);
        rules = Rules.near(near);
        length = near.radius(near.last());
        orbitalSpeed = Math.sqrt(scenario.mu() / length);

        BurnSequence stops = near.burnSequence();
        objectiveUnit = minimizesTime()
                ? Math.max(stops.arrival() - stops.departure(), scenario.timeScale(near.radius(0)) / 10)
                : parameters.speed();
        objectiveZero = minimizesTime() ? stops.departure() : 0;
        variables = new ArrayList<>(parameters.variables());
        describeConstraints(start());
    }

    private void describeConstraints(double[] start) {
        Parameters.Point point = parameters.at(start);
        for (int i = 0; i < scenario.destination().equalities(); i++) {
            constraints.add(Constraint.equality("arrival " + i));
        }
        double worst = 0;
        for (Rule rule : rules) {
            Reading reading = rule.measure().of(point.flight(), point.costs());
            double value = rule.factor() * (reading.value() - rule.limit().bound());
            boolean linear = (rule.kind() == Rule.Kind.TIMING || rule.kind() == Rule.Kind.SIZE)
                    && !isRelaxed(rule)
                    && scenario.engine() == null;
            constraints.add(new Constraint(
                    rule.limit().key(),
                    rule.limit().side() == Limit.Side.FIXED || (rule.kind() == Rule.Kind.SATURATED && !isRelaxed(rule))
                            ? Constraint.Relation.EQUAL
                            : Constraint.Relation.AT_MOST,
                    linear ? linear(value, point.gradient(reading, rule.factor(), start.length), start) : null));
            worst = isRelaxed(rule) && value > worst ? value : worst;
        }
        if (scenario.mission().departure().burnCost() instanceof BurnCost.Launcher) {
            constraints.add(Constraint.inequality("departure.free_c3"));
        }
        if (purpose == Purpose.RELAX) {
            variables.add(new Variable("excess", Double.isFinite(worst) ? worst : 0, -ROOM, Double.POSITIVE_INFINITY));
        }
    }

    private static Quadratic linear(double value, double[] gradient, double[] at) {
        List<Quadratic.Term> terms = new ArrayList<>();
        double constant = value;
        for (int i = 0; i < at.length; i++) {
            if (gradient[i] != 0) {
                terms.add(new Quadratic.Term(i, gradient[i]));
                constant -= gradient[i] * at[i];
            }
        }
        return Quadratic.linear(constant, terms);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<Constraint> constraints() {
        return constraints;
    }

    @Override
    public Tolerances tolerances() {
        return scenario.isIntegrated() ? INTEGRATED_TOLERANCES : TOLERANCES;
    }

    @Override
    public boolean isScaled() {
        return true;
    }

    @Override
    public Evaluation evaluate(double[] x) {
        Parameters.Point point = parameters.at(x);
        if (!point.flight().isFinite()) {
            return Evaluation.undefined(x.length, constraints.size());
        }
        List<Row> rows = rows(point);
        double[] values = new double[rows.size()];
        double[][] jacobian = new double[rows.size()][];
        for (int i = 0; i < values.length; i++) {
            Row row = rows.get(i);
            values[i] = row.factor() * (row.reading().value() - row.bound());
            jacobian[i] = point.gradient(row.reading(), row.factor(), x.length);
        }
        if (purpose == Purpose.OPTIMIZE) {
            Row goal = objective(point);
            return new Evaluation(
                    goal.factor() * (goal.reading().value() - goal.bound()),
                    point.gradient(goal.reading(), goal.factor(), x.length),
                    values,
                    jacobian);
        }
        int excess = x.length - 1;
        for (int i = 0; i < rules.size(); i++) {
            if (isRelaxed(rules.get(i))) {
                values[firstRule() + i] -= x[excess];
                jacobian[firstRule() + i][excess] = -1;
            }
        }
        double[] gradient = new double[x.length];
        gradient[excess] = 1;
        return new Evaluation(x[excess], gradient, values, jacobian);
    }

    /** Returns the point that stands for the flight near which the problem was posed. */
    public double[] start() {
        return variables.stream().mapToDouble(Variable::start).toArray();
    }

    /** Returns the flight at a solver's point. */
    public ImpulsiveFlight flight(Solution solution) {
        return point(solution).flight();
    }

    /**
     * Returns a rough figure of merit for a flight that need not keep the limits or arrive: its objective, plus a
     * penalty for each that it breaks. It ranks starts, and is lower for a better one.
     */
    public static double estimate(ImpulsiveFlight flight) {
        if (!flight.isFinite()) {
            return Double.POSITIVE_INFINITY;
        }
        Scenario scenario = flight.scenario();
        BurnSequence stops = flight.burnSequence();
        double[] costs = new double[scenario.burns(stops)];
        Arrays.setAll(costs, flight::cost);
        double orbitalSpeed = Math.sqrt(scenario.mu() / flight.radius(flight.last()));
        double penalty = flight.totalMiss() * orbitalSpeed;
        for (Rule rule : Rules.near(flight)) {
            double excess = rule.limit().excess(rule.measure().of(flight, costs).value()) / rule.unit();
            boolean isPath = rule.limit().dimension() == Dimension.LENGTH && rule.kind() != Rule.Kind.VALIDITY;
            penalty += Math.max(0, excess) * (isPath ? orbitalSpeed : stops.totalJump());
        }
        double elapsed = stops.arrival() - scenario.schedule().depart().low();
        double estimate = scenario.mission().minimize() == ImpulsiveMission.Objective.TIME
                ? elapsed + PENALTY * Math.max(elapsed, scenario.bounds().pace()) * penalty / stops.totalJump()
                : Rules.totalCost(costs).value() + PENALTY * penalty;
        return Double.isNaN(estimate) ? Double.POSITIVE_INFINITY : estimate;
    }

    /** Returns how a solver's flight stands to each limit, with the prices that its multipliers give. */
    public List<Margin> margins(Solution solution) {
        List<Row> rows = rows(point(solution));
        boolean priced = purpose == Purpose.OPTIMIZE && solution.stop() == Solution.Stop.OPTIMAL;
        Map<Limit, Margin> margins = new LinkedHashMap<>();
        for (int i = 0; i < rules.size(); i++) {
            Limit limit = rules.get(i).limit();
            Row row = rows.get(firstRule() + i);
            double multiplier = solution.multipliers().get(firstRule() + i);
            boolean binds = priced
                    && Math.abs(multiplier) > LEAST_MULTIPLIER * tolerances().optimality();
            margins.merge(
                    limit,
                    new Margin(limit, row.reading().value(), binds ? -multiplier * row.factor() * objectiveUnit : 0),
                    Margin::and);
        }
        return List.copyOf(margins.values());
    }

    Parameters.Point point(Solution solution) {
        return parameters.at(solution.x());
    }

    Row objective(Parameters.Point point) {
        ImpulsiveFlight flight = point.flight();
        Reading reading = minimizesTime() ? Rules.end(flight, flight.last()) : Rules.totalCost(point.costs());
        return new Row(reading, 1 / objectiveUnit, objectiveZero);
    }

    List<Row> rows(Parameters.Point point) {
        ImpulsiveFlight flight = point.flight();
        int last = flight.last();
        List<Row> rows = new ArrayList<>(constraints.size());
        for (Destination.Miss miss : scenario.destination()
                .misses(flight.arrival(), flight.after(last), point.freedoms(), length, orbitalSpeed)) {
            Reading reading = new Reading(miss.value())
                    .byState(last, Arrays.copyOf(miss.byState(), 6))
                    .by(Cause.END, last, miss.byTime());
            for (int i = 0; i < point.freedoms().length; i++) {
                reading.by(Cause.FREEDOM, i, miss.byState()[6 + i]);
            }
            rows.add(new Row(reading, 1 / parameters.authority(), 0));
        }
        for (Rule rule : rules) {
            rows.add(new Row(
                    rule.measure().of(flight, point.costs()),
                    rule.factor(),
                    rule.limit().bound()));
        }
        if (scenario.mission().departure().burnCost() instanceof BurnCost.Launcher launcher) {
            Reading free = new Reading(flight.burnSequence().jump(0) - point.costs()[0])
                    .by(Cause.JUMP, 0, 1)
                    .by(Cause.COST, 0, -1);
            rows.add(new Row(free, 1 / parameters.speed(), Math.sqrt(launcher.freeC3())));
        }
        return rows;
    }

    private int firstRule() {
        return scenario.destination().equalities();
    }

    private boolean isRelaxed(Rule rule) {
        return purpose == Purpose.RELAX && rule.kind() != Rule.Kind.TIMING && rule.kind() != Rule.Kind.VALIDITY;
    }

    private boolean minimizesTime() {
        return scenario.mission().minimize() == ImpulsiveMission.Objective.TIME;
    }
}
