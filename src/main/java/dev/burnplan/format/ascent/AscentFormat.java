package dev.burnplan.format.ascent;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.parts.Kind;
import dev.burnplan.format.parts.MissionSource;
import dev.burnplan.format.parts.MissionValues;
import dev.burnplan.format.parts.OrbitReader;
import dev.burnplan.format.parts.OrbitWriter;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.parts.SpacecraftFormat;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.Earth;
import dev.burnplan.mission.AscentMission.Injection;
import dev.burnplan.mission.AscentMission.Objective;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.mission.AscentMission.Site;
import dev.burnplan.mission.AscentMission.Steering;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Identity;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.orekit.utils.Constants;

/** Reads and writes an ascent's mission. {@link RocketFormat} does its rocket. */
public final class AscentFormat {

    private static final List<String> KEYS = List.of(
            "epoch",
            "depart",
            "site",
            "earth",
            "stages",
            "drag",
            "payload",
            "spacecraft",
            "to",
            "injection",
            "maximize",
            "minimize",
            "steering",
            "limits");

    /** With three, the Delta III ends within 50 g of what any steering can reach. */
    private static final int PIECES = 3;

    private static final int MAX_PIECES = 12;

    private AscentFormat() {}

    public static AscentMission read(MissionSource source) {
        source.allow(KEYS);
        Node root = source.root();
        Earth earth = root.find("earth").map(AscentFormat::earth).orElse(Earth.STANDARD);
        Setting given = Setting.read(source);
        Setting setting = new Setting(Body.EARTH, given.epoch(), given.environment(), null, given.cited());
        List<String> warnings = new ArrayList<>();
        OrbitReader orbits = new OrbitReader(setting, warnings::add);
        Objective objective = objective(root);
        AscentMission mission = new AscentMission(
                source.name(),
                setting.epoch(),
                earth,
                site(root.get("site")),
                root.find("depart").map(node -> depart(node, setting)).orElse(new Window(0, 0)),
                RocketFormat.read(root, earth.density() > 0),
                objective == Objective.PAYLOAD ? 0 : Quantities.nonNegative(root.get("payload"), Dimension.MASS),
                root.find("spacecraft")
                        .map(node -> SpacecraftFormat.identity(node.allowing("name", "id")))
                        .orElse(Identity.UNKNOWN),
                root.find("to")
                        .map(node -> orbits.launchGoal(node, earth.radius()))
                        .orElse(null),
                values(root.find("injection"), Injection.class, List.of(), AscentFormat::injection),
                objective,
                root.find("steering").map(AscentFormat::steering).orElse(new Steering(PIECES, 0)),
                values(
                        root.find("limits"),
                        PathLimit.class,
                        List.of("min_altitude_after", "liftoff_mass"),
                        (node, limit) -> Quantities.positive(node, limit.dimension())),
                root.find("limits")
                        .flatMap(node -> node.find("min_altitude_after"))
                        .map(node -> Quantities.positive(node, Dimension.DURATION))
                        .orElse(null),
                root.find("limits")
                        .map(node -> MissionValues.most(node, "liftoff_mass", Dimension.MASS))
                        .orElse(Double.POSITIVE_INFINITY),
                source.solver(),
                warnings);
        AscentChecks.check(mission, root);
        return mission;
    }

    public static Json write(AscentMission mission, SpaceEnvironment environment) {
        Earth earth = mission.earth();
        Site site = mission.site();
        Json injection = new Json();
        mission.injection()
                .forEach((what, value) ->
                        injection.put(AscentMission.key(what), Quantities.exact(value, what.dimension())));
        Json limits = new Json()
                .put("min_altitude_after", MissionValues.quantity(mission.minAltitudeAfter(), Dimension.DURATION))
                .put("liftoff_mass", MissionValues.quantity(mission.maxLiftOffMass(), Dimension.MASS));
        mission.limits()
                .forEach((limit, bound) ->
                        limits.put(AscentMission.key(limit), Quantities.exact(bound, limit.dimension())));
        return new Json()
                .put("kind", Kind.ASCENT.key())
                .put("epoch", Dates.exact(mission.epoch(), environment))
                .put("depart", RocketFormat.window(mission.depart(), Dimension.DURATION))
                .put(
                        "site",
                        new Json()
                                .put("latitude", Quantities.exact(site.latitude(), Dimension.ANGLE))
                                .put(
                                        site.axes() == Axes.ITRF ? "longitude" : "right_ascension",
                                        Quantities.exact(site.longitude(), Dimension.ANGLE))
                                .put("altitude", Quantities.exact(site.altitude(), Dimension.LENGTH)))
                .put(
                        "earth",
                        new Json()
                                .put("mu", Quantities.exact(earth.mu(), Dimension.GRAVITATIONAL_PARAMETER))
                                .put("radius", Quantities.exact(earth.radius(), Dimension.LENGTH))
                                .put("rotation_rate", Quantities.exact(earth.rotationRate(), Dimension.ANGULAR_RATE))
                                .put("density", Quantities.exact(earth.density(), Dimension.DENSITY))
                                .put("scale_height", Quantities.exact(earth.scaleHeight(), Dimension.LENGTH)))
                .putAll(RocketFormat.write(mission.rocket()))
                .put(
                        "payload",
                        mission.objective() == Objective.PAYLOAD
                                ? null
                                : Quantities.exact(mission.payload(), Dimension.MASS))
                .put(
                        "spacecraft",
                        SpacecraftFormat.write(mission.identity(), null).unlessEmpty())
                .put("to", mission.orbit() == null ? null : OrbitWriter.elements(mission.orbit(), environment))
                .put("injection", injection.unlessEmpty())
                .put(
                        mission.objective().isMaximized() ? "maximize" : "minimize",
                        AscentMission.key(mission.objective()))
                .put(
                        "steering",
                        new Json()
                                .put("pieces", mission.steering().pieces())
                                .put(
                                        "vertical_rise",
                                        Quantities.exact(mission.steering().verticalRise(), Dimension.DURATION)))
                .put("limits", limits.unlessEmpty());
    }

    private static Objective objective(Node root) {
        if (root.has("minimize")) {
            if (root.has("maximize")) {
                throw root.get("minimize").error("the objective is already given by maximize; keep one");
            }
            return root.get("minimize").choice(List.of(Objective.LIFTOFF_MASS), AscentMission::key);
        }
        Objective objective = root.find("maximize")
                .map(node -> node.choice(List.of(Objective.PAYLOAD, Objective.FINAL_MASS), AscentMission::key))
                .orElse(root.has("payload") ? Objective.FINAL_MASS : Objective.PAYLOAD);
        if (objective == Objective.PAYLOAD && root.has("payload")) {
            throw root.get("payload").error("is what the plan maximizes; remove it, or maximize \"final_mass\"");
        }
        return objective;
    }

    private static Earth earth(Node node) {
        node.allowing("mu", "radius", "rotation_rate", "density", "scale_height");
        Earth usual = Earth.STANDARD;
        return new Earth(
                nonNegative(node, "mu", Dimension.GRAVITATIONAL_PARAMETER, usual.mu()),
                node.find("radius")
                        .map(size -> Quantities.positive(size, Dimension.LENGTH))
                        .orElse(usual.radius()),
                nonNegative(node, "rotation_rate", Dimension.ANGULAR_RATE, usual.rotationRate()),
                nonNegative(node, "density", Dimension.DENSITY, usual.density()),
                node.find("scale_height")
                        .map(height -> Quantities.positive(height, Dimension.LENGTH))
                        .orElse(usual.scaleHeight()));
    }

    private static Site site(Node node) {
        node.allowing("latitude", "longitude", "right_ascension", "altitude");
        Node longitude = RocketFormat.either(node, "longitude", "right_ascension");
        return new Site(
                elevation(node.get("latitude")),
                Quantities.longitude(longitude),
                nonNegative(node, "altitude", Dimension.LENGTH, 0),
                node.has("longitude") ? Axes.ITRF : Axes.EME2000);
    }

    private static Window depart(Node node, Setting setting) {
        Window window = setting.times(node);
        if (window.width() > Constants.JULIAN_DAY) {
            throw node.error("must be a time, or a window of at most a day: after that the chances repeat");
        }
        return window;
    }

    private static Steering steering(Node node) {
        node.allowing("pieces", "vertical_rise");
        return new Steering(
                node.find("pieces").map(count -> count.integer(1, MAX_PIECES)).orElse(PIECES),
                nonNegative(node, "vertical_rise", Dimension.DURATION, 0));
    }

    private static double injection(Node node, Injection what) {
        return what == Injection.FLIGHT_PATH_ANGLE ? elevation(node) : Quantities.positive(node, what.dimension());
    }

    private static double elevation(Node node) {
        double angle = Quantities.read(node, Dimension.ANGLE);
        if (Math.abs(angle) > Math.PI / 2) {
            throw node.error("must lie between -90 and 90 deg");
        }
        return angle;
    }

    private static double nonNegative(Node owner, String key, Dimension dimension, double usual) {
        return owner.find(key)
                .map(node -> Quantities.nonNegative(node, dimension))
                .orElse(usual);
    }

    /** Reads an object whose keys are the constants of a type, and perhaps some others. */
    private static <E extends Enum<E>> Map<E, Double> values(
            Optional<Node> object, Class<E> type, List<String> others, BiFunction<Node, E, Double> reader) {
        Map<E, Double> values = new EnumMap<>(type);
        object.ifPresent(node -> {
            node.allowing(Stream.concat(Arrays.stream(type.getEnumConstants()).map(AscentMission::key), others.stream())
                    .toList());
            for (E constant : type.getEnumConstants()) {
                node.find(AscentMission.key(constant))
                        .ifPresent(value -> values.put(constant, reader.apply(value, constant)));
            }
        });
        return values;
    }
}
