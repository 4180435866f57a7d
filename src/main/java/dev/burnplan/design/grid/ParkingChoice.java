package dev.burnplan.design.grid;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings.Axis;
import java.util.Comparator;
import java.util.Objects;
import org.orekit.utils.Constants;

/** Chooses the plane and the phase of a free {@link ParkingOrbit}: those of the best cell of ever finer grids. */
public final class ParkingChoice {

    /** The cost follows the Moon's distance, which changes little in this time. */
    private static final double FIRST_STEP = Constants.JULIAN_DAY / 2;

    private static final int POINTS = 33;

    /** Each grid spans four steps of the last, so these take half a day down to less than a second. */
    private static final int REFINEMENTS = 6;

    private ParkingChoice() {}

    /**
     * Returns the mission with a fixed parking orbit. The other revolutions of that orbit do not suit the Moon, so the
     * windows are narrowed to the chosen one, unless the limits rule out every flight of two burns.
     */
    public static ImpulsiveMission resolve(
            ImpulsiveMission mission, ParkingOrbit parking, SpaceEnvironment environment) {
        Schedule windows = ParkingOrbit.windows(mission.schedule());
        Axis departures =
                axis(windows.depart(), POINTS + (int) (windows.depart().width() / FIRST_STEP));
        Axis flights = axis(windows.flightTime(), POINTS);
        Comparator<Cell> order = Comparator.<Cell, Boolean>comparing(cell -> Double.isNaN(cell.totalDv()))
                .thenComparingDouble(cell -> Double.isNaN(cell.totalDv())
                        ? Math.sqrt(cell.launch().c3()) + cell.arrivalSpeed()
                        : cell.objective(mission.minimize()));
        Cell best = null;
        for (int pass = 0; pass <= REFINEMENTS; pass++) {
            ArcRow row = new ArcRow(ArcGrid.of(mission, departures, flights, environment));
            for (int i = 0; i < departures.count(); i++) {
                row.solve(i);
                for (int j = 0; j < flights.count(); j++) {
                    Cell cell = row.cell(j);
                    best = best == null || order.compare(cell, best) < 0 ? cell : best;
                }
            }
            departures = around(Objects.requireNonNull(best).departure(), departures, windows.depart());
            flights = around(best.flightTime(), flights, windows.flightTime());
        }
        Cell chosen = Objects.requireNonNull(best);
        ImpulsiveMission fixed = parking.fixed(mission, chosen.departure(), chosen.flightTime(), environment);
        if (Double.isNaN(chosen.totalDv())) {
            return fixed.within(windows);
        }
        double half = parking.period() / 2;
        // The Moon's end stays free enough for the solver to improve on the grid.
        double lead = parking.isStart() ? half : chosen.flightTime() / 4;
        Window depart = new Window(chosen.departure() - lead, chosen.departure() + lead);
        Window arrive = parking.isStart() ? Window.OPEN : new Window(chosen.arrival() - half, chosen.arrival() + half);
        return fixed.within(mission.schedule().intersect(new Schedule(depart, arrive, Window.OPEN)));
    }

    private static Axis around(double value, Axis last, Window allowed) {
        double reach = last.count() > 1 ? 2 * last.step() : 0;
        return axis(new Window(allowed.clamp(value - reach), allowed.clamp(value + reach)), POINTS);
    }

    private static Axis axis(Window window, int count) {
        return new Axis(window, window.width() > 0 ? count : 1);
    }
}
