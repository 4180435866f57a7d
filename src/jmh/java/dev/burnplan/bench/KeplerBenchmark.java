package dev.burnplan.bench;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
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
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.KeplerianMotionCartesianUtility;
import org.orekit.propagation.MatricesHarvester;
import org.orekit.propagation.analytical.KeplerianPropagator;
import org.orekit.time.AbsoluteDate;

/** Nanoseconds for a coast with its 6x6 transition matrix, on Earth orbits with e below 0.9, for up to three turns. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@OperationsPerInvocation(KeplerBenchmark.COASTS)
public class KeplerBenchmark {

    static final int COASTS = 1000;

    private static final double MU = Body.EARTH.mu();

    private final Frame frame =
            SpaceEnvironment.embedded().context().getFrames().getGCRF();
    private final List<Coast> coasts = new ArrayList<>();

    private record Coast(State start, double duration) {}

    public KeplerBenchmark() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < COASTS; i++) {
            Elements orbit = new Elements(
                    random.nextDouble(7e6, 4e7),
                    random.nextDouble(0.9),
                    random.nextDouble(Math.PI),
                    random.nextDouble(6),
                    random.nextDouble(6),
                    random.nextDouble(6));
            coasts.add(new Coast(orbit.toState(MU), random.nextDouble(3) * orbit.period(MU)));
        }
    }

    @Benchmark
    public void kernel(Blackhole sink) {
        for (Coast coast : coasts) {
            Kepler kepler = new Kepler(MU, coast.start().toArray(), coast.duration());
            sink.consume(kepler.end());
            sink.consume(kepler.transitionMatrix());
        }
    }

    /** A propagator and its harvester of matrices. */
    @Benchmark
    public void orekitPropagator(Blackhole sink) {
        AbsoluteDate epoch = AbsoluteDate.ARBITRARY_EPOCH;
        for (Coast coast : coasts) {
            KeplerianPropagator propagator = new KeplerianPropagator(
                    new CartesianOrbit(coast.start().toCoordinates(), frame, epoch, MU),
                    new FrameAlignedProvider(frame));
            MatricesHarvester harvester = propagator.setupMatricesComputation("stm", null, null);
            sink.consume(harvester.getStateTransitionMatrix(propagator.propagate(epoch.shiftedBy(coast.duration()))));
        }
    }

    /** Orekit's bare formulas under automatic differentiation, with no orbit, date or frame. */
    @Benchmark
    public void orekitGradients(Blackhole sink) {
        for (Coast coast : coasts) {
            double[] start = coast.start().toArray();
            sink.consume(KeplerianMotionCartesianUtility.predictPositionVelocity(
                    Gradient.constant(6, coast.duration()),
                    variables(start, 0),
                    variables(start, 3),
                    Gradient.constant(6, MU)));
        }
    }

    private static FieldVector3D<Gradient> variables(double[] state, int first) {
        return new FieldVector3D<>(
                Gradient.variable(6, first, state[first]),
                Gradient.variable(6, first + 1, state[first + 1]),
                Gradient.variable(6, first + 2, state[first + 2]));
    }
}
