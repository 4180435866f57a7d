package dev.burnplan.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.MissionReader;
import dev.burnplan.format.sweep.SweepColumns;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.SweepRequest;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Findings.Axis;
import dev.burnplan.planner.Planner;
import dev.burnplan.sweep.run.SweepFolder;
import dev.burnplan.sweep.run.TaskSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A grid of launch dates to the mission's own target. */
final class PorkchopJob implements Job<Band> {

    /** How many of the best opportunities the optimizer starts from. */
    private static final int REFINED_STARTS = 4;

    private final SpaceEnvironment environment;
    private final ImpulsiveMission mission;
    private GridSpec spec;
    private final @Nullable Double period;
    private final DepartureCosts departureCosts;
    private final Map<String, Long> statuses = new TreeMap<>();
    private @Nullable Cell best;

    PorkchopJob(SweepRequest request, SweepRequest.Dates dates, SpaceEnvironment environment) {
        this.environment = environment;
        mission = GridSpec.rendezvous(
                MissionReader.read(request.mission(), request.overrides(), environment), request.mission());
        Planner.check(mission, environment);
        spec = GridSpec.of(mission, request.mission(), dates.grid(), dates.keep(), environment);
        period = dates.period();
        Axis departures = spec.depart().axis();
        if (period != null && !(DepartureCosts.steps(period, departures) < departures.count())) {
            throw new InputException("--launch-period: " + Dimension.DURATION.show(period) + " is longer than the "
                    + Dimension.DURATION.show(departures.step() * (departures.count() - 1))
                    + " that the grid's departures span; shorten it, or widen depart");
        }
        departureCosts = new DepartureCosts(departures);
    }

    @Override
    public void identify(Fingerprint fingerprint) {
        spec.identify(fingerprint);
    }

    @Override
    public void solveOnConics() {
        spec = spec.onConics();
    }

    @Override
    public String header() {
        return String.join(",", SweepColumns.CELL) + "\n";
    }

    @Override
    public long cells() {
        return spec.cells();
    }

    @Override
    public TaskSpec<Band> spec() {
        return spec;
    }

    @Override
    public Stream<Band> tasks() {
        return spec.bands(null);
    }

    @Override
    public byte[] collect(Band task, byte[] summary, SweepFolder folder) throws IOException {
        BandSummary band = BandSummary.read(summary);
        BinaryFields.addCounts(band.statuses(), statuses);
        band.cheapest().forEach(departureCosts::add);
        best = BandSummary.better(best, band.best(), mission);
        return summary;
    }

    @Override
    public Outcome finish(SweepFolder folder, SearchOptions options) {
        List<Findings.Opportunity> opportunities = departureCosts.opportunities();
        Findings.Period found =
                period == null ? null : departureCosts.period(period).orElse(null);
        Axis departures = spec.depart().axis();
        List<String> warnings = new ArrayList<>(mission.warnings());
        CellRefiner.caution(mission, spec).ifPresent(warnings::add);
        if (period != null && found == null && best != null) {
            warnings.add("no launch period of " + Dimension.DURATION.show(period) + " keeps the limits on every day");
        } else if (period != null && departures.step() > period / 4) {
            warnings.add("the departures are " + Dimension.DURATION.show(departures.step())
                    + " apart, which is coarse for the launch period; raise the first number of --grid");
        }
        List<Cell> starts = Stream.concat(
                        Stream.ofNullable(best),
                        opportunities.stream().map(Findings.Opportunity::best).sorted(Cell.order(mission.minimize())))
                .distinct()
                .limit(REFINED_STARTS)
                .toList();
        return new Outcome(
                mission,
                cells(),
                new Findings.Porkchop(
                        departures,
                        spec.flight().axis(),
                        spec.keep() == SweepRequest.Keep.ALL,
                        best,
                        found,
                        opportunities,
                        statuses),
                best == null ? null : CellRefiner.refine(mission, starts, environment, options, warnings::add),
                warnings);
    }
}
