package dev.burnplan.design.segments;

import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.SegmentsMission;
import dev.burnplan.plan.SegmentsPlan.Leg;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The squared speeds at the joints from which the end can still be reached, and which can be reached from the start.
 * Each acceleration is linear in two of them, so one pass each way finds them exactly. A ball counts here as the window
 * that holds it.
 */
final class Corridor {

    /** Bounds that cross by less than this share of the squares that made them have only been rounded. */
    private static final double ROUNDING = 1e-12;

    private final SegmentsMission mission;
    private final int count;
    private final double least;
    private final double most;
    private final double[] low;
    private final double[] high;
    private final @Nullable String obstacle;

    Corridor(SegmentsMission mission) {
        this.mission = mission;
        count = mission.segments().size();
        SegmentsMission.Ball ball = mission.ball();
        least = Math.max(
                mission.minAcceleration(), ball == null ? Double.NEGATIVE_INFINITY : ball.center() - ball.radius());
        most = Math.min(
                mission.maxAcceleration(), ball == null ? Double.POSITIVE_INFINITY : ball.center() + ball.radius());
        low = new double[count + 1];
        high = new double[count + 1];
        obstacle = narrow();
    }

    /** Returns why no profile gets to the end; null if one does. */
    @Nullable
    String obstacle() {
        return obstacle;
    }

    /** Returns the squared speed at a joint on the fastest profile. */
    double fastest(int joint) {
        return high[joint];
    }

    /** Returns the squared speed at a joint on a profile that keeps the window and the speed limits. */
    double middle(int joint) {
        return (low[joint] + high[joint]) / 2;
    }

    /** Returns the size of the greatest acceleration that is allowed. */
    double strongest() {
        return Math.max(Math.abs(least), Math.abs(most));
    }

    /** Returns the speed limit at a joint, which belongs to the segments on both sides. */
    double maxSpeed(int joint) {
        return Math.min(
                mission.segments().get(Math.max(0, joint - 1)).maxSpeed(),
                mission.segments().get(Math.min(count - 1, joint)).maxSpeed());
    }

    /** Returns the legs through squared speeds, each moved by the least that keeps the window and the speed limits. */
    List<Leg> legs(double[] squares) {
        List<Leg> legs = new ArrayList<>();
        double before = high[0];
        for (int i = 1; i <= count; i++) {
            double reachable = Math.max(before + least * span(i), Math.min(before + most * span(i), squares[i]));
            double after = Math.max(low[i], Math.min(high[i], reachable));
            double entry = Math.sqrt(before);
            double exit = Math.sqrt(after);
            legs.add(new Leg(
                    Math.max(least, Math.min(most, (after - before) / span(i))),
                    entry,
                    exit,
                    span(i) / (entry + exit)));
            before = after;
        }
        return legs;
    }

    /** Returns twice the length of the segment that ends at a joint. */
    double span(int joint) {
        return 2 * mission.segments().get(joint - 1).length();
    }

    private @Nullable String narrow() {
        if (mission.startSpeed() > maxSpeed(0)) {
            return "start_speed is above segments[0].max_speed";
        }
        low[0] = mission.startSpeed() * mission.startSpeed();
        high[0] = low[0];
        double noise = 0;
        for (int i = 1; i <= count; i++) {
            noise = Math.max(noise, ROUNDING * (high[i - 1] + strongest() * span(i)));
            double fastest = high[i - 1] + most * span(i);
            if (fastest < -noise || (fastest <= 0 && high[i - 1] == 0)) {
                return "even at the greatest acceleration, the point stops before the end of segments[" + (i - 1) + "]";
            }
            low[i] = Math.max(0, low[i - 1] + least * span(i));
            high[i] = Math.max(0, Math.min(fastest, maxSpeed(i) * maxSpeed(i)));
            if (low[i] > high[i] + noise) {
                return "max_speed cannot hold at the end of segments[" + (i - 1)
                        + "], where the least speed that acceleration allows is " + speed(low[i]);
            }
        }
        SegmentsMission.EndSpeed end = mission.endSpeed();
        if (end != null && end.isHard()) {
            double wanted = end.goal() * end.goal();
            if (wanted < low[count] - noise || wanted > high[count] + noise) {
                return "end_speed cannot be met: the limits allow from " + speed(low[count]) + " to "
                        + speed(high[count]);
            }
            low[count] = wanted;
            high[count] = wanted;
        }
        for (int i = count - 1; i > 0; i--) {
            high[i] = Math.max(0, Math.min(high[i], high[i + 1] - least * span(i + 1)));
            low[i] = Math.min(high[i], Math.max(low[i], low[i + 1] - most * span(i + 1)));
        }
        for (int i = 1; i <= count; i++) {
            if (high[i - 1] + high[i] == 0) {
                return "end_speed can be met only by standing still on segments[" + (i - 1)
                        + "]; allow braking, or add a segment";
            }
        }
        return null;
    }

    private static String speed(double square) {
        return Dimension.SPEED.show(Math.sqrt(square));
    }
}
