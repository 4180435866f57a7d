package dev.burnplan.design.ascent;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.Earth;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A mission with its pad and its orbit in its own frame.
 *
 * @param target null if the mission names no orbit
 */
record World(
        AscentMission mission,
        AscentMission.Pad pad,
        @Nullable TargetOrbit target) {

    static World of(AscentMission mission, SpaceEnvironment environment) {
        Goal.Transfer orbit = mission.orbit();
        if (orbit == null) {
            return new World(mission, mission.pad(environment), null);
        }
        Rotation axes = environment.rotation(
                AscentMission.FRAME, new ReferenceFrame(Body.EARTH, orbit.axes()), orbit.axesEpoch());
        return new World(
                mission,
                mission.pad(environment),
                new TargetOrbit(orbit.elements(), axes, mission.earth().mu()));
    }

    Earth earth() {
        return mission.earth();
    }

    /** Returns the Earth's angular velocity. */
    Vector3D spin() {
        return pad.pole().scalarMultiply(earth().rotationRate());
    }

    /** Returns how the Earth has turned at a time, since the window of lift-off opened. */
    Rotation turn(double time) {
        double angle = earth().rotationRate() * (time - mission.depart().low());
        return new Rotation(pad.pole(), angle, RotationConvention.VECTOR_OPERATOR);
    }

    /** Returns the pull of gravity on the pad. */
    double gravity() {
        return earth().mu() / pad.position().getNormSq();
    }

    /** Returns the speed of an orbit that skims the pad. */
    double orbitalSpeed() {
        return Math.sqrt(earth().mu() / pad.position().getNorm());
    }

    /** Returns the mean motion of a likely coast: on the ellipse from the pad to the orbit's periapsis. */
    double coastRate() {
        double low = pad.position().getNorm();
        double high = target == null ? low : Math.max(low, target.held().getOrDefault(Element.PERIAPSIS, low));
        return Math.sqrt(earth().mu() / Math.pow((low + high) / 2, 3));
    }

    /**
     * Returns by how much the orbit's plane must be turned after the climb, as it never comes up to the pad's latitude.
     */
    double dogleg() {
        if (target == null || !target.holds(Element.INCLINATION)) {
            return 0;
        }
        double highest = Math.asin(Math.sin(target.element(Element.INCLINATION)));
        return Math.max(0, Math.abs(target.axes().applyTo(pad.position()).getDelta()) - highest);
    }

    /** Returns the drag divided by the dynamic pressure. */
    double dragArea() {
        return mission.rocket().dragCoefficient() * mission.rocket().area();
    }

    /** Returns the density of the atmosphere. It levels off under the ground, where only a solver's trials go. */
    double density(double altitude) {
        double depth = -altitude / earth().scaleHeight();
        return earth().density() * Math.exp(depth > 0 ? Math.tanh(depth) : depth);
    }

    /** Returns the derivative of the density's logarithm by the altitude. */
    double thinning(double altitude) {
        double cosh = altitude < 0 ? Math.cosh(altitude / earth().scaleHeight()) : 1;
        return -1 / (earth().scaleHeight() * cosh * cosh);
    }
}
