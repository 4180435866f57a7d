package dev.burnplan.cli.summary;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.Dimension;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Omissions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A plan as the terminal shows it. */
public final class PlanSummary {

    private PlanSummary() {}

    public static String of(Plan plan, SpaceEnvironment environment) {
        return Cells.printable(plan.mission().name()) + "\n\n"
                + body(plan, environment.with(plan.mission().ephemeris()));
    }

    private static String body(Plan plan, SpaceEnvironment environment) {
        if (plan instanceof ImpulsivePlan impulsive) {
            return new ImpulsiveSummary(impulsive, environment).text();
        }
        if (plan instanceof LowThrustPlan lowThrust) {
            return new LowThrustSummary(lowThrust, environment).text();
        }
        if (plan instanceof AscentPlan ascent) {
            return AscentSummary.of(ascent, environment);
        }
        if (plan instanceof SegmentsPlan segments) {
            return SegmentsSummary.of(segments);
        }
        if (plan instanceof ProblemPlan problem) {
            return ProblemSummary.of(problem);
        }
        throw new IllegalStateException("PlanSummary lacks " + plan.getClass());
    }

    /** Says how far a re-flight ends from the goal, if anything was flown. */
    public static Optional<String> miss(Reflight reflight) {
        return Optional.of(reflight)
                .filter(flown -> Double.isFinite(flown.positionMiss() + flown.velocityMiss()))
                .map(flown -> String.format(
                        Locale.ROOT, "misses by %.3f m and %.6f m/s", flown.positionMiss(), flown.velocityMiss()));
    }

    /** Adds the rows that every plan has. */
    static Table addVerdict(Table table, Plan plan) {
        String reason = plan.verdict().reason();
        SolverReport solver = plan.solver();
        Omissions omitted = plan.verdict().isUsable() ? Omissions.of(plan) : Omissions.NONE;
        table.row(
                "Status", plan.verdict().status().key() + omitted.qualifier() + (reason == null ? "" : ": " + reason));
        Verdict.Cause cause = plan.verdict().cause();
        if (cause != null) {
            table.row("Cause", cause.key());
        }
        return table.row(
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
}
