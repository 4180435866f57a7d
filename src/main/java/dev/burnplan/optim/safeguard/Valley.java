package dev.burnplan.optim.safeguard;

import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import java.util.ArrayList;
import java.util.List;

/**
 * The floor of a curved valley, followed by continuation. One variable is fixed at ever greater values; the others are
 * predicted as powers of it, and corrected by the solver. So it crosses orders of magnitude where a descent, whose steps
 * are straight, only creeps.
 */
final class Valley {

    /** The factor on the fixed variable from one point to the next. */
    private static final double FACTOR = 4;

    /** The growth at which the continuation ends. Much beyond it, rounding hides the floor between the walls. */
    private static final double FAR = 1e12;

    /** Rounding may end the continuation sooner. With fewer points than this, six orders of magnitude, that shows nothing. */
    private static final int ENOUGH_POINTS = 11;

    /** The evaluations for one point. Its prediction is good, so they are seldom spent but on rounding. */
    private static final int EVALUATIONS = 150;

    /** A change that is at least this fraction of an earlier one is not dying away. */
    private static final double LASTING = 0.5;

    /** A relative change below this may be the solver's error. */
    private static final double NOISE = 1e-3;

    /** The ratio of two falls that keeps this fraction of its value is steady. A valley that ends loses a third. */
    private static final double STEADY = 0.9;

    private final Run run;
    private final Point from;
    private final List<Point> floor = new ArrayList<>();
    private boolean hasTurned;

    /** Follows the valley for as long as the objective keeps falling at its rate. */
    Valley(Run run, Run.Method method, Divergence.Suspect suspect) {
        this.run = run;
        from = suspect.from();
        double[] x = from.x();
        double far = FAR
                * Math.max(
                        1,
                        Math.abs(run.problem()
                                .variables()
                                .get(suspect.variable())
                                .start()));
        while (!isSlowing() && (floor.size() < ENOUGH_POINTS || Math.abs(x[suspect.variable()]) < FACTOR * far)) {
            Run.Ending end = run.delegate(fixing(suspect.variable(), x), EVALUATIONS, method);
            Point point = end.point();
            boolean isLower = floor.isEmpty() || point.objective() < lowest().objective();
            if (!point.isFinite() || !run.isFeasibleToRounding(point) || !isLower) {
                hasTurned = end.solution().stop() == Stop.OPTIMAL;
                return;
            }
            floor.add(point);
            x = predicted();
            x[suspect.variable()] = FACTOR * point.x()[suspect.variable()];
        }
    }

    private List<Variable> fixing(int fixed, double[] x) {
        List<Variable> variables = new ArrayList<>();
        for (Variable variable : run.problem().variables()) {
            int j = variables.size();
            variables.add(new Variable(
                    variable.name(), x[j], j == fixed ? x[j] : variable.lower(), j == fixed ? x[j] : variable.upper()));
        }
        return variables;
    }

    private double[] predicted() {
        double[] x = lowest().x().clone();
        double[] before = back(Math.min(1, floor.size() - 1)).x();
        for (int j = 0; j < x.length; j++) {
            double ratio = x[j] / before[j];
            x[j] *= ratio > 1 / (FACTOR * FACTOR) && ratio < FACTOR * FACTOR ? ratio : 1;
        }
        return x;
    }

    private Point back(int steps) {
        return floor.get(floor.size() - 1 - steps);
    }

    Point lowest() {
        return floor.isEmpty() ? from : back(0);
    }

    /** Tells whether the valley has led to a feasible point that is better than a descent's. */
    boolean isBelow(Point reached) {
        return !floor.isEmpty() && (!run.isFeasible(reached) || lowest().objective() < reached.objective());
    }

    /** Each fall of a power or a logarithm is the same multiple of the one before, and at least as great. */
    private boolean isSlowing() {
        return floor.size() > 5 && fall(0) / fall(1) < STEADY * Math.max(1, fall(1) / fall(2));
    }

    private double fall(int steps) {
        return back(steps + 1).objective() - back(steps).objective();
    }

    /** Tells whether the objective fell at its rate over many orders of magnitude, with no limit drawing nearer. */
    boolean isEndless() {
        return floor.size() >= ENOUGH_POINTS && !hasTurned && !isSlowing() && !nearsALimit();
    }

    private boolean nearsALimit() {
        for (int j = 0; j < run.region().variables(); j++) {
            double move = back(0).x()[j] - back(1).x()[j];
            double bound = move > 0 ? run.region().upper(j) : run.region().lower(j);
            if (Double.isFinite(bound) && lasts(back(2).x()[j], back(1).x()[j], back(0).x()[j])) {
                return true;
            }
        }
        for (int i = 0; i < run.region().constraints(); i++) {
            double value = back(0).constraints()[i];
            double before = back(1).constraints()[i];
            if (value > before && value < -1 && lasts(back(2).constraints()[i], before, value)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a quantity moves on in one direction, by steps that do not shrink. */
    private static boolean lasts(double first, double second, double third) {
        return Math.abs(third - second) > NOISE * Math.max(1, Math.abs(third))
                && (third - second) / (second - first) > LASTING;
    }
}
