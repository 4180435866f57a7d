package dev.burnplan.format.cited;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.table.StateTable;
import dev.burnplan.format.orbits.OrbitFile;
import dev.burnplan.format.orbits.TleFormat;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.MeanElements;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.orbits.entry.Tabulated;
import dev.burnplan.format.orbits.entry.Vehicle;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;

/**
 * An end of a mission that is not typed as elements or a state: an object in a file, a TLE, or a plan's excerpt of a
 * table.
 *
 * @param node the mission's value, at which errors and warnings point
 * @param name of the object; empty if it has none
 */
public record CitedOrbit(Node node, String name, Motion motion, Vehicle vehicle) {

    /** The keys of which any one makes an orbit a cited one, and the key that goes with a file. */
    public static final List<String> KEYS = List.of("file", "tle", ExcerptFormat.KEY, "object");

    /** Reads the object that an orbit cites, if it does. Files are found beside the mission's. */
    public static Optional<CitedOrbit> read(Node node, Path mission, SpaceEnvironment environment) {
        if (!node.isObject() || KEYS.stream().noneMatch(node::has)) {
            return Optional.empty();
        }
        if (node.has(ExcerptFormat.KEY)) {
            StateTable table = ExcerptFormat.read(alone(node, ExcerptFormat.KEY), environment);
            return Optional.of(
                    new CitedOrbit(node, "", new Tabulated(table.center(), center -> table), Vehicle.UNKNOWN));
        }
        Entry.Found found;
        if (node.has("tle")) {
            found = tle(alone(node, "tle"), environment);
        } else {
            Path path = alone(node, "file", "object").file(mission);
            String object = node.find("object").map(Node::text).orElse(null);
            found = blaming(node, () -> OrbitFile.select(path, object, environment));
        }
        return Optional.of(new CitedOrbit(node, found.names().full(), found.motion(), found.vehicle()));
    }

    /** Tells whether this is only as much of a table as one plan needs. */
    public boolean isExcerpt() {
        return node.has(ExcerptFormat.KEY);
    }

    /** Returns the body that the object orbits. */
    public Body primary(SpaceEnvironment environment) {
        return blaming(node, () -> motion.primary(environment));
    }

    /** Returns the orbit for a mission that has this centre and epoch. */
    public Orbit.Moving resolve(Body center, AbsoluteDate epoch, SpaceEnvironment environment) {
        Orbit.Moving orbit = blaming(node, () -> motion.resolve(center, epoch, environment));
        return orbit instanceof Orbit.Coasting coasting
                ? new Orbit.Coasting(coasting.epoch(), coasting.state(), name)
                : orbit;
    }

    /** Returns what the user should know of the file, if a mission meets the object within a window. */
    public List<String> cautions(Body center, AbsoluteDate epoch, Window window, SpaceEnvironment environment) {
        if (!(motion.resolve(center, epoch, environment) instanceof Orbit.Tabulated table)) {
            // Anything else gives one state, and the mission's dynamics carry that on.
            return motion instanceof MeanElements ? motion.cautions(epoch, environment) : motion.notes();
        }
        Window span = table.span(epoch);
        List<String> cautions = new ArrayList<>(motion.cautions(
                epoch.shiftedBy(span.clamp(window.low())), epoch.shiftedBy(span.clamp(window.high())), environment));
        Body primary = primary(environment);
        if (primary != center) {
            cautions.add("it orbits " + primary.key() + ", while the plan is made about " + center.key()
                    + ", so the cost of leaving or meeting it may be far off");
        }
        return cautions;
    }

    /** Returns the value of the first key, having refused all but these. */
    private static Node alone(Node node, String... keys) {
        Node value = node.get(keys[0]);
        for (String key : node.fields().keySet()) {
            if (node.has(key) && !List.of(keys).contains(key)) {
                throw node.get(key)
                        .error("does not go with \"" + keys[0] + "\", which gives all of the orbit; "
                                + (keys.length > 1 ? "only \"" + keys[1] + "\" does" : "remove it"));
            }
        }
        return value;
    }

    /** The lines may be a list or one text, and a name may come first. */
    private static Entry.Found tle(Node node, SpaceEnvironment environment) {
        List<String> lines = (node.isList() ? node.items().stream() : Stream.of(node))
                .flatMap(item -> item.text().lines())
                .filter(line -> !line.isBlank())
                .toList();
        int first = lines.size() - 2;
        if (first != 0 && first != 1) {
            throw node.error("expected the two lines of a TLE, which a name may precede");
        }
        Entry entry =
                TleFormat.read(first == 0 ? "" : lines.get(0), lines.get(first), lines.get(first + 1), 1, environment);
        if (entry instanceof Entry.Bad bad) {
            throw node.error(bad.cause());
        }
        return (Entry.Found) entry;
    }

    private static <T> T blaming(Node node, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException | OutOfSpanException e) {
            throw new InputException(node.remark(String.valueOf(e.getMessage())), e);
        }
    }
}
