package dev.burnplan.format.ascent;

import dev.burnplan.format.text.Node;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.Earth;
import dev.burnplan.mission.AscentMission.Injection;
import dev.burnplan.mission.AscentMission.Objective;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Rocket;
import dev.burnplan.mission.Rocket.Stage;
import java.util.List;
import java.util.Map;

/** Refuses an ascent whose keys, each good in itself, ask for nothing or for what no steering can give. */
final class AscentChecks {

    /** Each arc has up to three unknowns, and the solvers' matrices are dense. */
    private static final int MAX_ARCS = 100;

    private AscentChecks() {}

    static void check(AscentMission mission, Node root) {
        checkGoal(mission, root);
        checkSizing(mission, root);
        checkLiftOff(mission, root);
        long phases = mission.rocket().stages().stream()
                .mapToLong(stage ->
                        stage.events().filter(time -> time > 0).distinct().count() + (stage.restart() == null ? 1 : 2))
                .sum();
        if (phases * mission.steering().pieces() > MAX_ARCS) {
            throw root.get("stages")
                    .error("make " + phases + " phases of " + mission.steering().pieces()
                            + " arcs, more than the limit of " + MAX_ARCS
                            + " arcs; lower steering.pieces, or merge some events");
        }
    }

    private static void checkGoal(AscentMission mission, Node root) {
        Goal.Transfer orbit = mission.orbit();
        Map<Injection, Double> injection = mission.injection();
        Map<PathLimit, Double> limits = mission.limits();
        if (orbit == null && !injection.containsKey(Injection.ALTITUDE) && !injection.containsKey(Injection.SPEED)) {
            throw root.error("nothing says where the flight ends; add to, or injection with an altitude or a speed");
        }
        if (limits.getOrDefault(PathLimit.MIN_ALTITUDE, 0.0)
                >= limits.getOrDefault(PathLimit.MAX_ALTITUDE, Double.POSITIVE_INFINITY)) {
            throw root.get("limits").get("max_altitude").error("must be above min_altitude");
        }
        if (mission.minAltitudeAfter() != null && !limits.containsKey(PathLimit.MIN_ALTITUDE)) {
            throw root.get("limits").get("min_altitude_after").error("limits nothing by itself; add min_altitude");
        }
        if (orbit == null) {
            return;
        }
        Node to = root.get("to");
        if (mission.earth().mu() == 0) {
            throw to.error("there is no orbit without gravity; use injection instead");
        }
        Map<Element, Double> held = orbit.elements();
        double periapsis = held.getOrDefault(Element.PERIAPSIS, Double.NaN);
        double eccentricity = held.getOrDefault(Element.ECCENTRICITY, Double.NaN);
        double axis = held.getOrDefault(Element.SEMI_MAJOR_AXIS, Double.NaN);
        double highest = held.getOrDefault(
                Element.APOAPSIS,
                axis > 0 ? axis : eccentricity < 1 ? periapsis * (1 + eccentricity) / (1 - eccentricity) : Double.NaN);
        if (highest <= mission.earth().radius()) {
            throw to.error("lies under the ground; a, periapsis, apoapsis and radius count from the Earth's centre, so"
                    + " for a height write altitude, periapsis_altitude or apoapsis_altitude");
        }
    }

    private static void checkSizing(AscentMission mission, Node root) {
        List<Stage> stages = mission.rocket().stages();
        boolean sized = stages.stream().anyMatch(Stage::isSized);
        Node list = root.get("stages");
        if (mission.objective() == Objective.LIFTOFF_MASS && !sized) {
            throw root.get("minimize")
                    .error("cannot change, as every stage's propellant is fixed; make one a window, such as [0, null]");
        }
        if (mission.objective() == Objective.LIFTOFF_MASS && mission.payload() == 0) {
            throw root.get("payload").error("must be greater than zero, or the lightest rocket is none");
        }
        if (mission.objective() == Objective.FINAL_MASS && sized) {
            throw list.error(
                    "leave some propellant free, so the greatest final mass is only that of the biggest rocket;"
                            + " minimize \"liftoff_mass\", or remove payload to maximize it");
        }
        boolean open = stages.stream()
                .anyMatch(stage -> Double.isInfinite(stage.propellant().high()));
        if (mission.objective() == Objective.PAYLOAD && open && Double.isInfinite(mission.maxLiftOffMass())) {
            throw list.error("may grow without limit; close the windows of propellant, or set limits.liftoff_mass");
        }
    }

    private static void checkLiftOff(AscentMission mission, Node root) {
        Rocket rocket = mission.rocket();
        Earth earth = mission.earth();
        double least = mission.payload()
                + rocket.stages().stream()
                        .mapToDouble(stage -> stage.grossMass(stage.propellant().low()))
                        .sum();
        double weight =
                least * earth.mu() / Math.pow(earth.radius() + mission.site().altitude(), 2);
        if (rocket.liftOffThrust() <= weight) {
            throw root.get("stages")
                    .error("the thrust on the pad, " + Dimension.FORCE.show(rocket.liftOffThrust())
                            + ", does not lift the weight, " + Dimension.FORCE.show(weight) + "; check both");
        }
        if (least > mission.maxLiftOffMass()) {
            throw root.get("limits")
                    .get("liftoff_mass")
                    .error("is below the rocket's least mass, " + Dimension.MASS.show(least));
        }
        Stage first = rocket.stages().get(0);
        double longest = first.propellant().high() / first.engine().flow();
        if (mission.steering().verticalRise() >= longest) {
            throw root.get("steering")
                    .get("vertical_rise")
                    .error("must end before the first stage's burnout, at " + RocketFormat.seconds(longest));
        }
    }
}
