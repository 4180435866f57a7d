package dev.burnplan.astro.spk;

import dev.burnplan.astro.Chebyshev;
import java.nio.DoubleBuffer;
import java.util.Optional;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/** The data of one segment. Their layout is checked when they are opened; damage inside a record shows as NaN. */
sealed interface Records {

    double KM = 1000;

    /** More coefficients, points or differences than SPICE's own writers allow. */
    int MAX_TERMS = 64;

    PVCoordinates DAMAGED = new PVCoordinates(Vector3D.NaN, Vector3D.NaN, Vector3D.NaN);

    /** Returns position, velocity and acceleration in SI, at TDB seconds from J2000. */
    PVCoordinates at(double time);

    /**
     * Opens the data of a type, if it is one that is read.
     *
     * @throws IllegalArgumentException if their counts do not fit their length
     */
    static Optional<Records> of(int type, DoubleBuffer data) {
        return Optional.ofNullable(
                switch (type) {
                    case 2, 3 -> Series.of(data, type == 3);
                    case 13 -> Points.of(data);
                    case 21 -> Differences.of(data);
                    default -> null;
                });
    }

    /** Types 2 and 3: Chebyshev series over equal spans, of position alone or of velocity too. */
    record Series(DoubleBuffer data, double start, double span, int size, int count, boolean hasVelocity)
            implements Records {

        static Series of(DoubleBuffer data, boolean hasVelocity) {
            int end = data.limit();
            int parts = hasVelocity ? 6 : 3;
            int size = trailer(data, 2, 2 + parts * MAX_TERMS);
            int count = trailer(data, 1, end);
            require(size > 2 && (size - 2) % parts == 0 && (long) size * count + 4 == end && data.get(end - 3) > 0);
            return new Series(data, data.get(end - 4), data.get(end - 3), size, count, hasVelocity);
        }

        @Override
        public PVCoordinates at(double time) {
            int first = size * Math.max(0, Math.min(count - 1, (int) ((time - start) / span)));
            double rate = 1 / data.get(first + 1);
            double x = (time - data.get(first)) * rate;
            int terms = (size - 2) / (hasVelocity ? 6 : 3);
            // Outside its own span a series diverges, and only a damaged record is evaluated there.
            if (!(Math.abs(x) < 1.01)) {
                return DAMAGED;
            }
            PVCoordinates position = Chebyshev.sum(data, first + 2, terms, x, rate);
            if (!hasVelocity) {
                return position;
            }
            PVCoordinates velocity = Chebyshev.sum(data, first + 2 + 3 * terms, terms, x, rate);
            return new PVCoordinates(
                    position.getPosition(),
                    /* velocity= */ velocity.getPosition(),
                    /* acceleration= */ velocity.getVelocity());
        }
    }

    /** Type 13: a Hermite polynomial through a window of states at unequal steps. */
    record Points(DoubleBuffer data, int window, int count) implements Records {

        static Points of(DoubleBuffer data) {
            int count = trailer(data, 1, data.limit());
            int window = trailer(data, 2, MAX_TERMS) + 1;
            require(count > 0 && 7L * count + (count - 1) / 100 + 2 == data.limit());
            return new Points(data, Math.min(window, count), count);
        }

        @Override
        public PVCoordinates at(double time) {
            int epochs = 6 * count;
            int next = firstNotBefore(data, epochs, count, time);
            // An even window lies evenly about the step, and an odd one about the nearest state.
            boolean nearerBefore = next > 0 && time - data.get(epochs + next - 1) <= data.get(epochs + next) - time;
            int middle = window % 2 == 1 && nearerBefore ? next - 1 : next;
            int first = Math.max(0, Math.min(count - window, middle - window / 2));
            HermiteInterpolator path = new HermiteInterpolator();
            double last = Double.NEGATIVE_INFINITY;
            for (int i = first; i < first + window; i++) {
                double offset = data.get(epochs + i) - time;
                if (!(offset > last)) {
                    return DAMAGED;
                }
                last = offset;
                double[] position = new double[3];
                double[] velocity = new double[3];
                data.get(6 * i, position).get(6 * i + 3, velocity);
                path.addSamplePoint(offset, position, velocity);
            }
            return inSi(path.derivatives(0, 2));
        }
    }

    /** Type 21: the steps of Krogh's integrator, each a state and the modified divided differences of acceleration. */
    record Differences(DoubleBuffer data, int order, int count) implements Records {

        static Differences of(DoubleBuffer data) {
            int count = trailer(data, 1, data.limit());
            int order = trailer(data, 2, MAX_TERMS);
            require(count > 0 && (4L * order + 12) * count + count / 100 + 2 == data.limit());
            return new Differences(data, order, count);
        }

        /**
         * The acceleration at {@code u} from the step's time is the sum of {@code D[j] P[j](u)}, where {@code P[0] = 1}
         * and {@code P[j+1] = P[j] (u + G[j-1]) / G[j]}, with {@code G[-1] = 0}. Each P is expanded in powers of
         * {@code u / elapsed}, and so integrated twice.
         */
        @Override
        public PVCoordinates at(double time) {
            int size = 4 * order + 11;
            int first = size * firstNotBefore(data, size * count, count, time);
            int steps = first + 1;
            int state = steps + order;
            int differences = state + 6;
            double elapsed = time - data.get(first);
            double[][] motion = new double[3][3];
            for (int axis = 0; axis < 3; axis++) {
                double terms = data.get(differences + 3 * order + 1 + axis);
                if (!(0 <= terms && terms <= order)) {
                    return DAMAGED;
                }
                motion[1][axis] = data.get(state + 2 * axis + 1);
                motion[0][axis] = data.get(state + 2 * axis) + elapsed * motion[1][axis];
                double[] powers = new double[order + 1];
                powers[0] = 1;
                for (int j = 0; j < terms; j++) {
                    double difference = data.get(differences + axis * order + j);
                    for (int k = 0; k <= j; k++) {
                        double term = difference * powers[k];
                        motion[2][axis] += term;
                        motion[1][axis] += term * elapsed / (k + 1);
                        motion[0][axis] += term * elapsed * elapsed / ((k + 1) * (k + 2));
                    }
                    double shift = j == 0 ? 0 : data.get(steps + j - 1);
                    for (int k = j + 1; k >= 0; k--) {
                        powers[k] = (shift * powers[k] + (k == 0 ? 0 : elapsed * powers[k - 1])) / data.get(steps + j);
                    }
                }
            }
            return inSi(motion);
        }
    }

    private static PVCoordinates inSi(double[][] motion) {
        return new PVCoordinates(
                KM, new PVCoordinates(new Vector3D(motion[0]), new Vector3D(motion[1]), new Vector3D(motion[2])));
    }

    /** Returns the index of the first of some rising times that is not before the given one, or else of the last. */
    private static int firstNotBefore(DoubleBuffer data, int offset, int count, double time) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (data.get(offset + middle) < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Reads a count that stands so many places from the end. */
    private static int trailer(DoubleBuffer data, int place, int most) {
        require(data.limit() > 4);
        double value = data.get(data.limit() - place);
        require(value == Math.rint(value) && 0 <= value && value <= most);
        return (int) value;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("is damaged: the counts in a segment do not fit its length");
        }
    }
}
