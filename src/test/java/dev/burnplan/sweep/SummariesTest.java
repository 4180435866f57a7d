package dev.burnplan.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Findings.Axis;
import dev.burnplan.plan.Findings.Leader;
import dev.burnplan.plan.Launch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummariesTest {

    private static final double NONE = Double.POSITIVE_INFINITY;

    @Test
    void theLaunchPeriodIsTheBestOfAllRuns() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            double[] costs =
                    random.doubles(30).map(cost -> cost < 0.15 ? NONE : cost).toArray();
            int steps = random.nextInt(1, 12);
            double least = IntStream.range(0, costs.length - steps)
                    .mapToDouble(first ->
                            Arrays.stream(costs, first, first + steps + 1).max().orElseThrow())
                    .min()
                    .orElseThrow();
            Optional<Findings.Period> period = departureCosts(costs).period(steps - (trial % 2) * 0.5);
            assertEquals(least, period.map(found -> found.worst().totalDv()).orElse(NONE));
            period.ifPresent(found -> assertEquals(steps, found.departures().width(), 1e-9));
        }
    }

    @Test
    void aRippleIsNoOpportunityAndNorIsADipBetweenSeasons() {
        List<Findings.Opportunity> found = departureCosts(9, 6, 5.2, 5, 5.4, 5.1, 9, 30, 20, 30, 9, 7, 7, 8, NONE, 6)
                .opportunities();
        assertEquals(
                List.of(3.0, 11.0, 15.0),
                found.stream().map(one -> one.best().departure()).toList());
        assertEquals(new Window(2, 5), found.get(0).departures());
    }

    @Test
    void aRankingSpilledToDiskIsTheStableSort(@TempDir Path folder) throws IOException {
        Comparator<Cell> order = Cell.order(ImpulsiveMission.Objective.DV);
        for (int count : List.of(0, 7, 100)) {
            SplittableRandom random = new SplittableRandom(count);
            List<Leader> targets = IntStream.range(0, count)
                    .mapToObj(i -> new Leader("é" + i, cell(0, random.nextInt(20))))
                    .toList();
            RankingSorter sorter = new RankingSorter(order, 7);
            for (Leader target : targets) {
                sorter.add(target, folder::resolve);
            }
            List<Leader> ranked = new ArrayList<>();
            sorter.forEach(ranked::add);
            assertEquals(
                    targets.stream()
                            .sorted(Comparator.comparing(Leader::best, order))
                            .toList(),
                    ranked);
        }
    }

    private static DepartureCosts departureCosts(double... costs) {
        DepartureCosts departureCosts = new DepartureCosts(new Axis(new Window(0, costs.length - 1), costs.length));
        IntStream.range(0, costs.length)
                .filter(day -> costs[day] < NONE)
                .forEach(day -> departureCosts.add(cell(day, costs[day])));
        return departureCosts;
    }

    private static Cell cell(double departure, double cost) {
        return new Cell(departure, 1, new Launch(1, 2, 3), 4, 5, cost);
    }
}
