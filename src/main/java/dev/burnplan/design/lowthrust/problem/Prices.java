package dev.burnplan.design.lowthrust.problem;

import dev.burnplan.design.boundary.OrbitalLimits;
import dev.burnplan.design.core.Pricing;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Meaning;
import dev.burnplan.plan.Margin;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The margins of a flight, which need not be a solver's own point. The thrust, the launcher's C3 and the departure bound
 * the controls, so their prices come from the gradient of the Lagrangian.
 */
public final class Prices {

    /** A bound that the Lagrangian presses on by less than this share of the objective, for a move of one, is free. */
    private static final double SLIGHT = 1e-5;

    private final Conditions conditions;
    private final LowThrustFlight flight;
    private final LowThrustScenario scenario;
    private final LowThrustMission mission;
    private final double[] multipliers;
    private final double[] lagrangian;
    private final Pricing pricing;

    private Prices(Conditions conditions, double[] multipliers, boolean priced) {
        this.conditions = conditions;
        this.multipliers = multipliers;
        flight = conditions.flight();
        scenario = flight.scenario();
        mission = scenario.mission();
        lagrangian = conditions.lagrangianGradient(multipliers);
        pricing = new Pricing(priced ? conditions.objectiveUnit() : 0);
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
        for (int i = 0; i < conditions.requirements().size(); i++) {
            pricing.add(conditions.requirements().get(i), i < multipliers.length ? multipliers[i] : 0);
        }
        return pricing.margins().stream().filter(Margin::matters).toList();
    }

    /** A stronger engine or launcher enlarges every control that is at its bound. */
    private void addEngine() {
        ControlHistory controls = flight.controls();
        pricing.add(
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
            pricing.add(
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
                > SLIGHT
                        * conditions.objectiveScale()
                        * Math.sqrt(ControlSet.of(flight)
                                .block(ControlHistory.DEPARTURE)
                                .weight());
        Window given = mission.schedule().depart();
        Window closed = given.intersect(scenario.defaults().depart());
        // Where only a default closes the window, its upper side stays a limit of its own.
        for (Limit limit : given.width() == 0
                ? OrbitalLimits.window("depart", Meaning.DATE, given, given)
                : OrbitalLimits.sides("depart", Meaning.DATE, given, closed)) {
            boolean holds = Math.abs(departure - limit.bound() / unit) <= Margin.TOLERANCE
                    && (limit.side() == Limit.Side.FIXED || (limit.side() == Limit.Side.MIN) == (slope > 0));
            // That a flight which starts later also arrives later is no news, unless the analyst set that start.
            boolean isDefault = limit.side() == Limit.Side.MIN && given.equals(Window.after(0));
            if (!isDefault) {
                pricing.add(limit, departure * unit, presses && holds ? slope / unit : 0);
            }
        }
    }
}
