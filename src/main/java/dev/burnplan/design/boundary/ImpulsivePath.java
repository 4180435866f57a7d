package dev.burnplan.design.boundary;

import dev.burnplan.design.core.OrbitalPath;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.optim.Quantity;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A path that begins with a jump in velocity, and whose mass follows from the cost of its burns. */
public interface ImpulsivePath extends OrbitalPath {

    /** Returns the first jump in velocity: from a planet, the hyperbolic excess velocity. */
    Vector3D launch();

    /** Returns a function of the {@link #launch}, given its value and its gradient. */
    Quantity ofLaunch(double value, Vector3D gradient);

    /** Returns the square of the {@link #launch}. */
    Quantity c3();

    /** Returns the speed relative to a target that is flown by. */
    Quantity arrivalSpeed();

    /** Returns the mass after burns of a total cost, by the rocket equation. */
    static Quantity massAfter(OrbitalMission mission, Quantity cost) {
        Spacecraft craft = mission.spacecraft();
        double mass = mission.massAfter(cost.value());
        return craft == null || craft.exhaustSpeed() == null
                ? Quantity.constant(mass)
                : cost.map(mass, -mass / craft.exhaustSpeed());
    }
}
