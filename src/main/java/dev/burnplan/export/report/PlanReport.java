package dev.burnplan.export.report;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.Page;
import dev.burnplan.mission.Unit;
import dev.burnplan.optim.Solution.Iteration;
import dev.burnplan.optim.Solution.Residuals;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict;
import dev.burnplan.present.Description;
import dev.burnplan.present.Show;
import dev.burnplan.present.Table;
import dev.burnplan.verify.AscentPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The report of one plan: its description, with figures between the answer and the evidence for it. */
public final class PlanReport {

    private PlanReport() {}

    /** Returns the HTML file. Where a new flight of the plan and its own status differ, it shows the flight's. */
    public static String write(Plan plan, Reflight reflight, SpaceEnvironment environment) {
        Page page = new Page();
        add(plan.mission().name(), plan, reflight, environment, page);
        return page.html(plan.mission().name());
    }

    /** Adds a plan to a page, which may say more. */
    public static void add(String title, Plan plan, Reflight reflight, SpaceEnvironment environment, Page page) {
        Description description = Description.of(plan, reflight, environment);
        heading(title, plan, reflight, description.verdict(), page);
        page.facts(description.facts().stream()
                .sorted(Comparator.comparing(fact -> !fact.name().equals(Description.STATUS)))
                .toList());
        // A table that may run to thousands of rows would push the figures out of sight.
        Predicate<Table> mayBeLong = table -> table.is(Table.Rows.ABRIDGEABLE);
        description.tables().stream().filter(mayBeLong.negate()).forEach(page::table);
        figures(plan, reflight, environment, page);
        description.tables().stream().filter(mayBeLong).forEach(page::table);
        description.breakdowns().forEach(page::table);
        description.alternatives().forEach(page::table);
        convergence(plan, page);
    }

    private static void heading(String title, Plan plan, Reflight reflight, Verdict verdict, Page page) {
        List<String> alarms = new ArrayList<>();
        List<String> warnings = new ArrayList<>(plan.warnings());
        warnings.addAll(reflight.warnings());
        if (!verdict.isUsable()) {
            alarms.add("Do not use this plan. Its status is " + verdict.status().key() + ": " + verdict.reason());
        } else if (verdict.reason() != null) {
            warnings.add(0, "Not shown to be optimal: " + verdict.reason());
        }
        page.heading(
                title,
                "Planned by burnplan with seed " + plan.solver().seed() + ". " + meaning(verdict),
                alarms,
                warnings);
    }

    private static void figures(Plan plan, Reflight reflight, SpaceEnvironment environment, Page page) {
        if (plan instanceof OrbitalPlan orbital && orbital.trajectory() != null) {
            new FlightFigures(orbital.mission(), orbital.trajectory(), environment)
                    .addTo(page, orbital.evidence().primer());
        } else if (plan instanceof AscentPlan launch
                && launch.ascent() != null
                && launch.budget() != null
                && Double.isFinite(reflight.positionMiss())) {
            new AscentFigures(
                            launch.mission(),
                            launch.ascent(),
                            AscentPath.of(launch.mission(), launch.ascent(), environment))
                    .addTo(page, launch.budget());
        } else if (plan instanceof SegmentsPlan run && !run.legs().isEmpty()) {
            page.add(SpeedProfile.of(run).block());
        }
    }

    private static String meaning(Verdict verdict) {
        return switch (verdict.status()) {
            case OPTIMAL -> "An independent check passes, and the first-order conditions hold.";
            case FEASIBLE -> "An independent check passes; optimality is not shown.";
            case INFEASIBLE ->
                verdict.cause() == Verdict.Cause.TIME_LIMIT
                        ? "The search ran out of time."
                        : "Nothing that was found keeps every limit.";
            case FAILED -> "It does not do what the mission asks.";
        };
    }

    private static void convergence(Plan plan, Page page) {
        SolverReport solver = plan.solver();
        List<Iteration> steps = solver.history();
        if (steps.isEmpty()) {
            return;
        }
        Axis evaluations = Axis.of("Evaluations", Unit.ONE);
        String scale = plan instanceof ProblemPlan ? "as minimized" : "solver's scale";
        Chart.Style style = Chart.Style.suiting(steps.size());
        Chart objective = new Chart(
                        "Convergence: objective",
                        evaluations,
                        new Axis("Objective", scale, Axis.Scale.LINEAR),
                        "The steps of the local solve that gave this plan.")
                .series("Objective", style, steps, Iteration::evaluations, Iteration::objective);
        page.add(objective.half().block());
        double last = steps.get(steps.size() - 1).objective();
        if (steps.stream().noneMatch(step -> step.violation() > 0 || step.objective() != last)) {
            return;
        }
        Residuals end = solver.residuals();
        Chart errors = new Chart(
                        "Convergence: errors",
                        evaluations,
                        new Axis("Size", scale, Axis.Scale.LOG),
                        end == null
                                ? null
                                : "Final residuals: feasibility " + Show.digits(end.feasibility(), 2)
                                        + ", stationarity " + Show.digits(end.stationarity(), 2)
                                        + ", complementarity " + Show.digits(end.complementarity(), 2) + ".")
                .series(
                        "Objective less its last value",
                        style,
                        steps,
                        Iteration::evaluations,
                        step -> Math.abs(step.objective() - last))
                .series("Worst violation", style, steps, Iteration::evaluations, Iteration::violation);
        page.add(errors.half().block());
    }
}
