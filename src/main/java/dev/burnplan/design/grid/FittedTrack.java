package dev.burnplan.design.grid;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A piecewise polynomial approximation of a track, by interpolation at Chebyshev nodes. Nearly every cell of a grid
 * arrives at a date of its own, and an ephemeris or Kepler's equation takes longer than the cell's Lambert arc. Each
 * piece is checked against the track; where none fits, as at a discontinuity or where the data end, the track itself is
 * evaluated. Immutable.
 */
final class FittedTrack {

    /** Relative, in position and in velocity: 3 micrometres a second at the Earth's speed, far below a written digit. */
    static final double TOLERANCE = 1e-10;

    private static final int TERMS = 8;

    /** A thousand revolutions take some 20,000 pieces. This many take 25 MB. */
    private static final int MAX_PIECES = 60_000;

    /** A piece that still does not fit after so many halvings holds a discontinuity. */
    private static final int MAX_HALVINGS = 24;

    /** Chebyshev's nodes, at which the error of interpolation is even, and greatest at both ends. */
    private static final double[] NODES = IntStream.range(0, TERMS)
            .mapToDouble(k -> StrictMath.cos(Math.PI * (k + 0.5) / TERMS))
            .toArray();

    private final Track track;

    /** Piece {@code i} runs from {@code knots[i]} to {@code knots[i + 1]}. */
    private final double[] knots;

    /** For each piece, its middle, its inverse half-width, and each of six polynomials; empty if none fits. */
    private final double[][] pieces;

    /**
     * Fits a span, evaluating the track at most about {@code evaluations} times. What that does not cover is left
     * unfitted.
     */
    FittedTrack(Track track, Window span, long evaluations) {
        this.track = track;
        DoubleStream.Builder ends = DoubleStream.builder().add(span.low());
        List<double[]> fits = new ArrayList<>();
        double least = Math.scalb(span.width(), -MAX_HALVINGS);
        double low = span.low();
        double width = span.width();
        for (long left = evaluations; low < span.high() && left > 0 && fits.size() < MAX_PIECES; left -= TERMS + 2) {
            double high = Math.min(span.high(), low + width);
            double[] fit = fit(low, high);
            double error = Math.max(error(fit, low), error(fit, high));
            // The error grows as the width to the power of the number of terms.
            double growth =
                    error >= 0 ? Math.max(0.25, Math.min(2, 0.9 * Math.pow(TOLERANCE / error, 1.0 / TERMS))) : 0.5;
            width = Math.max(least, growth * (high - low));
            if (error <= TOLERANCE || high - low <= 2 * least || isUnknown(low, high)) {
                fits.add(error <= TOLERANCE ? fit : new double[0]);
                ends.add(high);
                width = error <= TOLERANCE ? width : 2 * (high - low);
                low = high;
            }
        }
        fits.add(new double[0]);
        knots = ends.add(Double.POSITIVE_INFINITY).build().toArray();
        pieces = fits.toArray(double[][]::new);
    }

    /** Returns the piece that holds a time of the span, looking first at the one that held an earlier time. */
    int piece(double time, int earlier) {
        if (knots[earlier] <= time && time <= knots[earlier + 1]) {
            return earlier;
        }
        int found = Arrays.binarySearch(knots, time);
        return Math.max(0, (found < 0 ? -found - 1 : found) - 1);
    }

    /** Sets position and velocity at a time, from the piece that holds it. */
    void at(double time, int piece, double[] state) {
        if (pieces[piece].length == 0) {
            System.arraycopy(track.at(time), 0, state, 0, 6);
        } else {
            evaluate(pieces[piece], time, state);
        }
    }

    private boolean isUnknown(double low, double high) {
        return Double.isNaN(track.at(low)[0])
                && Double.isNaN(track.at((low + high) / 2)[0])
                && Double.isNaN(track.at(high)[0]);
    }

    /** Newton's divided differences, multiplied out into powers. */
    private double[] fit(double low, double high) {
        double[] fit = new double[2 + 6 * TERMS];
        fit[0] = (low + high) / 2;
        fit[1] = 2 / (high - low);
        for (int k = 0; k < TERMS; k++) {
            double[] state = track.at(fit[0] + NODES[k] / fit[1]);
            for (int part = 0; part < 6; part++) {
                fit[2 + part * TERMS + k] = state[part];
            }
        }
        for (int at = 2; at < fit.length; at += TERMS) {
            for (int order = 1; order < TERMS; order++) {
                for (int k = TERMS - 1; k >= order; k--) {
                    fit[at + k] = (fit[at + k] - fit[at + k - 1]) / (NODES[k] - NODES[k - order]);
                }
            }
            for (int order = TERMS - 2; order >= 0; order--) {
                for (int k = order; k < TERMS - 1; k++) {
                    fit[at + k] -= NODES[order] * fit[at + k + 1];
                }
            }
        }
        return fit;
    }

    private double error(double[] fit, double time) {
        double[] fitted = new double[6];
        evaluate(fit, time, fitted);
        State near = State.of(fitted);
        State exact = track.state(time);
        return Math.max(
                near.position().distance(exact.position()) / exact.position().getNorm(),
                near.velocity().distance(exact.velocity()) / exact.velocity().getNorm());
    }

    private static void evaluate(double[] fit, double time, double[] state) {
        double x = (time - fit[0]) * fit[1];
        double x2 = x * x;
        double x4 = x2 * x2;
        for (int part = 0, at = 2; part < 6; part++, at += TERMS) {
            double low = (fit[at] + fit[at + 1] * x) + x2 * (fit[at + 2] + fit[at + 3] * x);
            double high = (fit[at + 4] + fit[at + 5] * x) + x2 * (fit[at + 6] + fit[at + 7] * x);
            state[part] = low + x4 * high;
        }
    }
}
