package dev.burnplan.format.parts;

import static dev.burnplan.format.parts.MissionValues.quantity;

import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Identity;
import dev.burnplan.mission.Spacecraft;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and writes a mission's {@code spacecraft}. */
public final class SpacecraftFormat {

    private SpacecraftFormat() {}

    public static Identity identity(Node node) {
        return new Identity(
                node.find("name").map(Node::text).orElse(null),
                node.find("id").map(Node::text).orElse(null));
    }

    /** A spacecraft that is only named needs no mass. */
    public static Optional<Spacecraft> read(Node node) {
        node.allowing("name", "id", "mass", "isp", "thrust", "dry_mass", "area");
        if (node.fields().keySet().stream().filter(node::has).allMatch(List.of("name", "id")::contains)) {
            return Optional.empty();
        }
        Spacecraft craft = new Spacecraft(
                Quantities.positive(node.get("mass"), Dimension.MASS),
                MissionValues.ifGiven(node, "isp", Dimension.DURATION),
                MissionValues.ifGiven(node, "thrust", Dimension.FORCE),
                MissionValues.ifGiven(node, "dry_mass", Dimension.MASS),
                MissionValues.ifGiven(node, "area", Dimension.AREA));
        if (craft.dryMass() != null && craft.isp() == null) {
            throw node.get("dry_mass").error("limits nothing until the engine is known; add isp");
        }
        if (craft.dryMass() != null && craft.dryMass() >= craft.mass()) {
            throw node.get("dry_mass").error("leaves no propellant; it must be less than mass");
        }
        return Optional.of(craft);
    }

    public static Json write(Identity identity, @Nullable Spacecraft craft) {
        Json json = new Json().put("name", identity.name()).put("id", identity.id());
        if (craft == null) {
            return json;
        }
        return json.put("mass", quantity(craft.mass(), Dimension.MASS))
                .put("isp", quantity(craft.isp(), Dimension.DURATION))
                .put("thrust", quantity(craft.thrust(), Dimension.FORCE))
                .put("dry_mass", quantity(craft.dryMass(), Dimension.MASS))
                .put("area", quantity(craft.area(), Dimension.AREA));
    }
}
