package dev.burnplan.format.ascent;

import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Rocket;
import dev.burnplan.mission.Rocket.Booster;
import dev.burnplan.mission.Rocket.Engine;
import dev.burnplan.mission.Rocket.Jettison;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/** Reads and writes the {@code stages} and the {@code drag} of an ascent. */
final class RocketFormat {

    /** Longer coasts belong to a mission in orbit. */
    private static final double LONGEST_COAST = Constants.JULIAN_DAY / 2;

    private static final int MAX_BOOSTERS = 100;

    private RocketFormat() {}

    /**
     * Reads a rocket.
     *
     * @param hasAtmosphere whether there is an atmosphere, in which the drag must be given
     */
    static Rocket read(Node root, boolean hasAtmosphere) {
        List<Stage> stages = list(root.get("stages"), RocketFormat::stage);
        if (stages.isEmpty()) {
            throw root.get("stages").error("lists no stage; add one, with its propellant, dry_mass, thrust and isp");
        }
        if (!hasAtmosphere && !root.has("drag")) {
            return new Rocket(stages, 0, 0);
        }
        Node drag = root.get("drag").allowing("coefficient", "area");
        return new Rocket(
                stages,
                Quantities.nonNegative(drag.get("coefficient"), Dimension.NONE),
                Quantities.nonNegative(drag.get("area"), Dimension.AREA));
    }

    static Json write(Rocket rocket) {
        Json drag = new Json()
                .put("coefficient", rocket.dragCoefficient())
                .put("area", Quantities.exact(rocket.area(), Dimension.AREA));
        return new Json()
                .put("stages", rocket.stages().stream().map(RocketFormat::json).toList())
                .put("drag", drag);
    }

    private static Stage stage(Node node, int index) {
        node.allowing(
                "name",
                "propellant",
                "dry_mass",
                "mass",
                "dry_fraction",
                "thrust",
                "isp",
                "burn_time",
                "min_throttle",
                "coast",
                "restart",
                "boosters",
                "jettisons");
        if (index == 0 && node.has("coast")) {
            throw node.get("coast").error("the first stage lights on the pad; to wait there, use depart");
        }
        Window propellant = propellant(node.get("propellant"));
        double fraction = node.find("dry_fraction").map(RocketFormat::share).orElse(0.0);
        if (fraction == 1) {
            throw node.get("dry_fraction").error("leaves no room for propellant; it must be less than 1");
        }
        if (fraction > 0 && node.has("mass")) {
            throw node.get("mass").error("fixes the structure, and so does dry_fraction; keep one");
        }
        Stage stage = new Stage(
                name(node, "stage " + (index + 1)),
                engine(node, propellant),
                propellant,
                node.has("dry_fraction") && !node.has("dry_mass") && !node.has("mass") ? 0 : dryMass(node, propellant),
                fraction,
                node.find("min_throttle").map(RocketFormat::throttle).orElse(1.0),
                node.find("coast").map(RocketFormat::coast).orElse(null),
                node.find("restart").map(RocketFormat::coast).orElse(null),
                node.find("boosters")
                        .map(all -> list(all, RocketFormat::booster))
                        .orElse(List.of()),
                node.find("jettisons")
                        .map(all -> list(all, RocketFormat::jettison))
                        .orElse(List.of()));
        double longest = propellant.high() / (stage.engine().flow() * stage.minThrottle());
        double lastEvent = stage.events().max().orElse(0);
        if (lastEvent > longest + Rocket.SIMULTANEOUS) {
            throw node.error("burns for at most " + seconds(longest) + ", but has a booster or a jettison until "
                    + seconds(lastEvent) + "; times count from this stage's ignition, so list what comes later under"
                    + " the next stage");
        }
        return stage;
    }

    private static Booster booster(Node node, int index) {
        node.allowing(
                "name",
                "count",
                "propellant",
                "dry_mass",
                "mass",
                "thrust",
                "isp",
                "burn_time",
                "ignition",
                "separation");
        double propellant = Quantities.positive(node.get("propellant"), Dimension.MASS);
        Window load = new Window(propellant, propellant);
        Engine engine = engine(node, load);
        double ignition = duration(node, "ignition").orElse(0.0);
        double burnout = ignition + propellant / engine.flow();
        double separation = duration(node, "separation").orElse(burnout);
        if (separation < burnout - Rocket.SIMULTANEOUS) {
            throw node.get("separation")
                    .error("comes before the burnout, " + seconds(burnout) + " after the stage lights");
        }
        return new Booster(
                name(node, "boosters " + (index + 1)),
                node.find("count").map(count -> count.integer(1, MAX_BOOSTERS)).orElse(1),
                engine,
                propellant,
                dryMass(node, load),
                ignition,
                separation);
    }

    private static Jettison jettison(Node node, int index) {
        node.allowing("name", "mass", "time");
        return new Jettison(
                name(node, "jettison " + (index + 1)),
                Quantities.positive(node.get("mass"), Dimension.MASS),
                Quantities.positive(node.get("time"), Dimension.DURATION));
    }

    private static Engine engine(Node node, Window propellant) {
        double thrust = Quantities.positive(node.get("thrust"), Dimension.FORCE);
        Node given = either(node, "isp", "burn_time");
        double time = Quantities.positive(given, Dimension.DURATION);
        if (node.has("isp")) {
            return new Engine(thrust, time);
        }
        return new Engine(thrust, thrust * time / (fixed(propellant, given, "isp") * Constants.G0_STANDARD_GRAVITY));
    }

    private static double dryMass(Node node, Window propellant) {
        Node given = either(node, "dry_mass", "mass");
        double mass = Quantities.nonNegative(given, Dimension.MASS);
        double dry = node.has("mass") ? mass - fixed(propellant, given, "dry_mass or dry_fraction") : mass;
        if (dry < 0) {
            throw given.error("is less than the propellant; it is the mass when full, and dry_mass that when empty");
        }
        return dry;
    }

    private static double fixed(Window propellant, Node cause, String instead) {
        if (propellant.width() > 0) {
            throw cause.error("changes with the propellant, which is free here; give " + instead + " instead");
        }
        return propellant.low();
    }

    static Node either(Node node, String one, String other) {
        if (node.has(one) == node.has(other)) {
            throw node.error(
                    "needs " + one + " or " + other + (node.has(one) ? ", and has both; keep one" : "; add one"));
        }
        return node.get(node.has(one) ? one : other);
    }

    private static Window propellant(Node node) {
        if (!node.isList()) {
            double mass = Quantities.positive(node, Dimension.MASS);
            return new Window(mass, mass);
        }
        List<Node> sides = node.items(2, "[least, most], where null leaves a side open");
        double low = sides.get(0).isNothing() ? 0 : Quantities.nonNegative(sides.get(0), Dimension.MASS);
        double high =
                sides.get(1).isNothing() ? Double.POSITIVE_INFINITY : Quantities.positive(sides.get(1), Dimension.MASS);
        if (high < low) {
            throw sides.get(1).error("is below \"" + sides.get(0).text() + "\"; write [least, most]");
        }
        return new Window(low, high);
    }

    private static Window coast(Node node) {
        Window window = Setting.durations(node).intersect(Window.after(0));
        if (window.high() > LONGEST_COAST) {
            throw node.error("must end within " + Dimension.DURATION.show(LONGEST_COAST) + ", as in [0, \"90 min\"]");
        }
        return window;
    }

    private static double throttle(Node node) {
        double least = share(node);
        if (least == 0) {
            throw node.error("must be greater than zero; to stop the engine, use restart");
        }
        return least;
    }

    private static double share(Node node) {
        double share = node.number();
        if (share < 0 || share > 1) {
            throw node.error("must lie between 0 and 1");
        }
        return share;
    }

    private static Optional<Double> duration(Node node, String key) {
        return node.find(key).map(time -> Quantities.nonNegative(time, Dimension.DURATION));
    }

    private static String name(Node node, String usual) {
        return node.find("name").map(Node::text).orElse(usual);
    }

    private static <T> List<T> list(Node node, BiFunction<Node, Integer, T> reader) {
        if (node.items().size() > Rocket.CEILING) {
            throw node.error("has more than the limit of " + Rocket.CEILING + " entries");
        }
        List<T> items = new ArrayList<>();
        node.items().forEach(item -> items.add(reader.apply(item, items.size())));
        return items;
    }

    static String seconds(double time) {
        return Dimension.NONE.show(time) + " s";
    }

    private static Json json(Stage stage) {
        return json(stage.name(), stage.engine(), stage.dryMass())
                .put("propellant", window(stage.propellant(), Dimension.MASS))
                .put("dry_fraction", stage.dryFraction())
                .put("min_throttle", stage.minThrottle())
                .put("coast", window(stage.coast(), Dimension.DURATION))
                .put("restart", window(stage.restart(), Dimension.DURATION))
                .put(
                        "boosters",
                        stage.boosters().stream().map(RocketFormat::json).toList())
                .put(
                        "jettisons",
                        stage.jettisons().stream().map(RocketFormat::json).toList());
    }

    private static Json json(Booster booster) {
        return json(booster.name(), booster.engine(), booster.dryMass())
                .put("propellant", Quantities.exact(booster.propellant(), Dimension.MASS))
                .put("count", booster.count())
                .put("ignition", Quantities.exact(booster.ignition(), Dimension.DURATION))
                .put("separation", Quantities.exact(booster.separation(), Dimension.DURATION));
    }

    private static Json json(Jettison jettison) {
        return new Json()
                .put("name", jettison.name())
                .put("mass", Quantities.exact(jettison.mass(), Dimension.MASS))
                .put("time", Quantities.exact(jettison.time(), Dimension.DURATION));
    }

    private static Json json(String name, Engine engine, double dryMass) {
        return new Json()
                .put("name", name)
                .put("thrust", Quantities.exact(engine.thrust(), Dimension.FORCE))
                .put("isp", Quantities.exact(engine.isp(), Dimension.DURATION))
                .put("dry_mass", Quantities.exact(dryMass, Dimension.MASS));
    }

    /** An open side stays infinite, which is written as null. */
    static @Nullable Object window(@Nullable Window window, Dimension dimension) {
        if (window == null) {
            return null;
        }
        String low = Quantities.exact(window.low(), dimension);
        Object high = Double.isFinite(window.high()) ? Quantities.exact(window.high(), dimension) : window.high();
        return window.width() == 0 ? low : List.of(low, high);
    }
}
