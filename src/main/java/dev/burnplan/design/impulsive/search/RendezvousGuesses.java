package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.mission.Impulse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * Burn sequences whose times are drawn first, within their windows, and that then meet a moving point.
 *
 * @param ends draws the two ends, where the mission leaves them free
 */
record RendezvousGuesses(Scenario scenario, StopWindows windows, Function<SplittableRandom, EndOrbits> ends) {

    /** The scatter of a waypoint about the line of nodes, in radians. */
    private static final double SCATTER = 0.3;

    /** Draws one burn that matches the target's velocity, in the hope that the positions meet. */
    GuessGenerator singleBurn() {
        return random -> {
            EndOrbits orbits = ends.apply(random);
            double time = windows.get(0).at(random.nextDouble());
            State start = orbits.origin().state(time);
            Vector3D jump = orbits.target().state(time).velocity().subtract(start.velocity());
            return Optional.of(orbits.burnSequence(start, List.of(new Impulse(time, jump))));
        };
    }

    /** Draws burns that lean along the track and together are about {@code speed} in size. */
    GuessGenerator byBurns(double speed) {
        int stops = windows.size();
        return random -> {
            double size = speed / stops * Math.exp(random.nextDouble(-2, 1));
            boolean tangential = random.nextBoolean();
            EndOrbits.Jumps jumps = (stop, state, coast) -> tangential
                    ? toFarApsis(state, coast, random)
                    : state.fromRtn(new Vector3D(
                            size * random.nextGaussian() / 4,
                            size * random.nextGaussian(),
                            size * random.nextGaussian() / 4));
            return ends.apply(random)
                    .close(drawTimes(random), jumps, scenario.encounters() > 0 ? stops - 2 : random.nextInt(stops - 1));
        };
    }

    /** Draws the places of the burns between the ends: near the line of nodes, and as high as their times allow. */
    GuessGenerator byWaypoints() {
        return random -> {
            EndOrbits orbits = ends.apply(random);
            double[] times = drawTimes(random);
            int last = times.length - 1;
            State start = orbits.origin().state(times[0]);
            State end = orbits.target().state(times[last]);
            Vector3D nodes = start.momentum().crossProduct(end.momentum());
            List<State> waypoints = new ArrayList<>(List.of(start));
            for (int k = 1; k < last; k++) {
                State near = k == 1 && (last > 2 || random.nextBoolean()) ? start : end;
                Vector3D normal = unit(near.momentum());
                Vector3D line = random.nextBoolean()
                        ? near.position().negate()
                        : nodes.scalarMultiply(random.nextBoolean() ? 1 : -1);
                Vector3D ahead = unit(normal.crossProduct(line));
                double angle = SCATTER * random.nextGaussian();
                Vector3D direction = new Vector3D(Math.cos(angle), unit(line), Math.sin(angle), ahead);
                // The far apsis of the orbit whose half period is the time to the nearer stop, or to that end.
                double coast = random.nextBoolean()
                        ? Math.min(times[k] - times[k - 1], times[k + 1] - times[k])
                        : Math.abs(times[k] - times[near.equals(start) ? 0 : last]);
                double axis = Math.cbrt(scenario.mu() * Math.pow(2 * coast / MathUtils.TWO_PI, 2));
                double low = near.position().getNorm();
                double radius = Math.min(
                        scenario.bounds().ceiling().bound(),
                        Math.max(scenario.floor(), (2 * axis - low) * Math.min(1, random.nextDouble(0.3, 1.5))));
                double speed = Math.sqrt(2 * scenario.mu() * low / (radius * (radius + low)));
                waypoints.add(new State(
                        direction.scalarMultiply(radius),
                        normal.crossProduct(direction).scalarMultiply(speed)));
            }
            waypoints.add(end);
            return orbits.through(start, times, waypoints);
        };
    }

    /** An open window is closed at random, at most where a flight out to the greatest radius and back would end. */
    private double[] drawTimes(SplittableRandom random) {
        double longest = scenario.longestPeriod();
        double share = Math.pow(scenario.bounds().pace() / longest, Math.max(0, random.nextDouble(-0.5, 1)));
        return windows.closedAfter(share * longest).draw(random);
    }

    /** A vector of no length gives NaN, and so a draw that leads nowhere. */
    private static Vector3D unit(Vector3D vector) {
        return vector.scalarMultiply(1 / vector.getNorm());
    }

    /** Returns the tangential jump after which a coast, which may run backwards, ends half way round an orbit. */
    private Vector3D toFarApsis(State state, double coast, SplittableRandom random) {
        double natural = Math.abs(coast) / scenario.period(state);
        double revolutions = 0.5 + Math.floor(natural * Math.min(1, random.nextDouble(0, 1.5)));
        double speed = scenario.speed(state.position().getNorm(), Math.abs(coast) / revolutions);
        double change = Double.isNaN(speed) ? 0 : speed / state.velocity().getNorm() - 1;
        return state.velocity().scalarMultiply(Math.signum(coast) * change);
    }
}
