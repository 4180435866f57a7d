package dev.burnplan.format;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.cli.Cli;
import dev.burnplan.format.text.Documents;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.plan.ImpulsivePlan;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mission that nobody can mean is refused with its cause, and one that is only doubtful gets a warning. */
class ImplausibleMissionsTest {

    private static final Path INPUTS = Path.of("src/test/resources/faults");

    private static final String ENGINE = "spacecraft={mass: 1000 kg, thrust: 1 N, isp: 2000 s}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            parking-about-sun.yaml | burns=2                                                  | departure.parking_altitude
            parking-about-sun.yaml | from={radius: 42164 km}                                  | departure.parking_altitude
            parking-about-sun.yaml | from={periapsis_altitude: 200 km, e: 1.2}                | departure.parking_altitude
            parking-about-sun.yaml | from={position: [7000 km, 0, 0], velocity: [0, 7 km/s, 0]} | departure.parking_altitude
            mars-all-forces.yaml   | to={altitude: 400 km}                                    | arrival.altitude
            mars-all-forces.yaml   | departure={parking_altitude: 2000000 km}                 | metres written as km
            mars-all-forces.yaml   | departure={parking_altitude: 200 m}                      | km written as m
            moon-about-sun.yaml    | center=sun                                               | remove center
            moon-about-sun.yaml    | departure.max_c3=1 km2/s2                                | burns[].max
            metres-as-km.json      | burns=2                                                  | m/s written as km/s
            metres-as-km.json      | from.velocity=[-29.8 km/s, -5.2 km/s, 0]                 | metres written as km
            graveyard.yaml         | from={position: [7000 m, 0, 0], velocity: [0, 7 km/s, 0]} | km written as m
            graveyard.yaml         | from={position: [7000 km, 0, 0], velocity: [0, 7 m/s, 0]} | km/s written as m/s
            graveyard.yaml         | from={radius: 6778000 km}                                | metres written as km
            graveyard.yaml         | from={periapsis: 250 km, apoapsis: 35786 km}             | altitude given as a radius
            graveyard.yaml         | to={radius: 800 km}                                      | altitude given as a radius
            graveyard.yaml         | spacecraft={mass: 1 kg, isp: 1e-300 s}                   | too small
            tiny-periapsis.json    | burns=2                                                  | above the centre
            graveyard.yaml         | from={radius: 1e-300 km}                                 | above the centre
            """)
    void theCauseIsNamed(String file, String change, String cause) {
        Cli run = Cli.run("run", INPUTS.resolve(file), "--set", change);
        assertEquals(2, run.exit(), run.err());
        assertTrue(run.err().contains(cause), run.err());
    }

    @Test
    void lowThrustIsHeldToTheSame() {
        InputException refusal = assertThrows(
                InputException.class,
                () -> Missions.read("{kind: low_thrust, from: {altitude: 200 km}, to: mars}", ENGINE));
        assertTrue(String.valueOf(refusal.getMessage()).contains("about the Sun"), refusal.getMessage());
    }

    @Test
    void thePlanOfSuchAMissionStillOpens() {
        Node plan = Documents.parse("mission: {kind: rendezvous, center: sun, from: earth, to: moon}", "plan.yaml");
        OrbitalMission mission =
                (OrbitalMission) MissionReader.read(plan.get("mission"), Path.of("plan.yaml"), Missions.ENVIRONMENT);
        assertEquals(Body.SUN, mission.center());
    }

    @Test
    void theEquatorOfJ2000IsNotTheRings() {
        Path file = INPUTS.resolve("graveyard.yaml");
        assertTrue(Missions.BURNPLAN.readMission(file).warnings().get(0).contains("frame: TOD"));
        ImpulsivePlan plan = Missions.plan(file, "to.frame=TOD");
        assertEquals(List.of(), plan.warnings());
        // Hohmann's transfer over 300 km from the ring.
        assertEquals(10.88, plan.objective(), 0.01);
    }

    @Test
    void aFileFillsInTheSpacecraft() {
        Path file = INPUTS.resolve("measured-mass.yaml");
        OrbitalMission stated = (OrbitalMission) Missions.BURNPLAN.readMission(file);
        assertEquals(4200, requireNonNull(stated.spacecraft()).mass());
        assertTrue(stated.warnings().stream()
                .anyMatch(warning -> warning.contains("4200 kg") && warning.contains("3665 kg")));
        OrbitalMission silent = (OrbitalMission) Missions.BURNPLAN.readMission(file, "spacecraft={isp: 318 s}");
        assertEquals(new Spacecraft(3665, 318.0, null, null, 40.0), silent.spacecraft());
        assertEquals("SAT1", silent.identity().name());
        assertEquals("2027-020A", silent.identity().id());
    }
}
