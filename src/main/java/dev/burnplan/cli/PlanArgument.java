package dev.burnplan.cli;

import dev.burnplan.mission.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Parameters;

/** The argument of every command that reads a plan. */
final class PlanArgument {

    @Parameters(
            paramLabel = "PLAN",
            description = "A plan file, or the --out folder of the run or sweep that wrote it.")
    Path path;

    Path file() {
        if (Files.isDirectory(path)) {
            List<Path> plans = plansIn(path);
            if (plans.size() != 1) {
                throw new InputException(path + ": holds "
                        + (plans.isEmpty() ? "neither plan.json nor" : "both plan.json and")
                        + " best.plan.json; name a plan file");
            }
            return plans.get(0);
        }
        List<Path> neighbours = Files.exists(path) ? List.of() : plansIn(path.resolveSibling(""));
        if (!neighbours.isEmpty()) {
            throw new InputException(path + ": there is no such file; did you mean " + neighbours.get(0) + "?");
        }
        return path;
    }

    private static List<Path> plansIn(Path folder) {
        return Stream.of("plan.json", "best.plan.json")
                .map(folder::resolve)
                .filter(Files::exists)
                .toList();
    }
}
