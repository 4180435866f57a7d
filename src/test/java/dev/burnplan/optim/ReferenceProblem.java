package dev.burnplan.optim;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnplan.optim.Formulation.Definition;
import dev.burnplan.optim.Formulation.Sense;
import dev.burnplan.optim.Formulation.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A published problem with its known answer, from {@code src/test/resources/problems}.
 *
 * @param objective the best known value, as the problem is written: a maximum is not negated
 * @param starts every start that the paper lists; the file's own where there is no paper
 * @param paperSolver the name of the paper's method, or empty
 * @param slsqpEvaluations SLSQP's count from the first start, or zero where it fails
 */
public record ReferenceProblem(
        String name,
        Formulation formulation,
        double objective,
        List<Double> otherMinima,
        List<Start> starts,
        String paperSolver,
        int slsqpEvaluations) {

    private static final Path ROOT = Path.of("src", "test", "resources", "problems");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A starting point, and the evaluations that the paper spent from it (zero where there is no paper). */
    public record Start(List<Double> x, int paperEvaluations) {}

    /** Returns the 37 problems of Betts, Park, and Engersbach and Gruver. */
    public static List<ReferenceProblem> papers() {
        return in(ROOT.resolve("papers"));
    }

    /** Returns 29 problems of Hock and Schittkowski. */
    public static List<ReferenceProblem> hockSchittkowski() {
        return in(ROOT.resolve("hock-schittkowski"));
    }

    /** Returns the problems that a folder's {@code expected.json} lists. */
    public static List<ReferenceProblem> in(Path folder) {
        try {
            List<ReferenceProblem> problems = new ArrayList<>();
            for (Map.Entry<String, JsonNode> entry :
                    JSON.readTree(folder.resolve("expected.json").toFile()).properties()) {
                problems.add(read(folder, entry.getKey(), entry.getValue()));
            }
            return problems;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ReferenceProblem read(Path folder, String name, JsonNode expected) throws IOException {
        JsonNode file = JSON.readTree(folder.resolve(name + ".json").toFile());
        List<Variable> variables = file.get("variables").properties().stream()
                .map(entry -> new Variable(
                        entry.getKey(),
                        entry.getValue().path("start").asDouble(),
                        entry.getValue().path("min").asDouble(Double.NEGATIVE_INFINITY),
                        entry.getValue().path("max").asDouble(Double.POSITIVE_INFINITY)))
                .toList();
        Formulation formulation = new Formulation(
                variables,
                file.path("define").properties().stream()
                        .map(entry ->
                                new Definition(entry.getKey(), entry.getValue().asText()))
                        .toList(),
                file.has("maximize") ? Sense.MAXIMIZE : Sense.MINIMIZE,
                file.path(file.has("maximize") ? "maximize" : "minimize").asText(),
                file.path("constraints").valueStream().map(JsonNode::asText).toList(),
                file.has("table") ? table(folder.resolve(file.get("table").asText())) : Table.EMPTY);
        List<Start> starts = expected.path("starts")
                .valueStream()
                .map(start -> new Start(
                        numbers(start.get("x")), start.path("paper_evaluations").asInt()))
                .toList();
        return new ReferenceProblem(
                name,
                formulation,
                expected.get("objective").asDouble(),
                numbers(expected.path("other_minima")),
                starts.isEmpty()
                        ? List.of(new Start(
                                variables.stream().map(Variable::start).toList(), 0))
                        : starts,
                expected.path("paper_solver").asText(),
                expected.path("slsqp_evaluations").asInt());
    }

    private static List<Double> numbers(JsonNode array) {
        return array.valueStream().map(JsonNode::asDouble).toList();
    }

    private static Table table(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        return new Table(
                List.of(lines.get(0).split(",", -1)),
                lines.stream()
                        .skip(1)
                        .map(line -> Arrays.stream(line.split(",", -1))
                                .map(Double::valueOf)
                                .toList())
                        .toList());
    }

    /** Returns the problem from the start in its file. */
    public Problem problem() {
        return formulation.compile();
    }

    /** Returns the problem from another start. */
    public Problem problem(Start start) {
        List<Variable> given = formulation.variables();
        List<Variable> moved = IntStream.range(0, given.size())
                .mapToObj(j -> new Variable(
                        given.get(j).name(),
                        start.x().get(j),
                        given.get(j).lower(),
                        given.get(j).upper()))
                .toList();
        return new Formulation(
                        moved,
                        formulation.definitions(),
                        formulation.sense(),
                        formulation.objective(),
                        formulation.constraints(),
                        formulation.table())
                .compile();
    }

    /**
     * Judges an answer by its point, whatever its stop: bounds and constraints hold to 1e-6 relative, and the objective
     * is the one reported and within 1e-5 of the best or of another known minimum.
     *
     * @return what is wrong, or nothing
     */
    public Optional<String> fault(Solution solution) {
        double[] x = solution.x();
        for (int j = 0; j < x.length; j++) {
            Variable variable = formulation.variables().get(j);
            if (!(Math.max(variable.lower() - x[j], x[j] - variable.upper()) <= 1e-6 * size(x[j]))) {
                return Optional.of(variable.name() + " is out of bounds");
            }
        }
        for (String text : formulation.constraints()) {
            String[] sides = text.split("==|<=|>=", -1);
            double left = value(sides[0], x);
            double right = value(sides[1], x);
            double excess =
                    text.contains("==") ? Math.abs(left - right) : text.contains("<=") ? left - right : right - left;
            if (!(excess <= 1e-6 * Math.max(size(left), size(right)))) {
                return Optional.of("breaks '" + text + "' by " + excess);
            }
        }
        double found = value(formulation.objective(), x);
        if (!(Math.abs(found - formulation.sense().signed(solution.objective())) <= 1e-7 * size(found))) {
            return Optional.of("reports " + solution.objective() + ", is " + found);
        }
        boolean good = formulation.sense().signed(found - objective) <= 1e-5 * size(objective)
                || otherMinima.stream().anyMatch(other -> Math.abs(found - other) <= 1e-5 * size(other));
        return good ? Optional.empty() : Optional.of(found + " is worse than " + objective);
    }

    private double value(String expression, double[] x) {
        return new Formulation(
                        formulation.variables(),
                        formulation.definitions(),
                        Sense.MINIMIZE,
                        expression,
                        List.of(),
                        formulation.table())
                .compile()
                .evaluate(x)
                .objective();
    }

    private static double size(double value) {
        return Math.max(1, Math.abs(value));
    }

    @Override
    public String toString() {
        return name;
    }
}
