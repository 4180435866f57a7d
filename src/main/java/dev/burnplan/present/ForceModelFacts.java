package dev.burnplan.present;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The forces under which a plan arrives, as its report and its exports state them.
 *
 * @param dynamics those that act on the spacecraft, so without a planet that it leaves or meets
 * @param area zero if it is not known
 * @param hasOwnField whether the gravity field is the user's, and not EGM96
 * @param hasWeather whether the atmosphere follows the user's space weather
 */
public record ForceModelFacts(Body center, Dynamics dynamics, double area, boolean hasOwnField, boolean hasWeather) {

    public static ForceModelFacts of(OrbitalMission mission, SpaceEnvironment environment) {
        Dynamics dynamics = mission.spacecraftForces(environment).dynamics();
        Spacecraft craft = mission.spacecraft();
        return new ForceModelFacts(
                mission.center(),
                dynamics,
                craft == null || craft.area() == null ? 0 : craft.area(),
                dynamics.degree() > 0
                        && !dynamics.isFlatteningAlone()
                        && environment.earth().hasOwnField(dynamics.degree(), dynamics.order()),
                dynamics.drag() > 0 && environment.earth().hasWeather());
    }

    public String gravityModel() {
        return dynamics.isFlatteningAlone() ? "J2" : hasOwnField ? "USER" : "EGM96";
    }

    public String atmosphereModel() {
        return hasWeather ? "NRLMSISE-00" : "Harris-Priester";
    }

    /** Returns a phrase in ASCII for each force. */
    public List<String> forces() {
        List<String> forces = new ArrayList<>();
        forces.add(Show.name(center) + " as a point mass, GM = " + Show.digits(center.mu() / 1e9, 15) + " km**3/s**2");
        if (dynamics.isFlatteningAlone()) {
            forces.add("J2 = " + Show.digits(Forces.J2, 15) + " for a radius of "
                    + Show.digits(center.radius() / 1e3, 15) + " km, about the true pole");
        } else if (dynamics.degree() > 0) {
            forces.add((hasOwnField ? "the data folder's gravity field" : gravityModel()) + " to degree "
                    + dynamics.degree() + " and order " + dynamics.order());
        }
        if (!dynamics.bodies().isEmpty()) {
            forces.add(
                    "the pull of " + dynamics.bodies().stream().map(Show::name).collect(Collectors.joining(", ")));
        }
        String surface = " on " + Show.digits(area, 15) + " m**2";
        if (dynamics.reflectivity() > 0) {
            forces.add("radiation pressure, Cr = " + Show.digits(dynamics.reflectivity(), 15) + surface);
        }
        if (dynamics.drag() > 0) {
            forces.add("drag in the " + atmosphereModel() + " atmosphere, Cd = " + Show.digits(dynamics.drag(), 15)
                    + surface);
        }
        return forces;
    }
}
