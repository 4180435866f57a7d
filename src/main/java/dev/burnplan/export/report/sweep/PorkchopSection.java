package dev.burnplan.export.report.sweep;

import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Band;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.ContourMap;
import dev.burnplan.export.page.Page;
import dev.burnplan.format.sweep.SweepColumns;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings;
import dev.burnplan.present.LambertCells;
import dev.burnplan.present.Show;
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

    private static final Axis DEPARTURE = Axis.dates("Departure");

    private final Findings.Porkchop grid;
    private final LambertCells cells;
    private final Unit unit;
    private final Axis cost;

    PorkchopSection(Findings.Porkchop grid, LambertCells cells) {
        this.grid = grid;
        this.cells = cells;
        unit = Dimension.DURATION.unitFor(grid.flightTimes().window().high());
        cost = Axis.of("Total Δv", cells.speed());
    }

    void addTo(Page page, Rows rows) throws IOException {
        int times = grid.keepsAll() ? grid.flightTimes().count() : 1;
        if (grid.departures().count() == 1 && times > 1) {
            overFlightTime(page, rows);
        } else if (times > 1) {
            porkchop(page, rows);
        } else {
            List<Integer> departures = lines(grid.departures(), CURVE_POINTS, Cell::departure);
            List<Double> least = new ArrayList<>();
            for (int i : departures) {
                least.add(speed(rows.at(i), SweepColumns.TOTAL_DV));
            }
            overDeparture(page, departures, least);
        }
        page.table(cells.opportunities(grid, LISTED_OPPORTUNITIES));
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
                double total = speed(row, SweepColumns.TOTAL_DV);
                lowest = total < lowest ? total : lowest;
                if (drawn.contains(j)) {
                    totals.add(Show.rounded(total, DIGITS));
                    launches.add(Show.rounded(cells.launch(Unit.KM2_PER_S2.toSi(row.number(SweepColumns.C3))), DIGITS));
                    arrivals.add(Show.rounded(speed(row, SweepColumns.ARRIVAL_SPEED), DIGITS));
                }
            }
            least.add(lowest);
        }
        boolean isThinned = departures.size() < grid.departures().count() || times.size() < count;
        ContourMap map = new ContourMap(
                        "Porkchop",
                        DEPARTURE,
                        departures.stream()
                                .map(i -> millis(grid.departures().at(i)))
                                .toList(),
                        Axis.of("Flight time", unit),
                        times.stream()
                                .map(j -> Show.rounded(
                                        unit.fromSi(grid.flightTimes().at(j))))
                                .toList(),
                        "Each cell is the cheapest Lambert arc"
                                + (grid.best() != null && grid.best().isDriftOrbit() ? " or drift orbit" : "")
                                + " for its two dates."
                                + (isThinned
                                        ? " The figure has " + departures.size() + " by " + times.size()
                                                + " of them, the best among them; sweep.csv has all."
                                        : ""))
                .porkchop(unit)
                .layer(cost, totals)
                .layer(Axis.of(cells.launchName(), cells.launchUnit()), launches)
                .layer(Axis.of("Arrival speed", cells.speed()), arrivals)
                .band(band());
        Cell best = grid.best();
        if (best != null) {
            map.best(millis(best.departure()), unit.fromSi(best.flightTime()), label(best));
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
            page.add(new Chart("Cost by departure", DEPARTURE, cost, "Each departure flies its best flight time." + cut)
                    .series(
                            "Total Δv",
                            Chart.Style.suiting(departures.size()),
                            IntStream.range(0, departures.size()).boxed().toList(),
                            k -> millis(grid.departures().at(departures.get(k))),
                            k -> least.get(k) <= cap ? least.get(k) : Double.NaN)
                    .band(band())
                    .mark(millis(best.departure()), cells.speed().fromSi(best.totalDv()), label(best))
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
            points.add(new double[] {unit.fromSi(grid.flightTimes().at(j)), speed(rows.at(j), SweepColumns.TOTAL_DV)});
        }
        page.add(new Chart("Cost by flight time", Axis.of("Flight time", unit), cost, null)
                .series("Total Δv", Chart.Style.suiting(points.size()), points, point -> point[0], point -> point[1])
                .mark(unit.fromSi(best.flightTime()), cells.speed().fromSi(best.totalDv()), label(best))
                .block());
    }

    /** Returns the lines of the grid that are drawn. Each holds true cells: none is an average. */
    private List<Integer> lines(Findings.Axis axis, int most, ToDoubleFunction<Cell> time) {
        Stream<Cell> minima = grid.opportunities().stream()
                .map(Findings.Opportunity::best)
                .sorted(Comparator.comparingDouble(Cell::totalDv))
                .limit(KEPT_OPPORTUNITIES);
        List<Integer> kept = Stream.concat(Stream.ofNullable(grid.best()), minima)
                .map(cell -> (int)
                        Math.round((time.applyAsDouble(cell) - axis.window().low()) / axis.step()))
                .toList();
        return ContourMap.lines(axis.count(), most, axis.step() > 0 ? kept : List.of());
    }

    private @Nullable Band band() {
        Findings.Period period = grid.period();
        return period == null
                ? null
                : new Band(
                        millis(period.departures().low()),
                        millis(period.departures().high()),
                        "Launch period");
    }

    private static String label(Cell best) {
        return "Best: " + Dimension.SPEED.show(Show.rounded(best.totalDv(), DIGITS));
    }

    /** Returns a speed of a row, which has it in km/s, in the unit that is shown. */
    private double speed(Rows.Row row, String column) {
        return cells.speed().fromSi(Unit.KM_PER_S.toSi(row.number(column)));
    }

    private double millis(double time) {
        return Axis.millis(cells.mission().date(time), cells.environment());
    }
}
