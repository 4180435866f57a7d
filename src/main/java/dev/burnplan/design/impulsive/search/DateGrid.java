package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.search.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lambert arcs to a moving target over a grid of departure and arrival times. Its valleys are the starts. */
final class DateGrid {

    /** The cost swings about twice a revolution, so this puts a dozen points across each valley. */
    private static final int POINTS_PER_REVOLUTION = 24;

    private static final int LEAST_POINTS = 40;

    /** About a tenth of a second. Longer windows are sampled more thinly, and the other starts fill in. */
    private static final int MAX_CELLS = 24_000;

    private final Scenario scenario;
    private final Track target;
    private final int rows;
    private final int columns;
    private final List<double[]> prices;

    private record Cell(int row, int column, double price, double arrival) {}

    DateGrid(Scenario scenario, Track target, Workers workers, Monitor monitor) {
        this.scenario = scenario;
        this.target = target;
        Schedule windows = scenario.schedule();
        double across = points(windows.depart().width());
        double along =
                points(Math.min(windows.arrive().width(), windows.flightTime().width()));
        double thinning = Math.max(1, across * along / MAX_CELLS);
        double share = across == 1 ? 0 : along == 1 ? 1 : 0.5;
        rows = (int) Math.ceil(across / Math.pow(thinning, share));
        columns = (int) Math.ceil(along / Math.pow(thinning, 1 - share));
        prices = workers.map(
                IntStream.range(0, rows).boxed().toList(), row -> row(row, row == 0 ? Monitor.NONE : monitor));
    }

    /** Tells whether the grid is fine enough to hold every valley. */
    boolean isComplete() {
        return cells() < MAX_CELLS;
    }

    int cells() {
        return rows * columns;
    }

    /** Returns the arcs at the lowest local minima; when time is minimized, also the earliest within the budget. */
    List<BurnSequence> starts(int count) {
        List<Cell> minima = new ArrayList<>();
        List<Cell> affordable = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                double price = prices.get(i)[j];
                if (isMinimum(i, j)) {
                    minima.add(new Cell(i, j, price, arrival(i, j)));
                }
                if (price <= scenario.budget() && (j == 0 || prices.get(i)[j - 1] > scenario.budget())) {
                    affordable.add(new Cell(i, j, price, arrival(i, j)));
                }
            }
        }
        minima.sort(Comparator.comparingDouble(Cell::price));
        List<Cell> chosen = new ArrayList<>(minima.subList(0, Math.min(count, minima.size())));
        if (scenario.mission().minimize() == ImpulsiveMission.Objective.TIME) {
            affordable.stream()
                    .sorted(Comparator.comparingDouble(Cell::arrival))
                    .limit(count / 2)
                    .forEach(chosen::add);
            minima.stream()
                    .sorted(Comparator.comparingDouble(Cell::arrival))
                    .limit(count / 2)
                    .forEach(chosen::add);
        }
        return chosen.stream().distinct().map(this::burnSequence).toList();
    }

    private double points(double width) {
        return width <= 0
                ? 1
                : Math.max(
                        LEAST_POINTS,
                        POINTS_PER_REVOLUTION * width / scenario.bounds().pace());
    }

    /** A row that is stopped has no arcs. */
    private double[] row(int row, Monitor monitor) {
        CheapestArc arc = new CheapestArc(scenario, 0, 2);
        double departure = departure(row);
        double[] from = scenario.origin().at(departure, 0);
        double[] prices = new double[columns];
        Arrays.fill(prices, Double.POSITIVE_INFINITY);
        boolean stopped = monitor.shouldStop();
        for (int j = 0; j < columns && !stopped; j++) {
            double arrival = arrival(row, j);
            prices[j] = arc.find(from, target.at(arrival), arrival - departure);
        }
        return prices;
    }

    /** Of equal neighbours, only the first counts. */
    private boolean isMinimum(int row, int column) {
        double price = prices.get(row)[column];
        for (int i = Math.max(0, row - 1); i <= Math.min(rows - 1, row + 1); i++) {
            for (int j = Math.max(0, column - 1); j <= Math.min(columns - 1, column + 1); j++) {
                double other = prices.get(i)[j];
                if (other < price || (other == price && (i < row || (i == row && j < column)))) {
                    return false;
                }
            }
        }
        return Double.isFinite(price);
    }

    private BurnSequence burnSequence(Cell cell) {
        CheapestArc arc = new CheapestArc(scenario, 0, 2);
        double departure = departure(cell.row());
        arc.find(scenario.origin().at(departure, 0), target.at(cell.arrival()), cell.arrival() - departure);
        return new BurnSequence(
                0, List.of(new Impulse(departure, arc.leave()), new Impulse(cell.arrival(), arc.arrive())));
    }

    private double departure(int row) {
        return scenario.schedule().depart().at(row / Math.max(1.0, rows - 1));
    }

    /** Each row spans the arrivals that its departure allows, so that the grid reaches every edge of the windows. */
    private double arrival(int row, int column) {
        Window allowed = scenario.arrivals(departure(row), 2);
        return allowed.at(column / Math.max(1.0, columns - 1));
    }
}
