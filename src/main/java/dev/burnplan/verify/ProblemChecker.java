package dev.burnplan.verify;

import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import java.util.List;

/** Evaluates a problem afresh at a plan's point. Nothing is flown, so there is no miss. */
public final class ProblemChecker {

    private ProblemChecker() {}

    public static Reflight check(ProblemMission mission, List<Double> point, double objective) {
        Problem problem = mission.formulation().compile();
        Evaluation at =
                problem.evaluate(point.stream().mapToDouble(Double::doubleValue).toArray());
        Faults faults = new Faults();
        for (int j = 0; j < point.size(); j++) {
            Variable variable = problem.variables().get(j);
            double excess = Math.max(variable.lower() - point.get(j), point.get(j) - variable.upper());
            faults.require(excess <= Margin.TOLERANCE, "%s is out of its bounds by %.6g", variable.name(), excess);
        }
        for (int i = 0; i < at.constraints().length; i++) {
            double excess = problem.constraints().get(i).violation(at.constraints()[i]);
            faults.require(
                    excess <= Margin.TOLERANCE,
                    "%s is broken by %.6g",
                    problem.constraints().get(i).name(),
                    excess);
        }
        double found = mission.formulation().sense().signed(at.objective());
        faults.require(
                Math.abs(found - objective) <= Margin.TOLERANCE * Math.max(1, Math.abs(found)),
                "the objective is %s, not %s",
                found,
                objective);
        return new Reflight(Double.NaN, Double.NaN, faults.list());
    }
}
