package dev.burnplan.plan;

import dev.burnplan.astro.State;
import dev.burnplan.mission.OrbitalMission;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A timeline of burns, thrust arcs and gravity assists, with coasts between them, in the mission's frame.
 *
 * @param start the state before the first step
 * @param steps in the order in which they are flown; none overlaps another
 * @param end the state after the last burn, or at the target of a flyby
 * @param arrivalSpeed relative to the goal, before any burn there
 */
public record Trajectory(Waypoint start, List<Step> steps, Waypoint end, double arrivalSpeed) {

    /** A state at a time. */
    public record Waypoint(double time, State state) {}

    public Trajectory {
        steps = List.copyOf(steps);
    }

    /** Returns the trajectory of a list of any one kind of step. */
    public static Trajectory of(Waypoint start, List<? extends Step> steps, Waypoint end, double arrivalSpeed) {
        return new Trajectory(start, List.copyOf(steps), end, arrivalSpeed);
    }

    /** Returns this trajectory with more steps merged in by time. Each list keeps its order, and this one wins ties. */
    public Trajectory with(List<? extends Step> more) {
        List<Step> merged = new ArrayList<>();
        int next = 0;
        for (Step step : steps) {
            while (next < more.size() && more.get(next).time() < step.time()) {
                merged.add(more.get(next++));
            }
            merged.add(step);
        }
        merged.addAll(more.subList(next, more.size()));
        return new Trajectory(start, merged, end, arrivalSpeed);
    }

    /** Returns the impulses. */
    public List<Burn> burns() {
        return all(Burn.class);
    }

    public List<FiniteBurn> finiteBurns() {
        return all(FiniteBurn.class);
    }

    /** Returns the impulses and the finite burns together. */
    public List<Maneuver> maneuvers() {
        return all(Maneuver.class);
    }

    /** Returns the thrust arcs, including those of finite burns. */
    public List<ThrustArc> arcs() {
        return steps.stream()
                .map(step -> step instanceof FiniteBurn burn ? burn.arc() : step)
                .filter(ThrustArc.class::isInstance)
                .map(ThrustArc.class::cast)
                .toList();
    }

    /** Returns the gravity assists. */
    public List<Flyby> flybys() {
        return all(Flyby.class);
    }

    private <S extends Step> List<S> all(Class<S> kind) {
        return steps.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Returns the planets that are passed, as in "venus, earth", or "none". */
    public String sequence() {
        return flybys().isEmpty()
                ? "none"
                : flybys().stream().map(flyby -> flyby.body().key()).collect(Collectors.joining(", "));
    }

    /** Returns what the maneuvers before the one at an index cost. */
    public double spentBefore(int index) {
        return maneuvers().subList(0, index).stream().mapToDouble(Step::cost).sum();
    }

    /** Returns the delta-v that the engine supplies in all. */
    public double totalDv() {
        return steps.stream().mapToDouble(Step::cost).sum();
    }

    /** Returns the time from start to end, without the wait before the first burn. */
    public double flightTime() {
        return end.time() - start.time();
    }

    /** Returns the time for which the engine thrusts. */
    public double thrustTime() {
        return arcs().stream().mapToDouble(ThrustArc::duration).sum();
    }

    /** Returns what a mission minimizes: the total cost, the time of arrival or the propellant. */
    public double objective(OrbitalMission mission) {
        return switch (mission.objectiveDimension()) {
            case DURATION -> end.time();
            case MASS -> arcs().stream().mapToDouble(ThrustArc::propellant).sum();
            default -> totalDv();
        };
    }
}
