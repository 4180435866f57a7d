package dev.burnplan.optim.descent;

import dev.burnplan.optim.Solution;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.descent.Transformation.Image;
import dev.burnplan.optim.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * DFP on an exterior penalty function (Johnson 1976), in the variables z of a map (Park 1975). The penalty holds every
 * constraint; one that the map keeps adds nothing to it.
 *
 * <p>Johnson minimizes once, with each weight the reciprocal of the violation that its constraint tolerates. For 1e-9
 * that is too ill-conditioned, so we begin with smaller weights and use the method of multipliers (Hestenes 1969;
 * Powell 1969). Each stage updates the multipliers by his eqs. 26 and 27, and raises the weights of the constraints
 * that converge slowly, at most to the reciprocal of their own tolerance.
 */
public final class PenaltyDescent {

    /**
     * A stage ends when the gradient and the last decrease are this small beside the effect of the next multiplier
     * update.
     */
    private static final double STAGE_END = 0.1;

    /** A weight rises if a stage leaves its constraint this fraction of the last greatest residual (Powell's 1/4). */
    private static final double REDUCTION = 0.25;

    /** A forward difference has lost most of its digits once the gradient is this small. */
    private static final double NEAR_MINIMUM = 1e-3;

    /** How many stages in a row may end no closer to the constraints, once no weight can rise. */
    private static final int MAX_STALLED_STAGES = 3;

    /** Several times what the slowest convergence of the multipliers needs. */
    private static final int MAX_STAGES = 200;

    private final ScaledProblem problem;
    private final Run run;
    private final Transformation map;
    private final LineSearch search;
    private final DescentMetric metric;
    private Gradient source;
    private Penalty penalty;
    private Probe here;

    private double lastResidual = Double.POSITIVE_INFINITY;

    /** The penalty function at one z. Its gradient is computed on demand, as differences cost evaluations. */
    private final class Probe implements DescentMetric.Position {
        private final double[] z;
        private final Image image;
        private final Sample sample;
        private double @Nullable [] gradient;

        Probe(double[] z, Image image, Sample sample) {
            this.z = z;
            this.image = image;
            this.sample = sample;
        }

        double merit() {
            return penalty.merit(sample);
        }

        @Override
        public double[] z() {
            return z;
        }

        @Override
        public Image image() {
            return image;
        }

        @Override
        public Sample sample() {
            return sample;
        }

        @Override
        public double[] gradient() {
            if (gradient == null) {
                gradient = source == Gradient.EXACT ? image.pullBack(penalty.meritGradient(sample)) : differences();
            }
            return gradient;
        }

        /**
         * The Lagrangian with this point's multipliers has the same gradient as the penalty function. Its differences
         * suffer neither from the weights' curvature nor from the kink at the edge of an inequality.
         */
        private double[] differences() {
            double[] multipliers = penalty.estimates(sample);
            return source.differences(
                    near -> probe(near).sample.lagrangian(multipliers), z, sample.lagrangian(multipliers));
        }

        Probe renewed() {
            return new Probe(z, image, sample);
        }
    }

    private PenaltyDescent(
            ScaledProblem problem,
            Transformation map,
            LineSearch search,
            Gradient source,
            double tolerated,
            double[] z) {
        this.problem = problem;
        this.map = map;
        this.search = search;
        this.source = source;
        run = problem.run();
        penalty = Penalty.uniform(problem.equalities(), problem.firstWeightFactor() / tolerated);
        here = probe(z);
        // A difference costs an evaluation for each variable, beside which a dense metric costs nothing.
        metric = run.region().isLarge() && source == Gradient.EXACT
                ? new SparseMetric(new SparsePenaltyModel(problem, here.sample.point()), map)
                : new DfpMetric(z.length, source);
    }

    /**
     * Minimizes a run's problem.
     *
     * @param map onto the variables in their {@link Scales#units}; in a large problem, of each variable apart
     * @param tolerated the violation that the first weights tolerate
     */
    public static Solution minimize(Run run, Transformation map, LineSearch search, Gradient source, double tolerated) {
        double[] z = map.preimage(Scales.start(run));
        Point start = run.evaluate(Scales.multiply(map.at(z).x(), Scales.units(run)));
        if (!start.isFinite()) {
            return run.finish(start);
        }
        ScaledProblem problem = new ScaledProblem(run, Scales.byGradients(run, start));
        return problem.finish(new PenaltyDescent(problem, map, search, source, tolerated, z).stages());
    }

    private Probe probe(double[] z) {
        Image image = map.at(z);
        return new Probe(z, image, problem.evaluate(image.x()));
    }

    private Sample stages() {
        metric.reset(here, penalty);
        for (int stage = 0, idle = 0; stage < MAX_STAGES && idle < MAX_STALLED_STAGES; stage++) {
            Probe start = here;
            double cost = cost();
            Outcome outcome = descend();
            if (outcome == Outcome.CONVERGED) {
                break;
            }
            if (outcome == Outcome.DIVERGED) {
                here = start;
                idle += raiseWeights(Double.NEGATIVE_INFINITY) ? 0 : 1;
                metric.reset(here, penalty);
            } else {
                // A decrease far beyond the cost of the residuals means a new region, where the old ones do not
                // compare.
                boolean relocated = start.merit() - here.merit() > 2 * cost + Line.ROUNDING;
                if (!updateMultipliers(relocated) && ++idle < MAX_STALLED_STAGES && outcome == Outcome.STALLED) {
                    // A map has no slope on its boundary, so descent stops there even where it should leave.
                    Probe inside = probe(map.preimage(problem.projectedDescent(here.sample)));
                    here = inside.sample.point().isFinite() ? inside : here;
                    metric.reset(here, penalty);
                }
            }
            here = here.renewed();
        }
        return here.sample;
    }

    private enum Outcome {
        CONVERGED,
        MINIMIZED,
        STALLED,
        DIVERGED
    }

    private Outcome descend() {
        double divergenceLimit = ScaledProblem.divergenceLimit(here.sample);
        Progress progress = new Progress(run);
        double step = 1;
        double decrease = Double.POSITIVE_INFINITY;
        boolean fresh = false;
        for (int count = 0; !run.isConverged(here.sample.point()); count++) {
            if (source == Gradient.FORWARD && (fresh || Vectors.maxNorm(here.gradient()) < NEAR_MINIMUM)) {
                source = Gradient.CENTRAL;
                here = here.renewed();
            }
            if (count > 0
                    && Vectors.maxNorm(here.gradient()) < STAGE_END * gradientChangeOfUpdate()
                    && decrease < STAGE_END * cost()) {
                return Outcome.MINIMIZED;
            }
            Arc arc = metric.arc(here, penalty);
            Line<Probe> line = Line.along(arc, here.z, here, this::probe, Probe::merit, Probe::gradient);
            if (metric.predictsLength()) {
                step = 1;
                decrease = Double.POSITIVE_INFINITY;
            }
            double longest = ScaledProblem.maxTrialStep(here.z) / Vectors.maxNorm(arc.direction());
            step = line.slope(0) < 0
                    ? search.step(line, Math.min(step, longest), Math.min(decrease, -longest * line.slope(0) / 2))
                    : 0;
            if (step == 0) {
                if (fresh) {
                    return Outcome.STALLED;
                }
                metric.reset(here, penalty);
                fresh = true;
                step = 1;
                decrease = Double.POSITIVE_INFINITY;
                continue;
            }
            fresh = false;
            decrease = -line.rise(step);
            if (line.at(step).sample.violation() > divergenceLimit) {
                return Outcome.DIVERGED;
            }
            advance(line, step);
            if (!progress.continues(here.merit(), decrease, Vectors.norm(here.gradient()))) {
                return Outcome.STALLED;
            }
        }
        return Outcome.CONVERGED;
    }

    private void advance(Line<Probe> line, double step) {
        Probe there = line.at(step);
        metric.update(here, there, Math.abs(line.slope(step) / line.slope(0)));
        run.record(there.sample.point(), line.slope(0), line.slope(step));
        here = there;
    }

    /**
     * Returns about how much the next multiplier update would change the gradient: nothing if no constraint needs it.
     */
    private double gradientChangeOfUpdate() {
        double change = 0;
        for (int i = 0; i < problem.size(); i++) {
            double residual = Math.abs(penalty.residual(i, here.sample));
            // With a large multiplier, complementarity asks for more than feasibility does.
            if (residual * Math.max(1, Math.abs(penalty.multipliers()[i])) > problem.tolerance(i) / 2) {
                change = Math.max(change, penalty.weights()[i] * residual);
            }
        }
        return change;
    }

    /** Returns what the residuals add to the merit, which is about the decrease to expect of the next stage. */
    private double cost() {
        double cost = 0;
        for (int i = 0; i < problem.size(); i++) {
            double residual = penalty.residual(i, here.sample);
            cost += penalty.weights()[i] * residual * residual / 2;
        }
        return cost;
    }

    /** Updates the multipliers and the weights, and tells whether another stage can make progress. */
    private boolean updateMultipliers(boolean relocated) {
        double residual = 0;
        for (int i = 0; i < problem.size(); i++) {
            residual = Math.max(residual, Math.abs(penalty.residual(i, here.sample)));
        }
        boolean needed = gradientChangeOfUpdate() > 0;
        boolean closer = residual < (1 - REDUCTION) * lastResidual;
        double[] estimates = penalty.estimates(here.sample);
        boolean raised = needed && !relocated && raiseWeights(REDUCTION * lastResidual);
        penalty = new Penalty(penalty.equality(), penalty.weights(), estimates);
        lastResidual = residual;
        return raised || (needed && (closer || relocated));
    }

    /** Raises tenfold the weight of each constraint whose residual exceeds a limit. Tells whether any rose. */
    private boolean raiseWeights(double limit) {
        double[] weights = penalty.weights().clone();
        boolean any = false;
        for (int i = 0; i < weights.length; i++) {
            double raised = Math.min(10 * weights[i], 1 / problem.tolerance(i));
            if (Math.abs(penalty.residual(i, here.sample)) > limit && raised > weights[i]) {
                metric.raiseWeight(here, penalty, i, raised - weights[i]);
                weights[i] = raised;
                any = true;
            }
        }
        penalty = new Penalty(penalty.equality(), weights, penalty.multipliers());
        return any;
    }
}
