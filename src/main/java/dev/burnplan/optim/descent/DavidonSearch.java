package dev.burnplan.optim.descent;

/**
 * Davidon's line search, which fits a cubic to the values and the slopes at two steps.
 *
 * @param flatness a step is taken once the merit has fallen and the slope is at most this part of the first;
 *     infinity takes the first step that improves
 */
public record DavidonSearch(double flatness) implements LineSearch {

    /** Enough to shrink a step by thirty orders of magnitude. */
    private static final int MAX_TRIALS = 30;

    /** The fraction of the decrease predicted by the slope that a step must deliver (Armijo's customary value). */
    private static final double SUFFICIENT_DECREASE = 1e-4;

    /** A cubic is trusted to reach this many times beyond the points that it was fitted to. */
    private static final double MAX_GROWTH = 10;

    /** A trial keeps this part of the bracket away from its ends, so that the bracket shrinks. */
    private static final double MARGIN = 0.05;

    /** Past this narrowing of the bracket, the merit has a kink or is noise, and the best step so far will do. */
    private static final double NARROWEST = 1e-3;

    @Override
    public double step(Line<?> line, double lastStep, double lastDecrease) {
        return search(line, LineSearch.parabolicGuess(line, lastDecrease), Double.POSITIVE_INFINITY);
    }

    /** Returns a step of at most {@code limit} that lowers the merit, or zero, and tries {@code guess} first. */
    public double search(Line<?> line, double guess, double limit) {
        double best = 0;
        double other = Double.POSITIVE_INFINITY;
        double t = Math.min(guess, limit);
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            double previous = best;
            if (line.rise(t) > SUFFICIENT_DECREASE * t * line.slope(0) || line.rise(t) >= line.rise(best)) {
                other = t;
            } else {
                double slope = line.slope(t);
                if (Math.abs(slope) <= -flatness * line.slope(0) || (t == limit && slope < 0)) {
                    return t;
                }
                if (slope * (other - t) > 0) {
                    other = best;
                }
                best = t;
            }
            if (Math.abs(other - best) <= NARROWEST * best) {
                break;
            }
            t = Double.isFinite(other)
                    ? interpolate(line, best, other)
                    : Math.min(limit, extrapolate(line, previous, best));
        }
        return best;
    }

    private static double interpolate(Line<?> line, double best, double other) {
        double part = Double.isFinite(line.rise(other)) ? (minimum(line, best, other) - best) / (other - best) : 0.25;
        part = Double.isNaN(part) ? 0.5 : Math.max(MARGIN, Math.min(1 - MARGIN, part));
        return best + part * (other - best);
    }

    private static double extrapolate(Line<?> line, double previous, double best) {
        double t = minimum(line, previous, best);
        return t > best ? Math.max((1 + MARGIN) * best, Math.min(t, MAX_GROWTH * best)) : MAX_GROWTH / 2 * best;
    }

    /** Returns the minimum of the cubic through two steps (Fletcher and Powell 1963), or NaN if it has none. */
    private static double minimum(Line<?> line, double a, double b) {
        double slopeA = line.slope(a);
        double slopeB = line.slope(b);
        double z = 3 * (line.rise(a) - line.rise(b)) / (b - a) + slopeA + slopeB;
        double w = Math.copySign(Math.sqrt(z * z - slopeA * slopeB), b - a);
        return b - (b - a) * (slopeB + w - z) / (slopeB - slopeA + 2 * w);
    }
}
