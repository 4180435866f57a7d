package dev.burnplan.optim;

import dev.burnplan.optim.ReferenceProblem.Start;
import dev.burnplan.optim.Solution.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Prints the table of evaluations in {@code docs/solvers.md}. */
public final class EvaluationTable {

    private static final List<ReferenceProblem> PAPERS = ReferenceProblem.papers();

    private static final List<String> METHODS = Solvers.names().stream()
            .filter(name -> !name.equals(SolverChoice.AUTO.name()))
            .toList();

    private EvaluationTable() {}

    public static void main(String[] args) {
        List<String> heads = new ArrayList<>(List.of("Problem", "Paper", "Its method here"));
        METHODS.forEach(name -> heads.add("`" + name + "`"));
        heads.add("SLSQP");
        print(heads);
        print(heads.stream().map(head -> "---").toList());
        PAPERS.forEach(problem -> print(row(problem)));
        print(summary("**Solved**", EvaluationTable::solved));
        print(summary("**Ratio to the paper**", EvaluationTable::ratioToPaper));
        print(summary("**Ratio to SLSQP**", EvaluationTable::ratioToSlsqp));
    }

    private static List<String> row(ReferenceProblem problem) {
        List<String> cells = new ArrayList<>(List.of(problem.name()));
        cells.add(problem.starts().stream()
                .map(start -> cell(start.paperEvaluations()))
                .collect(Collectors.joining(" ")));
        cells.add(problem.starts().stream()
                .map(start -> cell(count(problem.paperSolver(), problem, start)))
                .collect(Collectors.joining(" ")));
        METHODS.forEach(name -> cells.add(cell(count(name, problem))));
        cells.add(cell(problem.slsqpEvaluations()));
        return cells;
    }

    private static List<String> summary(String title, UnaryOperator<String> figure) {
        List<String> cells = new ArrayList<>(List.of(title, "", ""));
        METHODS.forEach(name -> cells.add(figure.apply(name)));
        cells.add("");
        return cells;
    }

    private static String solved(String name) {
        return PAPERS.stream().filter(problem -> count(name, problem) > 0).count() + " of " + PAPERS.size();
    }

    private static String ratioToPaper(String name) {
        return geometricMean(PAPERS.stream()
                .filter(problem -> problem.paperSolver().equals(name))
                .flatMap(problem -> problem.starts().stream()
                        .map(start -> (double) count(name, problem, start) / start.paperEvaluations()))
                .toList());
    }

    private static String ratioToSlsqp(String name) {
        return geometricMean(PAPERS.stream()
                .filter(problem -> problem.slsqpEvaluations() > 0)
                .map(problem -> (double) count(name, problem) / problem.slsqpEvaluations())
                .filter(ratio -> ratio > 0)
                .toList());
    }

    private static String geometricMean(List<Double> ratios) {
        double mean = ratios.stream().mapToDouble(Math::log).average().orElse(0);
        return ratios.isEmpty() ? "" : String.format(Locale.ROOT, "%.2f", Math.exp(mean));
    }

    private static int count(String name, ReferenceProblem problem) {
        return count(name, problem, problem.starts().get(0));
    }

    /** Returns the evaluations spent, or zero if the problem was not solved. */
    private static int count(String name, ReferenceProblem problem, Start start) {
        Solution solution = Solvers.create(new SolverChoice(name, Map.of())).solve(problem.problem(start));
        return solution.stop() == Stop.OPTIMAL && problem.fault(solution).isEmpty() ? solution.evaluations() : 0;
    }

    private static String cell(int count) {
        return count == 0 ? "-" : Integer.toString(count);
    }

    private static void print(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
