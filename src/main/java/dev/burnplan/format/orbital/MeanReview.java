package dev.burnplan.format.orbital;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Forces;
import dev.burnplan.format.parts.OrbitReader;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.parts.Shape;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Overrides;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.orekit.utils.Constants;

/** Warns where typed elements probably mean something else than they do under the mission's forces. */
record MeanReview(Setting setting, Dynamics dynamics, Consumer<String> warnings) {

    /** The top of the low orbits, whose analysts think in mean elements. */
    private static final double LOW = Body.EARTH.radius() + 2000e3;

    /** In this time a low orbit's node may drift by ten degrees, which tilts it to J2000's equator by metres a second. */
    private static final double LONG = 2 * Constants.JULIAN_DAY;

    void review(Node root, Orbit from, Goal goal, Schedule schedule) {
        Stream.of("from", "to")
                .flatMap(key -> root.find(key).stream())
                .filter(end -> OrbitReader.isElements(end) && !end.place().equals(Overrides.TARGETS))
                .forEach(end -> {
                    if (OrbitReader.isMean(end)) {
                        reviewMean(end);
                    } else if (!end.has("mean") && setting.center() == Body.EARTH && dynamics.degree() > 0) {
                        reviewOsculating(end, goal instanceof Goal.Transfer && end.equals(root.get("to")));
                    }
                });
        if (from instanceof Orbit.Anywhere
                && goal instanceof Goal.Entry entry
                && !entry.longitude().equals(Window.OPEN)) {
            warnings.accept(root.get("from")
                    .remark(
                            "has no anomaly, so the plan picks both the point and the time of the burn, and the node stands"
                                    + " still until then; add true_anomaly for a spacecraft that is in flight"));
        }
        reviewAxes(root, goal, schedule);
    }

    private void reviewAxes(Node root, Goal goal, Schedule schedule) {
        double last = schedule.tightened().arrive().high();
        if (goal instanceof Goal.Transfer orbit
                && orbit.mean()
                && dynamics.degree() > 0
                && !orbit.followsDate(dynamics)
                && !root.get("to").has("frame")
                && Math.max(schedule.tightened().arrive().low(), Double.isFinite(last) ? last : 0) > LONG) {
            root.get("to")
                    .find("i")
                    .ifPresent(
                            inclination -> warnings.accept(
                                    inclination.remark(
                                            "counts from the equator of J2000, to which a mean orbit tilts by a tenth of a degree or so"
                                                    + " as its node drifts; for the inclination that stays, give both orbits frame: TOD")));
        }
    }

    private void reviewMean(Node end) {
        if (setting.center() != Body.EARTH) {
            warnings.accept(end.remark("mean elements are modelled only about the Earth, so these osculate"));
        } else if (dynamics.degree() == 0 && OrbitReader.isOfDate(end)) {
            warnings.accept(end.remark("takes its elements from the real Earth, but under these dynamics no node drifts"
                    + " and the elements osculate; add \"dynamics\": \"j2\""));
        } else if (dynamics.isKepler()) {
            warnings.accept(end.remark("on conics mean elements are the osculating ones; add \"dynamics\": \"j2\""));
        } else if (dynamics.degree() == 2
                && end.find("frozen").filter(flag -> flag.is("true")).isPresent()) {
            warnings.accept(end.get("frozen")
                    .remark("takes e and argp from the real Earth's odd zonal harmonics, which these dynamics lack: the"
                            + " orbit is frozen under \"full\", and under J2 alone its periapsis turns"));
        }
    }

    /** A measured state is no circle, and an exact one cannot last: J2 moves it by 3/2 J2 R^2 / a in each revolution. */
    private void reviewOsculating(Node end, boolean endsAnywhere) {
        Shape.samples(end).stream()
                .map(sample -> Shape.read(sample, Body.EARTH))
                .filter(shape -> size(shape) > Body.EARTH.radius() && size(shape) < LOW)
                .filter(shape ->
                        endsAnywhere || end.has("altitude") || shape.getOrDefault(Element.ECCENTRICITY, 1.0) == 0)
                .findFirst()
                .ifPresent(shape -> warnings.accept(end.remark(String.format(
                        Locale.ROOT,
                        "these elements osculate, so under J2 the mean altitude may differ by %.0f km"
                                + "; if they are mean ones add \"mean\": true, else \"mean\": false",
                        1.5 * Forces.J2 * Math.pow(Body.EARTH.radius(), 2) / size(shape) / 1000))));
    }

    /** Returns the greatest distance that the elements state; NaN if they state none. */
    private static double size(Map<Element, Double> shape) {
        double eccentricity = shape.getOrDefault(Element.ECCENTRICITY, Double.NaN);
        double periapsis = shape.getOrDefault(Element.PERIAPSIS, Double.NaN);
        return shape.getOrDefault(
                Element.SEMI_MAJOR_AXIS,
                shape.getOrDefault(Element.APOAPSIS, periapsis * (1 + eccentricity) / (1 - eccentricity)));
    }
}
