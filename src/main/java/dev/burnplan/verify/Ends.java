package dev.burnplan.verify;

import dev.burnplan.astro.Averaging;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Drift;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.NearestOrbit;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Station;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/** Where a mission wants the spacecraft at its two ends. Where the point is free, it is the one nearest to the plan's. */
public final class Ends {

    private final OrbitalMission mission;
    private final ReferenceForces onSpacecraft;
    private final ReferenceForces onTarget;
    private final SpaceEnvironment environment;
    private final double mu;

    public Ends(OrbitalMission mission, SpaceEnvironment environment) {
        this(mission, mission.dynamics(), environment);
    }

    /** Moves the two ends under other forces than the mission's. */
    Ends(OrbitalMission mission, Dynamics dynamics, SpaceEnvironment environment) {
        this.mission = mission;
        this.environment = environment;
        onSpacecraft = ReferenceForces.onSpacecraft(mission, dynamics, environment);
        onTarget = ReferenceForces.onTarget(mission, dynamics, environment);
        mu = mission.center().mu();
    }

    /** Returns the state on the mission's {@code from} that a plan's start must be. */
    public State start(double time, State claimed) {
        if (!(mission.from() instanceof Orbit.Anywhere anywhere)) {
            return locate((Orbit.Moving) mission.from(), time, claimed);
        }
        return inElements(anywhere.mean(), time, claimed, state -> towards(anywhere.elements(), state.position(), mu));
    }

    /** Returns the state on the mission's goal that a flight's end must be. */
    public State end(double time, State flown) {
        if (mission.goal() instanceof Goal.Rendezvous goal) {
            return locate(goal.target(), time, flown).holdPoint(goal.offset());
        }
        if (mission.goal() instanceof Goal.Entry entry) {
            return new EntryAudit(mission, entry, environment).nearest(new Waypoint(time, flown));
        }
        Goal.Transfer goal = (Goal.Transfer) mission.goal();
        Rotation axes = goal.axesAt(mission.date(time), mission, environment);
        Drift.Relations relations = goal.drift().under(mission.dynamics(), environment);
        return inElements(goal.mean(), time, flown, state -> {
            Map<Element, Double> held = NearestOrbit.to(Elements.of(state.rotated(axes), mu), goal, relations)
                    .orElse(goal.elements());
            return nearest(new Goal.Transfer(held, goal.axes(), goal.axesEpoch()), axes, mu, state);
        });
    }

    /** Returns the state whose conic has the elements that an end speaks of: the mean ones, or the state's own. */
    State seen(boolean mean, double time, State state) {
        return mean && mission.center() == Body.EARTH ? averaging().toMean(state, mission.date(time)) : state;
    }

    /** Moves a state to an orbit, in mean elements if that is given by such. */
    private State inElements(boolean mean, double time, State state, UnaryOperator<State> move) {
        State moved = move.apply(seen(mean, time, state));
        return mean && mission.center() == Body.EARTH ? averaging().toOsculating(moved, mission.date(time)) : moved;
    }

    private Averaging averaging() {
        return new Averaging(onSpacecraft.dynamics(), environment);
    }

    /** Returns the state on a goal that is nearest to a flight's end, given the rotation into the goal's axes. */
    static State nearest(Goal.Transfer goal, Rotation axes, double mu, State flown) {
        State local = flown.rotated(axes);
        return towards(completed(goal.elements(), local, mu), local.position(), mu)
                .rotated(axes.revert());
    }

    /** Tells whether {@link #locate} has an answer: a table need not cover more of a flight than its own end of it. */
    public boolean canLocate(Orbit.Moving orbit, double time) {
        return !(orbit instanceof Orbit.Tabulated table) || table.ephemeris().covers(mission.date(time));
    }

    /** Returns where an orbit's object is at a time. */
    public State locate(Orbit.Moving orbit, double time) {
        AbsoluteDate date = mission.date(time);
        if (orbit instanceof Orbit.Coasting coasting) {
            return coast(
                    orbit.equals(mission.from()) ? onSpacecraft : onTarget, coasting.state(), coasting.epoch(), date);
        }
        if (orbit instanceof Orbit.Tabulated table) {
            return State.of(table.ephemeris().at(date, mission.frame(), environment));
        }
        if (orbit instanceof Orbit.Slot slot) {
            return slot(slot.longitude() + Station.leapAngle(mission, time, environment), date);
        }
        return State.of(environment.coordinates(((Orbit.Planet) orbit).body(), date, mission.frame()));
    }

    /** Release 1.0.0 let a slot step back with ITRF at a leap second, so a plan may be at either place. */
    private State locate(Orbit.Moving orbit, double time, State near) {
        State steady = locate(orbit, time);
        if (!(orbit instanceof Orbit.Slot slot) || Station.leapAngle(mission, time, environment) == 0) {
            return steady;
        }
        State stepped = slot(slot.longitude(), mission.date(time));
        return near.position().distance(stepped.position()) < near.position().distance(steady.position())
                ? stepped
                : steady;
    }

    private State slot(double longitude, AbsoluteDate date) {
        State nominal = GeostationaryRing.slot(longitude, date, environment);
        return onTarget.dynamics().isKepler()
                ? nominal
                : nominal.scaled(GeostationaryRing.driftFreeScale(
                        longitude,
                        date,
                        environment,
                        (state, day) -> coast(onSpacecraft, state, date, date.shiftedBy(day))));
    }

    private State coast(ReferenceForces forces, State state, AbsoluteDate from, AbsoluteDate to) {
        return new ArcIntegrator(forces, from, state, mission.massAfter(0), null).propagate(to);
    }

    /** Returns where a target is at a time, given where it is at one nearby: that saves flying it from its epoch. */
    public State follow(Orbit.Moving target, Waypoint known, double time) {
        if (target instanceof Orbit.Coasting) {
            return coast(onTarget, known.state(), mission.date(known.time()), mission.date(time));
        }
        if (target instanceof Orbit.Slot slot) {
            State nominal = GeostationaryRing.slot(
                    slot.longitude() + Station.leapAngle(mission, time, environment), mission.date(time), environment);
            return nominal.scaled(
                    known.state().position().getNorm() / nominal.position().getNorm());
        }
        return locate(target, time);
    }

    /** Returns the orbit that has the given elements, and for the free ones those of a state. */
    private static Elements completed(Map<Element, Double> held, State state, double mu) {
        Elements own = Elements.of(state, mu);
        double eccentricity = held.getOrDefault(Element.ECCENTRICITY, own.eccentricity());
        double periapsis = held.getOrDefault(Element.PERIAPSIS, own.semiLatusRectum() / (1 + eccentricity));
        if (held.containsKey(Element.SEMI_MAJOR_AXIS)) {
            eccentricity = 1 - periapsis / held.get(Element.SEMI_MAJOR_AXIS);
        } else if (held.containsKey(Element.APOAPSIS)) {
            eccentricity = (held.get(Element.APOAPSIS) - periapsis) / (held.get(Element.APOAPSIS) + periapsis);
        }
        double inclination = held.getOrDefault(Element.INCLINATION, own.inclination());
        double node = held.getOrDefault(Element.NODE, own.node());
        Elements plane = new Elements(periapsis, eccentricity, inclination, node, 0, 0);
        double argument =
                Elements.angle(new Vector3D(node, 0), own.at(0).toState(mu).position(), plane.normal());
        return new Elements(
                periapsis, eccentricity, inclination, node, held.getOrDefault(Element.ARGUMENT, argument), 0);
    }

    private static State towards(Elements orbit, Vector3D position, double mu) {
        return orbit.at(orbit.anomalyTowards(position)).toState(mu);
    }
}
