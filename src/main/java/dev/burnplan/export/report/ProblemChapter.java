package dev.burnplan.export.report;

import dev.burnplan.export.page.Page;
import dev.burnplan.export.page.Show;
import dev.burnplan.export.page.Table;
import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.ProblemPlan;

/** The optimum of a problem, its variables and its constraints. */
record ProblemChapter(ProblemPlan plan) implements Chapter {

    @Override
    public void facts(Page.Facts facts) {
        Formulation asked = plan.mission().formulation();
        facts.add(
                asked.sense() == Formulation.Sense.MINIMIZE ? "Minimum" : "Maximum",
                Double.isFinite(plan.objective()) ? Show.digits(plan.objective(), 9) : "undefined",
                asked.objective());
    }

    @Override
    public void blocks(Page page) {
        Formulation asked = plan.mission().formulation();
        Table variables = new Table("Variables", null);
        for (int j = 0; j < plan.variables().size(); j++) {
            Variable variable = asked.variables().get(j);
            variables
                    .row()
                    .text("Name", "", variable.name())
                    .number("Value", "", Show.digits(plan.variables().get(j), 9))
                    .number("Start", "", Show.digits(variable.start(), 9))
                    .number("Min", "", Show.digits(variable.lower(), 9))
                    .number("Max", "", Show.digits(variable.upper(), 9));
        }
        variables.addTo(page);
        Table constraints = new Table("Constraints", "A multiplier of zero means that the constraint does not bind.");
        for (int i = 0; i < plan.multipliers().size(); i++) {
            constraints
                    .row()
                    .text("Constraint", "", asked.constraints().get(i))
                    .number("Multiplier", "", Show.digits(plan.multipliers().get(i), 6));
        }
        constraints.addTo(page);
    }
}
