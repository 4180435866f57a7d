package dev.burnplan.format.parts;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.EphemerisFile;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.cited.CitedOrbit;
import dev.burnplan.format.cited.EphemerisFormat;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Window;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * The centre and the epoch of a mission that is being read, against which its orbits and times are resolved.
 *
 * @param environment with the mission's own ephemeris
 * @param cited the ends that come from files, which are read first as the defaults depend on them
 */
public record Setting(
        Body center,
        AbsoluteDate epoch,
        SpaceEnvironment environment,
        @Nullable EphemerisFile ephemeris,
        List<CitedOrbit> cited) {

    /** The furthest that a time may lie from the epoch. */
    private static final int MAX_YEARS = 10_000;

    /** Reads the ephemeris, the centre and the epoch, or finds their defaults. */
    public static Setting read(MissionSource source) {
        Node root = source.root();
        EphemerisFile ephemeris = root.find("ephemeris")
                .flatMap(node -> EphemerisFormat.read(node, source.file()))
                .orElse(null);
        SpaceEnvironment environment = source.environment().with(ephemeris);
        Optional<CitedOrbit> from = root.find("from").flatMap(end -> CitedOrbit.read(end, source.file(), environment));
        Optional<CitedOrbit> to = root.find("to").flatMap(end -> CitedOrbit.read(end, source.file(), environment));
        List<CitedOrbit> cited = Stream.concat(from.stream(), to.stream()).toList();
        List<Body> centers =
                Arrays.stream(Body.values()).filter(body -> body != Body.SSB).toList();
        Body center = root.find("center")
                .map(node -> node.choice(centers, Body::key))
                .orElseGet(() -> usualCenter(root, cited, environment));
        AbsoluteDate epoch = root.find("epoch")
                .or(() -> firstDate(root.find("from").filter(Node::isObject).flatMap(end -> end.find("epoch"))))
                .map(node -> Dates.read(node, environment))
                .or(() -> from.map(end -> end.motion().epoch()))
                .or(() -> firstDate(root.find("depart"))
                        .or(() -> firstDate(root.find("arrive")))
                        .map(node -> Dates.read(node, environment)))
                .or(() -> to.map(end -> end.motion().epoch()))
                .orElseGet(environment.timeScales()::getJ2000Epoch);
        return new Setting(center, epoch, environment, ephemeris, cited);
    }

    /** A file about any other body is not taken as the centre, which would change what the other end means. */
    private static Body usualCenter(Node root, List<CitedOrbit> cited, SpaceEnvironment environment) {
        if (joinsEarthAndMoon(root)) {
            return Body.EARTH;
        }
        boolean heliocentric =
                Stream.of("from", "to").flatMap(key -> root.find(key).stream()).anyMatch(OrbitReader::isHeliocentric);
        for (CitedOrbit end : cited) {
            Body primary = end.primary(environment);
            if (primary != Body.SUN && primary != Body.EARTH) {
                throw end.node()
                        .error("orbits " + primary.key() + "; add \"center\": \"" + primary.key()
                                + "\", or the body that the flight is about");
            }
            heliocentric |= primary == Body.SUN;
        }
        return heliocentric ? Body.SUN : Body.EARTH;
    }

    /** Tells whether a mission flies straight from the Earth to the Moon, or back. */
    public static boolean joinsEarthAndMoon(Node root) {
        return !root.has("via")
                && Stream.of(Body.EARTH, Body.MOON)
                        .allMatch(body -> Stream.of("from", "to")
                                .flatMap(key -> root.find(key).stream())
                                .anyMatch(end -> end.is(body.key())));
    }

    /** Returns the object that an end cites, if it does. */
    public Optional<CitedOrbit> cited(Node end) {
        return cited.stream()
                .filter(orbit -> orbit.node().path().equals(end.path()))
                .findFirst();
    }

    public ReferenceFrame frame() {
        return ReferenceFrame.standard(center);
    }

    /** Reads a date, or an offset from the epoch. */
    public AbsoluteDate date(Node node) {
        AbsoluteDate date = isOffset(node) ? epoch.shiftedBy(duration(node)) : Dates.read(node, environment);
        checkReach(node, date.durationFrom(epoch));
        return date;
    }

    /** Reads a date or an offset, as seconds from the epoch. */
    public double time(Node node) {
        return isOffset(node) ? duration(node) : date(node).durationFrom(epoch);
    }

    /** Reads a window of times: {@code [low, high]}, where null leaves a side open, or one value. */
    public Window times(Node node) {
        return window(node, this::time);
    }

    /** Reads a window of durations. */
    public static Window durations(Node node) {
        return window(node, side -> checkReach(side, Quantities.nonNegative(side, Dimension.DURATION)));
    }

    /** Writes a time as a date, for people. */
    public String show(double time) {
        return Dates.show(epoch.shiftedBy(time), environment);
    }

    private static Window window(Node node, ToDoubleFunction<Node> value) {
        return window(node, value, "[earliest, latest]; one value with no brackets fixes the time", "comes before");
    }

    static Window window(Node node, ToDoubleFunction<Node> value, String example, String precedes) {
        if (!node.isList()) {
            double fixed = value.applyAsDouble(node);
            return new Window(fixed, fixed);
        }
        List<Node> sides = node.items(2, example);
        Window window = new Window(
                sides.get(0).isNothing() ? Double.NEGATIVE_INFINITY : value.applyAsDouble(sides.get(0)),
                sides.get(1).isNothing() ? Double.POSITIVE_INFINITY : value.applyAsDouble(sides.get(1)));
        if (window.isEmpty()) {
            throw sides.get(1).error(precedes + " \"" + sides.get(0).text() + "\"; write a window as [low, high]");
        }
        return window;
    }

    private static double duration(Node node) {
        return checkReach(node, Quantities.read(node, Dimension.DURATION));
    }

    public static double checkReach(Node node, double seconds) {
        if (Math.abs(seconds) > MAX_YEARS * Constants.JULIAN_YEAR) {
            throw node.error("is more than the limit of " + MAX_YEARS + " years from the epoch");
        }
        return seconds;
    }

    private static boolean isOffset(Node node) {
        return Quantities.isWrittenAs(node, Dimension.DURATION);
    }

    private static Optional<Node> firstDate(Optional<Node> window) {
        return window.stream()
                .flatMap(node -> node.isList() ? node.items().stream() : Stream.of(node))
                .filter(node -> !node.isNothing() && !isOffset(node))
                .findFirst();
    }
}
