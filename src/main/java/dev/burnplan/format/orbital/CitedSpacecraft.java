package dev.burnplan.format.orbital;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.format.cited.CitedOrbit;
import dev.burnplan.format.orbits.entry.Vehicle;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.parts.SpacecraftFormat;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Identity;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What the file of a mission's start says of the spacecraft fills in what the mission does not.
 *
 * @param mission the mission's document, with those values in its {@code spacecraft}
 * @param taken their keys
 */
record CitedSpacecraft(Node mission, Set<String> taken) {

    /** Values that differ by less than this share were only rounded differently. */
    private static final double ROUNDING = 0.002;

    /** Below this altitude, in metres, atmospheric drag exceeds solar radiation pressure. */
    private static final double DRAG_ALTITUDE = 800e3;

    static CitedSpacecraft read(Node root, Setting setting, Consumer<String> warnings) {
        CitedOrbit start = setting.cited(root.get("from")).orElse(null);
        if (start == null) {
            return new CitedSpacecraft(root, Set.of());
        }
        Node from = start.node();
        Node craft = root.find("spacecraft").orElse(new Node(from.place(), "spacecraft", new Node.Fields(Map.of())));
        Vehicle vehicle = start.vehicle();
        Map<String, String> offered = new LinkedHashMap<>();
        // One object's name must not be joined to another's identifier.
        if (!craft.has("name") && !craft.has("id")) {
            Optional.ofNullable(vehicle.name()).ifPresent(name -> offered.put("name", name));
            Optional.ofNullable(vehicle.id()).ifPresent(id -> offered.put("id", id));
        }
        Map<String, Double> sizes = new LinkedHashMap<>(Map.of("mass", vehicle.mass()));
        if (craft.has("mass") || vehicle.mass() > 0) {
            sizes.put("area", area(start, setting));
        }
        sizes.forEach((key, value) -> {
            Dimension dimension = key.equals("mass") ? Dimension.MASS : Dimension.AREA;
            if (value > 0 && !craft.has(key)) {
                offered.put(key, Quantities.exact(value, dimension));
                warnings.accept(from.remark(
                        "spacecraft." + key + " is not given, so it is this file's, " + dimension.show(value)));
            } else if (value > 0 && Math.abs(Quantities.read(craft.get(key), dimension) - value) > ROUNDING * value) {
                warnings.accept(craft.get(key)
                        .remark("is used, but the file of from says " + dimension.show(value)
                                + "; remove it to take the file's"));
            }
        });
        if (offered.isEmpty()) {
            return new CitedSpacecraft(root, Set.of());
        }
        Map<String, Node> values = new LinkedHashMap<>(craft.fields());
        offered.forEach((key, text) ->
                values.put(key, new Node(from.place(), Node.join(craft.path(), key), new Node.Scalar(text))));
        Map<String, Node> keys = new LinkedHashMap<>(root.fields());
        keys.put("spacecraft", new Node(craft.place(), craft.path(), new Node.Fields(values)));
        return new CitedSpacecraft(new Node(root.place(), root.path(), new Node.Fields(keys)), offered.keySet());
    }

    Identity identity() {
        Identity named =
                mission.find("spacecraft").map(SpacecraftFormat::identity).orElse(Identity.UNKNOWN);
        return new Identity(named.name(), named.id(), taken);
    }

    /** A mission has one area, so it is that of the greater force. */
    private static double area(CitedOrbit start, Setting setting) {
        Vehicle vehicle = start.vehicle();
        if (!(vehicle.dragArea() > 0 && vehicle.sunArea() > 0)) {
            return vehicle.dragArea() > 0 ? vehicle.dragArea() : vehicle.sunArea();
        }
        State state = start.motion().state(start.motion().epoch(), setting.frame(), setting.environment());
        boolean isLow = setting.center() == Body.EARTH
                && Elements.of(state, Body.EARTH.mu()).periapsis() < Body.EARTH.radius() + DRAG_ALTITUDE;
        return isLow ? vehicle.dragArea() : vehicle.sunArea();
    }
}
