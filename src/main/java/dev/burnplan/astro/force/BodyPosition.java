package dev.burnplan.astro.force;

import dev.burnplan.astro.OutOfSpanException;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.orekit.utils.PVCoordinates;

/** Where a body is, by quintic Hermite interpolation of its ephemeris. */
final class BodyPosition {

    private final DoubleFunction<PVCoordinates> ephemeris;
    private final Piecewise<Optional<Quintic>> pieces;

    BodyPosition(double step, DoubleFunction<PVCoordinates> ephemeris) {
        this.ephemeris = ephemeris;
        pieces = new Piecewise<>(step, this::piece);
    }

    /**
     * Returns the position as a new array.
     *
     * @throws OutOfSpanException if the ephemeris does not cover the time
     */
    double[] at(double time) {
        Optional<Quintic> piece = pieces.at(time);
        return piece.isPresent()
                ? piece.get().at(time)
                : ephemeris.apply(time).getPosition().toArray();
    }

    /** Returns nothing where the ephemeris ends within the piece. */
    private Optional<Quintic> piece(double start, double end) {
        try {
            return Optional.of(new Quintic(start, end - start, ephemeris.apply(start), ephemeris.apply(end)));
        } catch (OutOfSpanException e) {
            return Optional.empty();
        }
    }

    /** The polynomial that has a given position, velocity and acceleration at each end. */
    private static final class Quintic {

        private final double start;
        private final double span;
        private final double[][] coefficients = new double[3][];

        Quintic(double start, double span, PVCoordinates first, PVCoordinates last) {
            this.start = start;
            this.span = span;
            for (int i = 0; i < 3; i++) {
                double p = first.getPosition().toArray()[i];
                double v = first.getVelocity().toArray()[i] * span;
                double a = first.getAcceleration().toArray()[i] * span * span / 2;
                // What the Taylor polynomial of the start lacks at the end.
                double dp = last.getPosition().toArray()[i] - p - v - a;
                double dv = last.getVelocity().toArray()[i] * span - v - 2 * a;
                double da = last.getAcceleration().toArray()[i] * span * span / 2 - a;
                coefficients[i] =
                        new double[] {p, v, a, 10 * dp - 4 * dv + da, -15 * dp + 7 * dv - 2 * da, 6 * dp - 3 * dv + da};
            }
        }

        double[] at(double time) {
            double x = (time - start) / span;
            double[] position = new double[3];
            for (int i = 0; i < 3; i++) {
                double[] c = coefficients[i];
                position[i] = c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * c[5]))));
            }
            return position;
        }
    }
}
