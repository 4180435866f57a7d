package dev.burnplan.design.ascent;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.design.Derivatives;
import dev.burnplan.design.ascent.AscentGuessGenerator.Route;
import dev.burnplan.design.ascent.Unknown.Role;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.optim.Monitor;
import dev.burnplan.verify.AscentPath;
import dev.burnplan.verify.AscentPath.Sample;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The derivatives of an ascent, on a rocket that has every kind of unknown and of limit. */
class AscentTranscriptionTest {

    private static final AscentMission MISSION = (AscentMission) BURNPLAN.readMission(
            Path.of("missions/stage-sizing.json"),
            "payload=null",
            "minimize=null",
            "depart=[0, 20 h]",
            "to={apoapsis_altitude: 600 km, i: 60 deg, raan: 10 deg}",
            "injection={flight_path_angle: 1 deg, altitude: 500 km, speed: 7.6 km/s}",
            "stages[0].min_throttle=0.5",
            "stages[0].boosters=[{count: 2, mass: 5 t, propellant: 4 t, thrust: 250 kN, isp: 250 s, separation: 45 s}]",
            "stages[1].coast=[5 s, 30 s]",
            "steering.pieces=2",
            "limits={dynamic_pressure: 30 kPa, acceleration: 3 g, max_altitude: 200 km, min_altitude: 170 km,"
                    + " min_altitude_after: 130 s, liftoff_mass: 90 t}");

    private static final Start START = guess();

    @Test
    void hasEveryKindOfUnknown() {
        assertEquals(
                EnumSet.allOf(Role.class),
                START.values().keySet().stream().map(Unknown::role).collect(Collectors.toSet()));
    }

    @Test
    void thePeaksHaveExactDerivatives() {
        Derivatives.assertExact(new PhaseProblem(new AscentTranscription(START, Map.of())), 1e-5);
    }

    /** These integrals run over a long coast, whose rounding leaves their differences only four digits. */
    @Test
    void theErrorFunctionsHaveExactDerivatives() {
        Map<PathLimit, Double> levels = MISSION.limits().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, limit -> limit.getKey().sign() * limit.getValue()));
        levels.forEach((limit, level) -> assertTrue(START.flight().peak(limit) > level, limit + " is not broken"));
        Derivatives.assertExact(new PhaseProblem(new AscentTranscription(START, levels)), 1e-4);
    }

    /** The trapezoidal rule over Orekit's flight, in steps of a second, is good to about a part in a thousand. */
    @Test
    void theErrorFunctionIsTheIntegralOfTheViolation() {
        double level = 30e3;
        double integral = 0;
        for (AscentPath.Stretch stretch :
                AscentPath.of(MISSION, START.flight().toAscent(), ENVIRONMENT).stretches()) {
            List<Sample> samples = stretch.samples();
            for (int i = 1; i < samples.size(); i++) {
                double before = Math.max(0, samples.get(i - 1).dynamicPressure() - level);
                double after = Math.max(0, samples.get(i).dynamicPressure() - level);
                integral += (before + after)
                        / 2
                        * (samples.get(i).time() - samples.get(i - 1).time());
            }
        }
        assertTrue(integral > 0);
        assertEquals(
                integral,
                START.flight()
                        .violation(PathLimit.DYNAMIC_PRESSURE, level)
                        .integral()
                        .getValue(),
                2e-3 * integral);
    }

    private static Start guess() {
        World world = World.of(MISSION, ENVIRONMENT);
        return new AscentGuessGenerator(world, new Route(Heading.all(world).get(0), 2000), new StageCounter())
                .starts(Monitor.NONE)
                .get(0);
    }
}
