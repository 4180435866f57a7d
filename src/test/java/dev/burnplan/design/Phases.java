package dev.burnplan.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.Missions;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.BurnTranscription;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.Mesh;
import dev.burnplan.design.lowthrust.problem.Conditions;
import dev.burnplan.design.lowthrust.problem.ThrustTranscription;
import dev.burnplan.design.tour.Layout;
import dev.burnplan.design.tour.Tour;
import dev.burnplan.design.tour.TourFlight;
import dev.burnplan.design.tour.TourGuess;
import dev.burnplan.design.tour.TourTranscription;
import dev.burnplan.format.MissionReader;
import dev.burnplan.format.text.Documents;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.projection.ProjectionRestoration;
import dev.burnplan.optim.projection.ProjectionRestoration.Direction;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Limit.Side;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Trajectory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Transcriptions of small missions, posed where a solver can finish them. */
final class Phases {

    private static final int MAX_EVALUATIONS = 4000;

    private Phases() {}

    /** Poses an impulsive mission at the burns of a plan. */
    static BurnTranscription impulsive(ImpulsiveMission mission, ImpulsivePlan near) {
        Scenario scenario = Scenario.of(mission, Missions.ENVIRONMENT);
        List<Impulse> stops = near.trajectory().burns().stream()
                .map(burn -> new Impulse(burn.time(), burn.deltaV()))
                .toList();
        return new BurnTranscription(ImpulsiveFlight.of(scenario, new BurnSequence(0, stops)));
    }

    /** Poses a tour of one assist, with a burn on its last leg, at the dates and the excess velocities of its plan. */
    static TourTranscription tour(String yaml) {
        ImpulsiveMission mission = Missions.read(yaml);
        Trajectory plan = Missions.plan(yaml).trajectory();
        Flyby assist = plan.flybys().get(0);
        TourGuess guess = new TourGuess(2);
        guess.meetAt(0, plan.start().time());
        guess.meetAt(1, assist.time());
        guess.meetAt(2, plan.end().time());
        guess.leaveWith(0, plan.burns().get(0).deltaV());
        guess.leaveWith(1, assist.excess().add(assist.deltaV()));
        guess.burnAfter(0, 0.5);
        guess.burnAfter(1, 0.5);
        Tour tour = Tour.all(mission, mission.via(), Missions.ENVIRONMENT).get(0);
        return new TourTranscription(
                tour, TourFlight.following(tour.sequence(), new Layout(tour.sequence()), guess), List.of(false, true));
    }

    static LowThrustScenario lowThrust(String yaml) {
        Mission mission =
                MissionReader.read(Documents.parse(yaml, "test.yaml"), Path.of("test.yaml"), Missions.ENVIRONMENT);
        return LowThrustScenario.of((LowThrustMission) mission, Missions.ENVIRONMENT);
    }

    /** Flies four segments over an angle, with the launch and the thrust nearly along the motion. */
    static Conditions spiral(LowThrustScenario scenario, double sweep) {
        int segments = 4;
        double[] values = new double[ControlHistory.at(segments)];
        values[ControlHistory.END] = sweep;
        for (int k = ControlHistory.LAUNCH; k < segments; k++) {
            ControlHistory.set(values, k, new Vector3D(0.1, 1, 0.05), 0.8);
        }
        ControlHistory controls = new ControlHistory(Mesh.even(0, sweep, segments), 0, 0, values);
        return new Conditions(
                LowThrustFlight.of(scenario, controls, LowThrustFlight.FINE).orElseThrow());
    }

    /** A multiplier on every constraint makes each of them part of the problem. */
    static ThrustTranscription thrusting(Conditions start, Window spent) {
        double[] multipliers = new double[start.requirements().size()];
        Arrays.fill(multipliers, 1e-3);
        return new ThrustTranscription(start, multipliers, spent);
    }

    static Solution solved(Problem problem) {
        Solution solution = new ProjectionRestoration(Direction.VARIABLE_METRIC, MAX_EVALUATIONS).solve(problem);
        assertEquals(Solution.Stop.OPTIMAL, solution.stop(), solution.detail());
        return solution;
    }

    static Margin margin(List<Margin> margins, String key, Side side) {
        return margins.stream()
                .filter(margin ->
                        margin.limit().key().equals(key) && margin.limit().side() == side)
                .findFirst()
                .orElseThrow();
    }
}
