package dev.burnplan.format;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.parts.PlanBasics;
import dev.burnplan.format.parts.PlanValues;
import dev.burnplan.format.text.Documents;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Mission;
import dev.burnplan.optim.Solution;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.SolverReport;
import dev.burnplan.plan.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a plan file. Keys that it does not know are passed over, as later versions may add some. */
public final class PlanReader {

    /**
     * A plan as it was read.
     *
     * @param contradictions each place where the file disagrees with itself, such as a total that is not the sum
     * @param environment the one in which to fly the plan
     * @param changes each way in which outside data are not as they were when the plan was made
     */
    public record PlanFile(
            Plan plan, List<String> contradictions, SpaceEnvironment environment, List<String> changes) {}

    private PlanReader() {}

    public static PlanFile read(Path file, SpaceEnvironment offered) {
        return read(Documents.read(file), file, offered);
    }

    /** Reads a plan that was parsed already. Other files are found beside the one that is named. */
    public static PlanFile read(Node root, Path file, SpaceEnvironment offered) {
        if (root.isObject() && !root.has("status")) {
            throw root.error("this is not a plan; make one with: burnplan run MISSION --out DIR");
        }
        MissionReader.checkFormat(root);
        SpaceEnvironment environment = Provenance.environment(root, offered);
        Mission mission = MissionReader.read(root.get("mission"), file, environment);
        PlanBasics common = new PlanBasics(
                new Verdict(
                        root.get("status").choice(List.of(Verdict.Status.values()), Verdict.Status::key),
                        root.find("reason").map(Node::text).orElse(null),
                        root.find("cause")
                                .flatMap(node -> Stream.of(Verdict.Cause.values())
                                        .filter(cause -> node.is(cause.key()))
                                        .findFirst())
                                .orElse(null)),
                solver(root.get("solver")),
                PlanValues.texts(root.get("warnings")));
        Plan plan = Codec.of(mission).read(root, mission, common);
        Node rewritten = Documents.parse(PlanWriter.write(plan, environment).write(), "plan.json");
        return new PlanFile(
                plan,
                Contradictions.between(root, rewritten, mission, environment),
                environment,
                Provenance.changes(root, environment));
    }

    private static SolverReport solver(Node node) {
        Node history = node.get("history");
        int steps = history.get("evaluations").items().size();
        List<Double> evaluations = PlanValues.column(history.get("evaluations"), steps);
        List<Double> objective = PlanValues.column(history.get("objective"), steps);
        List<Double> violation = PlanValues.column(history.get("violation"), steps);
        List<Double> before = PlanValues.column(history.get("slope_before"), steps);
        List<Double> after = PlanValues.column(history.get("slope_after"), steps);
        return new SolverReport(
                node.get("name").text(),
                (long) node.get("evaluations").number(),
                node.get("starts").integer(0, Integer.MAX_VALUE),
                node.get("seed").integer(Integer.MIN_VALUE, Integer.MAX_VALUE),
                node.get("cut_short").is("true"),
                node.find("residuals")
                        .map(residuals -> new Solution.Residuals(
                                PlanValues.numberOrNaN(residuals, "feasibility"),
                                PlanValues.numberOrNaN(residuals, "stationarity"),
                                PlanValues.numberOrNaN(residuals, "complementarity")))
                        .orElse(null),
                IntStream.range(0, steps)
                        .mapToObj(i -> new Solution.Iteration(
                                evaluations.get(i).intValue(),
                                objective.get(i),
                                violation.get(i),
                                before.get(i),
                                after.get(i)))
                        .toList());
    }
}
