package dev.burnplan.present;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.Omissions;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.ProblemPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SegmentsPlan;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that is said of one plan.
 *
 * @param verdict the plan's own, unless the re-flight that is described contradicts it
 * @param tables the plan itself: its burns, events or variables
 * @param breakdowns tables that expand on a fact, for a layout with room for them
 * @param alternatives tables of the other plans that the search found
 */
public record Description(
        Verdict verdict, List<Fact> facts, List<Table> tables, List<Table> breakdowns, List<Table> alternatives) {

    /** The name of the fact that gives the verdict. */
    public static final String STATUS = "Status";

    /** The name of the facts that give the prices of the binding limits. */
    public static final String PRICES = "Prices";

    /** Describes a plan with the re-flight that it holds. */
    public static Description of(Plan plan, SpaceEnvironment environment) {
        Reflight own = plan instanceof OrbitalPlan orbital
                ? orbital.reflight()
                : plan instanceof AscentPlan ascent ? ascent.reflight() : null;
        return of(plan, own, environment);
    }

    /** Describes a plan in the light of a re-flight, which may be a new one. */
    public static Description of(Plan plan, @Nullable Reflight reflight, SpaceEnvironment environment) {
        SpaceEnvironment own = environment.with(plan.mission().ephemeris());
        Builder builder = new Builder(plan, reflight);
        if (plan instanceof OrbitalPlan orbital) {
            OrbitalDescription.write(orbital, own, builder);
        } else if (plan instanceof AscentPlan ascent) {
            AscentDescription.write(ascent, own, builder);
        } else if (plan instanceof SegmentsPlan segments) {
            SegmentsDescription.write(segments, builder);
        } else if (plan instanceof ProblemPlan problem) {
            ProblemDescription.write(problem, builder);
        } else {
            throw new IllegalStateException("Description lacks " + plan.getClass());
        }
        return builder.build();
    }

    /** Returns the facts of one name. */
    public List<Fact> facts(String name) {
        return facts.stream().filter(fact -> fact.name().equals(name)).toList();
    }

    /** Says how far a re-flight ends from the goal, if anything was flown. */
    public static Optional<Fact> miss(Reflight reflight) {
        return Optional.of(reflight)
                .filter(flown -> Double.isFinite(flown.positionMiss() + flown.velocityMiss()))
                .map(flown -> new Fact(
                        "Re-flight",
                        "misses by " + Show.fixed(flown.positionMiss(), 3) + " m",
                        " and " + Show.fixed(flown.velocityMiss(), 6) + " m/s"));
    }

    /** Collects what a model says, and places the facts that every plan has between its results and its evidence. */
    static final class Builder {

        private final Plan plan;
        private final Verdict verdict;
        private final @Nullable Reflight reflight;
        private final List<Fact> results = new ArrayList<>();
        private final List<Fact> evidence = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Table> breakdowns = new ArrayList<>();
        private final List<Table> alternatives = new ArrayList<>();

        private Builder(Plan plan, @Nullable Reflight reflight) {
            this.plan = plan;
            this.reflight = reflight;
            verdict = plan.verdict().isUsable() && reflight != null && !reflight.passes()
                    ? Verdict.unusable(Verdict.Cause.REFLIGHT, String.join("; ", reflight.faults()))
                    : plan.verdict();
        }

        Builder result(Fact fact) {
            results.add(fact);
            return this;
        }

        Builder evidence(Fact fact) {
            evidence.add(fact);
            return this;
        }

        /** Adds the miss of the re-flight, for a model that is flown. */
        Builder miss() {
            Optional.ofNullable(reflight).flatMap(Description::miss).ifPresent(evidence::add);
            return this;
        }

        Builder table(Table table) {
            return keep(table, tables);
        }

        Builder breakdown(Table table) {
            return keep(table, breakdowns);
        }

        Builder alternatives(Table table) {
            return keep(table, alternatives);
        }

        private Builder keep(Table table, List<Table> among) {
            if (!table.isEmpty()) {
                among.add(table);
            }
            return this;
        }

        private Description build() {
            List<Fact> facts = new ArrayList<>(results);
            facts.add(new Fact(
                    STATUS,
                    verdict.status().key(),
                    (verdict.isUsable() ? Omissions.of(plan).qualifier() : "")
                            + (verdict.reason() == null ? "" : ": " + verdict.reason())));
            if (verdict.cause() != null) {
                facts.add(new Fact("Cause", verdict.cause().key()));
            }
            facts.add(search(plan.solver()));
            facts.addAll(evidence);
            return new Description(
                    verdict,
                    List.copyOf(facts),
                    List.copyOf(tables),
                    List.copyOf(breakdowns),
                    List.copyOf(alternatives));
        }

        /** Names the method that gave the plan, and divides the evaluations among the stages of the search. */
        private static Fact search(SolverReport solver) {
            String method = solver.method() == null || solver.method().equals(solver.name())
                    ? solver.name()
                    : solver.method() + " (" + solver.name() + ")";
            Map<String, Long> stages = new LinkedHashMap<>();
            solver.stages().forEach(stage -> stages.merge(stage.name(), stage.evaluations(), Long::sum));
            String shares = stages.entrySet().stream()
                    .map(stage -> stage.getKey() + " " + Show.count(stage.getValue()))
                    .collect(Collectors.joining(", ", ": ", ""));
            return Fact.remark(
                    "Search",
                    method + ", " + Show.count(solver.evaluations(), "evaluation") + " in "
                            + Show.count(solver.starts(), "local solve") + (stages.size() > 1 ? shares : ""));
        }
    }
}
