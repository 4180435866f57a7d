package dev.burnplan.sweep;

import dev.burnplan.astro.Sky;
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
import dev.burnplan.sweep.run.Recipe;
import dev.burnplan.sweep.run.SweepFolder;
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
    private static final int FINISHED = 4;

    private final Sky sky;
    private final ImpulsiveMission mission;
    private final GridRecipe recipe;
    private final @Nullable Double period;
    private final Seasons seasons;
    private final Map<String, Long> statuses = new TreeMap<>();
    private @Nullable Cell best;

    PorkchopJob(SweepRequest request, SweepRequest.Dates dates, Sky sky) {
        this.sky = sky;
        mission = GridRecipe.rendezvous(
                MissionReader.read(request.mission(), request.overrides(), sky), request.mission());
        Planner.check(mission, sky);
        recipe = GridRecipe.of(mission, request.mission(), dates.grid(), dates.keep(), sky);
        period = dates.period();
        Axis departures = recipe.depart().axis();
        if (period != null && !(Seasons.steps(period, departures) < departures.count())) {
            throw new InputException("--launch-period: " + Dimension.DURATION.show(period) + " is longer than the "
                    + Dimension.DURATION.show(departures.step() * (departures.count() - 1))
                    + " that the grid's departures span; shorten it, or widen depart");
        }
        seasons = new Seasons(departures);
    }

    @Override
    public void identify(Fingerprint fingerprint) {
        recipe.identify(fingerprint);
    }

    @Override
    public String header() {
        return String.join(",", SweepColumns.CELL) + "\n";
    }

    @Override
    public long cells() {
        return recipe.cells();
    }

    @Override
    public Recipe<Band> recipe() {
        return recipe;
    }

    @Override
    public Stream<Band> tasks() {
        return recipe.bands(null);
    }

    @Override
    public byte[] absorb(Band band, byte[] note, SweepFolder folder) throws IOException {
        Harvest harvest = Harvest.read(note);
        Notes.addCounts(harvest.statuses(), statuses);
        harvest.cheapest().forEach(seasons::add);
        best = Harvest.better(best, harvest.best(), mission);
        return note;
    }

    @Override
    public Outcome finish(SweepFolder folder, SearchOptions options) {
        List<Findings.Opportunity> opportunities = seasons.opportunities();
        Findings.Period found = period == null ? null : seasons.period(period).orElse(null);
        Axis departures = recipe.depart().axis();
        List<String> warnings = new ArrayList<>(mission.warnings());
        Finisher.caution(mission).ifPresent(warnings::add);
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
                .limit(FINISHED)
                .toList();
        return new Outcome(
                mission,
                cells(),
                new Findings.Porkchop(
                        departures,
                        recipe.flight().axis(),
                        recipe.keep() == SweepRequest.Keep.ALL,
                        best,
                        found,
                        opportunities,
                        statuses),
                best == null ? null : Finisher.finish(mission, starts, sky, options, warnings::add),
                warnings);
    }
}
