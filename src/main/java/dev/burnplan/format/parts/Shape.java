package dev.burnplan.format.parts;

import dev.burnplan.astro.Body;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads the size and the shape of a conic from any of the ways in which they may be written. */
public final class Shape {

    static final List<String> LENGTH_KEYS =
            List.of("a", "periapsis", "apoapsis", "radius", "periapsis_altitude", "apoapsis_altitude", "altitude");

    /** A size below this, in metres, is none, and would underflow when it is squared or inverted. */
    private static final double SHORTEST = 1e-12;

    private Shape() {}

    /** Returns periapsis and eccentricity if the keys fix both, and otherwise the one element given, if any. */
    public static Map<Element, Double> read(Node orbit, Body center) {
        return read(orbit, center, center.radius());
    }

    /** Does the same with altitudes above a sphere of another radius. */
    public static Map<Element, Double> read(Node orbit, Body center, double surface) {
        Map<Element, Double> given = new EnumMap<>(Element.class);
        for (String key : LENGTH_KEYS) {
            orbit.find(key).ifPresent(node -> {
                double length = key.endsWith("altitude")
                        ? surface + Quantities.read(node, Dimension.LENGTH)
                        : Quantities.read(node, Dimension.LENGTH);
                if (Math.abs(length) < SHORTEST || (length < 0 && !key.equals("a"))) {
                    throw node.error("must lie above the centre of " + center.key());
                }
                if (key.equals("a")) {
                    add(given, Element.SEMI_MAJOR_AXIS, length, node);
                } else if (key.startsWith("apoapsis")) {
                    add(given, Element.APOAPSIS, length, node);
                } else {
                    add(given, Element.PERIAPSIS, length, node);
                }
                if (key.equals("radius") || key.equals("altitude")) {
                    add(given, Element.ECCENTRICITY, 0, node);
                }
            });
        }
        orbit.find("e")
                .ifPresent(
                        node -> add(given, Element.ECCENTRICITY, Quantities.nonNegative(node, Dimension.NONE), node));
        return given.size() < 2 ? given : complete(given, orbit);
    }

    private static void add(Map<Element, Double> given, Element element, double value, Node node) {
        Double earlier = given.put(element, value);
        if (earlier != null ? earlier != value : given.size() > 2) {
            throw node.error("the size and the shape are already given by other keys; keep two of a, e, periapsis and"
                    + " apoapsis, or one of radius and altitude");
        }
    }

    private static Map<Element, Double> complete(Map<Element, Double> given, Node orbit) {
        double axis = given.getOrDefault(Element.SEMI_MAJOR_AXIS, Double.NaN);
        double low = given.getOrDefault(Element.PERIAPSIS, Double.NaN);
        double high = given.getOrDefault(Element.APOAPSIS, Double.NaN);
        double eccentricity = given.getOrDefault(Element.ECCENTRICITY, Double.NaN);
        if (Double.isNaN(eccentricity)) {
            low = Double.isNaN(low) ? 2 * axis - high : low;
            eccentricity = Double.isNaN(high) ? 1 - low / axis : (high - low) / (high + low);
            if (!(low > 0 && eccentricity >= 0)) {
                throw orbit.error("these sizes make no orbit; they must keep 0 < periapsis <= a <= apoapsis");
            }
        } else if (Double.isNaN(low)) {
            low = (1 - eccentricity) * (Double.isNaN(axis) ? high / (1 + eccentricity) : axis);
            if (!(low > 0)) {
                throw orbit.get("e")
                        .error("does not fit the size: an ellipse has e < 1 and a > 0, a hyperbola e > 1 and a < 0;"
                                + " periapsis and e serve for every conic");
            }
        }
        return new EnumMap<>(Map.of(Element.PERIAPSIS, low, Element.ECCENTRICITY, eccentricity));
    }
}
