package dev.burnplan.design.lowthrust.problem;

import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.core.Vectors;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How a flight stands to each limit, and what those that bind are worth: the slopes of its Lagrangian by their bounds. */
public final class Prices {

    /** A bound that the Lagrangian presses on by less than this share of the objective, for a move of one, is free. */
    private static final double SLIGHT = 1e-5;

    private final Conditions conditions;
    private final LowThrustFlight flight;
    private final LowThrustScenario scenario;
    private final LowThrustMission mission;
    private final double[] multipliers;
    private final double[] lagrangian;
    private final double objectiveUnit;
    private final Map<Limit, Margin> margins = new LinkedHashMap<>();

    private Prices(Conditions conditions, double[] multipliers, boolean priced) {
        this.conditions = conditions;
        this.multipliers = multipliers;
        flight = conditions.flight();
        scenario = flight.scenario();
        mission = scenario.mission();
        lagrangian = conditions.lagrangianGradient(multipliers);
        objectiveUnit = !priced
                ? 0
                : mission.minimize() == LowThrustMission.Objective.TIME
                        ? scenario.units().time()
                        : mission.spacecraft().mass();
    }

    /** Returns the margins of an optimum. */
    public static List<Margin> of(Conditions conditions, double[] multipliers) {
        return new Prices(conditions, multipliers, true).margins();
    }

    /** Returns the margins of any flight, without prices. */
    public static List<Margin> unpriced(Conditions conditions) {
        return new Prices(conditions, new double[0], false).margins();
    }

    private List<Margin> margins() {
        addEngine();
        addDeparture();
        for (int i = 0; i < conditions.rows().size(); i++) {
            Conditions.Row row = conditions.rows().get(i);
            if (row.limit() != null) {
                add(row.limit(), row.quantity(), i < multipliers.length ? -multipliers[i] * row.factor() : 0);
            }
        }
        // A default that does not matter to the plan is not worth the analyst's attention.
        return margins.values().stream()
                .filter(margin -> !margin.limit().isDefault() || margin.binds() || margin.isBroken())
                .toList();
    }

    /** A stronger engine or launcher enlarges every control that is at its bound. */
    private void addEngine() {
        ControlHistory controls = flight.controls();
        add(
                new Limit("spacecraft.thrust", Limit.Side.MAX, Dimension.FORCE, mission.thrust(), false),
                mission.thrust()
                        * IntStream.range(0, controls.segments())
                                .mapToDouble(controls::throttle)
                                .max()
                                .orElseThrow(),
                IntStream.range(0, controls.segments())
                                .mapToDouble(this::byEnlarging)
                                .sum()
                        / mission.thrust());
        double c3 = mission.launchSpeed() * mission.launchSpeed();
        if (c3 > 0) {
            add(
                    new Limit("departure.free_c3", Limit.Side.MAX, Dimension.SPEED_SQUARED, c3, false),
                    c3 * Math.pow(controls.throttle(ControlHistory.LAUNCH), 2),
                    byEnlarging(ControlHistory.LAUNCH) / (2 * c3));
        }
    }

    private double byEnlarging(int segment) {
        double[] control = flight.controls().control(segment);
        return control[ControlHistory.THROTTLE] < 1 - Margin.TOLERANCE
                ? 0
                : Math.min(
                        0,
                        Vectors.dot(
                                control,
                                Arrays.copyOfRange(
                                        lagrangian, ControlHistory.at(segment), ControlHistory.at(segment + 1))));
    }

    private void addDeparture() {
        double unit = scenario.units().time();
        double departure = flight.controls().values()[ControlHistory.DEPARTURE];
        double slope = lagrangian[ControlHistory.DEPARTURE];
        boolean presses = Math.abs(slope)
                > SLIGHT * conditions.objectiveScale() * Math.sqrt(new Metric(flight).weight(ControlHistory.DEPARTURE));
        for (Limit limit : Conditions.limits(
                "depart",
                Limit.Meaning.DATE,
                mission.schedule().depart(),
                scenario.defaults().depart())) {
            boolean holds = Math.abs(departure - limit.bound() / unit) <= Margin.TOLERANCE
                    && (limit.side() == Limit.Side.FIXED || (limit.side() == Limit.Side.MIN) == (slope > 0));
            // That a flight which starts later also arrives later is no news, unless the analyst set that start.
            boolean isDefault = limit.side() == Limit.Side.MIN
                    && mission.schedule().depart().equals(Window.after(0));
            if (!isDefault) {
                add(limit, departure * unit, presses && holds ? slope / unit : 0);
            }
        }
    }

    /** The rows of one limit share a margin: the worst of their values, and the sum of their prices. */
    private void add(Limit limit, double value, double slope) {
        margins.merge(
                limit,
                new Margin(limit, value, slope * objectiveUnit + 0),
                (one, other) -> new Margin(
                        limit,
                        limit.excess(one.value()) >= limit.excess(other.value()) ? one.value() : other.value(),
                        one.price() + other.price()));
    }
}
