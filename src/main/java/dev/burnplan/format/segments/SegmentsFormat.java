package dev.burnplan.format.segments;

import dev.burnplan.format.parts.Kind;
import dev.burnplan.format.parts.MissionSource;
import dev.burnplan.format.parts.MissionValues;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.mission.SegmentsMission.Ball;
import dev.burnplan.mission.SegmentsMission.EndSpeed;
import dev.burnplan.mission.SegmentsMission.Segment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes the keys that only a mission of straight segments has. */
public final class SegmentsFormat {

    private SegmentsFormat() {}

    public static SegmentsMission read(MissionSource source) {
        source.allow(List.of(
                "segments", "start_speed", "end_speed", "end_speed_weight", "acceleration", "acceleration_ball"));
        Node root = source.root();
        Ball ball = root.find("acceleration_ball").map(SegmentsFormat::ball).orElse(null);
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        if (ball == null || root.has("acceleration")) {
            List<Node> sides = root.get("acceleration").items(2, "[\"-1 m/s2\", \"2 m/s2\"]");
            least = Quantities.read(sides.get(0), Dimension.ACCELERATION);
            most = Quantities.read(sides.get(1), Dimension.ACCELERATION);
            if (most < least) {
                throw sides.get(1).error("is below \"" + sides.get(0).text() + "\"; write [least, greatest]");
            }
        }
        if (ball != null && (ball.center() - ball.radius() > most || ball.center() + ball.radius() < least)) {
            throw root.get("acceleration_ball").error("lies outside the window of acceleration; move one of them");
        }
        return new SegmentsMission(
                source.name(),
                segments(root.get("segments")),
                Quantities.nonNegative(root.get("start_speed"), Dimension.SPEED),
                endSpeed(root),
                least,
                most,
                ball,
                source.solver(),
                List.of());
    }

    public static Json write(SegmentsMission mission) {
        Json json = new Json()
                .put("kind", Kind.SEGMENTS.key())
                .put("start_speed", Quantities.exact(mission.startSpeed(), Dimension.SPEED));
        EndSpeed end = mission.endSpeed();
        if (end != null) {
            json.put("end_speed", Quantities.exact(end.goal(), Dimension.SPEED))
                    .put("end_speed_weight", end.isHard() ? null : Quantities.exact(end.weight(), Dimension.SPEED));
        }
        if (Double.isFinite(mission.maxAcceleration())) {
            json.put(
                    "acceleration",
                    List.of(acceleration(mission.minAcceleration()), acceleration(mission.maxAcceleration())));
        }
        Ball ball = mission.ball();
        if (ball != null) {
            json.put(
                    "acceleration_ball",
                    new Json().put("center", acceleration(ball.center())).put("radius", acceleration(ball.radius())));
        }
        return json.put(
                "segments",
                mission.segments().stream()
                        .map(segment -> new Json()
                                .put("length", Quantities.exact(segment.length(), Dimension.LENGTH))
                                .put("max_speed", MissionValues.quantity(segment.maxSpeed(), Dimension.SPEED)))
                        .toList());
    }

    private static List<Segment> segments(Node list) {
        if (list.items().isEmpty() || list.items().size() > SegmentsMission.CEILING) {
            throw list.error(
                    "must list from 1 to " + SegmentsMission.CEILING + " segments, such as {\"length\": \"30 km\"}");
        }
        return list.items().stream()
                .map(node -> new Segment(
                        Quantities.positive(node.allowing("length", "max_speed").get("length"), Dimension.LENGTH),
                        MissionValues.most(node, "max_speed", Dimension.SPEED)))
                .toList();
    }

    private static @Nullable EndSpeed endSpeed(Node root) {
        if (!root.has("end_speed") && !root.has("end_speed_weight")) {
            return null;
        }
        return new EndSpeed(
                Quantities.nonNegative(root.get("end_speed"), Dimension.SPEED),
                root.find("end_speed_weight")
                        .map(node -> Quantities.positive(node, Dimension.SPEED))
                        .orElse(0.0));
    }

    private static Ball ball(Node node) {
        node.allowing("center", "radius");
        return new Ball(
                node.find("center")
                        .map(center -> Quantities.read(center, Dimension.ACCELERATION))
                        .orElse(0.0),
                Quantities.positive(node.get("radius"), Dimension.ACCELERATION));
    }

    private static String acceleration(double value) {
        return Quantities.exact(value, Dimension.ACCELERATION);
    }
}
