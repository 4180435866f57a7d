package dev.burnplan.planner;

import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.LocalizedOptimFormats;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;

/**
 * Finds the limits that bind together. Where the gradients of the active constraints are linearly dependent, the
 * multipliers are not unique, and those of a solver are one choice among many. What easing one limit alone saves is the
 * least of its possible multipliers, which a small linear program finds.
 *
 * <p>The gradients are taken by the times and the costs of the burns, in which most limits are linear.
 *
 * @param margins with each price that of easing its limit alone
 * @param warnings one for each set of limits that bind together
 */
record JointLimits(List<Margin> margins, List<String> warnings) {

    /** Multipliers, which are scaled to order one, are the same if they differ by less than this. */
    private static final double SAME = 1e-6;

    /** An active limit, and the gradient of its value by some named quantities of the plan. */
    private record Active(int index, Margin margin, Map<String, Double> gradient) {

        /** The gradient's size, by which each limit is scaled so that the multipliers of all are alike. */
        double scale() {
            return gradient.values().stream().mapToDouble(Math::abs).max().orElseThrow();
        }
    }

    static JointLimits of(OrbitalMission mission, Trajectory path, List<Margin> given) {
        List<List<Active>> groups = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Margin margin = given.get(i);
            Map<String, Double> gradient = margin.binds()
                            || LimitGradients.isAt(
                                    margin.value(), margin.limit().bound())
                    ? new LimitGradients(mission, path).of(margin)
                    : Map.of();
            if (!gradient.isEmpty()) {
                List<Active> joined = new ArrayList<>(List.of(new Active(i, margin, gradient)));
                for (List<Active> group : List.copyOf(groups)) {
                    if (group.stream()
                            .anyMatch(other ->
                                    !Collections.disjoint(other.gradient().keySet(), gradient.keySet()))) {
                        groups.remove(group);
                        joined.addAll(group);
                    }
                }
                joined.sort(Comparator.comparingInt(Active::index));
                groups.add(joined);
            }
        }
        List<Margin> margins = new ArrayList<>(given);
        List<String> warnings = new ArrayList<>();
        for (List<Active> group : groups) {
            double unit = group.stream()
                    .mapToDouble(limit -> Math.abs(limit.margin().price()) * limit.scale())
                    .max()
                    .orElseThrow();
            if (group.size() > 1 && unit > 0) {
                reprice(group, unit, margins, mission.objectiveDimension()).ifPresent(warnings::add);
            }
        }
        return new JointLimits(margins, warnings);
    }

    private static Optional<String> reprice(
            List<Active> group, double unit, List<Margin> margins, Dimension objective) {
        Set<String> together = new LinkedHashSet<>();
        Set<String> idle = new LinkedHashSet<>();
        Margin joint = null;
        for (Active limit : group) {
            double low = extreme(group, limit, unit, GoalType.MINIMIZE);
            double high = extreme(group, limit, unit, GoalType.MAXIMIZE);
            if (high - low > SAME) {
                Margin margin = limit.margin();
                double alone = Math.max(low, Math.min(high, 0));
                double price = Math.abs(alone) < SAME ? 0 : alone * unit / limit.scale();
                margins.set(limit.index(), new Margin(margin.limit(), margin.value(), price));
                together.add(margin.limit().key());
                if (price == 0) {
                    idle.add(margin.limit().key());
                }
                if (price == 0 && margin.binds() && joint == null) {
                    double most = margin.price() < 0 ? low : high;
                    joint = new Margin(
                            margin.limit(),
                            margin.value(),
                            Double.isFinite(most) ? most * unit / limit.scale() : margin.price());
                }
            }
        }
        if (together.size() < 2) {
            return Optional.empty();
        }
        return Optional.of("the limits " + String.join(", ", together) + " bind together"
                + (idle.isEmpty()
                        ? ", so each price is that of moving one alone"
                        : ": nothing is saved by easing only " + String.join(" or only ", idle))
                + (joint == null
                        ? ""
                        : "; eased together, " + joint.priceSentence(objective).replaceFirst(": ", " ")));
    }

    /** Returns the least or the greatest scaled price of one limit, among all prices that give the same gradient. */
    private static double extreme(List<Active> group, Active subject, double unit, GoalType goal) {
        List<LinearConstraint> rows = new ArrayList<>();
        for (String quantity : group.stream()
                .flatMap(limit -> limit.gradient().keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            double[] row = group.stream()
                    .mapToDouble(limit -> limit.gradient().getOrDefault(quantity, 0.0) / limit.scale())
                    .toArray();
            double sum = group.stream()
                    .mapToDouble(limit -> limit.gradient().getOrDefault(quantity, 0.0)
                            * limit.margin().price()
                            / unit)
                    .sum();
            rows.add(new LinearConstraint(row, Relationship.EQ, sum));
        }
        for (Active limit : group) {
            Limit.Side side = limit.margin().limit().side();
            if (side != Limit.Side.FIXED) {
                rows.add(new LinearConstraint(
                        only(group, limit), side == Limit.Side.MAX ? Relationship.LEQ : Relationship.GEQ, 0));
            }
        }
        try {
            return new SimplexSolver()
                    .optimize(
                            new LinearObjectiveFunction(only(group, subject), 0),
                            new LinearConstraintSet(rows),
                            goal,
                            PivotSelectionRule.BLAND)
                    .getValue();
        } catch (MathIllegalStateException e) {
            // Prices that rounding has given the wrong sign fit no multipliers, and are left as they are.
            return e.getSpecifier() != LocalizedOptimFormats.UNBOUNDED_SOLUTION
                    ? Double.NaN
                    : goal == GoalType.MINIMIZE ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
    }

    private static double[] only(List<Active> group, Active one) {
        return group.stream()
                .mapToDouble(limit -> limit.index() == one.index() ? 1 : 0)
                .toArray();
    }
}
