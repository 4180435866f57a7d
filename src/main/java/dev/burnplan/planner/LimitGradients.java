package dev.burnplan.planner;

import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Trajectory;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The gradients of a plan's limits by the times of its events and the costs of its burns, each under a name. */
record LimitGradients(OrbitalMission mission, Trajectory path) {

    /** The step of a central difference, in m/s: small beside any launch, and large beside rounding. */
    private static final double SPEED_STEP = 1e-3;

    /** Returns the gradient of a limit's value; empty if that depends on more than times and costs. */
    Map<String, Double> of(Margin margin) {
        double value = margin.value();
        List<Maneuver> burns = path.maneuvers();
        List<Double> encounters = Stream.of(
                        Stream.of(path.start().time()),
                        path.flybys().stream().map(Flyby::time),
                        Stream.of(path.end().time()))
                .flatMap(times -> times)
                .toList();
        Spacecraft craft = mission.spacecraft();
        return switch (margin.limit().key().replaceAll("\\[\\d+]", "[]")) {
            case "depart", "arrive", "burns[].time" -> Map.of(time(value), 1.0);
            case "flight_time" -> spans(List.of(path.start().time(), path.end().time()), value);
            case "via[].flight_time" -> spans(encounters.subList(index(margin), index(margin) + 2), value);
            case "last_leg" -> spans(encounters.subList(encounters.size() - 2, encounters.size()), value);
            case "limits.gap" -> spans(burns.stream().map(Maneuver::time).toList(), value);
            case "limits.total_dv" -> costs(burn -> true, 1);
            case "spacecraft.dry_mass" ->
                craft == null || craft.exhaustSpeed() == null
                        ? Map.of()
                        : costs(burn -> true, -value / craft.exhaustSpeed());
            case "limits.burn" -> {
                IntPredicate capped = burn -> isAt(burns.get(burn).cost(), value);
                // The price is the sum over the burns at the cap, and is taken to be shared evenly.
                yield costs(
                        capped,
                        1.0
                                / (double) IntStream.range(0, burns.size())
                                        .filter(capped)
                                        .count());
            }
            case "burns[].max" ->
                costs(burn -> burn == index(margin) && isAt(burns.get(burn).cost(), value), 1);
            case "departure.max_c3" -> launch(Math.sqrt(value));
            default -> Map.of();
        };
    }

    static boolean isAt(double value, double bound) {
        return Math.abs(value - bound) <= Margin.TOLERANCE * Math.max(1, Math.abs(bound));
    }

    private Map<String, Double> launch(double speed) {
        BurnCost burnCost = mission.departure().burnCost();
        double slope = (burnCost.cost(speed + SPEED_STEP) - burnCost.cost(speed - SPEED_STEP)) / (2 * SPEED_STEP);
        return slope > 0 ? costs(burn -> burn == 0, 2 * speed / slope) : Map.of();
    }

    private Map<String, Double> costs(IntPredicate counted, double slope) {
        return IntStream.range(0, path.maneuvers().size())
                .filter(counted)
                .boxed()
                .collect(Collectors.toMap(burn -> "cost " + burn, burn -> slope));
    }

    /** Returns the mean gradient of those spans between successive times that have a length. */
    private Map<String, Double> spans(List<Double> times, double length) {
        int[] ends = IntStream.range(1, times.size())
                .filter(k -> isAt(times.get(k) - times.get(k - 1), length))
                .toArray();
        Map<String, Double> gradient = new HashMap<>();
        for (int k : ends) {
            gradient.merge(time(times.get(k)), 1.0 / ends.length, Double::sum);
            gradient.merge(time(times.get(k - 1)), -1.0 / ends.length, Double::sum);
        }
        gradient.values().removeIf(slope -> slope == 0);
        return gradient;
    }

    /** Names the event that is nearest to a time. A burn at an end of the flight is that end. */
    private String time(double time) {
        return "time "
                + Stream.of(
                                Stream.of(path.start().time(), path.end().time()),
                                path.maneuvers().stream().map(Maneuver::time),
                                path.flybys().stream().map(Flyby::time))
                        .flatMap(times -> times)
                        .min(Comparator.comparingDouble(event -> Math.abs(event - time)))
                        .orElseThrow();
    }

    private static int index(Margin margin) {
        return Integer.parseInt(margin.limit().key().replaceAll("\\D", ""));
    }
}
