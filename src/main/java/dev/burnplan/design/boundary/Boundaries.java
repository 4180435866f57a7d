package dev.burnplan.design.boundary;

import dev.burnplan.astro.Averaging;
import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.design.motion.Integration;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Station;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The two boundary conditions of a mission.
 *
 * @param pole of the departure planet, from whose equator the declination of the asymptote counts
 */
public record Boundaries(Origin origin, Destination destination, Vector3D pole) {

    /** A solver may overstep a window slightly, so a search stays this many seconds inside the ephemeris. */
    private static final double EPHEMERIS_MARGIN = 60;

    /** In a short table, the margin is at most this share of it. */
    private static final double TABLE_MARGIN = 1e-4;

    /** Returns the departures and the arrivals for which the data of the two ends tell where they are. */
    public static Schedule known(OrbitalMission mission, SpaceEnvironment environment) {
        return new Schedule(known(mission.from(), mission, environment), arrivals(mission, environment), Window.OPEN);
    }

    /** An arrival is held only to the solver's tolerance, so it keeps off a table's ends unless it is fixed there. */
    private static Window arrivals(OrbitalMission mission, SpaceEnvironment environment) {
        if (!(mission.goal() instanceof Goal.Rendezvous goal)) {
            return Window.OPEN;
        }
        Window known = known(goal.target(), mission, environment);
        double margin =
                goal.target() instanceof Orbit.Tabulated ? Math.min(EPHEMERIS_MARGIN, TABLE_MARGIN * known.width()) : 0;
        Window inner = new Window(known.low() + margin, known.high() - margin);
        return inner.intersect(mission.schedule().tightened().arrive()).isEmpty() ? known : inner;
    }

    private static Window known(Orbit orbit, OrbitalMission mission, SpaceEnvironment environment) {
        if (orbit instanceof Orbit.Tabulated table) {
            return table.span(mission.epoch());
        }
        return orbit instanceof Orbit.Planet
                ? Window.before(
                        environment.ephemeris().end() - environment.ephemerisTime(mission.epoch()) - EPHEMERIS_MARGIN)
                : Window.OPEN;
    }

    /** Returns the conditions, which will be asked about the times of these windows and those near them. */
    public static Boundaries of(OrbitalMission mission, Schedule windows, SpaceEnvironment environment) {
        double mu = mission.center().mu();
        Origin origin = mission.from() instanceof Orbit.Anywhere anywhere
                ? new Origin.Free(anywhere.elements(), mu, MeanStates.of(anywhere.mean(), mission, environment))
                : new Origin.Riding(Track.of((Orbit.Moving) mission.from(), mission, windows.depart(), environment));
        Destination destination;
        if (mission.goal() instanceof Goal.Rendezvous goal) {
            Window span = new Window(windows.depart().low(), windows.arrive().high());
            Track target = Track.of(goal.target(), mission, span, environment);
            if (origin instanceof Origin.Riding riding
                    && riding.track() instanceof SlotTrack from
                    && target instanceof SlotTrack to
                    && mission.dynamics().isKepler()
                    && to.staysLevel()) {
                origin = new Origin.Riding(from.levelled());
                target = to.levelled();
            }
            destination =
                    new Destination.Target(target.holdPoint(goal.offset()), goal.arrival() instanceof Arrival.Flyby);
        } else if (mission.goal() instanceof Goal.Entry entry) {
            destination = new EntryInterface(entry, mission, environment, 0, 0);
        } else {
            double earliest = windows.depart().low();
            destination = TargetOrbit.of(
                    (Goal.Transfer) mission.goal(), mission, earliest, origin.state(earliest, 0), environment);
        }
        Vector3D pole = mission.from() instanceof Orbit.Planet planet
                ? environment
                        .rotation(new ReferenceFrame(planet.body(), Axes.EQUATOR), mission.frame(), mission.epoch())
                        .applyTo(Vector3D.PLUS_K)
                : Vector3D.PLUS_K;
        return new Boundaries(origin, destination, pole);
    }

    /**
     * Returns the conditions as a search on conics should see them. Satellites go on the conics that they have at a time:
     * they and the spacecraft then share the same error, which mostly cancels. Towards a mean orbit, that is the conic of
     * the mean elements. What orbits the Sun keeps its true path, and so does a satellite whose other end is a body,
     * which shares no such error.
     */
    public Boundaries onConics(OrbitalMission mission, double time) {
        if (mission.dynamics().isKepler() || mission.center() == Body.SUN) {
            return this;
        }
        double mu = mission.center().mu();
        if (destination instanceof EntryInterface entry
                && entry.goal().hasPlace()
                && mission.dynamics().degree() > 0
                && origin instanceof Origin.Riding riding
                && Averaging.covers(riding.track().state(time))) {
            return entry.onConics(riding.track().state(time), time, pole);
        }
        MeanStates means = destination instanceof TargetOrbit goal ? goal.means() : null;
        Boundaries conics = changed(mission, (orbit, track, isTarget) -> {
            if (!(orbit instanceof Orbit.Coasting) || meetsPlanet(mission)) {
                return track;
            }
            State state = track.state(time);
            return Track.conic(
                    mu, means == null ? state : means.toMean(time, state).state(), time);
        });
        return new Boundaries(
                conics.origin instanceof Origin.Free free ? new Origin.Free(free.orbit(), mu) : conics.origin,
                conics.destination instanceof TargetOrbit goal ? goal.onConics(time) : conics.destination,
                pole);
    }

    /** Tells whether a mission is a rendezvous that has a body's centre at either end. */
    public static boolean meetsPlanet(OrbitalMission mission) {
        return mission.goal() instanceof Goal.Rendezvous goal
                && (mission.from() instanceof Orbit.Planet || goal.target() instanceof Orbit.Planet);
    }

    /** Returns the conditions with each slot at the radius at which it does not drift, at about the time it is used. */
    public Boundaries driftFree(
            OrbitalMission mission, double departure, double arrival, SpaceEnvironment environment) {
        if (mission.dynamics().isKepler()) {
            return this;
        }
        Integration motion = new Integration(mission.spacecraftForces(environment), mission.epoch());
        return changed(mission, (orbit, track, isTarget) -> {
            double time = isTarget ? arrival : departure;
            return orbit instanceof Orbit.Slot slot
                    ? track.scaled(GeostationaryRing.driftFreeScale(
                            slot.longitude() + Station.leapAngle(mission, time, environment),
                            mission.date(time),
                            environment,
                            (state, day) -> State.of(motion.coast(time, state.toArray(), mission.massAfter(0), day)
                                    .end())))
                    : track;
        });
    }

    private interface Change {
        Track of(Orbit orbit, Track track, boolean isTarget);
    }

    private Boundaries changed(OrbitalMission mission, Change change) {
        return new Boundaries(
                origin instanceof Origin.Riding riding
                        ? new Origin.Riding(change.of(mission.from(), riding.track(), false))
                        : origin,
                destination instanceof Destination.Target target && mission.goal() instanceof Goal.Rendezvous goal
                        ? new Destination.Target(change.of(goal.target(), target.track(), true), target.flyby())
                        : destination,
                pole);
    }
}
