package dev.burnplan.design.lowthrust;

import static dev.burnplan.design.lowthrust.Equinoctial.CONIC;
import static dev.burnplan.design.lowthrust.Equinoctial.MASS;
import static dev.burnplan.design.lowthrust.Equinoctial.P;
import static dev.burnplan.design.lowthrust.Equinoctial.SIZE;
import static dev.burnplan.design.lowthrust.Equinoctial.TIME;

import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.PathFunction;
import dev.burnplan.astro.State;
import dev.burnplan.design.motion.ConicArc;
import dev.burnplan.mission.LowThrustMission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/** One segment, integrated with its variational equations. */
public final class Segment {

    /** A good segment takes a few steps of twelve evaluations; one that takes this many is falling into a singularity. */
    private static final int MAX_EVALUATIONS = 3000;

    /** A step spans at most this many radians, so that it holds no more than one apsis of a conic. */
    private static final double LONGEST_STEP = 1.5;

    /** The radius is stationary at an apsis, so its error is the square of this one in the longitude. */
    private static final double APSIS_ACCURACY = 1e-8;

    /**
     * A point of a flight.
     *
     * @param segment the index of the one that leads to it; -1 for the start
     * @param y the state, followed by its derivatives as in {@link GaussEquations}
     * @param isNode whether it ends its segment, and so moves with the mesh
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Point(int segment, double longitude, double[] y, boolean isNode) {

        public double radius() {
            return y[P] / Equinoctial.nearness(y, longitude);
        }

        FlightState flightState(LowThrustScenario scenario) {
            LowThrustMission mission = scenario.mission();
            return new FlightState(
                    y[TIME] * scenario.units().time(),
                    mission.center(),
                    scenario.units().state(y, longitude),
                    y[MASS] * mission.spacecraft().mass());
        }

        /** Turns the gradient of a {@link PathFunction} into derivatives by the model's state, followed by that by the longitude. */
        double[] byModel(LowThrustScenario scenario, double[] gradient) {
            Gradient[] state = scenario.units().coordinates(y, longitude);
            double[] slopes = new double[SIZE + 1];
            for (int i = 0; i < state.length; i++) {
                for (int j = 0; j < CONIC; j++) {
                    slopes[j] += gradient[i] * state[i].getPartialDerivative(j);
                }
            }
            slopes[TIME] = gradient[PathFunction.TIME] * scenario.units().time();
            slopes[MASS] = gradient[PathFunction.MASS]
                    * scenario.mission().spacecraft().mass();
            // At fixed elements, the longitude moves the state along its conic, by r^2 / h of time for each radian.
            State on = State.of(
                    Arrays.stream(state).mapToDouble(Gradient::getValue).toArray());
            double[] motion = ConicArc.withGravity(scenario.mission().center().mu(), on.toArray());
            double pace = on.position().getNormSq() / on.momentum().getNorm();
            for (int i = 0; i < state.length; i++) {
                slopes[SIZE] += gradient[i] * motion[3 + i] * pace;
            }
            return slopes;
        }
    }

    private final List<Point> extremes = new ArrayList<>();
    private final SegmentEngine engine;
    private final Point end;
    private final double[] firstRates;
    private final double[] lastRates;

    /**
     * Flies from the end of the segment before to a longitude.
     *
     * @throws MathRuntimeException if the orbit becomes singular or the mass runs out
     * @throws OutOfSpanException if the ephemeris of a body that pulls runs out
     */
    public Segment(Point start, double longitude, LowThrustScenario scenario, double[] control, double accuracy) {
        int index = start.segment() + 1;
        engine = SegmentEngine.at(start, scenario);
        GaussEquations equations = new GaussEquations(engine.scaled(), control, scenario.gravity(), start.y()[TIME]);
        double[] y = new double[equations.getDimension()];
        System.arraycopy(start.y(), 0, y, 0, SIZE);
        y[TIME] = 0;
        for (int i = 0; i < SIZE; i++) {
            y[SIZE * (1 + i) + i] = 1;
        }
        // The derivatives follow the state's steps, and take no part in choosing them.
        double[] tolerance = new double[y.length];
        Arrays.fill(tolerance, 0, SIZE, accuracy);
        double[] absolute = tolerance.clone();
        Arrays.fill(absolute, SIZE, y.length, Double.MAX_VALUE);
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, LONGEST_STEP, absolute, tolerance);
        integrator.setInitialStepSize(Math.min(LONGEST_STEP, longitude - start.longitude()));
        integrator.setMaxEvaluations(MAX_EVALUATIONS);
        integrator.addStepHandler(step -> findApsis(index, step));
        ODEStateAndDerivative last = integrator.integrate(equations, new ODEState(start.longitude(), y), longitude);
        double[] reached = last.getPrimaryState();
        lastRates = equations.rates(longitude, reached);
        reached[TIME] += start.y()[TIME];
        end = new Point(index, longitude, reached, true);
        firstRates = equations.rates(start.longitude(), y);
        extremes.add(start);
        extremes.add(end);
    }

    SegmentEngine engine() {
        return engine;
    }

    public Point end() {
        return end;
    }

    /** Returns the point of least radius, or for a negative sign that of the greatest. */
    public Point lowest(int sign) {
        return Collections.min(extremes, Comparator.comparingDouble(point -> sign * point.radius()));
    }

    /** Returns the rates of the state where the segment begins, which the caller must not change. */
    double[] firstRates() {
        return firstRates;
    }

    public double[] lastRates() {
        return lastRates;
    }

    private void findApsis(int index, ODEStateInterpolator step) {
        ODEStateAndDerivative before = step.getPreviousState();
        ODEStateAndDerivative after = step.getCurrentState();
        UnivariateFunction climb = longitude ->
                Equinoctial.climb(step.getInterpolatedState(longitude).getPrimaryState(), longitude);
        if (Equinoctial.climb(before.getPrimaryState(), before.getTime())
                                * Equinoctial.climb(after.getPrimaryState(), after.getTime())
                        < 0
                && climb.value(before.getTime()) * climb.value(after.getTime()) < 0) {
            double apsis =
                    new BrentSolver(APSIS_ACCURACY).solve(MAX_EVALUATIONS, climb, before.getTime(), after.getTime());
            extremes.add(
                    new Point(index, apsis, step.getInterpolatedState(apsis).getPrimaryState(), false));
        }
    }
}
