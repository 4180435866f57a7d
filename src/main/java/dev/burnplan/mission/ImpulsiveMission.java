package dev.burnplan.mission;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.EphemerisFile;
import dev.burnplan.optim.SolverChoice;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/**
 * Burns and coasts between two boundary conditions: a transfer, a geostationary positioning or a rendezvous. Every
 * vector in it is in {@link #frame()}.
 *
 * @param via the gravity assists of a rendezvous; null if it has none
 * @param guess where one local solve starts; if null, burnplan searches
 */
public record ImpulsiveMission(
        String name,
        Body center,
        AbsoluteDate epoch,
        Orbit from,
        Departure departure,
        Goal goal,
        @Nullable Via via,
        Schedule schedule,
        Burns burns,
        Limits limits,
        Objective minimize,
        Dynamics dynamics,
        BurnModel burnModel,
        @Nullable EphemerisFile ephemeris,
        @Nullable Spacecraft spacecraft,
        Identity identity,
        SolverChoice solver,
        @Nullable Guess guess,
        List<String> warnings)
        implements OrbitalMission {

    /** What to make as small as possible. */
    public enum Objective {
        /** The sum of the burns' costs. */
        DV,
        /** The time of arrival. */
        TIME
    }

    public ImpulsiveMission {
        warnings = List.copyOf(warnings);
    }

    @Override
    public Dimension objectiveDimension() {
        return minimize == Objective.DV ? Dimension.SPEED : Dimension.DURATION;
    }

    /** Tells whether the burn at {@code index} among {@code count} takes time. */
    public boolean isFinite(int index, int count) {
        boolean leavesPlanet = index == 0 && (from instanceof Orbit.Planet || !departure.equals(Departure.PLAIN));
        boolean meetsPlanet = index == count - 1
                && !(arrival() instanceof Arrival.Flyby)
                && goal instanceof Goal.Rendezvous rendezvous
                && rendezvous.target() instanceof Orbit.Planet;
        return burnModel == BurnModel.FINITE && index < count && !leavesPlanet && !meetsPlanet;
    }

    /**
     * Returns how long the engine takes over a burn, after others that cost {@code spent}; NaN if that is not known.
     */
    public double burnTime(double spent, double cost) {
        Double propellant = spacecraft == null ? null : spacecraft.propellant(spent, cost);
        if (spacecraft == null || spacecraft.thrust() == null) {
            return Double.NaN;
        }
        Double exhaust = spacecraft.exhaustSpeed();
        return (propellant == null || exhaust == null ? spacecraft.mass() * cost : propellant * exhaust)
                / spacecraft.thrust();
    }

    /** Returns the same rendezvous with another target. */
    public ImpulsiveMission toward(Orbit.Moving target) {
        Goal.Rendezvous usual = (Goal.Rendezvous) goal;
        return between(from, departure, new Goal.Rendezvous(target, usual.arrival(), usual.offset()));
    }

    /** Returns the same mission with other ends. */
    public ImpulsiveMission between(Orbit start, Departure leaving, Goal end) {
        return with(start, leaving, end, schedule, minimize, dynamics);
    }

    /** Returns the same mission with no force but the centre's. */
    public ImpulsiveMission onConics() {
        return with(from, departure, goal, schedule, minimize, Dynamics.KEPLER);
    }

    /** Returns the same mission in other windows. */
    public ImpulsiveMission within(Schedule windows) {
        return with(from, departure, goal, windows, minimize, dynamics);
    }

    /** Returns the same mission at the least cost, with an earlier last arrival. */
    public ImpulsiveMission cheapestBy(double deadline) {
        Schedule windows = new Schedule(
                schedule.depart(), schedule.arrive().intersect(Window.before(deadline)), schedule.flightTime());
        return with(from, departure, goal, windows, Objective.DV, dynamics);
    }

    private ImpulsiveMission with(
            Orbit start, Departure leaving, Goal end, Schedule windows, Objective objective, Dynamics forces) {
        return new ImpulsiveMission(
                name,
                center,
                epoch,
                start,
                leaving,
                end,
                via,
                windows,
                burns,
                limits,
                objective,
                forces,
                burnModel,
                ephemeris,
                spacecraft,
                identity,
                solver,
                guess,
                warnings);
    }

    /** Returns the cost function of the burn at {@code index} among {@code count}. */
    public BurnCost burnCost(int index, int count) {
        if (index == 0 && !(departure.burnCost() instanceof BurnCost.Whole)) {
            return departure.burnCost();
        }
        return index == count - 1 && arrival() instanceof Arrival.Capture capture ? capture.burnCost() : BurnCost.WHOLE;
    }
}
