package dev.burnplan.design.grid;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Arctangent;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.search.CheapestArc;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.design.secular.SecularMotion;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings.Axis;
import dev.burnplan.plan.Launch;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;

/** The cells of one departure of a grid. An instance is one thread's workspace: solving a Lambert arc allocates nothing. */
public final class ArcRow {

    /** The status of a cell for which the ephemeris or a table has no state. */
    static final String NO_DATA = "no_ephemeris";

    /** The status of a cell whose ends no conic joins, as when the flight takes no time. */
    static final String NO_ARC = "no_arc";

    /** The status of a cell one of whose ends has re-entered by its date. */
    static final String DECAYED = "decayed";

    /** A departure and a flight time that add up to the very end of a window may round past it, by less than this. */
    private static final double TIME_TOLERANCE = 1e-6;

    /** Each cell's values: the departure &Delta;v along three axes, the speed at the target, and the cost. */
    private static final int VALUES = 5;

    private final ArcGrid grid;
    private final CheapestArc arc;

    /** Null unless the flights from {@code leastDrift} seconds on are drift orbits. */
    private final @Nullable DriftOrbit driftOrbit;

    private final double leastDrift;
    private final double capacity;
    private final List<TimeLimit> departureLimits;
    private final List<TimeLimit> arrivalLimits;
    private final double gap;
    private final double budget;
    private final String budgetKey;
    private final double[][] equator = new double[3][];
    private final double[] flightTimes;

    private final double[] end = new double[6];
    private final double[] values;
    private final int[] revolutions;
    private final @Nullable String[] breaches;
    private double departure;
    private int cheapest;
    private int earliest;

    /** A window, and the mission's key for it. */
    private record TimeLimit(String key, Window window) {}

    public ArcRow(ArcGrid grid) {
        this.grid = grid;
        Scenario scenario = grid.scenario();
        ImpulsiveMission mission = scenario.mission();
        arc = CheapestArc.keepingLimits(scenario);
        DriftEnds drift = grid.drift();
        double floor = grid.mission().dynamics().drag() > 0
                ? Math.max(scenario.floor(), SecularMotion.REENTRY)
                : scenario.floor();
        driftOrbit = drift == null
                ? null
                : new DriftOrbit(
                        drift.model().motion(),
                        floor,
                        scenario.bounds().ceiling().bound(),
                        drift.origin().orbit());
        leastDrift = drift == null ? Double.POSITIVE_INFINITY : DriftEnds.leastFlightTime(grid.mission());
        capacity = IntStream.range(0, Objects.requireNonNullElse(mission.burns().most(), Burns.CEILING))
                .mapToDouble(scenario::cap)
                .sum();
        boolean flyby = scenario.encounters() > 0;
        departureLimits = List.of(
                new TimeLimit(
                        "limits.min_altitude", scenario.bounds().defaults().depart()),
                new TimeLimit("burns[0].time", mission.burns().entry(0).time()));
        arrivalLimits = Stream.of(
                        new TimeLimit("arrive", mission.schedule().arrive()),
                        new TimeLimit(
                                "burns[1].time",
                                flyby ? Window.OPEN : mission.burns().entry(1).time()))
                .filter(limit -> !limit.window().equals(Window.OPEN))
                .toList();
        gap = flyby ? 0 : mission.limits().gap();
        budget = scenario.budget();
        budgetKey = budget < mission.limits().totalDv() ? "spacecraft.dry_mass" : "limits.total_dv";
        Rotation fromEquator = mission.from() instanceof Orbit.Planet planet
                ? scenario.environment()
                        .rotation(new ReferenceFrame(planet.body(), Axes.EQUATOR), mission.frame(), mission.epoch())
                : Rotation.IDENTITY;
        List<Vector3D> axes = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
        Arrays.setAll(equator, axis -> fromEquator.applyTo(axes.get(axis)).toArray());
        Axis times = grid.flightTimes();
        flightTimes = new double[times.count()];
        Arrays.setAll(flightTimes, times::at);
        values = new double[VALUES * times.count()];
        revolutions = new int[times.count()];
        breaches = new String[times.count()];
    }

    /** Solves every cell of a departure, in place of those that it held. */
    public void solve(int row) {
        departure = grid.departures().at(row);
        cheapest = -1;
        earliest = -1;
        double[] start = grid.start(row);
        DriftEnds drift = grid.drift();
        String departureBreach = drift != null && departure >= drift.origin().end()
                ? DECAYED
                : Double.isNaN(start[0]) ? NO_DATA : violated(departureLimits, departure);
        Arrays.fill(values, Double.NaN);
        Arrays.fill(breaches, departureBreach);
        if (departureBreach != null) {
            return;
        }
        int column = 0;
        if (flightTimes[0] < leastDrift) {
            FittedTrack target = grid.target(row);
            for (int piece = 0; column < flightTimes.length && flightTimes[column] < leastDrift; column++) {
                piece = target.piece(departure + flightTimes[column], piece);
                breaches[column] = solve(column, start, target, piece);
            }
        }
        if (drift != null) {
            MeanOrbit origin = drift.origin().at(departure);
            for (; column < flightTimes.length; column++) {
                breaches[column] = solve(column, origin, drift.target());
            }
        }
    }

    /** Returns the key of a limit that a cell breaks, or another reason why it has no answer; null if it has one. */
    public @Nullable String breach(int column) {
        return breaches[column];
    }

    /** Returns a cell. One that breaks a limit has no cost, and if it has no arc either, nothing but its dates: NaN. */
    public Cell cell(int column) {
        int at = VALUES * column;
        double x = values[at];
        double y = values[at + 1];
        double z = values[at + 2];
        Launch launch = new Launch(Double.NaN, Double.NaN, Double.NaN);
        if (flightTimes[column] >= leastDrift) {
            // The burns to a drift orbit have a sum, and no one direction.
            launch = new Launch(x * x, Double.NaN, Double.NaN);
        } else if (!Double.isNaN(x)) {
            double ascension = Arctangent.of(y, x);
            launch = new Launch(
                    x * x + y * y + z * z,
                    Arctangent.of(z, Math.sqrt(x * x + y * y)),
                    ascension < 0 ? ascension + MathUtils.TWO_PI : ascension);
        }
        return new Cell(departure, flightTimes[column], launch, values[at + 3], revolutions[column], values[at + 4]);
    }

    /** Returns the cell that costs least, if any keeps the limits. */
    public Optional<Cell> cheapest() {
        return cheapest < 0 ? Optional.empty() : Optional.of(cell(cheapest));
    }

    /** Returns the best cell by the mission's objective, if any keeps the limits. */
    public Optional<Cell> best() {
        return grid.mission().minimize() == ImpulsiveMission.Objective.TIME && earliest >= 0
                ? Optional.of(cell(earliest))
                : cheapest();
    }

    private @Nullable String solve(int column, double[] start, FittedTrack target, int piece) {
        double flightTime = flightTimes[column];
        String timeBreach = timeBreach(flightTime);
        if (timeBreach != null) {
            return timeBreach;
        }
        target.at(departure + flightTime, piece, end);
        if (Double.isNaN(end[0])) {
            return NO_DATA;
        }
        if (!(find(start, flightTime) < Double.POSITIVE_INFINITY)) {
            return NO_ARC;
        }
        int at = VALUES * column;
        values[at] = arc.leaveAlong(equator[0]);
        values[at + 1] = arc.leaveAlong(equator[1]);
        values[at + 2] = arc.leaveAlong(equator[2]);
        values[at + 3] = arc.arrivalSpeed();
        revolutions[column] = arc.revolutions();
        return arc.breach() != null ? arc.breach() : admit(column, arc.cost());
    }

    private @Nullable String solve(int column, MeanOrbit origin, DriftEnds.Satellite target) {
        double flightTime = flightTimes[column];
        String timeBreach = timeBreach(flightTime);
        if (timeBreach != null) {
            return timeBreach;
        }
        DriftOrbit orbit = Objects.requireNonNull(driftOrbit);
        double cost = orbit.find(origin, target.at(departure + flightTime), flightTime);
        if (!(cost < Double.POSITIVE_INFINITY)) {
            return NO_ARC;
        }
        values[VALUES * column] = orbit.leaving();
        values[VALUES * column + 3] = cost - orbit.leaving();
        revolutions[column] = orbit.revolutions();
        return cost > capacity ? "limits.burn" : admit(column, cost);
    }

    private @Nullable String timeBreach(double flightTime) {
        DriftEnds drift = grid.drift();
        if (drift != null && departure + flightTime >= drift.target().end()) {
            return DECAYED;
        }
        return flightTime < gap ? "limits.gap" : violated(arrivalLimits, departure + flightTime);
    }

    /** Records the cost of a cell, unless it is over the budget. */
    private @Nullable String admit(int column, double cost) {
        if (cost > budget) {
            return budgetKey;
        }
        values[VALUES * column + 4] = cost;
        if (cheapest < 0 || cost < values[VALUES * cheapest + 4]) {
            cheapest = column;
        }
        if (earliest < 0) {
            earliest = column;
        }
        return null;
    }

    private double find(double[] start, double flightTime) {
        ParkingOrbit parking = grid.parking();
        if (parking == null) {
            return arc.find(start, end, flightTime);
        }
        double[] parked = parking.at(State.of(parking.isStart() ? end : start), flightTime)
                .toArray();
        return parking.isStart() ? arc.find(parked, end, flightTime) : arc.find(start, parked, flightTime);
    }

    private static @Nullable String violated(List<TimeLimit> limits, double time) {
        for (int i = 0; i < limits.size(); i++) {
            Window window = limits.get(i).window();
            if (time < window.low() - TIME_TOLERANCE || time > window.high() + TIME_TOLERANCE) {
                return limits.get(i).key();
            }
        }
        return null;
    }
}
