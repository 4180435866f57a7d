package dev.burnplan.design.ascent;

import dev.burnplan.design.ascent.Conditions.Row;
import dev.burnplan.design.ascent.Unknown.Role;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Side;
import dev.burnplan.plan.Margin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.Gradient;

/** An ascent as a solver sees it: the unknowns of a {@link Program}, scaled, and then the target orbit's own. */
final class AscentProblem implements Problem {

    /** The time that counts as one, in seconds: an orbit turns by about a radian in it. */
    private static final double TIME = 1000;

    /** A multiplier below this is the noise of the test of optimality, and no price. */
    private static final double NOISE = 1e-5;

    private final World world;
    private final Start start;
    private final Map<PathLimit, Double> levels;
    private final List<Unknown> unknowns;
    private final double[] units;
    private final double objectiveUnit;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints;

    /**
     * Poses the problem.
     *
     * @param levels for each limit that is held by its error function, the load above which that grows
     */
    AscentProblem(Start start, Map<PathLimit, Double> levels) {
        this.start = start;
        this.levels = levels;
        world = start.flight().world();
        Program program = start.flight().program();
        unknowns = program.unknowns();
        units = unknowns.stream().mapToDouble(unknown -> unit(unknown, program)).toArray();
        objectiveUnit = world.mission().objective().isMaximized()
                ? -program.finalMass().getValue()
                : program.liftOffMass().getValue();
        for (int j = 0; j < units.length; j++) {
            Unknown unknown = unknowns.get(j);
            double origin = origin(unknown);
            variables.add(new Variable(
                    unknown.role() + " " + unknown.index(),
                    (start.value(unknown) - origin) / units[j],
                    (unknown.range().low() - origin) / units[j],
                    (unknown.range().high() - origin) / units[j]));
        }
        TargetOrbit target = world.target();
        List<Variable> own = target == null
                ? List.of()
                : target.freedoms(start.flight().end().toArray());
        variables.addAll(own);
        Gradient[] freedoms =
                own.stream().map(free -> Gradient.constant(0, free.start())).toArray(Gradient[]::new);
        constraints = Conditions.of(start.flight(), freedoms, levels).stream()
                .map(Row::constraint)
                .toList();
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
    public boolean isScaled() {
        return true;
    }

    @Override
    public Evaluation evaluate(double[] x) {
        Optional<AscentFlight> flown = fly(x);
        if (flown.isEmpty()) {
            return Evaluation.undefined(x.length, constraints.size());
        }
        Program program = flown.get().program();
        Gradient mass = switch (world.mission().objective()) {
            case PAYLOAD -> program.payload();
            case FINAL_MASS -> program.finalMass();
            case LIFTOFF_MASS -> program.liftOffMass();
        };
        Gradient objective = mass.divide(objectiveUnit);
        List<Row> rows = rows(flown.get(), x);
        return new Evaluation(
                objective.getValue(),
                objective.getGradient(),
                rows.stream().mapToDouble(row -> row.value().getValue()).toArray(),
                rows.stream().map(row -> row.value().getGradient()).toArray(double[][]::new));
    }

    /** Returns where a solver ended, within the bounds, as a start for another. */
    Optional<Start> end(Solution solution) {
        double[] x = solution.x();
        Map<Unknown, Double> values = new HashMap<>();
        for (int j = 0; j < units.length; j++) {
            Unknown unknown = unknowns.get(j);
            values.put(unknown, unknown.range().clamp(origin(unknown) + x[j] * units[j]));
        }
        return Start.of(world, start.heading(), values);
    }

    /** Returns how the end of a solve stands to each limit, with the prices of an optimum. */
    List<Margin> margins(Start end, Solution solution) {
        boolean priced = solution.stop() == Solution.Stop.OPTIMAL;
        Map<Limit, Double> prices = new HashMap<>();
        if (priced) {
            List<Row> rows = rows(fly(solution.x()).orElseThrow(), solution.x());
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                if (row.limit() != null && price(solution.multipliers().get(i)) != 0) {
                    prices.merge(row.limit(), price(solution.multipliers().get(i)) * row.byBound(), Double::sum);
                }
            }
        }
        List<Margin> margins = new ArrayList<>();
        readings(end.flight())
                .forEach((limit, value) -> margins.add(new Margin(limit, value, prices.getOrDefault(limit, 0.0))));
        for (int j = 0; j < units.length; j++) {
            double multiplier = priced ? solution.boundMultipliers().get(j) : 0;
            for (Limit limit : bounds(unknowns.get(j))) {
                boolean binds = (limit.side() == Side.MAX) == (multiplier > 0);
                margins.add(new Margin(limit, end.value(unknowns.get(j)), binds ? price(-multiplier) / units[j] : 0));
            }
        }
        return margins;
    }

    private Map<Limit, Double> readings(AscentFlight flight) {
        AscentMission mission = world.mission();
        Map<Limit, Double> readings = new LinkedHashMap<>();
        mission.limits().forEach((limit, bound) -> {
            double value = limit.sign() * flight.peak(limit);
            boolean withPeriapsis = limit == PathLimit.MIN_ALTITUDE && mission.hasFreePeriapsis();
            readings.put(
                    Conditions.limit(limit, bound),
                    withPeriapsis ? Math.min(value, flight.periapsisAltitude().getValue()) : value);
        });
        if (Double.isFinite(mission.maxLiftOffMass())) {
            readings.put(
                    Conditions.liftOffMass(mission.maxLiftOffMass()),
                    flight.program().liftOffMass().getValue());
        }
        mission.injection()
                .forEach((what, value) -> readings.put(
                        Conditions.limit(what, value),
                        flight.measure(what, flight.last()).getValue()));
        return readings;
    }

    /** Returns the limits that the mission's windows put on an unknown. */
    private static List<Limit> bounds(Unknown unknown) {
        String stage = "stages[" + unknown.index() + "].";
        String key = switch (unknown.role()) {
            case LIFT_OFF -> "depart";
            case PROPELLANT -> stage + "propellant";
            case COAST -> stage + "coast";
            case PAUSE -> stage + "restart";
            default -> "";
        };
        Dimension dimension = unknown.role() == Role.PROPELLANT ? Dimension.MASS : Dimension.DURATION;
        Limit.Meaning meaning = switch (unknown.role()) {
            case LIFT_OFF -> Limit.Meaning.DATE;
            case PROPELLANT -> Limit.Meaning.PLAIN;
            default -> Limit.Meaning.DURATION;
        };
        Window range = unknown.range();
        List<Limit> limits = new ArrayList<>();
        if (!key.isEmpty() && (range.low() != 0 || unknown.role() == Role.LIFT_OFF)) {
            limits.add(new Limit(key, Side.MIN, dimension, range.low(), false, meaning));
        }
        if (!key.isEmpty() && Double.isFinite(range.high())) {
            limits.add(new Limit(key, Side.MAX, dimension, range.high(), false, meaning));
        }
        return limits;
    }

    private double price(double multiplier) {
        return Math.abs(multiplier) < NOISE ? 0 : multiplier * objectiveUnit;
    }

    private Optional<AscentFlight> fly(double[] x) {
        return AscentFlight.of(world, new Program(world, start.heading(), x.length, unknown -> {
            int j = unknowns.indexOf(unknown);
            return Gradient.variable(x.length, j, x[j]).multiply(units[j]).add(origin(unknown));
        }));
    }

    private List<Row> rows(AscentFlight flight, double[] x) {
        Gradient[] freedoms = new Gradient[x.length - units.length];
        Arrays.setAll(freedoms, i -> Gradient.variable(x.length, units.length + i, x[units.length + i]));
        return Conditions.of(flight, freedoms, levels);
    }

    /** Lift-off may be far from the epoch, and is counted from the time that was guessed. */
    private double origin(Unknown unknown) {
        return unknown.role() == Role.LIFT_OFF ? start.heading().time() : 0;
    }

    /** A mass is measured by what the rocket weighs where it counts. */
    private static double unit(Unknown unknown, Program program) {
        return switch (unknown.role()) {
            case LIFT_OFF -> 10 * TIME;
            case COAST, PAUSE -> TIME;
            case PAYLOAD, UNBURNT -> program.finalMass().getValue();
            case PROPELLANT ->
                program.commands().stream()
                        .filter(command -> command.stage() == unknown.index())
                        .findFirst()
                        .orElseThrow()
                        .mass()
                        .getValue();
            case SPLIT, THROTTLE, PITCH, YAW -> 1;
        };
    }
}
