package dev.burnplan.design.secular;

import dev.burnplan.astro.Averaging;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.design.motion.Integration;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Window;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A mission about the Earth under its secular forces: the motion, and the way between states and mean orbits. */
public final class SecularModel {

    /** Equinoctial elements grow without bound towards a retrograde equatorial orbit. */
    private static final double MAX_INCLINATION = Math.toRadians(170);

    private final OrbitalMission mission;
    private final Rotation toEquator;
    private final Averaging averaging;
    private final Averaging flattening;
    private final SecularMotion motion;

    /**
     * Makes the model for a span of time.
     *
     * @param reference an osculating state of the spacecraft, near whose orbit the model is at its best
     */
    public SecularModel(
            OrbitalMission mission, Window span, State reference, double time, SpaceEnvironment environment) {
        this.mission = mission;
        Dynamics dynamics = mission.dynamics();
        toEquator =
                new Rotation(mission.spacecraftForces(environment).pole(mission.date(span.at(0.5))), Vector3D.PLUS_K);
        averaging = new Averaging(dynamics, environment);
        flattening = new Averaging(dynamics.degree() > 0 ? Dynamics.J2 : Dynamics.KEPLER, environment);
        MeanOrbit orbit = roughMean(reference, time);
        SecularMotion gravity = SecularMotion.of(averaging.secular(), orbit);
        if (dynamics.drag() > 0) {
            Forces drag = mission.spacecraftForces(new Dynamics(0, 0, List.of(), 0, dynamics.drag()), environment);
            motion = gravity.with(new Decay(
                    new Integration(drag, mission.epoch()),
                    mission.massAfter(0),
                    span,
                    at -> fromEquator(gravity.after(orbit, at - time).toState())));
        } else {
            motion = gravity;
        }
    }

    /** Tells whether a mission's forces turn or shrink its orbits. */
    public static boolean appliesTo(OrbitalMission mission) {
        return mission.center() == Body.EARTH
                && (mission.dynamics().degree() > 0 || mission.dynamics().drag() > 0);
    }

    /** Tells whether the orbit of a state can be followed in mean elements. */
    public static boolean covers(State state) {
        return !state.position().isNaN()
                && Averaging.covers(state)
                && Elements.of(state, MeanOrbit.MU).inclination() < MAX_INCLINATION;
    }

    public SecularMotion motion() {
        return motion;
    }

    /** Returns the mean orbit of an osculating state in the mission's frame. */
    public MeanOrbit mean(State osculating, double time) {
        return conic(averaging.toMean(osculating, mission.date(time)));
    }

    /** Returns the same without the periodic terms of J2 alone, which is much quicker under a full field. */
    public MeanOrbit roughMean(State osculating, double time) {
        return conic(flattening.toMean(osculating, mission.date(time)));
    }

    /** Returns the osculating state, in the mission's frame, by the periodic terms of J2 alone. */
    public State roughState(MeanOrbit orbit, double time) {
        return flattening.toOsculating(fromEquator(orbit.toState()), mission.date(time));
    }

    /** Returns the orbit that has the elements of a state in the mission's frame. */
    public MeanOrbit conic(State state) {
        return MeanOrbit.of(state.rotated(toEquator));
    }

    /** Returns a state in the mission's frame. */
    public State fromEquator(State state) {
        return state.rotated(toEquator.revert());
    }

    /** Turns derivatives by a state in the mission's frame into those by the state in the axes of the mean orbits. */
    public double[] toEquator(double[] byState) {
        return State.of(byState).rotated(toEquator).toArray();
    }
}
