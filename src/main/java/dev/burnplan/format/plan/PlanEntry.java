package dev.burnplan.format.plan;

import dev.burnplan.format.plan.Key.Inline;
import dev.burnplan.format.plan.Key.WriteOnly;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.plan.Omissions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of every plan file.
 *
 * @param cause text, since later versions may add causes
 * @param model the keys that only this model's plans have
 */
public record PlanEntry(
        @WriteOnly int format,
        @WriteOnly String name,
        Verdict.Status status,
        @Nullable String cause,
        @Nullable String reason,
        @WriteOnly @Nullable List<String> leavesOut,
        @WriteOnly @Inline Record model,
        List<String> warnings,
        SolverEntry solver,
        @WriteOnly Json models,
        @WriteOnly Json mission) {

    /** What every kind of plan has. */
    public record Common(Verdict verdict, SolverReport solver, List<String> warnings) {}

    public static PlanEntry of(int format, Plan plan, Record model, Json models, Json mission) {
        Verdict verdict = plan.verdict();
        List<String> omitted = Omissions.of(plan).phrases();
        return new PlanEntry(
                format,
                plan.mission().name(),
                verdict.status(),
                verdict.cause() == null ? null : verdict.cause().key(),
                verdict.reason(),
                omitted.isEmpty() ? null : omitted,
                model,
                plan.warnings(),
                SolverEntry.of(plan.solver()),
                models,
                mission);
    }

    public static Common read(Node root) {
        return EntryReader.read(
                root, PlanEntry.class, entry -> new Common(entry.verdict(), entry.solver.toReport(), entry.warnings));
    }

    private Verdict verdict() {
        Stream<Verdict.Cause> named =
                Stream.of(Verdict.Cause.values()).filter(known -> known.key().equalsIgnoreCase(cause));
        return new Verdict(status, reason, named.findFirst().orElse(null));
    }
}
