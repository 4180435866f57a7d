package dev.burnplan.format.problem;

import dev.burnplan.format.parts.MissionSource;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.FormulationException;
import dev.burnplan.optim.Solvers;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the keys that only a problem has. */
public final class ProblemReader {

    private static final int MAX_STARTS = 10_000;

    /** Bounds the memory of the solutions from all starts, each with its variables and multipliers. */
    private static final int MAX_KEPT_VALUES = 30_000_000;

    /** A name in an expression that is no function and no constant. */
    private static final Pattern NAME = Pattern.compile("\\b(?!pi\\b)[\\p{L}_][\\p{L}\\d_]*+(?!\\s*+\\()");

    private ProblemReader() {}

    public static ProblemMission read(MissionSource source) {
        source.allow(List.of("variables", "define", "minimize", "maximize", "constraints", "table", "starts", "guess"));
        Node root = source.root();
        if (root.has("minimize") == root.has("maximize")) {
            throw root.error("give exactly one of \"minimize\" and \"maximize\"");
        }
        boolean minimize = root.has("minimize");
        Node objective = root.get(minimize ? "minimize" : "maximize");
        List<Formulation.Definition> definitions = new ArrayList<>();
        root.find("define")
                .ifPresent(define -> define.fields()
                        .forEach((name, text) -> definitions.add(new Formulation.Definition(name, text.text()))));
        List<Variable> variables = variables(root);
        List<String> constraints = root.find("constraints").map(Node::items).orElse(List.of()).stream()
                .map(Node::text)
                .toList();
        Set<String> undefined = Stream.of(
                        Stream.of(objective.text()),
                        constraints.stream(),
                        definitions.stream().map(Formulation.Definition::text))
                .flatMap(texts -> texts.flatMap(text -> NAME.matcher(text).results()))
                .map(MatchResult::group)
                .collect(Collectors.toCollection(TreeSet::new));
        variables.forEach(variable -> undefined.remove(variable.name()));
        definitions.forEach(definition -> undefined.remove(definition.name()));
        Formulation formulation = new Formulation(
                variables,
                definitions,
                minimize ? Formulation.Sense.MINIMIZE : Formulation.Sense.MAXIMIZE,
                objective.text(),
                constraints,
                root.find("table")
                        .map(table -> TableReader.read(table, source.file(), undefined))
                        .orElse(Formulation.Table.EMPTY));
        try {
            formulation.compile();
        } catch (FormulationException e) {
            throw culprit(root, objective, e.place())
                    .error((e.column() > 0 ? "column " + e.column() + ": " : "") + e.fault());
        }
        Solvers.create(source.solver())
                .sizeRefusal(variables.size(), constraints.size())
                .ifPresent(why -> {
                    throw root.find("solver").orElse(root).error(why);
                });
        int mostStarts = Math.min(MAX_STARTS, MAX_KEPT_VALUES / (variables.size() + constraints.size()));
        int starts =
                root.find("starts").map(node -> node.integer(1, mostStarts)).orElse(1);
        return new ProblemMission(source.name(), formulation, starts, source.solver(), List.of());
    }

    private static List<Variable> variables(Node root) {
        Map<String, Node> given = root.get("variables").fields();
        if (given.isEmpty()) {
            throw root.get("variables").error("name at least one, such as \"x\": {\"start\": 1}");
        }
        Map<String, Node> guess = root.find("guess")
                .map(node -> node.allowing(given.keySet()).fields())
                .orElse(Map.of());
        List<Variable> variables = new ArrayList<>();
        given.forEach((name, node) -> {
            node.allowing("start", "min", "max");
            double lower = node.find("min").map(Node::number).orElse(Double.NEGATIVE_INFINITY);
            double upper = node.find("max").map(Node::number).orElse(Double.POSITIVE_INFINITY);
            if (lower > upper) {
                throw node.get("max").error("is below min; swap them");
            }
            double middle = Double.isFinite(upper - lower) ? (lower + upper) / 2 : Math.max(lower, Math.min(upper, 0));
            double start = guess.containsKey(name)
                    ? guess.get(name).number()
                    : node.find("start").map(Node::number).orElse(middle);
            variables.add(new Variable(name, start, lower, upper));
        });
        return variables;
    }

    private static Node culprit(Node root, Node objective, FormulationException.Place place) {
        return switch (place.part()) {
            case VARIABLE -> root.get("variables").find(place.name()).orElse(root.get("variables"));
            case DEFINITION -> root.get("define").get(place.name());
            case OBJECTIVE -> objective;
            case CONSTRAINT -> root.get("constraints").items().get(place.index());
            case TABLE -> root.get("table");
        };
    }
}
