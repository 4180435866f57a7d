package dev.burnplan.export.report;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Page;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Flyby;
import dev.burnplan.present.Show;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The hyperbola of each gravity assist about its planet. */
record FlybyFigures(OrbitalMission mission, List<Flyby> flybys, SpaceEnvironment environment) {

    /** A hyperbola is drawn out to this many times its periapsis. */
    private static final double REACH = 4;

    private static final int POINTS = 80;

    /** A plan that fails may hold a flyby that is no hyperbola, which is left out. */
    void addTo(Page page) {
        IntStream.range(0, flybys.size())
                .filter(k -> flybys.get(k).periapsis() > 0
                        && Double.isFinite(flybys.get(k).periapsis()))
                .forEach(k -> page.add(scene(k + 1, flybys.get(k))));
    }

    private Json scene(int number, Flyby flyby) {
        Body body = flyby.body();
        Vector3D apse = flyby.deltaV().normalize().negate();
        Vector3D ahead = flyby.excess().add(0.5, flyby.deltaV()).normalize();
        double e = flyby.eccentricity();
        double last = Math.acos(((1 + e) / REACH - 1) / e);
        List<List<Double>> points = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> last * (2.0 * i / POINTS - 1))
                .mapToObj(anomaly -> point(new Vector3D(Math.cos(anomaly), apse, Math.sin(anomaly), ahead)
                        .scalarMultiply(flyby.periapsis() * (1 + e) / (1 + e * Math.cos(anomaly)))))
                .toList();
        String altitude = Show.kilometres(flyby.altitude()) + " km up";
        Json periapsis = new Json()
                .put("at", point(apse.scalarMultiply(flyby.periapsis())))
                .put("label", altitude)
                .put("details", List.of("Periapsis", date(flyby) + " UTC", altitude))
                .put("role", "via")
                .put("visited", true);
        return new Json()
                .put("type", "scene")
                .put("half", true)
                .put("title", "Flyby " + number + ": " + Show.name(body))
                .put("note", "On " + date(flyby) + " UTC the path turns by " + Show.degrees(flyby.turn(), 1) + "°.")
                .put("frame", mission.frame().axes() + " axes")
                .put("unit", Unit.KM.symbol())
                .put("center", Show.name(body))
                .put("radius", Unit.KM.fromSi(body.radius()))
                .put("color", Scene.color(body))
                .put(
                        "lines",
                        List.of(new Json()
                                .put("role", "path")
                                .put("name", "Flight")
                                .put("points", points)))
                .put("bodies", List.of(periapsis))
                .put("burns", List.of());
    }

    private static List<Double> point(Vector3D position) {
        return Unit.KM.fromSi(position).stream().map(Show::rounded).toList();
    }

    private String date(Flyby flyby) {
        return Dates.show(mission.date(flyby.time()), environment);
    }
}
