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
        double[][] gradients = gradients(group);
        double[] multipliers = group.stream()
                .mapToDouble(limit -> limit.margin().price() * limit.scale() / unit)
                .toArray();
        List<Limit.Side> sides =
                group.stream().map(limit -> limit.margin().limit().side()).toList();
        for (Active limit : group) {
            MultiplierRange range = MultiplierRange.of(group.indexOf(limit), gradients, multipliers, sides);
            double low = range.low();
            double high = range.high();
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

    /** Returns the scaled gradients, with a row for each quantity and a column for each limit. */
    private static double[][] gradients(List<Active> group) {
        return group.stream()
                .flatMap(limit -> limit.gradient().keySet().stream())
                .distinct()
                .sorted()
                .map(quantity -> group.stream()
                        .mapToDouble(limit -> limit.gradient().getOrDefault(quantity, 0.0) / limit.scale())
                        .toArray())
                .toArray(double[][]::new);
    }
}
