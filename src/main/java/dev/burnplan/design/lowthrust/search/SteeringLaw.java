package dev.burnplan.design.lowthrust.search;

import static dev.burnplan.design.lowthrust.Equinoctial.CONIC;
import static dev.burnplan.design.lowthrust.Equinoctial.F;
import static dev.burnplan.design.lowthrust.Equinoctial.G;
import static dev.burnplan.design.lowthrust.Equinoctial.P;
import static dev.burnplan.design.lowthrust.Equinoctial.SIZE;
import static dev.burnplan.design.lowthrust.Equinoctial.TIME;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.Engine;
import dev.burnplan.design.lowthrust.Equinoctial;
import dev.burnplan.design.lowthrust.GaussEquations;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.Mesh;
import dev.burnplan.design.lowthrust.Segment;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.util.MathUtils;

/**
 * A feedback law that gives first controls. Each segment thrusts as would close the gap to the goal's elements in the
 * time that is left, with the least mean square of thrust, were the orbit to stay as it is: along the response of the
 * elements to the thrust, weighted by the inverse of that response's mean square over a revolution.
 */
final class SteeringLaw {

    private static final int SAMPLES = 16;

    /** The weights are taken on an orbit that is no more eccentric than this. */
    private static final double LONGEST = 0.9;

    /** The law never counts on less than this many radians being left, or its gain would grow without limit. */
    private static final double LEAST_LEFT = 2;

    /** Where a law would wreck the orbit, it is tried with half the thrust, this often. */
    private static final int MAX_HALVINGS = 6;

    /**
     * Where a flight starts, and how far round it goes.
     *
     * @param sweep the angle from its start to its end
     * @param turns as in {@link ControlHistory}
     */
    record LowThrustGuess(double departure, double anomaly, double sweep, int turns) {}

    private final LowThrustScenario scenario;
    private final double[] aim;
    private final StageCounter counter;

    SteeringLaw(LowThrustScenario scenario, StageCounter counter) {
        this.counter = counter;
        this.scenario = scenario;
        aim = scenario.aimElements();
    }

    /** Returns the flight that the law steers from a guess. */
    Optional<LowThrustFlight> steer(LowThrustGuess guess, int segments) {
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            counter.countEvaluations(1);
            try {
                return LowThrustFlight.of(
                        scenario, controls(guess, segments, Math.pow(0.5, halvings)), LowThrustFlight.ROUGH);
            } catch (MathRuntimeException | OutOfSpanException singular) {
                // Try again, more gently.
            }
        }
        return Optional.empty();
    }

    private ControlHistory controls(LowThrustGuess guess, int segments, double most) {
        double[] values = new double[ControlHistory.at(segments)];
        values[ControlHistory.DEPARTURE] = guess.departure();
        values[ControlHistory.ANOMALY] = guess.anomaly();
        Segment.Point point = LowThrustFlight.startOf(scenario.start(values), guess.departure(), 0);
        double end = point.longitude() + guess.sweep();
        if (scenario.mission().launchSpeed() > 0) {
            Engine inertial = new Engine(scenario.engine().thrust(), 0, ThrustFrame.INERTIAL);
            double share = (scenario.estimate().deltaV() + scenario.mission().launchSpeed())
                    / 2
                    / scenario.mission().launchSpeed();
            ControlHistory.set(
                    values,
                    ControlHistory.LAUNCH,
                    wanted(inertial, point.y(), point.longitude()),
                    most * Math.min(1, share));
            point = LowThrustFlight.startOf(scenario.start(values), guess.departure(), point.longitude());
        }
        values[ControlHistory.END] = Math.max(end, point.longitude() + guess.sweep() / 2);
        Mesh mesh = Mesh.even(point.longitude(), values[ControlHistory.END], segments);
        for (int k = 0; k < segments; k++) {
            double next = mesh.node(k + 1, mesh.first(), mesh.last());
            Vector3D wanted = wanted(scenario.engine(), point.y(), (point.longitude() + next) / 2);
            ControlHistory.set(
                    values,
                    k,
                    wanted,
                    Math.min(most, wanted.getNorm() / Math.max(LEAST_LEFT, mesh.last() - point.longitude())));
            point = new Segment(
                            point,
                            next,
                            scenario,
                            Arrays.copyOfRange(values, ControlHistory.at(k), ControlHistory.at(k + 1)),
                            LowThrustFlight.ROUGH)
                    .end();
        }
        return Spacing.gauged(scenario, mesh, guess.turns(), values, point.y());
    }

    /** Returns the control that would close the gap in one radian. */
    private Vector3D wanted(Engine engine, double[] state, double longitude) {
        double[] y = Arrays.copyOf(state, SIZE);
        double[] gap = Vectors.minus(Arrays.copyOf(aim, CONIC), Arrays.copyOf(y, CONIC));
        gap[P] = y[P] * Math.log(aim[P] / y[P]);
        double shrink = Math.min(1, LONGEST / Equinoctial.eccentricity(y));
        y[F] *= shrink;
        y[G] *= shrink;
        GaussEquations equations =
                new GaussEquations(engine, new double[ControlHistory.CONTROL], scenario.gravity(), y[TIME]);
        y[TIME] = 0;
        double[][] meanSquare = new double[CONIC][CONIC];
        for (int i = 0; i < SAMPLES; i++) {
            double pace = equations.rates(MathUtils.TWO_PI * i / SAMPLES, y)[TIME];
            for (int axis = 0; axis < 3; axis++) {
                double[] response = Arrays.copyOf(equations.response(axis), CONIC);
                Vectors.addOuter(meanSquare, 1 / (pace * SAMPLES), response, response);
            }
        }
        double[] weighted = new LUDecomposition(new Array2DRowRealMatrix(meanSquare, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(gap, false))
                .toArray();
        double pace = equations.rates(longitude, y)[TIME];
        return new Vector3D(IntStream.range(0, 3)
                .mapToDouble(axis -> Vectors.dot(weighted, equations.response(axis)) / pace)
                .toArray());
    }
}
