package dev.burnplan.mission;

import dev.burnplan.optim.SolverChoice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A point mass on straight segments, with a constant acceleration in each, in least time (Park 1975, appendix C).
 *
 * @param endSpeed null if it is free
 * @param minAcceleration infinite if only the ball limits it; likewise {@code maxAcceleration}
 */
public record SegmentsMission(
        String name,
        List<Segment> segments,
        double startSpeed,
        @Nullable EndSpeed endSpeed,
        double minAcceleration,
        double maxAcceleration,
        @Nullable Ball ball,
        SolverChoice solver,
        List<String> warnings)
        implements Mission {

    /** No mission has more segments than this: a solve takes time as the cube of their number. */
    public static final int CEILING = 200;

    /** One straight piece, and the greatest speed along all of it, which may be infinite. */
    public record Segment(double length, double maxSpeed) {}

    /**
     * The speed that is wanted at the end.
     *
     * @param weight the miss that costs half a second; zero if no miss is allowed
     */
    public record EndSpeed(double goal, double weight) {

        public boolean isHard() {
            return weight == 0;
        }

        /** Returns the seconds that ending at a speed adds to the objective. */
        public double penalty(double speed) {
            return isHard() ? 0 : 0.5 * Math.pow((speed - goal) / weight, 2);
        }
    }

    /** The accelerations, as one vector, lie within {@code radius} of the vector whose parts are all {@code center}. */
    public record Ball(double center, double radius) {

        /** Returns how far accelerations lie from the centre. */
        public double distance(List<Double> accelerations) {
            return Math.sqrt(accelerations.stream()
                    .mapToDouble(each -> (each - center) * (each - center))
                    .sum());
        }
    }

    public SegmentsMission {
        segments = List.copyOf(segments);
        warnings = List.copyOf(warnings);
    }

    @Override
    public Dimension objectiveDimension() {
        return Dimension.DURATION;
    }
}
