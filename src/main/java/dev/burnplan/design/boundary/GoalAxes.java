package dev.burnplan.design.boundary;

import dev.burnplan.astro.State;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/** The axes to which a goal's angles refer. They may follow the equator of date, and the mean Sun. Safe across threads. */
interface GoalAxes {

    /** Returns the rotation from the mission's axes into these. */
    Rotation at(double time);

    /** Returns how fast that rotation turns a vector, as an angular velocity in the mission's axes. */
    Vector3D spin(double time);

    /** Returns the derivative by the time of a function of a turned state, given those by the state. */
    default double byTime(double time, State state, double[] byState) {
        State slopes = State.of(byState);
        return spin(time)
                .dotProduct(state.position()
                        .crossProduct(slopes.position())
                        .add(state.velocity().crossProduct(slopes.velocity())));
    }

    /** Axes that stand still. */
    record Fixed(Rotation rotation) implements GoalAxes {

        @Override
        public Rotation at(double time) {
            return rotation;
        }

        @Override
        public Vector3D spin(double time) {
            return Vector3D.ZERO;
        }
    }

    /** Axes that turn steadily between daily samples. Nutation departs from that by 1e-8 radians, and is costly. */
    final class Sampled implements GoalAxes {

        private static final double STEP = Constants.JULIAN_DAY;

        private record Day(Rotation first, Vector3D axis, double rate) {}

        private final DoubleFunction<Rotation> exact;
        private final Map<Double, Day> days = new ConcurrentHashMap<>();

        Sampled(DoubleFunction<Rotation> exact) {
            this.exact = exact;
        }

        @Override
        public Rotation at(double time) {
            Day day = day(time);
            return day.first.applyTo(
                    new Rotation(day.axis, day.rate * (time - opening(time)), RotationConvention.VECTOR_OPERATOR));
        }

        @Override
        public Vector3D spin(double time) {
            Day day = day(time);
            return day.axis.scalarMultiply(day.rate);
        }

        private Day day(double time) {
            return days.computeIfAbsent(opening(time), start -> {
                Rotation first = exact.apply(start);
                Rotation turn = first.applyInverseTo(exact.apply(start + STEP));
                return new Day(first, turn.getAxis(RotationConvention.VECTOR_OPERATOR), turn.getAngle() / STEP);
            });
        }

        /** A solver's trial step may go to any time, or to none. */
        private static double opening(double time) {
            return Math.abs(time) < Constants.JULIAN_CENTURY ? STEP * Math.floor(time / STEP) : 0;
        }
    }
}
