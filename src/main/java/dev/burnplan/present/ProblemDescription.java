package dev.burnplan.present;

import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.ProblemPlan;

/** The solution of a problem: its variables, its multipliers and its objective. */
final class ProblemDescription {

    /** Nobody reads more than this from a terminal. The plan file has every value. */
    private static final int READABLE_ROWS = 100;

    private ProblemDescription() {}

    static void write(ProblemPlan plan, Description.Builder out) {
        Formulation asked = plan.mission().formulation();
        Table variables = new Table("Variables", null, rows(plan.variables().size()));
        for (int j = 0; j < plan.variables().size(); j++) {
            Variable variable = asked.variables().get(j);
            variables
                    .row()
                    .text("Variable", "", variable.name())
                    .number("Value", "", Show.number(plan.variables().get(j)))
                    .number("Start", "", Show.digits(variable.start(), 9))
                    .number("Min", "", Show.digits(variable.lower(), 9))
                    .number("Max", "", Show.digits(variable.upper(), 9));
        }
        Table constraints = new Table(
                "Constraints",
                "A multiplier of zero means that the constraint does not bind.",
                rows(plan.multipliers().size()));
        for (int i = 0; i < plan.multipliers().size(); i++) {
            constraints
                    .row()
                    .text("Multiplier", "", Show.digits(plan.multipliers().get(i), 6))
                    .text(
                            "Constraint",
                            "",
                            Formulation.excerpt(asked.constraints().get(i)));
        }
        String sense = asked.sense() == Formulation.Sense.MINIMIZE ? ", minimizing " : ", maximizing ";
        out.table(variables)
                .table(constraints)
                .result(new Fact(
                        "Objective", Show.number(plan.objective()), sense + Formulation.excerpt(asked.objective())));
    }

    private static Table.Rows rows(int count) {
        return count > READABLE_ROWS ? Table.Rows.ABRIDGEABLE : Table.Rows.ORDERED;
    }
}
