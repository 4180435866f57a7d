package dev.burnplan.optim.dfp;

import dev.burnplan.optim.descent.Line;
import dev.burnplan.optim.descent.LineSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The three searches of Johnson (1976), which need no gradient beyond the one at the origin. */
public enum JohnsonSearch implements LineSearch {

    /** A parabola and a cubic that use the slope at the origin (eqs. 20-22), then {@link #CUBIC} if they disagree. */
    CUBIC_SLOPE {
        @Override
        public double step(Line<?> line, double lastStep, double lastDecrease) {
            double a1 = line.slope(0);
            double t1 = LineSearch.parabolicGuess(line, lastDecrease);
            double quadratic1 = (line.rise(t1) / t1 - a1) / t1;
            double t2 = -a1 / (2 * quadratic1);
            if (!isPlausible(line, t2)) {
                return CUBIC.step(line, t1, lastDecrease);
            }
            if (agree(t1, t2)) {
                return line.best();
            }
            double quadratic2 = (line.rise(t2) / t2 - a1) / t2;
            double a3 = (quadratic2 - quadratic1) / (t2 - t1);
            double t3 = minimum(a1, quadratic1 - a3 * t1, a3);
            if (agree(t2, t3) && line.best() == t2) {
                return t2;
            }
            return isPlausible(line, t3) ? fitCubics(line, List.of(0.0, t1, t2, t3), t3) : fallBack(line);
        }
    },

    /** Cubics through four values (eqs. 16-18), then {@link #GOLDEN_SECTION} if a fit fails. */
    CUBIC {
        @Override
        public double step(Line<?> line, double lastStep, double lastDecrease) {
            double end = bracket(line, lastStep);
            return end == 0 ? 0 : fitCubics(line, List.of(0.0, line.before(end), end / GOLDEN, end), Double.NaN);
        }
    },

    /** Golden section (eqs. 12-15): slow but reliable. */
    GOLDEN_SECTION {
        @Override
        public double step(Line<?> line, double lastStep, double lastDecrease) {
            double end = bracket(line, lastStep);
            return end == 0 ? 0 : section(line, 0, end);
        }
    };

    private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;

    /** The relative agreement that ends a search (eq. 18). It leaves about a hundredth of the slope. */
    private static final double AGREEMENT = 0.01;

    /** A fit is trusted to move the step by this factor. */
    private static final double MAX_EXTRAPOLATION = 100;

    /** Fits that have not agreed after this many will not: the merit has a kink. */
    private static final int MAX_FITS = 8;

    /** Enough to change a step by twenty orders of magnitude, or to section a bracket down to rounding. */
    private static final int MAX_TRIALS = 50;

    /** Returns a step with a lower point before it (eq. 12), or zero if no step lowers the merit. */
    private static double bracket(Line<?> line, double guess) {
        double ratio = GOLDEN * GOLDEN;
        double t = guess;
        for (int trial = 0; line.rise(t) >= 0; trial++) {
            if (trial == MAX_TRIALS) {
                return 0;
            }
            t /= ratio;
        }
        if (t < guess) {
            return line.after(t);
        }
        for (int trial = 0; trial < MAX_TRIALS && line.rise(t * ratio) < line.rise(t); trial++) {
            t *= ratio;
        }
        return t * ratio;
    }

    private static double section(Line<?> line, double from, double to) {
        double t1 = from;
        double t4 = to;
        double t2 = t4 - (t4 - t1) / GOLDEN;
        double t3 = t1 + (t4 - t1) / GOLDEN;
        for (int trial = 0; trial < MAX_TRIALS && !agree(t2, t3); trial++) {
            if (line.rise(t2) <= line.rise(t3)) {
                t4 = t3;
                t3 = t2;
                t2 = t4 - (t4 - t1) / GOLDEN;
            } else {
                t1 = t2;
                t2 = t3;
                t3 = t1 + (t4 - t1) / GOLDEN;
            }
        }
        line.at((t2 + t3) / 2);
        return line.best();
    }

    private static double fitCubics(Line<?> line, List<Double> four, double lastMinimum) {
        List<Double> steps = new ArrayList<>(four);
        double last = lastMinimum;
        for (int fit = 0; fit < MAX_FITS; fit++) {
            steps.sort(Comparator.comparingDouble(line::rise));
            steps.subList(4, steps.size()).clear();
            double t = minimum(line, steps);
            if (agree(last, t) && agree(line.best(), t)) {
                return line.best();
            }
            if (!isPlausible(line, t)) {
                break;
            }
            steps.add(t);
            last = t;
        }
        return fallBack(line);
    }

    /** Runs golden section between the neighbours of the best step so far. */
    private static double fallBack(Line<?> line) {
        double best = line.best();
        if (best > 0 && Double.isFinite(line.after(best))) {
            return section(line, line.before(best), line.after(best));
        }
        return GOLDEN_SECTION.step(line, best > 0 ? best : line.after(0), 0);
    }

    /** Tells whether a fitted minimum lies between the neighbours of the best step so far. */
    private static boolean isPlausible(Line<?> line, double t) {
        double best = line.best();
        return best == 0
                ? t > line.after(0) / MAX_EXTRAPOLATION && t < line.after(0)
                : t > line.before(best) && t < Math.min(line.after(best), MAX_EXTRAPOLATION * best);
    }

    private static boolean agree(double t, double next) {
        return Math.abs(next - t) < AGREEMENT * next;
    }

    /** Returns the minimum of the cubic through four steps, from divided differences about the first. */
    private static double minimum(Line<?> line, List<Double> steps) {
        double[] t = new double[4];
        double[] d = new double[4];
        for (int i = 0; i < 4; i++) {
            t[i] = steps.get(i) - steps.get(0);
            d[i] = line.rise(steps.get(i));
        }
        for (int order = 1; order < 4; order++) {
            for (int i = 3; i >= order; i--) {
                d[i] = (d[i] - d[i - 1]) / (t[i] - t[i - order]);
            }
        }
        return steps.get(0) + minimum(d[1] - d[2] * t[1] + d[3] * t[1] * t[2], d[2] - d[3] * (t[1] + t[2]), d[3]);
    }

    /** Returns the minimum of a1 t + a2 t&sup2; + a3 t&sup3; (eq. 17), or NaN if it has none. */
    private static double minimum(double a1, double a2, double a3) {
        return -a1 / (a2 + Math.sqrt(a2 * a2 - 3 * a1 * a3));
    }
}
