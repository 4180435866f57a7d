package dev.burnplan.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.PathFunction;
import dev.burnplan.astro.Propulsion;
import dev.burnplan.design.core.OrbitalPath;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.lowthrust.LowThrustPath;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.problem.Conditions;
import dev.burnplan.design.lowthrust.problem.ThrustTranscription;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** A low-thrust flight on an engine that the model does not know. */
class PropulsionTest {

    private static final String OUTWARDS = """
            {kind: low_thrust, epoch: 2029-01-01, from: earth, to: {a: 1.4 au}, depart: [-1 d, 1 d],
             limits: {total_dv: 9 km/s}, spacecraft: {mass: 1000 kg, isp: 3000 s, thrust: 0.4 N}}""";

    /** Its thrust falls as the square of the distance from the Sun and decays with time; its exhaust slows too. */
    private static final class SolarElectric implements Propulsion {

        @Override
        public Gradient maxThrust(FlightState state) {
            Gradient time = Gradient.variable(PathFunction.ARGUMENTS, PathFunction.TIME, state.time());
            return distance(state)
                    .pow(-2)
                    .multiply(0.4)
                    .multiply(time.divide(-1e8).exp());
        }

        @Override
        public Gradient exhaustSpeed(FlightState state) {
            return distance(state).reciprocal().multiply(30e3);
        }

        private static Gradient distance(FlightState state) {
            Vector3D position = state.state().position();
            double[] outward = position.normalize().scalarMultiply(1 / Body.AU).toArray();
            return new Gradient(position.getNorm() / Body.AU, Arrays.copyOf(outward, PathFunction.ARGUMENTS));
        }
    }

    private final Propulsion engine = new SolarElectric();
    private final LowThrustScenario scenario = Phases.lowThrust(OUTWARDS).with(engine);
    private final ThrustTranscription transcription = Phases.thrusting(Phases.spiral(scenario, 2.5), new Window(0, 0));

    @Test
    void theDerivativesAllowForTheEngine() {
        Derivatives.assertExact(new PhaseProblem(transcription), 2e-5);
    }

    @Test
    void theFastestFlightUsesAllThatTheEngineGives() {
        double[] x = Phases.solved(new PhaseProblem(transcription)).x();
        OrbitalPath path = transcription.at(x).orElseThrow().path();
        Trajectory trajectory = transcription.flight(x).orElseThrow().toTrajectory();

        assertEquals(path.arcs(), trajectory.arcs().size());
        for (int k = 0; k < path.arcs(); k++) {
            FlightState start = path.at(k, 0).flightState();
            ThrustArc arc = trajectory.arcs().get(k);
            assertEquals(engine.maxThrust(start).getValue(), arc.thrust().getNorm(), 1e-9);
            assertEquals(engine.exhaustSpeed(start).getValue(), arc.exhaustSpeed(), 1e-6);
            assertEquals(start.mass(), arc.mass(), 1e-6);
        }
        assertEquals(trajectory.totalDv(), path.deltaV().value(), 1e-6);
    }

    @Test
    void continuationInTheThrustKeepsTheEngine() {
        Conditions weaker = Phases.spiral(scenario.throttled(0.5), 2.5);
        FlightState start = new LowThrustPath(weaker.flight(), UnaryOperator.identity())
                .at(3, 0)
                .flightState();
        assertEquals(
                0.8 * 0.5 * engine.maxThrust(start).getValue(),
                weaker.flight().toTrajectory().arcs().get(3).thrust().getNorm(),
                1e-12);
    }
}
