package dev.burnplan.format;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.plan.PlanEntry;
import dev.burnplan.format.text.Documents;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Mission;
import dev.burnplan.plan.Plan;
import java.nio.file.Path;
import java.util.List;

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
        Plan plan = Codec.of(mission).read(root, mission, PlanEntry.read(root));
        Node rewritten = Documents.parse(PlanWriter.write(plan, environment).write(), "plan.json");
        return new PlanFile(
                plan,
                Contradictions.between(root, rewritten, mission, environment),
                environment,
                Provenance.changes(root, environment));
    }
}
