package dev.burnplan.verify;

import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import java.util.ArrayList;
import java.util.List;

/** Evaluates a problem afresh at a plan's point. Nothing is flown, so there is no miss. */
public final class ProblemChecker {

    /** More would fill a screen, and a large problem may break thousands of constraints. */
    private static final int MAX_FAULTS = 20;

    private ProblemChecker() {}

    public static Reflight check(ProblemMission mission, List<Double> point, double objective) {
        SparseProblem problem = mission.formulation().compileSparse();
        SparseProblem.Functions at = problem.functions(
                        point.stream().mapToDouble(Double::doubleValue).toArray())
                .orElseThrow();
        Faults faults = new Faults();
        for (int j = 0; j < point.size(); j++) {
            Variable variable = problem.variables().get(j);
            double excess = Math.max(variable.lower() - point.get(j), point.get(j) - variable.upper());
            faults.require(excess <= Margin.TOLERANCE, "%s is out of its bounds by %.6g", variable.name(), excess);
        }
        for (int i = 0; i < at.constraints().size(); i++) {
            double excess = problem.constraints()
                    .get(i)
                    .violation(at.constraints().get(i).value());
            faults.require(
                    excess <= Margin.TOLERANCE,
                    "%s is broken by %.6g",
                    Formulation.excerpt(problem.constraints().get(i).name()),
                    excess);
        }
        double found = mission.formulation().sense().signed(at.objective().value());
        faults.require(
                Math.abs(found - objective) <= Margin.TOLERANCE * Math.max(1, Math.abs(found)),
                "the objective is %s, not %s",
                found,
                objective);
        return new Reflight(Double.NaN, Double.NaN, abridged(faults.list()));
    }

    private static List<String> abridged(List<String> faults) {
        if (faults.size() <= MAX_FAULTS) {
            return faults;
        }
        List<String> first = new ArrayList<>(faults.subList(0, MAX_FAULTS - 1));
        first.add("there are " + (faults.size() - first.size()) + " more faults");
        return first;
    }
}
