package dev.burnplan.plan;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import java.util.ArrayList;
import java.util.List;

/** What the model of a flight in orbit leaves out, as a few short phrases that belong with its verdict. */
public record Omissions(List<String> phrases) {

    public static final Omissions NONE = new Omissions(List.of());

    public Omissions {
        phrases = List.copyOf(phrases);
    }

    /** Returns what a plan's own model leaves out. The other kinds are solved just as their missions state them. */
    public static Omissions of(Plan plan) {
        if (!(plan instanceof OrbitalPlan orbital) || orbital.trajectory() == null) {
            return NONE;
        }
        List<String> phrases = forces(
                orbital.mission(), orbital.trajectory(), orbital.mission().dynamics());
        if (plan instanceof ImpulsivePlan && !orbital.trajectory().burns().isEmpty()) {
            phrases.add(orbital.trajectory().arcs().isEmpty() ? "burn durations" : "burn durations at planets");
        }
        return new Omissions(phrases);
    }

    /** Returns the forces that are still left out when a plan is flown under all that burnplan models. */
    public static Omissions inFull(OrbitalMission mission, Trajectory path) {
        return new Omissions(forces(mission, path, mission.fullDynamics()));
    }

    private static List<String> forces(OrbitalMission mission, Trajectory path, Dynamics dynamics) {
        List<String> phrases = new ArrayList<>();
        Dynamics full = Dynamics.full(mission.center(), true);
        if (dynamics.isKepler()) {
            phrases.add("perturbations");
        } else {
            if (dynamics.degree() < full.degree() || dynamics.order() < full.order()) {
                phrases.add(dynamics.degree() == 0 ? "the Earth's flattening" : "higher harmonics");
            }
            if (!dynamics.bodies().containsAll(full.bodies())) {
                phrases.add(dynamics.bodies().isEmpty() ? "third bodies" : "some third bodies");
            }
            if (dynamics.drag() == 0 && full.drag() > 0) {
                phrases.add("drag");
            }
            if (dynamics.reflectivity() == 0) {
                phrases.add("radiation pressure");
            }
        }
        List<Body> patched = new ArrayList<>();
        if (mission.from() instanceof Orbit.Planet planet) {
            patched.add(planet.body());
        }
        path.flybys().forEach(flyby -> patched.add(flyby.body()));
        if (mission.goal() instanceof Goal.Rendezvous goal && goal.target() instanceof Orbit.Planet planet) {
            patched.add(planet.body());
        }
        if (!patched.isEmpty()) {
            phrases.add("the pull of "
                    + listed(patched.stream().distinct().map(Body::key).toList()) + " on the way");
        }
        return phrases;
    }

    /** Returns the words that follow a status, as in " (leaves out perturbations; burn durations)"; or none. */
    public String qualifier() {
        return phrases.isEmpty() ? "" : " (leaves out " + String.join("; ", phrases) + ")";
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
    }
}
