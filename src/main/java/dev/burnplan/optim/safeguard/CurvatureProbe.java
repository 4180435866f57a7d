package dev.burnplan.optim.safeguard;

import dev.burnplan.optim.Solution;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a lower point near one that meets the first-order conditions, with no matrix of the problem's size.
 *
 * <p>The points of the descent show the Lagrangian's curvature in the directions that it came from, at no cost. Short
 * probes find the least curvature in the other free directions, by the method of Lanczos. Wherever the curvature is not
 * clearly positive, a longer probe decides, and only a feasible point that is lower counts.
 */
final class CurvatureProbe {

    /** The length of a probe that decides: short enough to be local, long enough to show a cubic term. */
    private static final double LENGTH = 0.03;

    /** Where that shows nothing, this length shows a term of up to the seventh order. */
    private static final double LONG = 0.3;

    /**
     * A curvature below this, in units of the objective, is not clearly positive. A descent that creeps up to the
     * inflection of x&sup3; stops where the curvature is a sixth of it.
     */
    private static final double CLEAR = 0.02;

    /** Lanczos's method needs about this many steps to find a negative curvature of a hundredth of the greatest. */
    private static final int MAX_LANCZOS_STEPS = 30;

    /** No more doubtful directions than this are probed, of the descent's or of the others. */
    private static final int MAX_DOUBTS = 3;

    /** A vector with less than this fraction outside a span, for each root of its size, is taken to lie in it. */
    private static final double IN_SPAN = 0.01;

    /** Two directions whose cosine exceeds this count as one. */
    private static final double PARALLEL = 0.9;

    /** A rise of this fraction of the least decrease that counts is still well above rounding. */
    private static final double RISING = 0.01;

    /** An objective is taken to be at least this large, so that its rounding does not pass for a decrease. */
    private static final double LEAST_UNIT = 1e-6;

    /** A probe that violates the constraints after so many Newton steps is given up. */
    private static final int MAX_RESTORATIONS = 6;

    private final Run run;
    private final Point origin;
    private final double[] multipliers;
    private final TangentSpace space;

    /** The greatest slope that the first-order conditions let pass, and the least curvature that is clearly positive. */
    private final double slope;

    private final double clear;
    private final List<Chord> chords = new ArrayList<>();

    CurvatureProbe(Run run, Point origin, Solution solution) {
        this.run = run;
        this.origin = origin;
        multipliers =
                solution.multipliers().stream().mapToDouble(Double::doubleValue).toArray();
        slope = run.problem().tolerances().optimality() * Math.max(LEAST_UNIT, run.strictUnit(origin));
        clear = CLEAR * Math.sqrt(Math.max(1, Math.abs(origin.objective())));
        space = new TangentSpace(run.region(), origin, solution, slope);
    }

    /** Returns a feasible point that is lower, given the points of the descent. */
    Optional<Point> lowerPoint(List<Point> trail) {
        double[] start = run.region().arbitraryDirection(origin.x());
        double[] free = space.project(start);
        if (Vectors.norm(free) <= IN_SPAN) {
            return Optional.empty();
        }
        trail.stream()
                .map(point -> chord(origin, point))
                .filter(chord -> chord.length() >= Trail.SHORTEST)
                .sorted(Comparator.comparingDouble(Chord::length))
                .forEach(chords::add);
        RitzSpace explored = new RitzSpace();
        List<double[]> doubts = doubtsOfDescent(explored);
        return firstLower(doubts).or(() -> firstLower(doubtsElsewhere(explored, free)));
    }

    private Optional<Point> firstLower(List<double[]> directions) {
        for (double[] direction : directions.subList(0, Math.min(MAX_DOUBTS, directions.size()))) {
            Optional<Point> lower = probe(Vectors.times(1 / Vectors.maxNorm(direction), direction));
            if (lower.isPresent()) {
                return lower;
            }
        }
        return Optional.empty();
    }

    /** Fills the space of the directions that the descent explored, and returns those in which it leaves a doubt. */
    private List<double[]> doubtsOfDescent(RitzSpace explored) {
        List<double[]> doubts = new ArrayList<>();
        RitzSpace measured = new RitzSpace();
        for (Chord chord : chords) {
            double[] step = space.project(chord.step());
            double[] change = space.project(chord.change());
            double length = Vectors.norm(step);
            // A descent may be led onto a saddle by a limit that then has no multiplier.
            if (!space.hasWeakLimit() || Vectors.dot(step, change) > clear * length * length) {
                explored.extend(step, change, Trail.SHORTEST);
            }
            // The change over a chord errs as the square of its length, which its new part must outweigh.
            double least = length * Math.min(PARALLEL, 10 * length);
            if (length > PARALLEL * Vectors.norm(chord.step())
                    && measured.extend(step, change, least)
                    && doubts.isEmpty()
                    && chord.bend(-LENGTH / chord.length()) < 0) {
                doubts.add(step);
            }
        }
        for (RitzSpace.Pair pair : measured.below(clear)) {
            if (chords.stream().noneMatch(chord -> explains(chord, pair))
                    && doubts.stream().noneMatch(doubt -> Math.abs(cosine(doubt, pair.direction())) > PARALLEL)) {
                doubts.add(pair.direction());
            }
        }
        return doubts;
    }

    /** Tells whether a chord shows that a slight curvature is steady, as it is in a flat but convex valley. */
    private static boolean explains(Chord chord, RitzSpace.Pair pair) {
        return Math.abs(cosine(chord.step(), pair.direction())) > PARALLEL
                && chord.curvature() < 2 * pair.curvature()
                && chord.staysConvex(LONG);
    }

    /** Returns the directions of little or negative curvature that Lanczos's method finds from an unexplored one. */
    private List<double[]> doubtsElsewhere(RitzSpace explored, double[] start) {
        double[] direction = explored.outside(start);
        if (Vectors.norm(direction) <= IN_SPAN) {
            return List.of();
        }
        double[] inside = run.confined(origin.x());
        Point base = Vectors.maxNorm(space.step(origin, inside)) > 0 ? run.evaluate(inside) : origin;
        RitzSpace probed = new RitzSpace();
        while (base.isFinite()
                && probed.dimension() < MAX_LANCZOS_STEPS
                && probed.below(-clear).isEmpty()) {
            double[] step = Vectors.times(Trail.SHORTEST / Vectors.maxNorm(direction), direction);
            Point probe = run.evaluate(roomierSide(base, step));
            if (!probe.isFinite()) {
                break;
            }
            Chord chord = chord(base, probe);
            double[] change = space.project(chord.change());
            if (!probed.extend(space.project(chord.step()), change, IN_SPAN * Trail.SHORTEST)) {
                break;
            }
            double[] image = probed.newestImage();
            direction = probed.outside(image);
            if (Vectors.norm(direction) <= IN_SPAN / Math.sqrt(start.length) * Math.max(clear, Vectors.norm(image))) {
                break;
            }
        }
        return probed.below(clear).stream().map(RitzSpace.Pair::direction).toList();
    }

    /** Returns the end of a step or of its opposite, whichever the bounds cut less. */
    private double[] roomierSide(Point from, double[] step) {
        double[] ahead = run.confined(space.after(from, step));
        double[] behind = run.confined(space.after(from, Vectors.times(-1, step)));
        return Vectors.dot(step, space.step(from, ahead)) >= -Vectors.dot(step, space.step(from, behind))
                ? ahead
                : behind;
    }

    /** Returns both sides, or if the descent came down on just one of them the other. */
    private List<double[]> sides(double[] direction) {
        List<double[]> both = List.of(direction, Vectors.times(-1, direction));
        List<double[]> unseen = both.stream()
                .filter(side ->
                        chords.stream().noneMatch(chord -> chord.rise() > 0 && cosine(chord.step(), side) > PARALLEL))
                .toList();
        return unseen.isEmpty() ? both : unseen;
    }

    private Optional<Point> probe(double[] direction) {
        for (double[] side : sides(direction)) {
            for (double length : List.of(LENGTH, LONG)) {
                Point probe = probe(side, length);
                if (probe == null) {
                    break;
                }
                Chord chord = chord(origin, probe);
                // The gradient that is left at the stationary point explains a decrease of this much.
                double noise = slope * length + 2 * Math.abs(chord.slope());
                if (chord.rise() < -noise && isBetter(probe)) {
                    return Optional.of(further(probe, side, length));
                }
                // What a probe shows of the other side holds only if no limit has turned it.
                boolean isStraight = cosine(chord.step(), side) > PARALLEL && !space.hasWeakLimit();
                boolean rises = chord.rise() > RISING * noise;
                if (rises && isStraight && chord.staysConvex(chord.curvature() > clear ? LENGTH : LONG)) {
                    return Optional.empty();
                }
                if (rises || chord.rise() < -noise) {
                    break;
                }
                if (length == LONG && isStraight && run.isFeasible(probe)) {
                    run.note("the Hessian is singular: the objective is flat in some direction");
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the point at a distance, or null if the bounds leave no room or the model is not finite. */
    private @Nullable Point probe(double[] direction, double length) {
        double[] x = run.confined(space.after(origin, Vectors.times(length, direction)));
        if (Vectors.maxNorm(space.step(origin, x)) < IN_SPAN * length) {
            return null;
        }
        Point probe = restored(run.evaluate(x));
        return probe.isFinite() ? probe : null;
    }

    /** Goes on downhill once, as the slope so near a stationary point would give a solver poor scales. */
    private Point further(Point lower, double[] direction, double length) {
        Point far = length < LONG ? probe(direction, LONG) : null;
        return far != null && isBetter(far) && far.objective() < lower.objective() ? far : lower;
    }

    /** Brings a probe back to the constraints, for as long as that promises a lower Lagrangian. */
    private Point restored(Point probe) {
        Point near = probe;
        for (int steps = 0; steps < MAX_RESTORATIONS && near.isFinite() && !isBetter(near); steps++) {
            double[] step = space.restoration(near).orElse(null);
            if (step == null || chord(origin, near).rise() + Vectors.dot(gradient(near), step) > -slope * LENGTH) {
                break;
            }
            near = run.evaluate(run.confined(space.after(near, step)));
        }
        return near;
    }

    private boolean isBetter(Point point) {
        return run.isFeasible(point) && point.objective() < origin.objective();
    }

    private Chord chord(Point from, Point to) {
        double[] step = space.step(from, to.x());
        double[] gradient = gradient(from);
        double rise = to.objective()
                - from.objective()
                + Vectors.dot(multipliers, Vectors.minus(to.constraints(), from.constraints()));
        return new Chord(step, Vectors.minus(gradient(to), gradient), Vectors.dot(gradient, step), rise);
    }

    private double[] gradient(Point at) {
        return space.perSize(at.lagrangianGradient(multipliers));
    }

    private static double cosine(double[] a, double[] b) {
        return Vectors.dot(a, b) / (Vectors.norm(a) * Vectors.norm(b));
    }
}
