package dev.burnplan.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.MissionReader;
import dev.burnplan.format.orbits.OrbitFile;
import dev.burnplan.format.orbits.entry.Conic;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.sweep.CellWriter;
import dev.burnplan.format.sweep.SweepColumns;
import dev.burnplan.format.text.Documents;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Overrides;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.SweepRequest;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Findings.Leader;
import dev.burnplan.sweep.run.Pipeline;
import dev.burnplan.sweep.run.SweepFolder;
import dev.burnplan.sweep.run.TaskSpec;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** The same grid to each object of a catalog, and their ranking. */
final class CatalogJob implements Job<Band> {

    /** Several times all the small bodies that are known, and 200 runs for the ranking to merge. */
    private static final long MAX_TARGETS = 10_000_000;

    /** Some 10 MB of targets. */
    private static final int RUN_LENGTH = 50_000;

    /** The head of the ranking that is kept in memory, which is what the report lists. */
    private static final int LEADERS = 500;

    /** A placeholder that is valid about any centre. Each target takes its place. Fingerprints hash it. */
    private static final String PLACEHOLDER = "to={altitude: 1000 km}";

    private final SpaceEnvironment environment;
    private final Path catalog;
    private final Consumer<String> skips;
    private final ImpulsiveMission mission;
    private GridSpec spec;
    private final long entries;
    private final RankingSorter sorter;

    private long swept;
    private long reachable;
    private long skipped;

    /** The best cell so far of the target whose bands are coming in. */
    private @Nullable Cell current;

    private @Nullable Cell best;
    private @Nullable Target winner;

    CatalogJob(
            SweepRequest request,
            SweepRequest.Targets targets,
            SpaceEnvironment environment,
            Monitor monitor,
            Consumer<String> skips) {
        this.environment = environment;
        this.skips = skips;
        catalog = targets.catalog();
        if (Files.exists(catalog) && !Files.isRegularFile(catalog)) {
            throw new InputException(catalog + ": a catalog is read more than once, so it must be a plain file");
        }
        Path file = request.mission();
        Node document = Overrides.apply(Documents.read(file), request.overrides());
        mission = GridSpec.rendezvous(
                MissionReader.read(
                        Overrides.apply(document, List.of(PLACEHOLDER), Overrides.TARGETS), file, environment),
                file);
        if (Double.isInfinite(mission.schedule().tightened().arrive().high())) {
            throw new InputException(file
                    + ": a ranking holds every target to the same dates; give depart and flight_time both their ends");
        }
        spec = GridSpec.of(mission, file, targets.grid(), targets.keep(), environment);
        entries = count(targets.keep(), monitor);
        sorter = new RankingSorter(Cell.order(mission.minimize()), RUN_LENGTH);
    }

    @Override
    public void identify(Fingerprint fingerprint) {
        spec.identify(fingerprint.addContent(catalog));
    }

    @Override
    public void solveOnConics() {
        spec = spec.onConics();
    }

    @Override
    public String header() {
        return SweepColumns.TARGET + "," + String.join(",", SweepColumns.CELL) + "\n";
    }

    @Override
    public long cells() {
        return entries * spec.cells();
    }

    @Override
    public TaskSpec<Band> spec() {
        return spec;
    }

    @Override
    public Stream<Band> tasks() {
        return entries().flatMap(entry -> spec.bands(Target.of(entry, mission, environment)));
    }

    @Override
    public byte[] collect(Band band, byte[] summary, SweepFolder folder) throws IOException {
        Target target = Objects.requireNonNull(band.target());
        if (target.fault() != null) {
            skipped++;
            skips.accept(describe(target) + "; skipped");
            return summary;
        }
        current = BandSummary.better(
                band.first() == 0 ? null : current, BandSummary.read(summary).best(), mission);
        if (band.end() == spec.depart().count()) {
            swept++;
            if (current != null) {
                reachable++;
                sorter.add(new Leader(target.name(), current), folder::scratch);
                if (best == null || Cell.order(mission.minimize()).compare(current, best) < 0) {
                    best = current;
                    winner = target;
                }
            }
        }
        return summary;
    }

    @Override
    public Outcome finish(SweepFolder folder, SearchOptions options) throws IOException {
        List<Leader> leaders = new ArrayList<>();
        folder.publish(SweepFolder.RANKING, out -> writeRanking(out, leaders));
        Findings ranking = new Findings.Ranking(swept, reachable, skipped, leaders);
        List<String> warnings = new ArrayList<>(mission.warnings());
        CellRefiner.caution(mission, spec).ifPresent(warnings::add);
        if (winner == null || best == null) {
            return new Outcome(mission, swept * spec.cells(), ranking, null, warnings);
        }
        warnings.addAll(cautions(winner, best));
        ImpulsiveMission won = mission.toward(winner.orbit());
        return new Outcome(
                won,
                swept * spec.cells(),
                ranking,
                CellRefiner.refine(won, List.of(best), environment, options, warnings::add),
                warnings);
    }

    private void writeRanking(OutputStream out, List<Leader> leaders) throws IOException {
        out.write((SweepColumns.RANK + "," + header()).getBytes(StandardCharsets.UTF_8));
        CellWriter writer = new CellWriter(mission.epoch(), environment, 1);
        AtomicLong rank = new AtomicLong();
        sorter.forEach(leader -> {
            if (rank.incrementAndGet() <= LEADERS) {
                leaders.add(leader);
            }
            writer.leadWith(rank.toString(), leader.name());
            writer.write(leader.best(), SweepColumns.OK);
            out.write(writer.take());
        });
    }

    /** What the catalog has to say of one target's orbit over its flight. */
    private List<String> cautions(Target target, Cell cell) {
        try (Stream<Entry> all = entries()) {
            return all.filter(entry -> entry instanceof Entry.Found
                            && entry.line() == target.line()
                            && Target.of(entry, mission, environment).equals(target))
                    .limit(1)
                    .flatMap(entry -> cautions(((Entry.Found) entry).motion(), cell).stream())
                    .map(caution -> place(target) + caution)
                    .toList();
        }
    }

    /** A conic's drift is no concern where the target is propagated with the planets' gravity. */
    private List<String> cautions(Motion motion, Cell cell) {
        if (motion instanceof Conic conic) {
            AbsoluteDate arrival = mission.date(cell.arrival());
            return mission.dynamics().isKepler() ? conic.cautions(arrival, environment) : conic.notes();
        }
        return motion.cautions(mission.epoch(), environment);
    }

    /** Reads the whole catalog once, so that a fault of the file shows before any work is done. */
    private long count(SweepRequest.Keep keep, Monitor monitor) {
        long most = keep == SweepRequest.Keep.ALL
                ? Math.min(MAX_TARGETS, SweepRequest.Grid.MAX_CELLS / spec.cells())
                : MAX_TARGETS;
        long count = 0;
        Target sample = null;
        try (OrbitFile file = OrbitFile.open(catalog, environment)) {
            for (Entry entry : file) {
                Pipeline.checkNotStopped(monitor);
                if (sample == null || sample.fault() != null) {
                    sample = Target.of(entry, mission, environment);
                }
                if (++count > most) {
                    throw new InputException(catalog + ": has more than the limit of " + most + " objects"
                            + (most < MAX_TARGETS ? " for this grid with --keep all; use --keep best" : "; split it"));
                }
            }
        }
        if (sample == null) {
            throw new InputException(catalog + ": holds no object");
        }
        if (sample.fault() != null) {
            throw new InputException(describe(sample) + "; no other object can be used either");
        }
        return count;
    }

    private Stream<Entry> entries() {
        OrbitFile file = OrbitFile.open(catalog, environment);
        return StreamSupport.stream(file.spliterator(), false).onClose(file::close);
    }

    private String describe(Target target) {
        return place(target) + target.fault();
    }

    private String place(Target target) {
        return catalog + ":" + target.line() + ": " + target.name() + ": ";
    }
}
