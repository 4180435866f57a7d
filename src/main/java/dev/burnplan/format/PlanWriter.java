package dev.burnplan.format;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Json;
import dev.burnplan.optim.Solution;
import dev.burnplan.plan.Omissions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict;
import java.util.List;

/** Writes a plan file. */
public final class PlanWriter {

    private PlanWriter() {}

    public static Json write(Plan plan, SpaceEnvironment embedded) {
        SpaceEnvironment environment = embedded.with(plan.mission().ephemeris());
        Verdict.Cause cause = plan.verdict().cause();
        List<String> omitted = Omissions.of(plan).phrases();
        return new Json()
                .put("format", MissionReader.FORMAT)
                .put("name", plan.mission().name())
                .put("status", plan.verdict().status().key())
                .put("cause", cause == null ? null : cause.key())
                .put("reason", plan.verdict().reason())
                .put("leaves_out", omitted.isEmpty() ? null : omitted)
                .putAll(Codec.of(plan.mission()).write(plan, environment))
                .put("warnings", plan.warnings())
                .put("solver", solver(plan.solver()))
                .put("models", Provenance.write(plan.mission(), environment))
                .put("mission", MissionWriter.write(plan, environment));
    }

    private static Json solver(SolverReport report) {
        Json json = new Json()
                .put("name", report.name())
                .put("evaluations", report.evaluations())
                .put("starts", report.starts())
                .put("seed", report.seed())
                .put("cut_short", report.cutShort());
        Solution.Residuals residuals = report.residuals();
        if (residuals != null) {
            json.put(
                    "residuals",
                    new Json()
                            .put("feasibility", residuals.feasibility())
                            .put("stationarity", residuals.stationarity())
                            .put("complementarity", residuals.complementarity()));
        }
        List<Solution.Iteration> steps = report.history();
        return json.put(
                "history",
                new Json()
                        .put(
                                "evaluations",
                                steps.stream()
                                        .map(Solution.Iteration::evaluations)
                                        .toList())
                        .put(
                                "objective",
                                steps.stream()
                                        .map(Solution.Iteration::objective)
                                        .toList())
                        .put(
                                "violation",
                                steps.stream()
                                        .map(Solution.Iteration::violation)
                                        .toList())
                        .put(
                                "slope_before",
                                steps.stream()
                                        .map(Solution.Iteration::slopeBefore)
                                        .toList())
                        .put(
                                "slope_after",
                                steps.stream()
                                        .map(Solution.Iteration::slopeAfter)
                                        .toList()));
    }
}
