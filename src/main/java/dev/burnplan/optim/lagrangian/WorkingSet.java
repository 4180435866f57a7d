package dev.burnplan.optim.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constraints that take part in a step: the equalities, and the inequalities that have a multiplier or have been
 * broken. The others, however many, are never differentiated. Each is scaled by the norm that its gradient had when it
 * joined.
 */
final class WorkingSet {

    /** The least norm by which a constraint is scaled. Below it, the variables do not affect the constraint. */
    private static final double LEAST_GRADIENT_NORM = 1e-7;

    private final ConicProblem<?> problem;
    private final boolean[] isMember;
    private final double[] norms;
    private final List<Integer> members = new ArrayList<>();

    /** The gradients at one point, which a refused step needs again. */
    private final double[][] gradients;

    private @Nullable Iterate differentiated;

    WorkingSet(ConicProblem<?> problem, Iterate start, double[] multipliers) {
        this.problem = problem;
        isMember = new boolean[start.constraints()];
        norms = new double[isMember.length];
        Arrays.fill(norms, 1);
        gradients = new double[isMember.length][0];
        for (int i = 0; i < isMember.length; i++) {
            if (start.isEquality(i) || multipliers[i] != 0 || start.violation(i) > problem.accuracy()) {
                add(i, gradient(start, i));
            }
        }
    }

    /** Adds the constraints that a point breaks, and tells whether any is new. */
    boolean extend(Iterate point) {
        int before = members.size();
        for (int i = 0; i < isMember.length; i++) {
            if (!isMember[i] && point.violation(i) > problem.accuracy()) {
                add(i, point.constraint(i).gradient(point.x().length));
            }
        }
        return members.size() > before;
    }

    private void add(int constraint, double[] gradient) {
        isMember[constraint] = true;
        members.add(constraint);
        norms[constraint] = Math.max(LEAST_GRADIENT_NORM, problem.set().dualNorm(gradient));
    }

    /** Returns the indices of the constraints, in the order of their {@link #rows}. */
    List<Integer> members() {
        return members;
    }

    /** Returns what a constraint is divided by: one if it takes no part. */
    double scale(int constraint) {
        return norms[constraint];
    }

    /** Returns the reciprocal of a constraint's penalty parameter, given that of the scaled constraints. */
    double inversePenalty(int constraint, double penalty) {
        return norms[constraint] * norms[constraint] / (penalty * problem.objectiveScale());
    }

    List<Subproblem.Row> rows(Iterate point, double[] multipliers, double penalty) {
        return members.stream()
                .map(i -> new Subproblem.Row(
                        point.constraint(i).value(),
                        gradient(point, i),
                        point.isEquality(i),
                        multipliers[i],
                        inversePenalty(i, penalty)))
                .toList();
    }

    private double[] gradient(Iterate point, int constraint) {
        if (!point.equals(differentiated)) {
            differentiated = point;
            Arrays.fill(gradients, new double[0]);
        }
        if (gradients[constraint].length == 0) {
            gradients[constraint] = point.constraint(constraint).gradient(point.x().length);
        }
        return gradients[constraint];
    }
}
