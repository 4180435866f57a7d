package dev.burnplan.optim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.linear.LeastSquares;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Work that never polls its monitor is stopped all the same. */
class CancellationTest {

    @Test
    void workThatEndsGivesItsResultOrItsFailure() {
        assertEquals(Optional.of(7), Cancellation.call(() -> false, Duration.ZERO, () -> 7));
        assertThrows(
                NumberFormatException.class,
                () -> Cancellation.call(() -> false, Duration.ZERO, () -> Integer.parseInt("seven")));
    }

    @Test
    void cancellingReachesTheWorkThatWorkHasStarted() {
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Optional<Optional<Boolean>> result = Cancellation.call(
                started::isDone,
                Duration.ZERO,
                () -> Cancellation.call(() -> false, Duration.ZERO, () -> {
                    started.complete(true);
                    awaitInterrupt();
                    return ended.complete(Thread.currentThread().isInterrupted());
                }));
        assertEquals(Optional.empty(), result);
        assertEquals(true, ended.join());
    }

    @Test
    void aLargeSolveEndsWithItsBestPointInsideAFactorization() {
        List<Variable> variables =
                IntStream.range(0, 100).mapToObj(i -> Variable.free("x" + i, 3)).toList();
        Problem problem = new Formulation(
                        variables, List.of(), Formulation.Sense.MINIMIZE, "x0^2", List.of(), Formulation.Table.EMPTY)
                .compile();
        AtomicInteger factorizations = new AtomicInteger();
        Monitor monitor = () -> factorizations.get() > 0;
        CompletableFuture<RuntimeException> ended = new CompletableFuture<>();
        Solution solution = Run.solve(problem, monitor, 10, run -> {
            double[] x = run.region().start();
            run.evaluate(x);
            x[0] = 2;
            Point point = run.evaluate(x);
            factorizations.incrementAndGet();
            awaitInterrupt();
            try {
                LeastSquares.solve(new double[][] {{1}}, new double[] {1}, new double[] {1});
                ended.complete(new IllegalStateException("the factorization went on"));
            } catch (CancellationException e) {
                ended.complete(e);
            }
            return run.finish(point);
        });
        assertEquals(Solution.Stop.INTERRUPTED, solution.stop());
        assertEquals(4, solution.objective());
        assertEquals(2, solution.evaluations());
        assertEquals(CancellationException.class, ended.join().getClass());
    }

    private static void awaitInterrupt() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
    }
}
