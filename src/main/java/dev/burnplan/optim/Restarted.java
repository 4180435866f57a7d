package dev.burnplan.optim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A problem with another start. */
record Restarted(SparseProblem problem, List<Variable> variables) implements SparseProblem {

    static Restarted of(SparseProblem problem, double[] start) {
        List<Variable> variables = new ArrayList<>();
        for (Variable given : problem.variables()) {
            variables.add(new Variable(given.name(), start[variables.size()], given.lower(), given.upper()));
        }
        return new Restarted(problem, List.copyOf(variables));
    }

    @Override
    public List<Constraint> constraints() {
        return problem.constraints();
    }

    @Override
    public Optional<Functions> functions(double[] x) {
        return problem.functions(x);
    }

    @Override
    public Tolerances tolerances() {
        return problem.tolerances();
    }

    @Override
    public boolean isScaled() {
        return problem.isScaled();
    }
}
