package dev.burnplan.optim.core;

import dev.burnplan.optim.Cancellation;
import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Iteration;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.Solver;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.optim.safeguard.Safeguards;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;

/**
 * One run of one solver. It evaluates the problem and keeps the count and the history; it ends the run when the budget
 * is spent, the monitor asks or the objective proves unbounded; and it alone calls a point optimal.
 *
 * <pre>{@code
 * return Run.solve(problem, monitor, 1000, run -> {
 *     Point point = run.evaluate(run.region().start());
 *     while (!run.isConverged(point)) { ...; run.record(point, slopeBefore, slopeAfter); }
 *     return run.finish(point);
 * });
 * }</pre>
 */
public final class Run {

    /** Line searches come back only to their latest few points, and each point holds a whole Jacobian. */
    private static final int REMEMBERED = 16;

    /** Remembered points cost nothing, so the budget would never end a solver that only circles among them. */
    private static final int MAX_REPEATS = 1000;

    /** A decrease by this factor leaves no digit of the first objective, which is then taken to be unbounded. */
    private static final double UNBOUNDED_FACTOR = 1e16;

    /** The stopping test's unit is at least this fraction of the objective, which rounding still lets a solver meet. */
    private static final double PLATEAU = 1e-4;

    /** It is also at least this, whose reciprocal can still be squared. */
    private static final double VANISHING = 1e-100;

    /** From this many variables and constraints, the linear algebra between two evaluations may take seconds. */
    private static final int LARGE = 100;

    /** The time that a large problem has, once it is asked to stop, to end its step and fit its multipliers. */
    private static final Duration GRACE = Duration.ofMillis(500);

    private static final String NOT_FINITE = "the model was not finite at ";
    private static final String ON_REQUEST = "stopped on request";

    private final Problem problem;
    private final Monitor monitor;
    private final int maxEvaluations;
    private volatile Region region;
    private final Tolerances tolerances;
    private final @Nullable Point[] recent = new Point[REMEMBERED];
    private final List<Iteration> history = Collections.synchronizedList(new ArrayList<>());
    private final Set<String> notes = new CopyOnWriteArraySet<>();
    private volatile int evaluations;
    private int repeats;

    /** Stays set if the problem throws, whose failure is not the solver's and must reach the caller. */
    private boolean evaluating;

    private int undefined;
    private double steepest;
    private @Nullable Point first;
    private volatile @Nullable Point best;
    private @Nullable Ending ending;
    private Predicate<Point> watcher = point -> false;
    private UnaryOperator<double[]> confinement = UnaryOperator.identity();
    private boolean withholdsOptimal;

    /** The iteration of a solver. It ends by calling one of the {@code finish} methods. */
    public interface Method {
        /** Minimizes the run's problem. */
        Solution minimize(Run run);
    }

    /** How a method ended: its solution, the same point as it was evaluated, and the reason without the notes. */
    public record Ending(Solution solution, Point point, String reason) {}

    /** Unwinds a solver from inside its line search. */
    private static final class Halt extends RuntimeException {
        private final Run run;
        private final Stop stop;
        private final String reason;

        Halt(Run run, Stop stop, String reason) {
            super(reason, null, false, false);
            this.run = run;
            this.stop = stop;
            this.reason = reason;
        }
    }

    private Run(Problem problem, Monitor monitor, int maxEvaluations) {
        this.problem = problem;
        this.monitor = monitor;
        this.maxEvaluations = maxEvaluations;
        region = new Region(problem);
        tolerances = problem.tolerances();
    }

    /**
     * Runs a method. If it is cut short, the solution is the best point that it evaluated. The {@link Safeguards} apply
     * unless the problem is scaled, and so one of the many in a search, or is part of another run.
     */
    public static Solution solve(Problem problem, Monitor monitor, int maxEvaluations, Method method) {
        Run run = new Run(problem, monitor, maxEvaluations);
        Method whole = problem.isScaled() || problem instanceof CountedProblem
                ? method
                : own -> Safeguards.minimize(own, method);
        return run.region.variables() + run.region.constraints() < LARGE
                ? run.apply(whole)
                : Cancellation.call(monitor, GRACE, () -> run.apply(whole)).orElseGet(run::cancelled);
    }

    /**
     * Runs a method within this run, and returns also if it is cut short.
     *
     * @param interrupts sees each new point at which the model is finite, and may end the method as stalled
     */
    public Ending attempt(Method method, Predicate<Point> interrupts) {
        watcher = interrupts;
        apply(method);
        watcher = point -> false;
        return Objects.requireNonNull(ending);
    }

    /** Moves the start, for the next {@link #attempt}. */
    public void startAt(double[] x) {
        region = region.startingAt(x);
    }

    /** While this is set, the first-order conditions do not make a point optimal, because it may be a saddle. */
    public void withholdOptimal(boolean withheld) {
        withholdsOptimal = withheld;
    }

    /** Lets a method that keeps within some region say how a point is brought into it, for the sake of the probes. */
    public void confineTo(UnaryOperator<double[]> inside) {
        confinement = inside;
    }

    /** Returns a point near x at which the method would evaluate the model. */
    public double[] confined(double[] x) {
        return confinement.apply(x);
    }

    private Solution apply(Method method) {
        try {
            return method.minimize(this);
        } catch (Halt halt) {
            if (!halt.run.equals(this)) {
                throw halt;
            }
            return finish(best(), halt.stop, halt.reason);
        } catch (MathRuntimeException e) {
            if (evaluating) {
                throw e;
            }
            return finish(best(), Stop.STALLED, "a matrix decomposition failed");
        }
    }

    /** Returns the best point while the method's thread may still run. There is no time to fit multipliers. */
    private Solution cancelled() {
        Point known = best;
        Point point = known != null ? known : Point.of(problem, region, region.clamp(region.start()));
        return solution(
                point, Kkt.unfitted(point, region, problem.isScaled(), unit(point)), Stop.INTERRUPTED, ON_REQUEST);
    }

    /** Returns the problem. Evaluate it through {@link #evaluate} only. */
    public Problem problem() {
        return problem;
    }

    /** Returns the start, the bounds and the relations. */
    public Region region() {
        return region;
    }

    /** Returns the number of points evaluated so far. */
    public int evaluations() {
        return evaluations;
    }

    /** Returns the feasible point of least objective so far, or failing that the point of least violation. */
    public Point best() {
        return best != null ? best : evaluate(region.start());
    }

    /**
     * Evaluates the problem at a copy of x; a recent point costs nothing. The call does not return when the run must
     * end, though the first point is always evaluated.
     */
    public Point evaluate(double[] x) {
        Cancellation.check();
        if (evaluations > 0 && monitor.shouldStop()) {
            throw new Halt(this, Stop.INTERRUPTED, ON_REQUEST);
        }
        for (Point known : recent) {
            if (known != null && Arrays.equals(known.x(), x)) {
                if (++repeats > MAX_REPEATS) {
                    throw new Halt(this, Stop.STALLED, "the steps went round in a circle");
                }
                return known;
            }
        }
        if (evaluations > 0 && evaluations >= maxEvaluations) {
            throw new Halt(this, Stop.EXHAUSTED, "all " + maxEvaluations + " evaluations are spent");
        }
        repeats = 0;
        evaluating = true;
        Point point = Point.of(problem, region, x.clone());
        evaluating = false;
        int count = evaluations;
        recent[count % REMEMBERED] = point;
        evaluations = count + 1;
        if (best == null || isBetter(point, best)) {
            best = point;
        }
        if (point.isFinite()) {
            watchForUnbounded(point);
            if (watcher.test(point)) {
                throw new Halt(this, Stop.STALLED, "the descent was broken off");
            }
        } else {
            undefined++;
        }
        return point;
    }

    private boolean isBetter(Point point, Point other) {
        return (isFeasible(point) && isFeasible(other))
                ? point.objective() < other.objective()
                : point.violation() < other.violation();
    }

    private void watchForUnbounded(Point point) {
        if (first == null) {
            first = point;
        }
        double size = Math.max(1, Vectors.maxNorm(point.x()));
        boolean diverged = point.objective() < -UNBOUNDED_FACTOR * Math.max(1, Math.abs(first.objective()));
        // So far out, rounding alone breaks an equality by more than the tolerance.
        if (diverged && isFeasibleToRounding(point)) {
            best = point;
            throw new Halt(this, Stop.UNBOUNDED, "the objective is unbounded: it falls without limit");
        }
        if (point.objective() < first.objective()
                && size > UNBOUNDED_FACTOR * UNBOUNDED_FACTOR * Math.max(1, Vectors.maxNorm(first.x()))
                && point.equals(best)
                && isFeasible(point)) {
            throw new Halt(
                    this, Stop.UNBOUNDED, "the objective is unbounded: it falls as the variables grow without limit");
        }
    }

    /** Tells whether the constraints hold to the tolerance, relative to the size of their terms. */
    public boolean isFeasibleToRounding(Point point) {
        double[] x = point.x();
        for (int i = 0; i < region.constraints(); i++) {
            double terms = 1;
            for (double term : point.jacobian().row(i).scaled(1, x).values()) {
                terms += Math.abs(term);
            }
            if (region.violation(i, point.constraints()[i]) > tolerances.feasibility() * terms) {
                return false;
            }
        }
        return region.violation(x, new double[0]) <= tolerances.feasibility();
    }

    /** Runs another solver on this run's budget of evaluations, and returns where it ended. */
    public double[] delegate(Solver helper) {
        return helper.solve(new CountedProblem(this, problem.variables()), monitor)
                .x();
    }

    /** Runs a method from another start and within other bounds, on a part of this run's budget. */
    public Ending delegate(List<Variable> variables, int budget, Method method) {
        return new Run(new CountedProblem(this, variables), monitor, budget).attempt(method, point -> false);
    }

    /** A run's problem, evaluated through that run. */
    private record CountedProblem(Run run, List<Variable> variables) implements SparseProblem {

        @Override
        public List<Constraint> constraints() {
            return run.problem.constraints();
        }

        @Override
        public Optional<Functions> functions(double[] x) {
            return Optional.of(run.evaluate(x)).filter(Point::isFinite).map(Point::functions);
        }

        @Override
        public Tolerances tolerances() {
            return run.tolerances;
        }

        @Override
        public boolean isScaled() {
            return run.problem.isScaled();
        }
    }

    /** Tells whether the bounds and the constraints hold to the problem's tolerance. */
    public boolean isFeasible(Point point) {
        return point.violation() <= tolerances.feasibility();
    }

    /** Returns the first-order conditions at a point, as {@link #finish} will judge them. */
    public Kkt kkt(Point point) {
        return Kkt.at(point, region, problem.isScaled(), unit(point));
    }

    private double unit(Point point) {
        return problem.isScaled() ? 1 : Math.max(1, Math.abs(point.objective()));
    }

    /**
     * The stopping test, which costs nothing at an infeasible point. It is the test of {@link #kkt}, made stricter
     * while the run has seen no slope as great as the objective itself: a plateau, a tiny objective or a large constant
     * in it would otherwise end the run where it began.
     */
    public boolean isConverged(Point point) {
        if (!isFeasible(point)) {
            return false;
        }
        double unit = strictUnit(point);
        return Kkt.at(point, region, problem.isScaled(), unit).holds(tolerances)
                && (unit == unit(point) || kkt(point).holds(tolerances));
    }

    /** Returns the change of the objective that counts as one in the {@linkplain #isConverged stopping test}. */
    public double strictUnit(Point point) {
        if (problem.isScaled()) {
            return 1;
        }
        steepest = Math.max(steepest, Math.max(slope(point), first == null ? 0 : slope(first)));
        return Math.min(unit(point), Math.max(steepest, PLATEAU * Math.abs(point.objective()) + VANISHING));
    }

    private static double slope(Point point) {
        double sum = 0;
        for (int j = 0; j < point.x().length; j++) {
            sum += Math.abs(point.gradient()[j]) * Math.max(1, Math.abs(point.x()[j]));
        }
        return sum;
    }

    /** Adds a step that ended at the point to the history, with the slopes of the merit function at its two ends. */
    public void record(Point point, double slopeBefore, double slopeAfter) {
        history.add(new Iteration(evaluations, point.objective(), point.violation(), slopeBefore, slopeAfter));
    }

    /** Notes some trouble for the solution's detail, such as "the Hessian was singular". A repeat is dropped. */
    public void note(String trouble) {
        notes.add(trouble);
    }

    /** Ends the run at a point that the solver holds to be a minimum. If it is not, the solver has stalled. */
    public Solution finish(Point point) {
        return finish(point, Stop.STALLED, "no step made further progress");
    }

    /**
     * Ends the run. Whatever the solver says, the solution is optimal if the first-order conditions hold at the point,
     * and undefined if the model is not finite there.
     *
     * @param stop why the solver gave up, which is never {@link Stop#OPTIMAL}
     * @param reason the same as a phrase for the user
     */
    public Solution finish(Point point, Stop stop, String reason) {
        if (stop == Stop.OPTIMAL) {
            throw new IllegalArgumentException("a solver may not call its own answer optimal");
        }
        Kkt kkt = kkt(point);
        if (!point.isFinite()) {
            return solution(point, kkt, Stop.UNDEFINED, "the model is not finite at the start");
        }
        if (isFeasible(point)
                && stop != Stop.UNBOUNDED
                && !region.isLarge()
                && region.isDegenerate(point, tolerances.feasibility())) {
            note("the active constraints are dependent");
        }
        if (undefined > 0) {
            notes.removeIf(note -> note.startsWith(NOT_FINITE));
            note(NOT_FINITE + undefined + (undefined == 1 ? " trial point" : " trial points"));
        }
        return stop != Stop.UNBOUNDED && !withholdsOptimal && kkt.holds(tolerances)
                ? solution(point, kkt, Stop.OPTIMAL, "the first-order conditions hold")
                : solution(point, kkt, stop, reason);
    }

    private Solution solution(Point point, Kkt kkt, Stop stop, String reason) {
        Solution solution = new Solution(
                boxed(point.x()),
                point.objective(),
                boxed(kkt.multipliers()),
                boxed(kkt.boundMultipliers()),
                kkt.residuals(),
                stop,
                notes.isEmpty() ? reason : reason + "; " + String.join("; ", notes),
                evaluations,
                history);
        ending = new Ending(solution, point, reason);
        return solution;
    }

    private static List<Double> boxed(double[] values) {
        List<Double> list = new ArrayList<>(values.length);
        for (double value : values) {
            list.add(value);
        }
        return list;
    }
}
