package dev.burnplan.soak;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Random burns about the Earth. The mission from their start to their end has at least this plan.
 *
 * @param from the state at the epoch
 * @param to the state at the deadline
 * @param leastAltitude of the periapsides of all its orbits
 */
record KnownPlan(State from, State to, double deadline, List<Double> times, List<Double> costs, double leastAltitude) {

    private static final double MU = Body.EARTH.mu();

    /** Every orbit stays between these radii, which are inside the default limits of any mission between its ends. */
    private static final double LOWEST = 6.6e6;

    private static final double HIGHEST = 1.3e8;
    private static final double HIGHEST_OVER_END = 5;

    /** Draws burns of about a size, flown backwards from a state at a deadline. */
    static KnownPlan endingAt(State to, double deadline, int burns, double size, Dice dice) {
        return Stream.generate(() -> draw(to, deadline, burns, size, dice))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    double totalCost() {
        return costs.stream().mapToDouble(Double::doubleValue).sum();
    }

    double greatestCost() {
        return costs.stream().mapToDouble(Double::doubleValue).max().orElseThrow();
    }

    /** Returns the least time between two burns; for one burn, the deadline. */
    double leastGap() {
        return IntStream.range(1, times.size())
                .mapToDouble(k -> times.get(k) - times.get(k - 1))
                .min()
                .orElse(deadline);
    }

    double arrival() {
        return times.get(times.size() - 1);
    }

    private static Optional<KnownPlan> draw(State to, double deadline, int burns, double size, Dice dice) {
        List<Double> times = Stream.generate(() -> dice.between(0, deadline))
                .limit(burns)
                .sorted()
                .toList();
        List<Double> costs = new ArrayList<>();
        Elements end = Elements.of(to, MU);
        double lowest = end.periapsis();
        State state = to;
        double time = deadline;
        for (int k = burns - 1; k >= 0; k--) {
            state = Kepler.propagate(MU, state, times.get(k) - time);
            time = times.get(k);
            // Burns along the track are efficient, and so are harder for a search to beat.
            Vector3D local = dice.direction().add(dice.either(0, -3, 3), Vector3D.PLUS_J);
            costs.add(0, size * dice.scale(0.3, 1));
            state = state.kicked(state.fromRtn(local.normalize()).scalarMultiply(-costs.get(0)));
            Elements orbit = Elements.of(state, MU);
            lowest = Math.min(lowest, orbit.periapsis());
            if (lowest < LOWEST || !(orbit.apoapsis() < Math.min(HIGHEST, HIGHEST_OVER_END * end.apoapsis()))) {
                return Optional.empty();
            }
        }
        return Optional.of(new KnownPlan(
                Kepler.propagate(MU, state, -time), to, deadline, times, costs, lowest - Body.EARTH.radius()));
    }
}
