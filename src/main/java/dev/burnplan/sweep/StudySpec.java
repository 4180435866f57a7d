package dev.burnplan.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.PlanWriter;
import dev.burnplan.format.sweep.Ranges;
import dev.burnplan.format.sweep.StudyWriter;
import dev.burnplan.mission.Mission;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Findings.Varied;
import dev.burnplan.plan.Plan;
import dev.burnplan.planner.Planner;
import dev.burnplan.sweep.run.TaskResult;
import dev.burnplan.sweep.run.TaskSpec;
import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Optimizes the rows of a study, whatever the kind of mission.
 *
 * @param example any valid row's mission, which sets the columns
 * @param threads for each optimization, whose plan does not depend on them
 */
record StudySpec(List<String> ranges, MissionText example, int seed, int threads) implements TaskSpec<Chain> {

    /**
     * The summary of a chain.
     *
     * @param link the index of its best row; negative if none has a usable plan
     * @param merit that row's objective, with the sign that makes less better
     * @param plan the text of that row's plan file
     */
    record Summary(Map<String, Long> statuses, int link, double merit, String plan) {

        /** Returns the summary of a chain that has no best row to offer. */
        static Summary of(Map<String, Long> statuses) {
            return new Summary(statuses, -1, Double.POSITIVE_INFINITY, "");
        }

        static Summary read(byte[] summary) throws IOException {
            DataInput in = new DataInputStream(new ByteArrayInputStream(summary));
            return new Summary(BinaryFields.readCounts(in), in.readInt(), in.readDouble(), BinaryFields.readText(in));
        }

        byte[] toBytes() {
            return BinaryFields.write(out -> {
                BinaryFields.writeCounts(statuses, out);
                out.writeInt(link);
                out.writeDouble(merit);
                BinaryFields.writeText(plan, out);
            });
        }
    }

    @Override
    public Work<Chain> prepare(SpaceEnvironment environment) {
        List<Varied> keys = Ranges.read(ranges, environment);
        Mission sample = example.read(environment);
        return (chain, monitor) ->
                optimize(chain, keys, sample, environment, new SearchOptions(seed, threads, monitor));
    }

    private static TaskResult optimize(
            Chain chain, List<Varied> keys, Mission sample, SpaceEnvironment environment, SearchOptions options) {
        long began = System.nanoTime();
        StringBuilder rows = new StringBuilder();
        Map<String, Long> statuses = new TreeMap<>();
        Summary summary = Summary.of(statuses);
        Plan neighbour = null;
        for (int index = 0; index < chain.links().size(); index++) {
            Chain.Link link = chain.links().get(index);
            if (link.mission() == null) {
                rows.append(StudyWriter.line(StudyWriter.invalid(keys, link.values(), sample, link.fault())));
                statuses.merge(StudyWriter.INVALID, 1L, Long::sum);
                continue;
            }
            Mission mission = link.mission().read(environment);
            Plan plan = neighbour == null
                    ? Planner.plan(mission, environment, options)
                    : Planner.planNear(neighbour, mission, environment, options);
            rows.append(StudyWriter.line(StudyWriter.row(keys, link.values(), plan, environment)));
            statuses.merge(plan.verdict().status().key(), 1L, Long::sum);
            if (plan.verdict().isUsable()) {
                neighbour = plan;
                double merit = mission.maximizes() ? -plan.objective() : plan.objective();
                if (merit < summary.merit()) {
                    summary = new Summary(
                            statuses,
                            index,
                            merit,
                            PlanWriter.write(plan, environment).write());
                }
            }
        }
        return new TaskResult(
                rows.toString().getBytes(StandardCharsets.UTF_8), summary.toBytes(), System.nanoTime() - began, 0);
    }
}
