package dev.burnplan.format.parts;

import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict;
import java.util.List;

/** What every kind of plan has. */
public record PlanBasics(Verdict verdict, SolverReport solver, List<String> warnings) {}
