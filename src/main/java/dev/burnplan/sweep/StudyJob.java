package dev.burnplan.sweep;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.MissionReader;
import dev.burnplan.format.PlanReader;
import dev.burnplan.format.sweep.Ranges;
import dev.burnplan.format.sweep.StudyWriter;
import dev.burnplan.format.text.Documents;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Overrides;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.SweepRequest;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Findings.Varied;
import dev.burnplan.plan.Plan;
import dev.burnplan.planner.Planner;
import dev.burnplan.sweep.run.Pipeline;
import dev.burnplan.sweep.run.SweepFolder;
import dev.burnplan.sweep.run.TaskSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An optimization for each combination of some keys' values. The last key changes fastest. */
final class StudyJob implements Job<Chain> {

    /** The most rows of a chain. Longer chains warm-start more rows, but leave cores idle and lose more to a crash. */
    private static final int CHAIN = 4;

    private final SpaceEnvironment environment;
    private final Path file;
    private final Node document;
    private final List<Varied> keys;
    private final int rows;
    private final Mission first;
    private final String missions;
    private final StudySpec spec;

    private final Map<String, Long> statuses = new TreeMap<>();
    private StudySpec.Summary best = StudySpec.Summary.of(Map.of());
    private @Nullable List<Integer> bestValues;

    /** Reads every row's mission, which is quick beside optimizing it, and refuses a study in which none is valid. */
    StudyJob(SweepRequest request, SweepRequest.Keys varied, SpaceEnvironment environment, SearchOptions options) {
        this.environment = environment;
        file = request.mission();
        keys = Ranges.read(varied.ranges(), environment);
        document = Overrides.apply(Documents.read(file), request.overrides());
        rows = keys.stream().mapToInt(key -> key.values().size()).reduce(1, Math::multiplyExact);
        Fingerprint all = new Fingerprint();
        Chain.Link valid = null;
        for (int row = 0; row < rows; row++) {
            Pipeline.checkNotStopped(options.monitor());
            Chain.Link link = link(row);
            all.add(
                    link.mission() == null
                            ? StudyWriter.INVALID
                            : link.mission().fingerprintText());
            valid = valid == null && link.mission() != null ? link : valid;
        }
        if (valid == null) {
            throw new InputException(link(0).fault());
        }
        first = mission(valid.values());
        missions = all.finish();
        // Where the chains are too few for the threads, they share them. A Spark task has one core.
        int threads = request.spark() == null ? (options.threads() + chains() - 1) / chains() : 1;
        spec = new StudySpec(varied.ranges(), MissionText.of(first, file, environment), options.seed(), threads);
    }

    @Override
    public void identify(Fingerprint fingerprint) {
        fingerprint.add(missions).add(keys);
    }

    @Override
    public String header() {
        return StudyWriter.header(keys, first);
    }

    @Override
    public long cells() {
        return rows;
    }

    @Override
    public TaskSpec<Chain> spec() {
        return spec;
    }

    /** Chains of even length run along the last key, and never across a change of another key. */
    @Override
    public Stream<Chain> tasks() {
        IntUnaryOperator start = chain -> (int) ((long) chain * rows / chains());
        return IntStream.range(0, chains())
                .mapToObj(chain -> new Chain(IntStream.range(start.applyAsInt(chain), start.applyAsInt(chain + 1))
                        .mapToObj(this::link)
                        .toList()));
    }

    /** Only a plan that is the best so far is worth its room in the journal. */
    @Override
    public byte[] collect(Chain chain, byte[] bytes, SweepFolder folder) throws IOException {
        StudySpec.Summary summary = StudySpec.Summary.read(bytes);
        BinaryFields.addCounts(summary.statuses(), statuses);
        if (!(summary.merit() < best.merit())) {
            return StudySpec.Summary.of(summary.statuses()).toBytes();
        }
        best = summary;
        bestValues = chain.links().get(summary.link()).values();
        return bytes;
    }

    @Override
    public Outcome finish(SweepFolder folder, SearchOptions options) {
        Findings study = new Findings.Study(keys, bestValues, statuses);
        if (bestValues == null) {
            return new Outcome(first, rows, study, null, first.warnings());
        }
        Plan plan = PlanReader.read(Documents.parse(best.plan(), SweepFolder.PLAN), file, environment)
                .plan();
        return new Outcome(first, rows, study, plan, mission(bestValues).warnings());
    }

    private int chains() {
        int line = keys.get(keys.size() - 1).values().size();
        return rows / line * ((line + CHAIN - 1) / CHAIN);
    }

    private Chain.Link link(int row) {
        Integer[] values = new Integer[keys.size()];
        for (int key = keys.size() - 1, rest = row; key >= 0; key--) {
            values[key] = rest % keys.get(key).values().size();
            rest /= keys.get(key).values().size();
        }
        try {
            Mission mission = mission(List.of(values));
            Planner.check(mission, environment);
            return new Chain.Link(List.of(values), MissionText.of(mission, file, environment), "");
        } catch (InputException | OutOfSpanException e) {
            return new Chain.Link(List.of(values), null, String.valueOf(e.getMessage()));
        }
    }

    private Mission mission(List<Integer> values) {
        List<String> assignments = IntStream.range(0, keys.size())
                .mapToObj(key -> keys.get(key).key() + "=" + keys.get(key).text(values.get(key)))
                .toList();
        return MissionReader.read(Overrides.apply(document, assignments, Ranges.OPTION), file, environment);
    }
}
