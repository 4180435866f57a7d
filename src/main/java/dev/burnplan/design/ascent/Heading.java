package dev.burnplan.design.ascent;

import dev.burnplan.astro.Elements;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * When and where to a rocket might leave. The steering's angles refer to it, and a solver moves on from it.
 *
 * @param window the times of lift-off that a solver may try
 * @param direction horizontal on the pad, as it stands when the mission's window opens
 */
record Heading(double time, Window window, Vector3D direction) {

    /** The passages of the pad through the orbit's plane are found to a few minutes. */
    private static final int SAMPLES = 360;

    /** Returns each way into the orbit's plane: northward and southward, or each passage of the pad through it. */
    static List<Heading> all(World world) {
        TargetOrbit target = world.target();
        double opens = world.mission().depart().low();
        Vector3D up = world.pad().position().normalize();
        if (target != null && target.holds(Element.NODE) && !isEquatorial(target)) {
            return intoPlane(world, target);
        }
        Vector3D pole = target == null ? world.pad().pole() : target.axes().applyInverseTo(Vector3D.PLUS_K);
        Vector3D east = unit(pole.crossProduct(up), up);
        double sinAzimuth = target != null && target.holds(Element.INCLINATION)
                ? Math.cos(target.element(Element.INCLINATION)) / Math.sin(Vector3D.angle(pole, up))
                : 1;
        double eastward = Math.abs(sinAzimuth) < 1 ? sinAzimuth : Math.copySign(1, sinAzimuth);
        double northward = Math.sqrt(1 - eastward * eastward);
        // With the node free, one time is as good as another.
        return (northward == 0 ? List.of(0.0) : List.of(northward, -northward))
                .stream()
                        .map(north -> new Vector3D(eastward, east, north, up.crossProduct(east)))
                        .map(course -> new Heading(opens, new Window(opens, opens), againstDrift(world, course)))
                        .toList();
    }

    private static List<Heading> intoPlane(World world, TargetOrbit target) {
        Window depart = world.mission().depart();
        double rate = Math.abs(world.earth().rotationRate());
        // After one turn of the Earth the chances repeat.
        double span = rate == 0 ? 0 : Math.min(depart.width(), MathUtils.TWO_PI / rate);
        Window window = new Window(depart.low(), rate == 0 ? depart.low() : depart.high());
        int count = span == 0 ? 1 : SAMPLES + 1;
        double[] offsets = IntStream.range(0, count)
                .mapToDouble(i -> offset(world, target, depart.low() + span * i / SAMPLES))
                .toArray();
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if ((i == 0 || offsets[i] < offsets[i - 1]) && (i == count - 1 || offsets[i] <= offsets[i + 1])) {
                double time = depart.low() + span * i / SAMPLES;
                Vector3D up = up(world, time);
                Vector3D course = unit(normal(target, up).crossProduct(up), up);
                headings.add(new Heading(
                        time, window, againstDrift(world, world.turn(time).applyInverseTo(course))));
            }
        }
        return headings;
    }

    /** Returns how far the pad is from the orbit's plane; if that can tilt, how far the orbit is from going east. */
    private static double offset(World world, TargetOrbit target, double time) {
        Vector3D up = up(world, time);
        Vector3D normal = normal(target, up);
        return target.holds(Element.INCLINATION)
                ? Math.abs(normal.dotProduct(up))
                : -normal.dotProduct(world.pad().pole());
    }

    private static Vector3D normal(TargetOrbit target, Vector3D up) {
        Vector3D node = target.axes().applyInverseTo(new Vector3D(target.element(Element.NODE), 0));
        Vector3D pole = target.axes().applyInverseTo(Vector3D.PLUS_K);
        Vector3D behind = node.crossProduct(pole);
        if (target.holds(Element.INCLINATION)) {
            double inclination = target.element(Element.INCLINATION);
            return new Vector3D(Math.sin(inclination), behind, Math.cos(inclination), pole);
        }
        Vector3D normal = unit(node.crossProduct(up), node);
        return normal.dotProduct(behind) < 0 ? normal.negate() : normal;
    }

    /** Returns where to push, so that with the pad's own velocity the rocket ends on an azimuth. */
    private static Vector3D againstDrift(World world, Vector3D course) {
        Vector3D position = world.pad().position();
        Vector3D drift = world.spin().crossProduct(position);
        Vector3D across = drift.subtract(drift.dotProduct(course), course);
        double speed = world.orbitalSpeed();
        return speed > across.getNorm() ? course.subtract(1 / speed, across).normalize() : course;
    }

    private static boolean isEquatorial(TargetOrbit target) {
        return Math.sin(target.element(Element.INCLINATION)) < Elements.SINGULAR;
    }

    private static Vector3D up(World world, double time) {
        return world.turn(time).applyTo(world.pad().position()).normalize();
    }

    /** Returns the direction of a vector that is normal to another; any such direction if it has none. */
    private static Vector3D unit(Vector3D vector, Vector3D normalTo) {
        return vector.getNorm() > Elements.SINGULAR ? vector.normalize() : normalTo.orthogonal();
    }
}
