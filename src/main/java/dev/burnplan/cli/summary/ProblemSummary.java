package dev.burnplan.cli.summary;

import dev.burnplan.mission.Dimension;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.ProblemPlan;
import java.util.List;

/** The solution of a problem as the terminal shows it. */
final class ProblemSummary {

    private ProblemSummary() {}

    static String of(ProblemPlan plan) {
        Table values = new Table(1).row("Variable", "Value");
        List<Variable> variables = plan.mission().formulation().variables();
        for (int j = 0; j < variables.size(); j++) {
            values.row(variables.get(j).name(), Cells.number(plan.variables().get(j)));
        }
        List<String> constraints = plan.mission().formulation().constraints();
        Table multipliers = Table.labelled().row("Multiplier", "Constraint");
        for (int i = 0; i < constraints.size(); i++) {
            multipliers.row(Dimension.NONE.show(plan.multipliers().get(i)), constraints.get(i));
        }
        return values + "\n" + (constraints.isEmpty() ? "" : multipliers + "\n")
                + PlanSummary.addVerdict(Table.labelled().row("Objective", Cells.number(plan.objective())), plan);
    }
}
