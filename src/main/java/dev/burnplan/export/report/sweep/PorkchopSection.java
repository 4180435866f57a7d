package dev.burnplan.export.report.sweep;

import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Band;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.ContourMap;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.page.Show;
import dev.burnplan.export.page.Table;
import dev.burnplan.format.sweep.SweepColumns;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A grid of launch dates: the porkchop, the cost of each departure, and the opportunities. */
final class PorkchopSection {

    /** Enough for a contour and a pointer, and few enough to keep the file small. */
    private static final int DIGITS = 5;

    private static final int CURVE_POINTS = 1000;

    /** The lines through this many of the cheapest opportunities survive the thinning. */
    private static final int KEPT_OPPORTUNITIES = 10;

    private static final int LISTED_OPPORTUNITIES = 200;

    private final Findings.Porkchop grid;
    private final Cells cells;
    private final Unit unit;

    PorkchopSection(Findings.Porkchop grid, Cells cells) {
        this.grid = grid;
        this.cells = cells;
        unit = Dimension.DURATION.unitFor(grid.flightTimes().window().high());
    }

    void addTo(Page page, Rows rows) throws IOException {
        facts(page);
        int times = grid.keepsAll() ? grid.flightTimes().count() : 1;
        if (grid.departures().count() == 1 && times > 1) {
            overFlightTime(page, rows);
        } else if (times > 1) {
            porkchop(page, rows);
        } else {
            List<Integer> departures = lines(grid.departures(), CURVE_POINTS, Cell::departure);
            List<Double> least = new ArrayList<>();
            for (int i : departures) {
                least.add(cells.speed(rows.at(i), SweepColumns.TOTAL_DV));
            }
            overDeparture(page, departures, least);
        }
        opportunities().addTo(page);
    }

    private void facts(Page page) {
        Page.Facts facts = new Page.Facts();
        if (grid.best() != null) {
            cells.facts(facts, grid.best());
        }
        Findings.Period period = grid.period();
        if (period != null) {
            facts.add(
                    "Launch period",
                    Dimension.SPEED.show(period.worst().totalDv()),
                    "at worst, from " + cells.date(period.departures().low()) + " to "
                            + cells.date(period.departures().high()));
        }
        long all = grid.statuses().values().stream().mapToLong(Long::longValue).sum();
        page.add(facts.add("Grid", Show.count(all, "cell"), SweepReport.tally(grid.statuses()))
                .block());
    }

    private void porkchop(Page page, Rows rows) throws IOException {
        List<Integer> times = lines(grid.flightTimes(), ContourMap.MAX_LINES, Cell::flightTime);
        // Few flight times leave room for more departures, which a sweep of many years needs.
        int room = Math.min(CURVE_POINTS, ContourMap.MAX_LINES * ContourMap.MAX_LINES / times.size());
        List<Integer> departures = lines(grid.departures(), room, Cell::departure);
        Set<Integer> drawn = Set.copyOf(times);
        List<Double> totals = new ArrayList<>();
        List<Double> launches = new ArrayList<>();
        List<Double> arrivals = new ArrayList<>();
        List<Double> least = new ArrayList<>();
        int count = grid.flightTimes().count();
        for (int i : departures) {
            double lowest = Double.POSITIVE_INFINITY;
            for (int j = 0; j < count; j++) {
                Rows.Row row = rows.at((long) i * count + j);
                double total = cells.speed(row, SweepColumns.TOTAL_DV);
                lowest = total < lowest ? total : lowest;
                if (drawn.contains(j)) {
                    totals.add(Show.rounded(total, DIGITS));
                    launches.add(Show.rounded(cells.launch(row.number(SweepColumns.C3)), DIGITS));
                    arrivals.add(Show.rounded(cells.speed(row, SweepColumns.ARRIVAL_SPEED), DIGITS));
                }
            }
            least.add(lowest);
        }
        boolean isThinned = departures.size() < grid.departures().count() || times.size() < count;
        ContourMap map = new ContourMap(
                        "Porkchop",
                        Cells.DEPARTURE,
                        departures.stream()
                                .map(i -> cells.millis(grid.departures().at(i)))
                                .toList(),
                        Axis.of("Flight time", unit),
                        times.stream()
                                .map(j -> Show.rounded(
                                        unit.fromSi(grid.flightTimes().at(j))))
                                .toList(),
                        "Each cell is the cheapest Lambert arc for its two dates."
                                + (isThinned
                                        ? " The figure has " + departures.size() + " by " + times.size()
                                                + " of them, the best among them; sweep.csv has all."
                                        : ""))
                .porkchop(unit)
                .layer(cells.total(), totals)
                .layer(cells.launch(), launches)
                .layer(cells.arrivalSpeed(), arrivals)
                .band(band());
        Cell best = grid.best();
        if (best != null) {
            map.best(cells.millis(best.departure()), unit.fromSi(best.flightTime()), label(best));
        }
        map.addTo(page);
        overDeparture(page, departures, least);
    }

    private void overDeparture(Page page, List<Integer> departures, List<Double> least) {
        Cell best = grid.best();
        if (best != null && departures.size() > 1) {
            // A departure that leaves hardly any time can cost a hundred times the best, and would flatten the rest.
            List<Double> sorted =
                    least.stream().filter(Double::isFinite).sorted().toList();
            double cap = Math.max(4 * sorted.get(0), 3 * sorted.get(sorted.size() / 2));
            String cut = sorted.get(sorted.size() - 1) > cap
                    ? " Costs above " + Show.digits(cap, 3) + " "
                            + cells.speed().symbol() + " are left out."
                    : "";
            page.add(new Chart(
                            "Cost by departure",
                            Cells.DEPARTURE,
                            cells.total(),
                            "Each departure flies its best flight time." + cut)
                    .series(
                            "Total Δv",
                            Chart.Style.suiting(departures.size()),
                            IntStream.range(0, departures.size()).boxed().toList(),
                            k -> cells.millis(grid.departures().at(departures.get(k))),
                            k -> least.get(k) <= cap ? least.get(k) : Double.NaN)
                    .band(band())
                    .mark(cells.millis(best.departure()), cells.speed().fromSi(best.totalDv()), label(best))
                    .block());
        }
    }

    private void overFlightTime(Page page, Rows rows) throws IOException {
        Cell best = grid.best();
        if (best == null) {
            return;
        }
        List<double[]> points = new ArrayList<>();
        for (int j : lines(grid.flightTimes(), CURVE_POINTS, Cell::flightTime)) {
            points.add(
                    new double[] {unit.fromSi(grid.flightTimes().at(j)), cells.speed(rows.at(j), SweepColumns.TOTAL_DV)
                    });
        }
        page.add(new Chart("Cost by flight time", Axis.of("Flight time", unit), cells.total(), null)
                .series("Total Δv", Chart.Style.suiting(points.size()), points, point -> point[0], point -> point[1])
                .mark(unit.fromSi(best.flightTime()), cells.speed().fromSi(best.totalDv()), label(best))
                .block());
    }

    /** Returns the lines of the grid that are drawn. Each holds true cells: none is an average. */
    private List<Integer> lines(Findings.Axis axis, int most, ToDoubleFunction<Cell> time) {
        Stream<Cell> valleys = cheapest(KEPT_OPPORTUNITIES).map(Findings.Opportunity::best);
        List<Integer> kept = Stream.concat(Stream.ofNullable(grid.best()), valleys)
                .map(cell -> (int)
                        Math.round((time.applyAsDouble(cell) - axis.window().low()) / axis.step()))
                .toList();
        return ContourMap.lines(axis.count(), most, axis.step() > 0 ? kept : List.of());
    }

    private Stream<Findings.Opportunity> cheapest(int count) {
        return grid.opportunities().stream()
                .sorted(Comparator.comparingDouble(
                        opportunity -> opportunity.best().totalDv()))
                .limit(count);
    }

    private @Nullable Band band() {
        Findings.Period period = grid.period();
        return period == null
                ? null
                : new Band(
                        cells.millis(period.departures().low()),
                        cells.millis(period.departures().high()),
                        "Launch period");
    }

    private static String label(Cell best) {
        return "Best: " + Dimension.SPEED.show(Show.rounded(best.totalDv(), DIGITS));
    }

    private Table opportunities() {
        List<Findings.Opportunity> listed = cheapest(LISTED_OPPORTUNITIES)
                .sorted(Comparator.comparingDouble(
                        opportunity -> opportunity.best().departure()))
                .toList();
        Table table = new Table(
                "Opportunities",
                "Between its opening and its closing, a departure costs at most a tenth more than the opportunity's best."
                        + (listed.size() < grid.opportunities().size()
                                ? " These are the cheapest " + listed.size() + "."
                                : ""));
        for (Findings.Opportunity opportunity : listed) {
            table.row()
                    .text("Opens", "UTC", cells.date(opportunity.departures().low()))
                    .text("Closes", "UTC", cells.date(opportunity.departures().high()));
            cells.columns(table, opportunity.best(), unit);
        }
        return table.sortable();
    }
}
