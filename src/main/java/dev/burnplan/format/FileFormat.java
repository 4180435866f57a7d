package dev.burnplan.format;

import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.optim.SolverChoice;
import java.util.Map;
import java.util.Set;

/** The version of mission files and plan files: 1 unless the mission needs something that release 1.0.0 cannot read. */
final class FileFormat {

    static final int NEWEST = 2;

    /** The solvers of format 1, each with its options besides {@code max_evaluations}. */
    private static final Map<String, Set<String>> FIRST_SOLVERS = Map.of(
            "auto", Set.of(),
            "projection", Set.of("direction"),
            "easy-r", Set.of("growth"),
            "dfp-penalty", Set.of("line_search", "gradient", "miss"),
            "transform", Set.of("interval_map", "miss"));

    private FileFormat() {}

    static int of(Mission mission) {
        return isFirst(mission.solver()) && (!(mission instanceof OrbitalMission orbital) || isFirst(orbital)) ? 1 : 2;
    }

    private static boolean isFirst(SolverChoice solver) {
        Set<String> options = FIRST_SOLVERS.get(solver.name());
        return options != null
                && solver.options().keySet().stream()
                        .allMatch(option -> option.equals("max_evaluations") || options.contains(option));
    }

    private static boolean isFirst(OrbitalMission mission) {
        if (mission.from() instanceof Orbit.Anywhere start && start.mean()) {
            return false;
        }
        return mission.goal() instanceof Goal.Transfer goal
                ? !goal.mean() && goal.windows().isEmpty()
                : mission.goal() instanceof Goal.Rendezvous;
    }
}
