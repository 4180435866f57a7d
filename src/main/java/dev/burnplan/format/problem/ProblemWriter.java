package dev.burnplan.format.problem;

import dev.burnplan.format.parts.Kind;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.ProblemMission;
import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.Variable;
import java.util.List;
import java.util.Locale;

/** Writes the keys that only a problem has. */
public final class ProblemWriter {

    private ProblemWriter() {}

    public static Json write(ProblemMission mission) {
        Formulation problem = mission.formulation();
        Json variables = new Json();
        for (Variable variable : problem.variables()) {
            variables.put(
                    variable.name(),
                    new Json()
                            .put("start", variable.start())
                            .put("min", variable.lower())
                            .put("max", variable.upper()));
        }
        Json definitions = new Json();
        problem.definitions().forEach(definition -> definitions.put(definition.name(), definition.text()));
        Json table = new Json();
        List<String> columns = problem.table().columns();
        for (String column : columns) {
            int index = columns.indexOf(column);
            table.put(
                    column,
                    problem.table().rows().stream().map(row -> row.get(index)).toList());
        }
        return new Json()
                .put("kind", Kind.PROBLEM.key())
                .put("variables", variables)
                .put("define", definitions.unlessEmpty())
                .put(problem.sense().name().toLowerCase(Locale.ROOT), problem.objective())
                .put("constraints", problem.constraints())
                .put("table", table.unlessEmpty())
                .put("starts", mission.starts());
    }
}
