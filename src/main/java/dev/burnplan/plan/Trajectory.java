package dev.burnplan.plan;

import dev.burnplan.astro.State;
import dev.burnplan.mission.OrbitalMission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A path of burns, thrust arcs and coasts, in the mission's frame.
 *
 * @param start the state before the first burn
 * @param burns in time order
 * @param arcs in time order; none overlaps another, or holds a burn inside it
 * @param finiteBurns the arcs again, with their states, where they are the burns of an impulsive mission
 * @param flybys the gravity assists, in time order
 * @param end the state after the last burn, or at the target of a flyby
 * @param arrivalSpeed relative to the goal, before any burn there
 */
public record Trajectory(
        Waypoint start,
        List<Burn> burns,
        List<ThrustArc> arcs,
        List<FiniteBurn> finiteBurns,
        List<Flyby> flybys,
        Waypoint end,
        double arrivalSpeed) {

    /** A state at a time. */
    public record Waypoint(double time, State state) {}

    public Trajectory {
        burns = List.copyOf(burns);
        arcs = List.copyOf(arcs);
        finiteBurns = List.copyOf(finiteBurns);
        flybys = List.copyOf(flybys);
    }

    /** Makes a path whose arcs are no finite burns. */
    public Trajectory(Waypoint start, List<Burn> burns, List<ThrustArc> arcs, Waypoint end, double arrivalSpeed) {
        this(start, burns, arcs, List.of(), List.of(), end, arrivalSpeed);
    }

    /** Returns the path of some impulses and finite burns. */
    public static Trajectory of(Waypoint start, List<Maneuver> maneuvers, Waypoint end, double arrivalSpeed) {
        List<Burn> burns = maneuvers.stream()
                .filter(Burn.class::isInstance)
                .map(Burn.class::cast)
                .toList();
        List<FiniteBurn> finite = maneuvers.stream()
                .filter(FiniteBurn.class::isInstance)
                .map(FiniteBurn.class::cast)
                .toList();
        return new Trajectory(
                start, burns, finite.stream().map(FiniteBurn::arc).toList(), finite, List.of(), end, arrivalSpeed);
    }

    /** Returns the same path with gravity assists. */
    public Trajectory via(List<Flyby> assists) {
        return new Trajectory(start, burns, arcs, finiteBurns, assists, end, arrivalSpeed);
    }

    /** Returns every jump in velocity, in time order: the impulses, and each assist as a burn that costs nothing. */
    public List<Burn> jumps() {
        return flybys.isEmpty()
                ? burns
                : Stream.concat(burns.stream(), flybys.stream().map(Flyby::asBurn))
                        .sorted(Comparator.comparingDouble(Burn::time))
                        .toList();
    }

    /** Returns the planets that are passed, as in "venus, earth", or "none". */
    public String sequence() {
        return flybys.isEmpty()
                ? "none"
                : flybys.stream().map(flyby -> flyby.body().key()).collect(Collectors.joining(", "));
    }

    /** Returns the impulses and the finite burns together, in time order. */
    public List<Maneuver> maneuvers() {
        List<Maneuver> all = new ArrayList<>(burns);
        all.addAll(finiteBurns);
        if (!finiteBurns.isEmpty()) {
            all.sort(Comparator.comparingDouble(Maneuver::time));
        }
        return all;
    }

    /** Returns what the maneuvers before the one at an index cost. */
    public double spentBefore(int index) {
        return maneuvers().subList(0, index).stream()
                .mapToDouble(Maneuver::cost)
                .sum();
    }

    /** Makes a path of burns and coasts alone. */
    public Trajectory(Waypoint start, List<Burn> burns, Waypoint end, double arrivalSpeed) {
        this(start, burns, List.of(), end, arrivalSpeed);
    }

    /** Returns the sum of the burns' costs and of what the arcs give. */
    public double totalDv() {
        return costOfFirst(burns.size())
                + arcs.stream().mapToDouble(ThrustArc::deltaV).sum();
    }

    /** Returns the sum of the costs of the first burns. */
    public double costOfFirst(int count) {
        double sum = 0;
        for (Burn burn : burns.subList(0, count)) {
            sum += burn.cost();
        }
        return sum;
    }

    /** Returns the time from start to end, without the wait before the first burn. */
    public double flightTime() {
        return end.time() - start.time();
    }

    /** Returns the time for which the engine thrusts. */
    public double thrustTime() {
        return arcs.stream().mapToDouble(ThrustArc::duration).sum();
    }

    /** Returns what a mission minimizes: the total cost, the time of arrival or the propellant. */
    public double objective(OrbitalMission mission) {
        return switch (mission.objectiveDimension()) {
            case DURATION -> end.time();
            case MASS -> arcs.stream().mapToDouble(ThrustArc::propellant).sum();
            default -> totalDv();
        };
    }
}
