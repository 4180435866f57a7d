package dev.burnplan.format.plan;

import static dev.burnplan.format.plan.Entries.map;
import static dev.burnplan.format.plan.Entries.rows;

import dev.burnplan.format.plan.Key.OrNaN;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Iteration;
import dev.burnplan.plan.SearchStage;
import dev.burnplan.plan.SolverReport;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** How a plan was found. Release 1.0.0 wrote no method and no stages. */
record SolverEntry(
        String name,
        @Nullable String method,
        long evaluations,
        int starts,
        @Nullable List<Stage> stages,
        Integer seed,
        boolean cutShort,
        @Nullable Residuals residuals,
        History history) {

    record Stage(String name, String method, long evaluations, int starts) {}

    record Residuals(
            @OrNaN double feasibility,
            @OrNaN double stationarity,
            @OrNaN double complementarity) {}

    record History(
            List<Integer> evaluations,
            List<Double> objective,
            List<Double> violation,
            List<Double> slopeBefore,
            List<Double> slopeAfter) {

        static History of(List<Iteration> steps) {
            return new History(
                    map(steps, Iteration::evaluations),
                    map(steps, Iteration::objective),
                    map(steps, Iteration::violation),
                    map(steps, Iteration::slopeBefore),
                    map(steps, Iteration::slopeAfter));
        }

        List<Iteration> toIterations() {
            IntFunction<Iteration> row = i -> new Iteration(
                    evaluations.get(i), objective.get(i), violation.get(i), slopeBefore.get(i), slopeAfter.get(i));
            return rows(row, evaluations, objective, violation, slopeBefore, slopeAfter);
        }
    }

    static SolverEntry of(SolverReport report) {
        Solution.Residuals at = report.residuals();
        List<Stage> stages =
                map(report.stages(), it -> new Stage(it.name(), it.method(), it.evaluations(), it.starts()));
        return new SolverEntry(
                report.name(),
                report.method(),
                report.evaluations(),
                report.starts(),
                stages.isEmpty() ? null : stages,
                report.seed(),
                report.cutShort(),
                at == null ? null : new Residuals(at.feasibility(), at.stationarity(), at.complementarity()),
                History.of(report.history()));
    }

    SolverReport toReport() {
        List<SearchStage> work = stages == null
                ? List.of()
                : map(stages, it -> new SearchStage(it.name, it.method, it.evaluations, it.starts));
        Solution.Residuals at = residuals == null
                ? null
                : new Solution.Residuals(residuals.feasibility, residuals.stationarity, residuals.complementarity);
        return new SolverReport(name, method, evaluations, starts, work, seed, cutShort, at, history.toIterations());
    }
}
