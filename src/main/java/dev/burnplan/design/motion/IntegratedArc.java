package dev.burnplan.design.motion;

import dev.burnplan.astro.State;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.orekit.propagation.MatricesHarvester;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.sampling.OrekitStepInterpolator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** An arc that is known through the steps of an integrator, which interpolate it. */
public final class IntegratedArc implements Arc {

    /** The radius is stationary at an apsis, so a millisecond in its time is far below a millimetre. */
    private static final double APSIS_TIME = 1e-3;

    /** The last step ends at the arc's end but for rounding, in seconds. */
    private static final double ROUNDING = 1e-5;

    private static final int MAX_ITERATIONS = 100;

    private final List<OrekitStepInterpolator> steps;
    private final @Nullable MatricesHarvester harvester;
    private final double duration;
    private final double[] start;
    private final double[] end;
    private double @Nullable [][] transition;

    /** The steps may stop short of the duration, if the integration failed. */
    IntegratedArc(List<OrekitStepInterpolator> steps, @Nullable MatricesHarvester harvester, double duration) {
        this.steps = steps;
        this.harvester = harvester;
        this.duration = duration;
        start = at(0);
        end = at(duration);
    }

    /** Returns position, velocity and acceleration at a time from the start, as a new array. */
    public double[] at(double elapsed) {
        double[] motion = new double[9];
        SpacecraftState state = state(elapsed);
        if (state == null) {
            Arrays.fill(motion, Double.NaN);
            return motion;
        }
        PVCoordinates coordinates = state.getPVCoordinates();
        System.arraycopy(State.of(coordinates).toArray(), 0, motion, 0, 6);
        System.arraycopy(coordinates.getAcceleration().toArray(), 0, motion, 6, 3);
        return motion;
    }

    @Override
    public double[] start() {
        return start;
    }

    @Override
    public double[] end() {
        return end;
    }

    @Override
    public double[][] transition() {
        if (transition == null) {
            transition = harvest();
        }
        return transition;
    }

    @Override
    public Arc until(double elapsed) {
        return new IntegratedArc(steps, harvester, elapsed);
    }

    @Override
    public double timeToApsis(boolean lowest) {
        double sign = lowest ? 1 : -1;
        double best = Double.POSITIVE_INFINITY;
        double time = Double.POSITIVE_INFINITY;
        for (OrekitStepInterpolator step : duration > 0 ? steps : List.<OrekitStepInterpolator>of()) {
            SpacecraftState before = step.getPreviousState();
            if (sign * climb(before) < 0 && sign * climb(step.getCurrentState()) > 0) {
                AbsoluteDate begins = before.getDate();
                double into = new BrentSolver(APSIS_TIME)
                        .solve(
                                MAX_ITERATIONS,
                                t -> climb(step.getInterpolatedState(begins.shiftedBy(t))),
                                0,
                                step.getCurrentState().getDate().durationFrom(begins));
                double height = sign
                        * step.getInterpolatedState(begins.shiftedBy(into))
                                .getPosition()
                                .getNorm();
                if (height < best) {
                    best = height;
                    time = begins.durationFrom(origin()) + into;
                }
            }
        }
        return time;
    }

    private double[][] harvest() {
        double[][] matrix = new double[6][Arc.MASS + 1];
        SpacecraftState state = state(duration);
        if (state == null) {
            Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
            return matrix;
        }
        MatricesHarvester matrices = Objects.requireNonNull(harvester, "a path has no matrices");
        // Orekit gives the matrices in the coordinates that it integrated.
        double[][] atEnd = new double[6][6];
        double[][] atStart = new double[6][6];
        state.getOrbit().getJacobianWrtParameters(Integration.ANGLE, atEnd);
        steps.get(0).getPreviousState().getOrbit().getJacobianWrtCartesian(Integration.ANGLE, atStart);
        RealMatrix toCartesian = MatrixUtils.createRealMatrix(atEnd);
        RealMatrix byState = toCartesian
                .multiply(matrices.getStateTransitionMatrix(state))
                .multiply(MatrixUtils.createRealMatrix(atStart));
        RealMatrix byEngine = matrices.getParametersJacobian(state);
        for (int i = 0; i < 6; i++) {
            System.arraycopy(byState.getRow(i), 0, matrix[i], 0, 6);
            if (byEngine != null) {
                double[] row = byEngine.preMultiply(atEnd[i]);
                System.arraycopy(row, 0, matrix[i], Arc.THRUST, row.length);
            }
        }
        return matrix;
    }

    private @Nullable SpacecraftState state(double elapsed) {
        if (steps.isEmpty() || !(Math.abs(elapsed) <= reach(steps.size() - 1) + ROUNDING)) {
            return null;
        }
        int low = 0;
        int high = steps.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (reach(middle) < Math.abs(elapsed)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return steps.get(low).getInterpolatedState(origin().shiftedBy(elapsed));
    }

    /** Returns how far from the start a step ends, forwards or backwards. */
    private double reach(int step) {
        return Math.abs(steps.get(step).getCurrentState().getDate().durationFrom(origin()));
    }

    private AbsoluteDate origin() {
        return steps.get(0).getPreviousState().getDate();
    }

    private static double climb(SpacecraftState state) {
        return state.getPosition().dotProduct(state.getPVCoordinates().getVelocity());
    }
}
