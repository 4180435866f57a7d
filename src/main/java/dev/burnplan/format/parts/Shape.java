package dev.burnplan.format.parts;

import dev.burnplan.astro.Body;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Window;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.util.MathUtils;

/** Reads the size and the shape of a conic from any of the ways in which they may be written. */
public final class Shape {

    static final List<String> LENGTH_KEYS =
            List.of("a", "periapsis", "apoapsis", "radius", "periapsis_altitude", "apoapsis_altitude", "altitude");

    private static final List<String> KEYS =
            Stream.concat(LENGTH_KEYS.stream(), Stream.of("e")).toList();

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
                double length = length(key, node, center, surface);
                add(given, element(key), length, node);
                if (isCircle(key)) {
                    add(given, Element.ECCENTRICITY, 0, node);
                }
            });
        }
        orbit.find("e")
                .ifPresent(
                        node -> add(given, Element.ECCENTRICITY, Quantities.nonNegative(node, Dimension.NONE), node));
        return given.size() < 2 ? given : complete(given, orbit);
    }

    /** Returns a window for each size or eccentricity, of no width where it is fixed; none if no key has a list. */
    static Map<Element, Window> windows(Node orbit, Body center, double surface) {
        Map<Element, Window> given = new EnumMap<>(Element.class);
        if (KEYS.stream().flatMap(key -> orbit.find(key).stream()).noneMatch(Node::isList)) {
            return given;
        }
        for (String key : KEYS) {
            orbit.find(key).ifPresent(node -> {
                Window window = key.equals("e")
                        ? openedAt(window(node, Shape::elliptic), 0, Double.POSITIVE_INFINITY)
                        : window(node, side -> {
                            double length = length(key, side, center, surface);
                            if (length < 0) {
                                throw side.error("must be positive: only an ellipse may have windows on its size");
                            }
                            return length;
                        });
                if (given.put(isCircle(key) ? Element.SEMI_MAJOR_AXIS : element(key), window) != null
                        || (isCircle(key) && given.put(Element.ECCENTRICITY, new Window(0, 0)) != null)) {
                    throw node.error("is already given by another key; radius and altitude stand for a circle");
                }
            });
        }
        return given;
    }

    /** Returns an orbit without its windows, and for each side of a size's window an orbit that has that size alone. */
    public static List<Node> samples(Node orbit) {
        Map<String, Node> plain = new LinkedHashMap<>(orbit.fields());
        if (!plain.values().removeIf(Node::isList)) {
            return List.of(orbit);
        }
        Stream<Map<String, Node>> sides = LENGTH_KEYS.stream()
                .flatMap(key -> orbit.find(key).filter(Node::isList).stream()
                        .flatMap(window -> window.items().stream())
                        .filter(side -> !side.isNothing())
                        .map(side -> Map.of(key, side)));
        return Stream.concat(Stream.of(plain), sides)
                .map(fields -> new Node(orbit.place(), orbit.path(), new Node.Fields(fields)))
                .toList();
    }

    /** Reads {@code [low, high]}, where null leaves a side open, or one value. */
    static Window window(Node node, ToDoubleFunction<Node> value) {
        return Setting.window(node, value, "[low, high]; one value with no brackets fixes it", "is less than");
    }

    /** Reads a window of an angle that comes round again, so that it may pass through zero, as [350 deg, 10 deg] does. */
    static Window arc(Node node, ToDoubleFunction<Node> value) {
        List<Node> sides = node.isList() ? node.items(2, "[first, last]") : List.of(node, node);
        if (sides.stream().anyMatch(Node::isNothing)) {
            throw node.error("this angle comes round again, so its window needs both sides");
        }
        double low = value.applyAsDouble(sides.get(0));
        double high = value.applyAsDouble(sides.get(1));
        Window window = new Window(low, high < low ? MathUtils.normalizeAngle(high, low + Math.PI) : high);
        return window.width() < MathUtils.TWO_PI ? window : Window.OPEN;
    }

    /** A side that lies on the end of an element's range bounds nothing, and as a constraint it would have a corner. */
    static Window openedAt(Window window, double least, double greatest) {
        if (window.high() == least || window.low() == greatest) {
            double end = window.high() == least ? least : greatest;
            return new Window(end, end);
        }
        return new Window(
                window.low() == least ? Double.NEGATIVE_INFINITY : window.low(),
                window.high() == greatest ? Double.POSITIVE_INFINITY : window.high());
    }

    private static double elliptic(Node side) {
        double eccentricity = Quantities.nonNegative(side, Dimension.NONE);
        if (eccentricity >= 1) {
            throw side.error("must be less than 1: only an ellipse may have windows on its shape");
        }
        return eccentricity;
    }

    private static double length(String key, Node node, Body center, double surface) {
        double length = key.endsWith("altitude")
                ? surface + Quantities.read(node, Dimension.LENGTH)
                : Quantities.read(node, Dimension.LENGTH);
        if (Math.abs(length) < SHORTEST || (length < 0 && !key.equals("a"))) {
            throw node.error("must lie above the centre of " + center.key());
        }
        return length;
    }

    private static Element element(String key) {
        return switch (key) {
            case "a" -> Element.SEMI_MAJOR_AXIS;
            case "e" -> Element.ECCENTRICITY;
            default -> key.startsWith("apoapsis") ? Element.APOAPSIS : Element.PERIAPSIS;
        };
    }

    private static boolean isCircle(String key) {
        return key.equals("radius") || key.equals("altitude");
    }

    private static void add(Map<Element, Double> given, Element element, double value, Node node) {
        Double earlier = given.put(element, value);
        if (earlier != null ? earlier != value : given.size() > 2) {
            throw node.error("the size and the shape are already given by other keys; keep two of a, e, periapsis and"
                    + " apoapsis, or one of radius and altitude");
        }
    }

    /** Returns the periapsis and the eccentricity that two sizes, or a size and the eccentricity, come to. */
    static Map<Element, Double> complete(Map<Element, Double> given, Node orbit) {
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
