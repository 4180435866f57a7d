package dev.burnplan.present;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.AveragedOrbit;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.orekit.utils.Constants;

/** What is said of mean orbits. */
public final class MeanDescription {

    /** Below this eccentricity the apsides are within 150 m of one another, and their line is not worth showing. */
    private static final double CIRCULAR = 1e-5;

    /** Likewise the line of nodes, below this tilt in radians. */
    private static final double LEVEL = 1e-4;

    private MeanDescription() {}

    /** Returns the facts of one orbit. */
    public static List<Fact> facts(AveragedOrbit orbit) {
        Elements elements = orbit.elements();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact(
                        "mean a",
                        Dimension.LENGTH.show(elements.semiMajorAxis()),
                        ", an altitude of " + Dimension.LENGTH.show(orbit.altitude())),
                new Fact("mean e", Show.fixed(elements.eccentricity(), 6)),
                new Fact("mean i", Dimension.ANGLE.show(elements.inclination()), " in " + orbit.axes()),
                new Fact("mean raan", Dimension.ANGLE.show(elements.node()), ", drifting " + drift(orbit) + " deg/d"),
                new Fact("mean argp", Dimension.ANGLE.show(elements.argument()))));
        if (!Double.isNaN(orbit.localTime())) {
            facts.add(new Fact("LTAN", clock(orbit.localTime()), " mean solar time"));
        }
        return facts;
    }

    /** Returns a flight's mean orbits as a table, which has no rows where they do not matter. */
    static Table table(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        Map<String, Trajectory.Waypoint> points = new LinkedHashMap<>(Map.of("start", path.start()));
        for (Maneuver burn : path.maneuvers()) {
            points.put("burn " + points.size(), new Trajectory.Waypoint(burn.end(), burn.after()));
        }
        if (path.maneuvers().isEmpty() && !path.steps().isEmpty()) {
            points.put("end", path.end());
        }
        Map<String, AveragedOrbit> orbits = new LinkedHashMap<>();
        points.forEach((name, point) -> AveragedOrbit.of(mission, path, point.time(), point.state(), environment)
                .ifPresent(orbit -> orbits.put(name, orbit)));
        boolean showsTime = (mission.goal() instanceof Goal.Transfer goal && goal.localTime())
                || orbits.values().stream().anyMatch(AveragedOrbit::isNearlySunSynchronous);
        Table table = new Table(
                "Mean orbits",
                "At the start and after each burn, without the periodic terms of the mission's forces. The altitude is"
                        + " the semi-major axis less the equatorial radius. The angles are in "
                        + orbits.values().stream()
                                .findFirst()
                                .map(orbit -> orbit.axes().name())
                                .orElse("")
                        + (showsTime ? ", and the LTAN is the mean solar time at the ascending node." : "."));
        orbits.forEach((name, orbit) -> {
            Elements elements = orbit.elements();
            table.row()
                    .text("Mean orbit", "", name)
                    .number("Altitude", "km", Show.fixed(orbit.altitude() / 1000, 3))
                    .number("Periapsis", "alt. km", Show.kilometres(elements.periapsis() - Body.EARTH.radius()))
                    .number("e", "", Show.fixed(elements.eccentricity(), 5))
                    .number(
                            "Argp",
                            "deg",
                            elements.eccentricity() < CIRCULAR ? "" : Show.degrees(elements.argument(), 1))
                    .number("Incl.", "deg", Show.degrees(elements.inclination(), 3))
                    .number(
                            "Node",
                            "deg",
                            Math.sin(elements.inclination()) < LEVEL ? "" : Show.degrees(elements.node(), 3))
                    .number("Drift", "deg/d", drift(orbit));
            if (showsTime) {
                table.number("LTAN", "", clock(orbit.localTime()));
            }
        });
        return table;
    }

    private static String drift(AveragedOrbit orbit) {
        return Show.degrees(orbit.rates().node() * Constants.JULIAN_DAY, 4);
    }

    private static String clock(double seconds) {
        long whole = Math.round(seconds) % (long) Constants.JULIAN_DAY;
        return Double.isNaN(seconds)
                ? ""
                : String.format(Locale.ROOT, "%02d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
