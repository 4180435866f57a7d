package dev.burnplan.cli;

import dev.burnplan.astro.Sky;
import dev.burnplan.mission.Dimension;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.plan.SolverReport;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A plan as the terminal shows it. */
final class PlanSummary {

    private PlanSummary() {}

    static String of(Plan plan, Sky sky) {
        return Terminal.printable(plan.mission().name()) + "\n\n"
                + body(plan, sky.with(plan.mission().ephemeris()));
    }

    private static String body(Plan plan, Sky sky) {
        if (plan instanceof ImpulsivePlan impulsive) {
            return new ImpulsiveSummary(impulsive, sky).text();
        }
        if (plan instanceof LowThrustPlan lowThrust) {
            return new LowThrustSummary(lowThrust, sky).text();
        }
        if (plan instanceof AscentPlan ascent) {
            return AscentSummary.of(ascent, sky);
        }
        return plan instanceof SegmentsPlan segments ? segments(segments) : problem((ProblemPlan) plan);
    }

    /** Says how far a re-flight ends from the goal, if anything was flown. */
    static Optional<String> miss(Reflight reflight) {
        return Optional.of(reflight)
                .filter(flown -> Double.isFinite(flown.positionMiss() + flown.velocityMiss()))
                .map(flown -> String.format(
                        Locale.ROOT, "misses by %.3f m and %.6f m/s", flown.positionMiss(), flown.velocityMiss()));
    }

    /** Adds the rows that every plan has. */
    static Table addVerdict(Table table, Plan plan) {
        String reason = plan.verdict().reason();
        SolverReport solver = plan.solver();
        return table.row("Status", plan.verdict().status().key() + (reason == null ? "" : ": " + reason))
                .row(
                        "Search",
                        solver.name() + ", " + solver.evaluations() + " evaluations in " + solver.starts()
                                + (solver.starts() == 1 ? " local solve" : " local solves"));
    }

    /** Adds a row for each limit that binds. */
    static Table addPrices(Table table, List<Margin> limits, Dimension objective) {
        String label = "Prices";
        for (Margin margin : limits) {
            if (margin.binds()) {
                table.row(label, margin.priceSentence(objective));
                label = "";
            }
        }
        return table;
    }

    private static String segments(SegmentsPlan plan) {
        Table facts = Table.labelled();
        if (plan.legs().isEmpty()) {
            return addVerdict(facts, plan).toString();
        }
        Table legs = new Table(1)
                .row("#", "Length", "Acceleration", "Entry speed", "Exit speed", "Time")
                .row("", "m", "m/s2", "m/s", "m/s", "s");
        for (int i = 0; i < plan.legs().size(); i++) {
            SegmentsPlan.Leg leg = plan.legs().get(i);
            legs.row(
                    String.valueOf(i + 1),
                    ImpulsiveSummary.fixed(plan.mission().segments().get(i).length(), 1),
                    ImpulsiveSummary.fixed(leg.acceleration(), 5),
                    ImpulsiveSummary.fixed(leg.entrySpeed(), 3),
                    ImpulsiveSummary.fixed(leg.exitSpeed(), 3),
                    ImpulsiveSummary.fixed(leg.duration(), 3));
        }
        facts.row("Time", number(plan.time()) + " s");
        if (plan.objective() > plan.time()) {
            facts.row("Objective", number(plan.objective()) + " s, with the miss of end_speed");
        }
        return legs + "\n" + addPrices(addVerdict(facts, plan), plan.limits(), Dimension.DURATION);
    }

    private static String problem(ProblemPlan plan) {
        Table values = new Table(1).row("Variable", "Value");
        List<Variable> variables = plan.mission().formulation().variables();
        for (int j = 0; j < variables.size(); j++) {
            values.row(variables.get(j).name(), number(plan.variables().get(j)));
        }
        List<String> constraints = plan.mission().formulation().constraints();
        Table multipliers = Table.labelled().row("Multiplier", "Constraint");
        for (int i = 0; i < constraints.size(); i++) {
            multipliers.row(Dimension.NONE.show(plan.multipliers().get(i)), constraints.get(i));
        }
        return values + "\n" + (constraints.isEmpty() ? "" : multipliers + "\n")
                + addVerdict(Table.labelled().row("Objective", number(plan.objective())), plan);
    }

    private static String number(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.9g", value) : "undefined";
    }
}
