package dev.burnplan.design.ascent;

import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.Injection;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.Element;
import java.util.Map;
import org.hipparchus.geometry.euclidean.twod.Vector2D;

/**
 * What an initial guess aims at: the state at the end of the climb, and the change of speed that is left for after a long coast.
 * A part that is free is NaN.
 *
 * @param kick along the flight, and across it
 */
record Aim(double altitude, double speed, double flightPathAngle, Vector2D kick) {

    /** Where a climb usually ends, in metres: clear of the atmosphere, and no higher. */
    private static final double PARKING = 180e3;

    /**
     * Returns the aim of a mission.
     *
     * @param parks whether the rocket coasts for long before its last burn, which then raises one apsis
     */
    static Aim of(World world, boolean parks) {
        AscentMission mission = world.mission();
        Map<Injection, Double> injection = mission.injection();
        TargetOrbit target = world.target();
        double mu = world.earth().mu();
        double surface = world.earth().radius();
        double floor = Math.max(PARKING, mission.limits().getOrDefault(PathLimit.MIN_ALTITUDE, 0.0));
        if (target == null) {
            double altitude = injection.getOrDefault(Injection.ALTITUDE, Double.NaN);
            return new Aim(
                    altitude,
                    injection.getOrDefault(Injection.SPEED, Math.sqrt(mu / (surface + floor))),
                    injection.getOrDefault(Injection.FLIGHT_PATH_ANGLE, Double.NaN),
                    Vector2D.ZERO);
        }
        double low = periapsis(target, surface + floor);
        double inverseAxis = inverseAxis(target, low);
        if (!parks) {
            double radius = Math.max(low, surface + injection.getOrDefault(Injection.ALTITUDE, 0.0));
            double speed = speed(mu, radius, inverseAxis);
            double level = low * speed(mu, low, inverseAxis) / (radius * speed);
            return new Aim(radius - surface, speed, Math.acos(Math.min(1, level)), Vector2D.ZERO);
        }
        // A Hohmann transfer from the parking orbit, of which the rocket makes one burn before its coast, or none.
        double parking = Math.min(low, surface + floor);
        double circular = Math.sqrt(mu / parking);
        if (low - parking < PARKING || inverseAxis <= 0) {
            return new Aim(
                    parking - surface, circular, 0, kick(circular, speed(mu, parking, inverseAxis), world.dogleg()));
        }
        double transfer = 2 / (parking + low);
        return new Aim(
                parking - surface,
                speed(mu, parking, transfer),
                0,
                kick(speed(mu, low, transfer), speed(mu, low, inverseAxis), world.dogleg()));
    }

    private static Vector2D kick(double before, double after, double turn) {
        return new Vector2D(after * Math.cos(turn) - before, after * Math.sin(turn));
    }

    private static double periapsis(TargetOrbit target, double usual) {
        if (target.holds(Element.PERIAPSIS)) {
            return target.element(Element.PERIAPSIS);
        }
        double size = target.element(target.holds(Element.APOAPSIS) ? Element.APOAPSIS : Element.SEMI_MAJOR_AXIS);
        return size > 0 ? Math.min(usual, size) : usual;
    }

    private static double inverseAxis(TargetOrbit target, double periapsis) {
        if (target.holds(Element.SEMI_MAJOR_AXIS)) {
            return 1 / target.element(Element.SEMI_MAJOR_AXIS);
        }
        if (target.holds(Element.APOAPSIS)) {
            return 2 / (periapsis + target.element(Element.APOAPSIS));
        }
        return (1 - target.held().getOrDefault(Element.ECCENTRICITY, 0.0)) / periapsis;
    }

    private static double speed(double mu, double radius, double inverseAxis) {
        return Math.sqrt(mu * Math.max(0, 2 / radius - inverseAxis));
    }
}
