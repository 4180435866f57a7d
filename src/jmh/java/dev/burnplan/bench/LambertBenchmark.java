package dev.burnplan.bench;

import dev.burnplan.Burnplan;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Lambert;
import dev.burnplan.design.grid.ArcGrid;
import dev.burnplan.design.grid.ArcRow;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.plan.Findings.Axis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.orekit.control.heuristics.lambert.LambertBoundaryConditions;
import org.orekit.control.heuristics.lambert.LambertSolver;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/** Nanoseconds for a cell of the default grid from the Earth to Mars in 2026. All but the last are given the states. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@OperationsPerInvocation(LambertBenchmark.SIDE * LambertBenchmark.SIDE)
public class LambertBenchmark {

    static final int SIDE = 200;

    private final Burnplan burnplan = new Burnplan();
    private final ImpulsiveMission mission =
            (ImpulsiveMission) burnplan.readMission(Path.of("missions/mars-2026.json"));
    private final Axis departures = new Axis(mission.schedule().depart(), SIDE);
    private final Axis flightTimes = new Axis(mission.schedule().flightTime(), SIDE);
    private final double mu = mission.center().mu();
    private final List<Problem> inOrder = problems();
    private final List<Problem> shuffled = problems();

    /** One cell in the form that each solver takes. Orekit's must be told whether the arc is under half a turn. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Problem(
            double[] from, double[] to, double duration, LambertBoundaryConditions ends, boolean isShort) {}

    public LambertBenchmark() {
        Collections.shuffle(shuffled, new Random(1));
    }

    @Benchmark
    public void orekit(Blackhole sink) {
        LambertSolver solver = new LambertSolver(mu);
        for (Problem cell : inOrder) {
            sink.consume(solver.solve(cell.isShort(), 0, cell.ends()));
        }
    }

    @Benchmark
    public void kernel(Blackhole sink) {
        solve(inOrder, sink);
    }

    /** With no neighbour to start from. */
    @Benchmark
    public void kernelShuffled(Blackhole sink) {
        solve(shuffled, sink);
    }

    /** From the mission alone: the ephemeris, every revolution and both senses, the prices and the limits. */
    @Benchmark
    public void wholeCell(Blackhole sink) {
        ArcRow row = new ArcRow(ArcGrid.of(mission, departures, flightTimes, burnplan.environment()));
        for (int i = 0; i < SIDE; i++) {
            row.solve(i);
            sink.consume(row.best());
        }
    }

    private void solve(List<Problem> cells, Blackhole sink) {
        Lambert lambert = new Lambert(mu);
        for (Problem cell : cells) {
            lambert.pose(cell.from(), cell.to(), cell.duration(), Lambert.Sense.SAME);
            sink.consume(lambert.solve(0, Lambert.Branch.LEFT));
            sink.consume(lambert.startVelocity()[0] + lambert.endVelocity()[0]);
        }
    }

    private List<Problem> problems() {
        SpaceEnvironment environment = burnplan.environment();
        // Orekit asks for a frame, and only checks that it is inertial.
        Frame frame = environment.context().getFrames().getGCRF();
        List<Problem> cells = new ArrayList<>();
        for (int i = 0; i < SIDE; i++) {
            AbsoluteDate departure = mission.date(departures.at(i));
            State from = State.of(environment.coordinates(Body.EARTH, departure, mission.frame()));
            double[] start = from.toArray();
            for (int j = 0; j < SIDE; j++) {
                AbsoluteDate arrival = departure.shiftedBy(flightTimes.at(j));
                State to = State.of(environment.coordinates(Body.MARS, arrival, mission.frame()));
                cells.add(new Problem(
                        start,
                        to.toArray(),
                        flightTimes.at(j),
                        new LambertBoundaryConditions(departure, from.position(), arrival, to.position(), frame),
                        from.position().crossProduct(to.position()).dotProduct(from.momentum()) > 0));
            }
        }
        return cells;
    }
}
