package dev.burnplan.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.PathFunction;
import dev.burnplan.design.core.OrbitalPath;
import dev.burnplan.design.core.OrbitalPhase;
import dev.burnplan.design.core.Phase;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Transcription;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.BurnTranscription;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One function of the state, of which no model knows, as a constraint of each orbital transcription. */
class PathConstraintTest {

    private static final String CRAFT = "spacecraft: {mass: 1000 kg, isp: 3000 s, thrust: 0.4 N}";
    private static final String MARS =
            "{kind: rendezvous, from: earth, to: mars, depart: [2026-09-01, 2027-01-01], flight_time: [150 d, 200 d], burns: 2, "
                    + CRAFT + "}";
    private static final String BY_VENUS =
            "{kind: rendezvous, from: earth, to: mars, via: [{body: venus, flight_time: [120 d, 200 d]}], last_leg: [120 d, 260 d], depart: [2028-01-15, 2028-04-15], "
                    + CRAFT + "}";
    private static final String OUTWARDS =
            "{kind: low_thrust, epoch: 2029-01-01, from: earth, to: {a: 1.4 au}, depart: [-1 d, 1 d], departure: {free_c3: 1 km2/s2}, "
                    + CRAFT + "}";

    private enum Model {
        IMPULSIVE,
        TOUR,
        LOW_THRUST;

        Transcription<OrbitalPhase> transcription() {
            return switch (this) {
                case IMPULSIVE -> Phases.impulsive(Missions.read(MARS), Missions.plan(MARS));
                case TOUR -> Phases.tour(BY_VENUS);
                case LOW_THRUST -> Phases.thrusting(Phases.spiral(Phases.lowThrust(OUTWARDS), 2.5), new Window(0, 0));
            };
        }
    }

    /** The distance from the centre a month ahead, with a ripple in time and a weight on the mass: it needs every derivative. */
    private static Gradient reach(FlightState state) {
        double[] values = Arrays.copyOf(state.state().toArray(), PathFunction.ARGUMENTS);
        values[PathFunction.TIME] = state.time();
        values[PathFunction.MASS] = state.mass();
        Gradient[] x = new Gradient[values.length];
        Arrays.setAll(x, i -> Gradient.variable(values.length, i, values[i]));
        Gradient ahead = new FieldVector3D<>(x[0], x[1], x[2])
                .add(2.6e6, new FieldVector3D<>(x[3], x[4], x[5]))
                .getNorm();
        return ahead.divide(Body.AU)
                .add(x[PathFunction.TIME].divide(5e5).sin().multiply(0.002))
                .add(x[PathFunction.MASS].divide(1e4));
    }

    /** A transcription with more requirements on its path. */
    private record Constrained(Transcription<OrbitalPhase> inner, Function<OrbitalPath, Stream<Requirement>> more)
            implements Transcription<Phase> {

        private record Extended(Quantity objective, List<Requirement> requirements) implements Phase {}

        @Override
        public List<Variable> variables() {
            return inner.variables();
        }

        @Override
        public double objectiveUnit() {
            return inner.objectiveUnit();
        }

        @Override
        public Tolerances tolerances() {
            return inner.tolerances();
        }

        @Override
        public Optional<Phase> at(double[] x) {
            return inner.at(x)
                    .map(phase -> new Extended(
                            phase.objective(),
                            Stream.concat(phase.requirements().stream(), more.apply(phase.path()))
                                    .toList()));
        }
    }

    private static Stream<Requirement> along(OrbitalPath path, Side side, double bound) {
        Limit limit = new Limit("reach", side, Dimension.NONE, bound, false);
        return IntStream.range(0, path.arcs())
                .mapToObj(arc -> Requirement.of(limit, Kind.SOFT, 1, path.along(arc, side, PathConstraintTest::reach)));
    }

    private static Stream<Requirement> everywhere(OrbitalPath path) {
        Stream<Requirement> ends = Stream.of(path.start(), path.end())
                .map(end -> Requirement.atMostZero("end", end.of(PathConstraintTest::reach)));
        return Stream.concat(ends, Stream.concat(along(path, Side.MIN, 1), along(path, Side.MAX, 1)));
    }

    /** Returns the greatest value at 401 points of each arc. */
    private static double sampled(Transcription<OrbitalPhase> transcription, Solution solution) {
        OrbitalPath path = transcription.at(solution.x()).orElseThrow().path();
        return IntStream.range(0, 401 * path.arcs())
                .mapToDouble(i ->
                        reach(path.at(i / 401, i % 401 / 400.0).flightState()).getValue())
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void itsDerivativesAgreeWithDifferences(Model model) {
        // Central differences of the models' own constraints hold to this, in their own tests.
        Derivatives.assertExact(
                new PhaseProblem(new Constrained(model.transcription(), PathConstraintTest::everywhere)), 2e-5);
    }

    @Test
    void soDoThoseInsideAFiniteBurn() {
        String transfer =
                "{kind: transfer, from: {radius: 7000 km, i: 10 deg}, to: {radius: 20000 km, i: 10 deg}, burns: 2, spacecraft: {mass: 1000 kg, isp: 300 s, thrust: 600 N}}";
        List<Impulse> stops = List.of(
                new Impulse(1000, new Vector3D(300, 900, 100)), new Impulse(8000, new Vector3D(-200, -800, 50)));
        Scenario scenario = Scenario.of(Missions.read(transfer, "burn_model=finite"), Missions.ENVIRONMENT)
                .inFull(1000, 8000, BurnModel.FINITE);
        BurnTranscription finite = new BurnTranscription(ImpulsiveFlight.of(scenario, new BurnSequence(0, stops)));
        // The mass falls through each burn, and the ripple has its troughs inside.
        PathFunction rippled = state -> reach(state)
                .add(Gradient.variable(PathFunction.ARGUMENTS, PathFunction.TIME, state.time())
                        .divide(150)
                        .sin());
        // An integrator's error, about 1e-10, is divided by the step of 1e-6.
        Derivatives.assertExact(
                new PhaseProblem(new Constrained(
                        finite,
                        path -> IntStream.range(0, path.arcs())
                                .mapToObj(arc -> Requirement.atMostZero("least", path.along(arc, Side.MIN, rippled))))),
                2e-4);
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void aBoundOnItHoldsAtThePriceThatItCosts(Model model) {
        Transcription<OrbitalPhase> free = model.transcription();
        double bound = sampled(free, Phases.solved(new PhaseProblem(free))) - 0.005;
        double eased = bound + 2e-5;

        PhaseProblem problem = new PhaseProblem(new Constrained(free, path -> along(path, Side.MAX, bound)));
        Solution solution = Phases.solved(problem);
        Solution easier = Phases.solved(new PhaseProblem(new Constrained(free, path -> along(path, Side.MAX, eased))));

        // The samples may miss a crest by its curvature times the square of their spacing.
        assertEquals(bound, sampled(free, solution), 1e-6);
        double price =
                Phases.margin(problem.margins(solution), "reach", Side.MAX).price();
        double slope = (easier.objective() - solution.objective()) * free.objectiveUnit() / (eased - bound);
        assertTrue(price < 0);
        // The step is 0.4 % of the distance from where the price is zero.
        assertEquals(1, slope / price, 0.01);
    }
}
