package dev.burnplan.mission;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** A flight about one body between two boundary conditions, whatever propels it. Vectors are in {@link #frame()}. */
public sealed interface OrbitalMission extends Mission permits ImpulsiveMission, LowThrustMission {

    Body center();

    AbsoluteDate epoch();

    Orbit from();

    Departure departure();

    Goal goal();

    Schedule schedule();

    Limits limits();

    @Nullable
    Spacecraft spacecraft();

    /** Returns what other tools call the spacecraft. */
    default Identity identity() {
        return Identity.UNKNOWN;
    }

    /** Returns the frame of the mission and of its plan. */
    default ReferenceFrame frame() {
        return ReferenceFrame.standard(center());
    }

    /** Returns the date at a number of seconds from the epoch. */
    default AbsoluteDate date(double time) {
        return epoch().shiftedBy(time);
    }

    /** Returns the forces that the mission asks for. */
    default Dynamics dynamics() {
        return Dynamics.KEPLER;
    }

    /** Returns the forces on the spacecraft. */
    default Forces spacecraftForces(SpaceEnvironment environment) {
        return spacecraftForces(dynamics(), environment);
    }

    /**
     * Returns what of some dynamics acts on the spacecraft. A planet that it leaves or meets is a patched conic, so its
     * gravity is left out.
     */
    default Forces spacecraftForces(Dynamics dynamics, SpaceEnvironment environment) {
        List<Body> ends = Stream.of(from(), goal() instanceof Goal.Rendezvous goal ? goal.target() : from())
                .flatMap(end -> end instanceof Orbit.Planet planet ? Stream.of(planet.body()) : Stream.empty())
                .toList();
        return new Forces(center(), dynamics.without(ends, center()), area(), environment);
    }

    /**
     * Returns the forces on a target that coasts: a small body feels every planet, a satellite what the spacecraft
     * does.
     */
    default Forces targetForces(Dynamics dynamics, SpaceEnvironment environment) {
        return new Forces(center(), center() == Body.SUN ? dynamics.gravityAlone() : dynamics, area(), environment);
    }

    /** Returns all the forces that burnplan models for this centre and this spacecraft. */
    default Dynamics fullDynamics() {
        return Dynamics.full(center(), area() > 0);
    }

    /** Returns the mass after burns of this total cost. Where it is not known no force depends on it, and it is one. */
    default double massAfter(double cost) {
        Spacecraft craft = spacecraft();
        return craft == null ? 1 : Objects.requireNonNullElse(craft.massAfter(cost), craft.mass());
    }

    private double area() {
        Spacecraft craft = spacecraft();
        return craft == null ? 0 : Objects.requireNonNullElse(craft.area(), 0.0);
    }

    /** Tells whether the flight ends with no burn, at a flyby or at an entry. */
    default boolean endsCoasting() {
        return arrival() instanceof Arrival.Flyby || goal() instanceof Goal.Entry;
    }

    /** Returns how the flight ends; only a rendezvous can end other than by matching its goal. */
    default Arrival arrival() {
        return goal() instanceof Goal.Rendezvous rendezvous ? rendezvous.arrival() : Arrival.MATCH;
    }
}
