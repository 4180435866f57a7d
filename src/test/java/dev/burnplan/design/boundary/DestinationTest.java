package dev.burnplan.design.boundary;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Variable;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The derivatives of each condition at the end, against central differences. */
class DestinationTest {

    private static final double TIME = 5000;

    /** The steps in position, in velocity and in time, each a hundred-thousandth of a low orbit's own. */
    private static final double[] STEPS = {70, 70, 70, 0.075, 0.075, 0.075, 0.01};

    /** Under all forces the lesser periodic terms have derivatives only along the orbit and in time. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            j2   | 1e-6 | {i: sun_synchronous, frozen: true, repeat: {days: 16, revolutions: 233}, ltan: '10:30'}
            j2   | 1e-6 | {i: sun_synchronous, frozen: true, altitude: [690 km, 710 km], ltan: ['10:00', '11:00']}
            j2   | 1e-6 | {repeat: {days: 1, revolutions: 14}, periapsis_altitude: 600 km, argp: [0, 90 deg]}
            j2   | 1e-6 | {apoapsis: [null, 7200 km], e: [0.001, 0.01], i: [97 deg, 99 deg], mean: true}
            full | 2e-3 | {altitude: 700 km, i: sun_synchronous, ltan: '10:30'}
            j2   | 1e-6 | {entry: {flight_path_angle: [-2 deg, -1 deg], latitude: 35 deg S, longitude: 10 deg}}
            """)
    void derivativesAreThoseOfTheValues(String dynamics, double tolerance, String to) {
        ImpulsiveMission mission = Missions.read(
                "{kind: transfer, epoch: 2027-03-01, from: {altitude: 680 km, i: 98 deg}}",
                "to=" + to,
                "dynamics=" + dynamics);
        Destination goal = Boundaries.of(mission, mission.schedule().tightened(), ENVIRONMENT)
                .destination();
        double[] state = new Elements(7.0e6, 0.01, 1.71, 5.5, 1, 2)
                .toState(Body.EARTH.mu())
                .toArray();
        double[] own =
                goal.freedoms(TIME, state).stream().mapToDouble(Variable::start).toArray();
        List<Destination.Miss> misses = goal.misses(TIME, state, own, 1, 1);
        assertEquals(goal.equalities() + goal.inequalities(), misses.size());
        for (int j = 0; j < STEPS.length; j++) {
            List<Destination.Miss> above = shifted(goal, state, own, j, STEPS[j]);
            List<Destination.Miss> below = shifted(goal, state, own, j, -STEPS[j]);
            for (int i = 0; i < misses.size(); i++) {
                Destination.Miss miss = misses.get(i);
                assertEquals(
                        (above.get(i).value() - below.get(i).value()) / 2,
                        (j < 6 ? miss.byState()[j] : miss.byTime()) * STEPS[j],
                        tolerance * 1e-5 * miss.unit() * Math.max(1, Math.abs(miss.byState()[3]) * 7500 / miss.unit()),
                        "condition " + i + " by " + j);
            }
        }
    }

    private static List<Destination.Miss> shifted(Destination goal, double[] state, double[] own, int j, double step) {
        double[] moved = state.clone();
        if (j < 6) {
            moved[j] += step;
        }
        return goal.misses(j < 6 ? TIME : TIME + step, moved, own, 1, 1);
    }
}
