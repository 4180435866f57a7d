package dev.burnplan.optim.core;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.linear.Span;
import java.util.List;
import java.util.Random;

/** A problem's start, its bounds and the relations of its constraints, by index. */
public final class Region {

    /** Beyond this many variables, or five times as many constraints, sparse algebra is the quicker. */
    private static final int DENSE = 200;

    private final double[] start;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] equality;
    private final double[] units;

    Region(Problem problem) {
        List<Variable> variables = problem.variables();
        start = new double[variables.size()];
        lower = new double[start.length];
        upper = new double[start.length];
        for (int j = 0; j < start.length; j++) {
            start[j] = variables.get(j).start();
            lower[j] = variables.get(j).lower();
            upper[j] = variables.get(j).upper();
        }
        List<Constraint> constraints = problem.constraints();
        equality = new boolean[constraints.size()];
        units = new double[equality.length];
        for (int i = 0; i < equality.length; i++) {
            equality[i] = constraints.get(i).relation() == Constraint.Relation.EQUAL;
            units[i] = constraints.get(i).unit();
        }
    }

    private Region(Region other, double[] start) {
        this.start = start;
        lower = other.lower;
        upper = other.upper;
        equality = other.equality;
        units = other.units;
    }

    Region startingAt(double[] x) {
        return new Region(this, x.clone());
    }

    /** Returns the same arbitrary direction each time, with components from a half to one that point off the bounds. */
    public double[] arbitraryDirection(double[] x) {
        Random random = new Random(1);
        double[] direction = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            direction[j] = (x[j] < upper[j] ? 0.5 : -0.5) * (1 + random.nextDouble());
        }
        return direction;
    }

    /** Returns the number of variables. */
    public int variables() {
        return start.length;
    }

    /** Returns the number of constraints, bounds apart. */
    public int constraints() {
        return equality.length;
    }

    /** Tells whether the problem is too large for dense matrices, whose time grows with the cube of its size. */
    public boolean isLarge() {
        return isLarge(variables(), constraints());
    }

    public static boolean isLarge(int variables, int constraints) {
        return variables > DENSE || constraints > 5 * DENSE;
    }

    /** Tells, in a new array, which constraints are equalities. */
    public boolean[] equalities() {
        return equality.clone();
    }

    /** Returns the start as it was given, perhaps outside the bounds, in a new array. */
    public double[] start() {
        return start.clone();
    }

    /** Returns a variable's least value, or negative infinity. */
    public double lower(int variable) {
        return lower[variable];
    }

    /** Returns a variable's greatest value, or positive infinity. */
    public double upper(int variable) {
        return upper[variable];
    }

    /** Tells whether a constraint is c(x) = 0 rather than c(x) &le; 0. */
    public boolean isEquality(int constraint) {
        return equality[constraint];
    }

    /** Returns the nearest point within the bounds. */
    public double[] clamp(double[] x) {
        double[] inside = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            inside[j] = Math.max(lower[j], Math.min(upper[j], x[j]));
        }
        return inside;
    }

    /** Returns x after a move, within the bounds. A move that was meant to reach a bound ends exactly on it. */
    public double[] moved(double[] x, double[] move) {
        double[] moved = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            moved[j] = move[j] >= upper[j] - x[j] ? upper[j] : move[j] <= lower[j] - x[j] ? lower[j] : x[j] + move[j];
        }
        return clamp(moved);
    }

    /** Returns by how much a value breaks its constraint: zero where it holds. */
    public double violation(int constraint, double value) {
        return equality[constraint] ? Math.abs(value) : Math.max(0, value);
    }

    /** Tells whether the gradients of the active constraints and bounds are linearly dependent. */
    boolean isDegenerate(Point point, double slack) {
        double[] x = point.x();
        Span span = new Span();
        for (int i = 0; i < equality.length; i++) {
            double[] normal = new double[x.length];
            for (int j = 0; j < x.length; j++) {
                boolean onBound = Math.min(x[j] - lower[j], upper[j] - x[j]) <= slack;
                normal[j] = onBound ? 0 : point.jacobian().dense()[i][j] * Math.max(1, Math.abs(x[j]));
            }
            if (point.constraints()[i] >= -slack && !span.extend(normal)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the greatest violation of a bound or a constraint, each constraint in its unit. */
    double violation(double[] x, double[] values) {
        double greatest = 0;
        for (int j = 0; j < x.length; j++) {
            greatest = Math.max(greatest, Math.max(lower[j] - x[j], x[j] - upper[j]));
        }
        for (int i = 0; i < values.length; i++) {
            greatest = Math.max(greatest, violation(i, values[i]) / units[i]);
        }
        return greatest;
    }
}
