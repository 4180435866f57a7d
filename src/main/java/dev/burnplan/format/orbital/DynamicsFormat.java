package dev.burnplan.format.orbital;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.EarthModels;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import java.util.Arrays;
import java.util.List;
import org.orekit.errors.OrekitException;

/** Reads and writes the forces of a mission: a name, or an object that picks them. */
final class DynamicsFormat {

    private DynamicsFormat() {}

    /** Reads the forces of a mission, and refuses those for which there are no data. */
    static Dynamics read(Node mission, Setting setting) {
        boolean hasArea =
                mission.find("spacecraft").filter(craft -> craft.has("area")).isPresent();
        return mission.find("dynamics")
                .map(node -> supported(node, forces(node, setting.center(), hasArea), setting))
                .orElse(Dynamics.KEPLER);
    }

    private static Dynamics supported(Node node, Dynamics dynamics, Setting setting) {
        EarthModels earth = setting.environment().earth();
        try {
            boolean hasField = dynamics.degree() == 0
                    || dynamics.isFlatteningAlone()
                    || earth.hasOwnField(dynamics.degree(), dynamics.order())
                    || dynamics.degree() <= Dynamics.EMBEDDED_DEGREE;
            if (!hasField) {
                throw node.get("degree")
                        .error("the embedded gravity field ends at degree " + Dynamics.EMBEDDED_DEGREE
                                + "; name a folder that has a larger one with --orekit-data");
            }
            if (dynamics.drag() > 0 && !earth.hasAir(setting.epoch())) {
                throw node.error("the space weather in the orekit-data folder does not cover the epoch; update it, or"
                        + " plan without the folder");
            }
        } catch (OrekitException e) {
            throw node.error("the orekit-data folder cannot serve these forces: " + e.getMessage());
        }
        return dynamics;
    }

    private static Dynamics forces(Node node, Body center, boolean hasArea) {
        if (!node.isObject()) {
            return switch (node.choice("kepler", "j2", "full")) {
                case "j2" -> aboutEarth(node, center, Dynamics.J2);
                case "full" -> Dynamics.full(center, hasArea);
                default -> Dynamics.KEPLER;
            };
        }
        node.allowing("degree", "order", "bodies", "radiation_pressure", "drag");
        int degree = node.find("degree")
                .map(given -> aboutEarth(given, center, given.integer(2, Dynamics.MAX_DEGREE)))
                .orElse(0);
        List<Body> others = Arrays.stream(Body.values())
                .filter(body -> body != center && body != Body.SSB)
                .toList();
        double drag = coefficient(node, "drag", Dynamics.USUAL_DRAG, hasArea);
        return new Dynamics(
                degree,
                node.find("order").map(order -> order.integer(0, degree)).orElse(degree),
                node.find("bodies").stream()
                        .flatMap(list -> list.items().stream())
                        .map(name -> name.choice(others, Body::key))
                        .toList(),
                coefficient(node, "radiation_pressure", Dynamics.USUAL_REFLECTIVITY, hasArea),
                drag > 0 ? aboutEarth(node.get("drag"), center, drag) : 0);
    }

    /** Writes every force out, so that a plan says what it was made with whatever "full" comes to mean. */
    static Object write(Dynamics dynamics) {
        if (dynamics.isKepler()) {
            return "kepler";
        }
        return new Json()
                .put("degree", dynamics.degree() > 0 ? dynamics.degree() : null)
                .put("order", dynamics.degree() > 0 ? dynamics.order() : null)
                .put("bodies", dynamics.bodies().stream().map(Body::key).toList())
                .put("radiation_pressure", dynamics.reflectivity() > 0 ? dynamics.reflectivity() : null)
                .put("drag", dynamics.drag() > 0 ? dynamics.drag() : null);
    }

    private static double coefficient(Node forces, String key, double usual, boolean hasArea) {
        return forces.find(key)
                .filter(node -> !node.is("false"))
                .map(node -> {
                    if (!hasArea) {
                        throw node.error("acts on a surface; add spacecraft.mass and spacecraft.area");
                    }
                    return node.is("true") ? usual : Quantities.nonNegative(node, Dimension.NONE);
                })
                .orElse(0.0);
    }

    private static <T> T aboutEarth(Node node, Body center, T value) {
        if (center != Body.EARTH) {
            throw node.error(
                    "is modelled only about the Earth, not " + center.key() + "; \"full\" gives what there is");
        }
        return value;
    }
}
