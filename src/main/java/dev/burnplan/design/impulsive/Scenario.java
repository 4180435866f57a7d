package dev.burnplan.design.impulsive;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Boundaries;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.motion.Integration;
import dev.burnplan.design.motion.Motion;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;

/**
 * A mission made ready for the model: its two boundary conditions, and defaults for what it leaves open.
 *
 * @param ends the boundary conditions of this scenario, which may stand in for {@code trueEnds} in a search on conics
 * @param engine null if every burn is an impulse
 */
public record Scenario(
        ImpulsiveMission mission,
        SpaceEnvironment environment,
        DefaultBounds bounds,
        Boundaries ends,
        Boundaries trueEnds,
        Motion motion,
        @Nullable Firing engine) {

    /** Returns the scenario of the search: impulses and conics, whatever the mission asks for in the end. */
    public static Scenario of(ImpulsiveMission mission, SpaceEnvironment environment) {
        DefaultBounds bounds = DefaultBounds.of(mission, environment);
        Boundaries ends = Boundaries.of(mission, bounds.schedule(), environment);
        return new Scenario(
                mission,
                environment,
                bounds,
                ends.onConics(mission, bounds.schedule().depart().low()),
                ends,
                Motion.conics(mission.center().mu()),
                null);
    }

    /** Returns the scenario under the mission's own forces, for flights that begin and end near two times. */
    public Scenario inFull(double departure, double arrival, BurnModel burns) {
        Integration integration = new Integration(mission.spacecraftForces(environment), mission.epoch());
        Spacecraft craft = mission.spacecraft();
        Firing firing =
                burns == BurnModel.FINITE && craft != null && craft.thrust() != null && craft.exhaustSpeed() != null
                        ? new Firing(integration, craft.thrust(), craft.exhaustSpeed())
                        : null;
        return new Scenario(
                mission,
                environment,
                bounds,
                trueEnds.driftFree(mission, departure, arrival, environment),
                trueEnds,
                integration.forces().dynamics().isKepler() ? motion : integration,
                firing);
    }

    /** Returns the same scenario within other bounds. */
    public Scenario within(DefaultBounds other) {
        return new Scenario(mission, environment, other, ends, trueEnds, motion, engine);
    }

    public Origin origin() {
        return ends.origin();
    }

    public Destination destination() {
        return ends.destination();
    }

    /** Returns the pole of the departure planet, from whose equator the declination of the asymptote counts. */
    public Vector3D pole() {
        return ends.pole();
    }

    /** Tells whether a flight is integrated, and so known less closely than a closed form. */
    public boolean isIntegrated() {
        return engine != null || motion instanceof Integration;
    }

    /** Tells whether an end is a slot whose radius depends on when it is used. */
    public boolean hasPerturbedSlot() {
        return !mission.dynamics().isKepler()
                && (mission.from() instanceof Orbit.Slot
                        || (mission.goal() instanceof Goal.Rendezvous goal && goal.target() instanceof Orbit.Slot));
    }

    /** Returns how the burn at an index among a number is fired; null if it is an impulse. */
    @Nullable
    Firing firing(int burn, int burns) {
        return mission.isFinite(burn, burns) ? engine : null;
    }

    public double mu() {
        return mission.center().mu();
    }

    /** Returns the windows, each closed by its default and narrowed to what the others allow. */
    public Schedule schedule() {
        return bounds.schedule();
    }

    /** Returns the least radius allowed. */
    public double floor() {
        return mission.center().radius() + mission.limits().minAltitude();
    }

    /** Returns the least time between two burns. */
    public double gap() {
        return bounds.gap().bound();
    }

    /** Returns the least duration of the coast after a stop, in a flight of a number of burns. */
    public double leastCoast(int stop, int burns) {
        return stop + 1 < burns || (stop > 0 && DefaultBounds.limitsApproach(mission)) ? gap() : 0;
    }

    /** Returns the number of stops that are no burn: one for a flyby's encounter, or for an entry. */
    public int encounters() {
        return mission.endsCoasting() ? 1 : 0;
    }

    /** Returns the number of a sequence's burns. */
    public int burns(BurnSequence burnSequence) {
        return burnSequence.size() - encounters();
    }

    /** Returns the limit on the cost of the burn at an index. */
    public double cap(int burn) {
        return Math.min(mission.limits().burn(), mission.burns().entry(burn).max());
    }

    /** Returns the most that all burns together may cost. */
    public double budget() {
        Spacecraft craft = mission.spacecraft();
        double propellant = craft == null || craft.dryMass() == null || craft.exhaustSpeed() == null
                ? Double.POSITIVE_INFINITY
                : craft.exhaustSpeed() * Math.log(craft.mass() / craft.dryMass());
        return Math.min(propellant, mission.limits().totalDv());
    }

    /** Returns the arrivals that the windows allow after a departure; with room for the gaps, if there is any. */
    public Window arrivals(double departure, int stops) {
        Window flight = schedule().flightTime();
        Window allowed = schedule().arrive();
        double gaps = Math.max(0, stops - encounters() - 1) * gap();
        double latest = allowed.clamp(departure + flight.high());
        return new Window(Math.min(latest, allowed.clamp(departure + Math.max(gaps, flight.low()))), latest);
    }

    /** Returns the osculating elements of a state. */
    public Elements elements(State state) {
        return Elements.of(state, mu());
    }

    /** Returns the time in which a circular orbit at this radius turns one radian. */
    public double timeScale(double radius) {
        return radius * Math.sqrt(radius / mu());
    }

    /** Returns the period of a state's orbit, or if that is open, of the circle through its position. */
    public double period(State state) {
        double period = elements(state).period(mu());
        return Double.isFinite(period)
                ? period
                : MathUtils.TWO_PI * timeScale(state.position().getNorm());
    }

    /** Returns about the period of a flight out to the greatest radius and back. */
    public double longestPeriod() {
        return MathUtils.TWO_PI * timeScale(bounds.ceiling().bound() / 2);
    }

    /** Returns the next time, from a moment on, at which a track's osculating orbit points along a direction. */
    public double passage(Track track, Vector3D direction, double moment) {
        State state = track.state(moment);
        if (state.position().isNaN()) {
            return Double.NaN;
        }
        Elements orbit = elements(state);
        double period = period(state);
        double wait =
                orbit.at(orbit.anomalyTowards(direction)).timeSincePeriapsis(mu()) - orbit.timeSincePeriapsis(mu());
        return moment + wait - period * Math.floor(wait / period);
    }

    /** Returns the speed at a radius on an orbit that has a period; NaN if no such orbit gets there. */
    public double speed(double radius, double period) {
        double axis = Math.cbrt(mu() * period * Math.abs(period) / (MathUtils.TWO_PI * MathUtils.TWO_PI));
        return axis > 0 ? Math.sqrt(mu() * (2 / radius - 1 / axis)) : Double.NaN;
    }

    /** Tells whether an end is a planet, or is paid for or limited as one. */
    public boolean hasPlanetEnd() {
        return startsAtPlanet() || endsAtPlanet();
    }

    boolean startsAtPlanet() {
        return mission.from() instanceof Orbit.Planet || !mission.departure().equals(Departure.PLAIN);
    }

    boolean endsAtPlanet() {
        return mission.goal() instanceof Goal.Rendezvous goal && goal.target() instanceof Orbit.Planet;
    }
}
