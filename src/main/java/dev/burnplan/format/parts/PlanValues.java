package dev.burnplan.format.parts;

import dev.burnplan.astro.State;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Trajectory;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Reads the plain values of a plan file: numbers in the unit that their key names, lists and states. */
public final class PlanValues {

    private PlanValues() {}

    public static List<String> texts(Node list) {
        return list.items().stream().map(Node::text).toList();
    }

    /** Reads a number that is left out where it is not finite. */
    public static double numberOrNaN(Node owner, String key) {
        return owner.find(key).map(Node::number).orElse(Double.NaN);
    }

    /** Reads a list of numbers that runs beside others, and so must have their length. */
    public static List<Double> column(Node list, int length) {
        return list.items(length, "the list above it").stream()
                .map(item -> item.isNothing() ? Double.NaN : item.number())
                .toList();
    }

    public static double time(Node node) {
        return Setting.checkReach(node.get("t_s"), node.get("t_s").number());
    }

    public static Vector3D vector(Node node, Unit unit) {
        return new Vector3D(node.items(3, "[1, 0, 0]").stream()
                .mapToDouble(part -> unit.toSi(part.number()))
                .toArray());
    }

    public static State state(Node node) {
        State state =
                new State(vector(node.get("position_km"), Unit.KM), vector(node.get("velocity_km_s"), Unit.KM_PER_S));
        double momentum = state.momentum().getNormSq();
        if (momentum == 0 || !Double.isFinite(momentum)) {
            throw node.error("the position and the velocity span no plane, so this is no orbit");
        }
        return state;
    }

    public static Trajectory.Waypoint waypoint(Node node) {
        return new Trajectory.Waypoint(time(node), state(node));
    }
}
