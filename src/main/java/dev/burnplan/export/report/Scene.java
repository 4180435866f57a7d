package dev.burnplan.export.report;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.present.ForceModelFacts;
import dev.burnplan.present.Show;
import dev.burnplan.verify.Ends;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A flight in three dimensions: the orbits at its ends, its path, the bodies and the burns. */
final class Scene {

    private static final int ORBIT_POINTS = 360;

    /** The points of all arcs together, about 150 kB. */
    private static final int PATH_POINTS = 4000;

    /** No stroke is cut to less than about one revolution at each end. */
    private static final int REVOLUTION_POINTS = 120;

    /** A low-thrust path of more points than this has so many revolutions that a bold line would fill the figure. */
    private static final int SPIRAL_POINTS = 1000;

    /** More arrows of thrust would hide the path. */
    private static final int MAX_ARROWS = 80;

    /** An orbit is drawn out to this many times the farthest point of the flight. */
    private static final double ORBIT_REACH = 40;

    private final OrbitalMission mission;
    private final Trajectory path;
    private final SpaceEnvironment environment;
    private final Ends ends;
    private final Unit unit;

    Scene(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        this.mission = mission;
        this.path = path;
        this.environment = environment;
        ends = new Ends(mission, environment);
        unit = mission.center().primary() == Body.SSB ? Unit.AU : Unit.KM;
    }

    /** Returns the figure, given the arcs between the start and the end. */
    Json block(List<FlownPath.Arc> arcs) {
        State start = path.start().state();
        State goal = ends.end(path.end().time(), path.end().state());
        double reach = ORBIT_REACH
                * Math.max(start.position().getNorm(), goal.position().getNorm());
        Orbit target = mission.goal() instanceof Goal.Rendezvous rendezvous ? rendezvous.target() : null;
        List<Json> lines = new ArrayList<>();
        lines.add(line(
                "from",
                mission.from() instanceof Orbit.Planet ? name(mission.from()) + "'s orbit" : "First orbit",
                conic(start, reach)));
        lines.add(line("to", target == null ? "Final orbit" : name(target) + "'s orbit", conic(goal, reach)));
        Set<Orbit> drawn = new HashSet<>(Arrays.asList(mission.from(), target));
        for (Flyby flyby : path.flybys()) {
            Orbit.Planet planet = new Orbit.Planet(flyby.body());
            if (drawn.add(planet)) {
                lines.add(line(
                        "via", "Orbits of the assisting planets", conic(ends.locate(planet, flyby.time()), reach)));
            }
        }
        List<Stroke> strokes = strokes(arcs);
        int total = strokes.stream().mapToInt(stroke -> stroke.points().size()).sum();
        int half = Math.max(REVOLUTION_POINTS, PATH_POINTS / Math.max(1, strokes.size()) / 2);
        boolean isCut = false;
        Set<Vector3D> shown = new HashSet<>();
        for (Stroke stroke : strokes) {
            String role = !stroke.thrusts()
                    ? "path"
                    : total > SPIRAL_POINTS && mission instanceof LowThrustMission ? "spiral" : "thrust";
            String name = stroke.thrusts() ? "Thrust" : path.arcs().isEmpty() ? "Flight" : "Coast";
            List<Vector3D> points = stroke.points();
            // Fewer points would cut corners, so a long stroke loses whole revolutions from its middle instead.
            if (total > PATH_POINTS && points.size() > 2 * half) {
                lines.add(line(role, name, points.subList(0, half)));
                shown.addAll(points.subList(0, half));
                points = points.subList(points.size() - half, points.size());
                isCut = true;
            }
            lines.add(line(role, name, points));
            shown.addAll(points);
        }
        Body center = mission.center();
        return new Json()
                .put("type", "scene")
                .put("title", "Trajectory")
                .put(
                        "note",
                        "Drag to turn, Shift-drag to move, Ctrl-wheel or pinch to zoom. The grid lies in the frame's"
                                + " x-y plane; an arrow shows each burn."
                                + (mission instanceof LowThrustMission ? " Small arrows show the thrust." : "")
                                + (isCut ? " Only the first and last revolutions of long stretches are drawn." : "")
                                + " Forces: "
                                + String.join(
                                                "; ",
                                                ForceModelFacts.of(mission, environment)
                                                        .forces())
                                        .replace("**2", "²")
                                        .replace("**3", "³")
                                + ".")
                .put("frame", mission.frame().axes() + " axes, centre " + Show.name(center))
                .put("unit", unit.symbol())
                .put("center", Show.name(center))
                .put("radius", unit.fromSi(center.radius()))
                .put("color", color(center))
                .put("lines", lines)
                .put("bodies", bodies())
                .put("thrusts", thrusts(arcs, shown))
                .put(
                        "burns",
                        IntStream.range(0, path.maneuvers().size())
                                .mapToObj(this::burn)
                                .toList());
    }

    static String color(Body center) {
        return center.primary() == Body.SSB ? "#f0e442" : center == Body.EARTH ? "#d3e6f5" : "#e2ded8";
    }

    /** Returns arrows on the drawn arcs of low thrust, each as a fraction of the maximum thrust. */
    private List<Json> thrusts(List<FlownPath.Arc> arcs, Set<Vector3D> shown) {
        List<Json> arrows = new ArrayList<>();
        if (mission instanceof LowThrustMission engine) {
            double last = Double.NEGATIVE_INFINITY;
            for (FlownPath.Arc arc : arcs) {
                Trajectory.Waypoint middle = arc.states().get(arc.states().size() / 2);
                Vector3D position = middle.state().position();
                if (arc.thrust() != null
                        && shown.contains(position)
                        && middle.time() - last >= path.thrustTime() / MAX_ARROWS) {
                    Vector3D share = arc.thrust().inertialThrust(middle.state()).scalarMultiply(1 / engine.thrust());
                    arrows.add(new Json()
                            .put("at", point(position))
                            .put(
                                    "share",
                                    Unit.ONE.fromSi(share).stream()
                                            .map(Show::rounded)
                                            .toList()));
                    last = middle.time();
                }
            }
        }
        return arrows;
    }

    private record Stroke(boolean thrusts, List<Vector3D> points) {}

    /** Joins the thrust arcs that follow each other. */
    private static List<Stroke> strokes(List<FlownPath.Arc> arcs) {
        List<Stroke> strokes = new ArrayList<>();
        for (FlownPath.Arc arc : arcs) {
            boolean thrusts = arc.thrust() != null && arc.thrust().propellant() > 0;
            if (strokes.isEmpty()
                    || !thrusts
                    || !strokes.get(strokes.size() - 1).thrusts()) {
                strokes.add(new Stroke(thrusts, new ArrayList<>()));
            }
            List<Vector3D> points = strokes.get(strokes.size() - 1).points();
            arc.states().forEach(point -> points.add(point.state().position()));
        }
        return strokes;
    }

    private List<Json> bodies() {
        List<Json> bodies = new ArrayList<>();
        if (mission.from() instanceof Orbit.Planet planet) {
            bodies.add(body("from", planet, true, true));
            bodies.add(body("from", planet, false, false));
        }
        if (mission.goal() instanceof Goal.Rendezvous goal) {
            bodies.add(body("to", goal.target(), false, true));
            if (ends.canLocate(goal.target(), path.start().time())) {
                bodies.add(body("to", goal.target(), true, false));
            }
        }
        for (int k = 0; k < path.flybys().size(); k++) {
            Flyby flyby = path.flybys().get(k);
            String label = "Flyby " + (k + 1) + ": " + Show.name(flyby.body());
            bodies.add(spot(flyby.before().position(), label, flyby.time())
                    .put("role", "via")
                    .put("visited", true));
        }
        if (mission.goal() instanceof Goal.Entry) {
            bodies.add(spot(path.end().state().position(), "Entry", path.end().time())
                    .put("role", "to")
                    .put("visited", true));
        }
        if (bodies.isEmpty() && path.flightTime() == 0) {
            bodies.add(
                    spot(path.start().state().position(), "Start", path.start().time())
                            .put("role", "from")
                            .put("visited", true));
        }
        return bodies;
    }

    private Json body(String role, Orbit.Moving orbit, boolean atDeparture, boolean isVisited) {
        double time = atDeparture ? path.start().time() : path.end().time();
        return spot(
                        ends.locate(orbit, time).position(),
                        name(orbit) + (atDeparture ? " at departure" : " at arrival"),
                        time)
                .put("role", role)
                .put("visited", isVisited);
    }

    private Json burn(int index) {
        Maneuver burn = path.maneuvers().get(index);
        String label = mission instanceof LowThrustMission
                ? "Launch: " + Dimension.SPEED.show(Show.rounded(burn.deltaV().getNorm(), 4))
                : "Burn " + (index + 1) + ": " + Dimension.SPEED.show(Show.rounded(burn.cost(), 4));
        return spot(burn.before().position(), label, burn.time()).put("jump", Unit.M_PER_S.fromSi(burn.deltaV()));
    }

    private Json spot(Vector3D position, String label, double time) {
        return new Json()
                .put("at", point(position))
                .put("label", label)
                .put(
                        "details",
                        List.of(
                                label,
                                Dates.show(mission.date(time), environment) + " UTC",
                                Dimension.LENGTH.show(position.getNorm()) + " from the centre"));
    }

    private static String name(Orbit orbit) {
        if (orbit instanceof Orbit.Coasting coasting && !coasting.name().isEmpty()) {
            return coasting.name();
        }
        return orbit instanceof Orbit.Planet planet
                ? Show.name(planet.body())
                : orbit instanceof Orbit.Slot ? "Slot" : "Target";
    }

    /** Returns the osculating conic of a state. */
    private List<Vector3D> conic(State state, double reach) {
        double mu = mission.center().mu();
        Elements orbit = Elements.of(state, mu);
        double last = orbit.isClosed() && orbit.apoapsis() <= reach ? Math.PI : orbit.anomalyAtRadius(reach);
        // The sine crowds the points towards the far end, where equal angles would lie far apart.
        return IntStream.rangeClosed(0, ORBIT_POINTS)
                .mapToObj(i -> orbit.at(last * Math.sin(Math.PI * i / ORBIT_POINTS - Math.PI / 2))
                        .toState(mu)
                        .position())
                .toList();
    }

    private Json line(String role, String name, List<Vector3D> points) {
        return new Json()
                .put("role", role)
                .put("name", name)
                .put("points", points.stream().map(this::point).toList());
    }

    private List<Double> point(Vector3D position) {
        return unit.fromSi(position).stream().map(Show::rounded).toList();
    }
}
