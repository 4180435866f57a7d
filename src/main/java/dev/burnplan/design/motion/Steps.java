package dev.burnplan.design.motion;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.optim.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.orekit.errors.OrekitException;

/**
 * The states at the ends of an integrator's steps, forwards or backwards. A time between two is reached by a shorter
 * step from the first. The transition matrices are integrated only once they are asked for, and as far.
 */
final class Steps {

    /** The radius is stationary at an apsis, so a millisecond in its time is far below a millimetre. */
    private static final double APSIS_TIME = 1e-3;

    /** The last step ends at the arc's end but for rounding, in seconds. */
    private static final double ROUNDING = 1e-5;

    private static final int MAX_ITERATIONS = 100;

    private final Coordinates coordinates;
    private final VariationalEquations variations;

    /** They may stop short of the arc's end, or be none, if the integration failed. */
    private final List<ODEState> nodes;

    /** The columns of the transition matrix at each node so far. */
    private final List<double[]> columns = new ArrayList<>();

    Steps(Coordinates coordinates, List<ODEState> nodes) {
        this.coordinates = coordinates;
        this.nodes = nodes;
        variations = new VariationalEquations(coordinates.equations());
        columns.add(variations.identity());
    }

    /** Returns position, velocity and acceleration at a time from the start. */
    double[] motion(double elapsed) {
        return orUndefined(elapsed, 9, () -> {
            double[] motion = Arrays.copyOf(state(nodeBefore(elapsed), elapsed), 9);
            System.arraycopy(coordinates.equations().rates(elapsed, motion, null), 3, motion, 6, 3);
            return motion;
        });
    }

    synchronized double[][] transition(double elapsed) {
        return variations.toMatrix(orUndefined(elapsed, variations.getDimension(), () -> {
            int node = nodeBefore(elapsed);
            while (columns.size() <= node) {
                Cancellation.check();
                columns.add(advance(columns.size() - 1, time(columns.size())));
            }
            return advance(node, elapsed);
        }));
    }

    /** Returns the time of the lowest or the highest apsis of a forward integration; infinite if it has none. */
    double timeToApsis(boolean lowest) {
        double sign = lowest ? 1 : -1;
        double best = Double.POSITIVE_INFINITY;
        double time = Double.POSITIVE_INFINITY;
        double after = 0;
        for (int i = 0; i < nodes.size(); i++) {
            double before = after;
            after = sign * climb(state(i, time(i)));
            if (before < 0 && after > 0) {
                int node = i - 1;
                double apsis = new BrentSolver(APSIS_TIME)
                        .solve(
                                MAX_ITERATIONS,
                                t -> climb(state(t == time(node + 1) ? node + 1 : node, t)),
                                time(node),
                                time(i));
                double[] s = state(node, apsis);
                double height = sign * (s[0] * s[0] + s[1] * s[1] + s[2] * s[2]);
                if (height < best) {
                    best = height;
                    time = apsis;
                }
            }
        }
        return time;
    }

    private double[] orUndefined(double elapsed, int length, Supplier<double[]> values) {
        try {
            if (!nodes.isEmpty() && Math.abs(elapsed) <= Math.abs(time(nodes.size() - 1)) + ROUNDING) {
                return values.get();
            }
        } catch (OrekitException | MathRuntimeException | OutOfSpanException e) {
            // The path grazes the floor of the atmosphere's model between the points that the integrator tried.
        }
        double[] undefined = new double[length];
        Arrays.fill(undefined, Double.NaN);
        return undefined;
    }

    private double[] advance(int node, double elapsed) {
        return variations.advance(columns.get(node), time(node), state(node, time(node)), elapsed);
    }

    private double[] state(int node, double elapsed) {
        double[] y = nodes.get(node).getPrimaryState();
        return coordinates.toState(elapsed == time(node) ? y : RungeKutta.step(coordinates, time(node), y, elapsed));
    }

    private int nodeBefore(double elapsed) {
        int low = 0;
        int high = nodes.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (Math.abs(time(middle)) <= Math.abs(elapsed)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private double time(int node) {
        return nodes.get(node).getTime();
    }

    private static double climb(double[] s) {
        return s[0] * s[3] + s[1] * s[4] + s[2] * s[5];
    }
}
