package dev.burnplan.mission;

import dev.burnplan.astro.Elements;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.util.MathUtils;

/** Gives values to the elements that a goal holds by a window or by a condition on its drift. */
public final class NearestOrbit {

    /** The conditions depend on one another so weakly that each pass gains over a digit. */
    private static final int PASSES = 16;

    /** The rounding error of an apsis, as a share of it. */
    private static final double ROUNDING = 1e-12;

    /** An open orbit stands for the ellipse whose apoapsis is this many times its periapsis. */
    private static final double FAR = 100;

    private NearestOrbit() {}

    /**
     * Returns the fixed elements of the orbit that meets a goal and is nearest to another, whose angles refer to the
     * goal's axes. It is empty if the goal's sizes contradict one another.
     */
    public static Optional<Map<Element, Double>> to(Elements start, Goal.Transfer goal, Drift.Relations relations) {
        Map<Element, Window> allowed = new EnumMap<>(Element.class);
        allowed.putAll(goal.windows());
        goal.elements().forEach((element, value) -> allowed.put(element, new Window(value, value)));
        Map<Element, Double> held = new EnumMap<>(Element.class);
        held.putAll(goal.elements());
        boolean shapes = !goal.drift().equals(Drift.FREE)
                || goal.windows().keySet().stream().anyMatch(Element::isOfShape);
        for (int pass = 0; pass <= (goal.drift().equals(Drift.FREE) ? 0 : PASSES); pass++) {
            if (pass > 0) {
                double eccentricity = held.getOrDefault(Element.ECCENTRICITY, 0.0);
                relations
                        .at(
                                held.getOrDefault(Element.PERIAPSIS, 0.0) / (1 - eccentricity),
                                eccentricity,
                                held.getOrDefault(Element.INCLINATION, start.inclination()))
                        .forEach((element, value) -> allowed.put(element, new Window(value, value)));
            }
            allowed.forEach((element, window) -> {
                if (!element.isOfShape()) {
                    held.put(element, window.clamp(within(window, element, element.of(start))));
                }
            });
            if (shapes) {
                Optional<Apsides> apsides = apsides(start, allowed);
                if (apsides.isEmpty()) {
                    return Optional.empty();
                }
                held.keySet().removeIf(Element::isOfShape);
                held.put(Element.PERIAPSIS, apsides.get().low);
                held.put(Element.ECCENTRICITY, apsides.get().eccentricity());
            }
        }
        return Optional.of(new Goal.Transfer(held, goal.axes(), goal.axesEpoch()).elements());
    }

    /** Returns a value as its window counts it: a node or an argument in the turn that is nearest. */
    public static double within(Window window, Element element, double value) {
        return element == Element.NODE || element == Element.ARGUMENT
                ? MathUtils.normalizeAngle(value, window.at(0.5))
                : value;
    }

    private record Apsides(double low, double high) {

        double eccentricity() {
            return Math.max(0, (high - low) / (high + low));
        }
    }

    /** The condition {@code byLow * periapsis + byHigh * apoapsis >= least}. */
    private record HalfPlane(double byLow, double byHigh, double least) {

        HalfPlane reversed() {
            return new HalfPlane(-byLow, -byHigh, -least);
        }

        boolean holds(Apsides at) {
            return byLow * at.low + byHigh * at.high >= least - ROUNDING * at.high;
        }

        Apsides corner(HalfPlane other) {
            double determinant = byLow * other.byHigh - byHigh * other.byLow;
            return new Apsides(
                    (least * other.byHigh - byHigh * other.least) / determinant,
                    (byLow * other.least - least * other.byLow) / determinant);
        }
    }

    /**
     * Every bound on the size or the shape is linear in the two apsides, and a small transfer costs as the sum of their
     * changes. That linear program has its solution at a corner of the bounds and of the start's own apsides.
     */
    private static Optional<Apsides> apsides(Elements start, Map<Element, Window> allowed) {
        double low = start.periapsis();
        double high = Math.min(start.apoapsis(), FAR * low);
        List<HalfPlane> bounds = new ArrayList<>(List.of(new HalfPlane(-1, 1, 0)));
        allowed.forEach((element, window) -> {
            if (element.isOfShape() && Double.isFinite(window.low())) {
                bounds.add(atLeast(element, window.low()));
            }
            if (element.isOfShape() && Double.isFinite(window.high())) {
                bounds.add(atLeast(element, window.high()).reversed());
            }
        });
        List<HalfPlane> edges = Stream.concat(
                        bounds.stream(), Stream.of(new HalfPlane(1, 0, low), new HalfPlane(0, 1, high)))
                .toList();
        return edges.stream()
                .flatMap(one -> edges.stream().map(one::corner))
                .filter(at -> at.low > 0
                        && Double.isFinite(at.high)
                        && bounds.stream().allMatch(bound -> bound.holds(at)))
                .min(Comparator.comparingDouble(at -> Math.abs(at.low - low) + Math.abs(at.high - high)));
    }

    private static HalfPlane atLeast(Element element, double value) {
        return switch (element) {
            case SEMI_MAJOR_AXIS -> new HalfPlane(0.5, 0.5, value);
            case PERIAPSIS -> new HalfPlane(1, 0, value);
            case APOAPSIS -> new HalfPlane(0, 1, value);
            default -> new HalfPlane(-1 - value, 1 - value, 0);
        };
    }
}
