package dev.burnplan.export.report;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.page.Show;
import dev.burnplan.mission.Unit;
import dev.burnplan.optim.Solution.Iteration;
import dev.burnplan.optim.Solution.Residuals;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.LowThrustPlan;
import dev.burnplan.plan.Omissions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict;
import java.util.ArrayList;
import java.util.List;

/** The report of one plan: the answer first, and then the evidence for it. */
public final class PlanReport {

    /** One line here gives a kind of plan its report. */
    private static final List<Kind<?>> KINDS = List.of(
            new Kind<>(ImpulsivePlan.class, ImpulsiveChapter::new),
            new Kind<>(AscentPlan.class, AscentChapter::new),
            new Kind<>(LowThrustPlan.class, LowThrustChapter::new),
            new Kind<>(SegmentsPlan.class, (plan, reflight, environment) -> new SegmentsChapter(plan)),
            new Kind<>(ProblemPlan.class, (plan, reflight, environment) -> new ProblemChapter(plan)));

    private interface Author<P extends Plan> {
        Chapter write(P plan, Reflight reflight, SpaceEnvironment environment);
    }

    private record Kind<P extends Plan>(Class<P> plans, Author<P> author) {

        Chapter chapter(Plan plan, Reflight reflight, SpaceEnvironment environment) {
            return author.write(plans.cast(plan), reflight, environment);
        }
    }

    private final Plan plan;
    private final Reflight reflight;
    private final Page page;

    /** Prepares to add a plan to a page, which may say more. */
    public PlanReport(Plan plan, Reflight reflight, Page page) {
        this.plan = plan;
        this.reflight = reflight;
        this.page = page;
    }

    /** Returns the HTML file. Where a new flight of the plan and its own status differ, it shows the flight's. */
    public static String write(Plan plan, Reflight reflight, SpaceEnvironment environment) {
        Page page = new Page();
        new PlanReport(plan, reflight, page).add(plan.mission().name(), environment);
        return page.html(plan.mission().name());
    }

    public void add(String title, SpaceEnvironment environment) {
        Verdict verdict = plan.verdict().isUsable() && !reflight.passes()
                ? Verdict.unusable(Verdict.Cause.REFLIGHT, String.join("; ", reflight.faults()))
                : plan.verdict();
        String status = verdict.status().key();
        List<String> alarms = new ArrayList<>();
        List<String> warnings = new ArrayList<>(plan.warnings());
        warnings.addAll(reflight.warnings());
        if (!verdict.isUsable()) {
            alarms.add("Do not use this plan. Its status is " + status + ": " + verdict.reason());
        } else if (verdict.reason() != null) {
            warnings.add(0, "Not shown to be optimal: " + verdict.reason());
        }
        SolverReport solver = plan.solver();
        page.heading(
                title,
                "Planned by burnplan: solver " + solver.name() + ", " + Show.count(solver.evaluations(), "evaluation")
                        + " in " + Show.count(solver.starts(), "local solve") + ", seed " + solver.seed(),
                alarms,
                warnings);
        Page.Facts facts = new Page.Facts()
                .add(
                        "Status",
                        status,
                        meaning(verdict)
                                + (verdict.isUsable() ? Omissions.of(plan).qualifier() : ""));
        Chapter chapter = KINDS.stream()
                .filter(kind -> kind.plans().isInstance(plan))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("PlanReport.KINDS lacks " + plan.getClass()))
                .chapter(plan, reflight, environment);
        chapter.facts(facts);
        page.add(facts.block());
        chapter.blocks(page);
        convergence(solver);
    }

    private static String meaning(Verdict verdict) {
        return switch (verdict.status()) {
            case OPTIMAL -> "checked again, and the first-order conditions hold";
            case FEASIBLE -> "checked again; optimality is not shown";
            case INFEASIBLE ->
                verdict.cause() == Verdict.Cause.TIME_LIMIT
                        ? "the search ran out of time"
                        : "nothing found keeps every limit";
            case FAILED -> "it does not do what the mission asks";
        };
    }

    private void convergence(SolverReport solver) {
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
