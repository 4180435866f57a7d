package dev.burnplan.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.grid.ArcGrid;
import dev.burnplan.design.grid.ParkingOrbit;
import dev.burnplan.design.impulsive.drift.DriftScenario;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.planner.Planner;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Refines the best cells of a grid into a plan. */
final class CellRefiner {

    /** Two burns lead to a drift orbit, and two from it. */
    private static final int DRIFT_BURNS = 4;

    private CellRefiner() {}

    /** Searches the mission as a run would, and also from each of some cells, of which the first is the best. */
    static Plan refine(
            ImpulsiveMission mission,
            List<Cell> cells,
            SpaceEnvironment environment,
            SearchOptions options,
            Consumer<String> warnings) {
        if (ParkingOrbit.of(mission).isPresent()) {
            // The choice of the parking orbit searches a grid of its own.
            return Planner.plan(mission, environment, options);
        }
        ImpulsiveMission searched = narrowedTo(mission, cells.get(0), environment);
        if (!searched.equals(mission)) {
            warnings.accept(
                    "the windows span more revolutions than one search takes, so the best plan is that of narrower windows about the best cell");
        }
        List<Trajectory> hints = cells.stream()
                .filter(cell -> !cell.isDriftOrbit())
                .map(cell -> ArcGrid.trajectory(searched, cell, environment))
                .toList();
        return Planner.planFrom(hints, searched, environment, options);
    }

    /** Says which of the mission's models the cells leave out, if anything. */
    static Optional<String> caution(ImpulsiveMission mission, GridSpec grid) {
        if (grid.drifts()) {
            boolean few = Objects.requireNonNullElse(mission.burns().most(), DRIFT_BURNS) < DRIFT_BURNS;
            return Optional.of("each cell of " + DriftScenario.LEAST_REVOLUTIONS
                    + " revolutions or more is an estimate, by way of one near-circular drift orbit under the secular forces"
                    + (few ? ", which takes up to " + DRIFT_BURNS + " burns where the mission allows fewer" : "")
                    + "; only the finished plan is flown in full");
        }
        return mission.dynamics().isKepler() && mission.burnModel() == BurnModel.IMPULSIVE
                ? Optional.empty()
                : Optional.of(
                        "each cell is a conic between two impulses, whose ends are propagated to its dates under the"
                                + " mission's dynamics; only the finished plan is flown in full");
    }

    /** A search spans only so many revolutions, and a grid may span more: the search then begins nearer to the cell. */
    private static ImpulsiveMission narrowedTo(ImpulsiveMission mission, Cell cell, SpaceEnvironment environment) {
        Window searched = ArcGrid.searched(mission, environment).arrive();
        if (cell.arrival() <= Math.nextUp(searched.high())) {
            return mission;
        }
        double lead = Math.min(cell.flightTime(), searched.width() / 4);
        Window depart = new Window(cell.departure() - lead, cell.departure() + lead);
        Window arrive = new Window(cell.arrival() - lead, cell.arrival() + lead);
        return mission.within(mission.schedule().intersect(new Schedule(depart, arrive, Window.OPEN)));
    }
}
