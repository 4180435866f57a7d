package dev.burnplan.format;

import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.Missions.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Conics;
import dev.burnplan.astro.State;
import dev.burnplan.format.text.Documents;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Window;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;

class MissionReaderTest {

    private static final String BASE =
            "{kind: rendezvous, epoch: 2027-03-01, from: {altitude: 300 km}, to: {altitude: 500 km}}";

    private static final String LINES = """
            { // comments and trailing commas are allowed
              "kind": "transfer",
              "from": {"altitude": "200 km"},
              "to": {
                %s,
              },
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "a": 42164                    | m.json:5: to.a = 42164: has no unit; add one of: km,
            "a": "42164 kg"               | m.json:5: to.a = "42164 kg": the unit is not one of length; use one of: km, m
            "altitud": "500 km"           | m.json:5: to.altitud = "500 km": unknown key; did you mean "altitude"?
            "e": 0, "e": 0.1              | m.json:5: to.e = 0.1: this key is already given at m.json:5
            "a": "9000 km" "e": 0         | m.json:5: not valid JSON
            "a": "9000 km", "e": 1.2      | m.json:5: to.e = 1.2: does not fit the size
            "i": "200 deg"                | m.json:5: to.i = "200 deg": must lie between 0 and 180 deg
            "radius": "1e400 km"          | m.json:5: to.radius = "1e400 km": is too large
            """)
    void anErrorNamesTheFileTheLineTheKeyTheValueAndTheCure(String line, String message) {
        String found = assertThrows(
                        InputException.class,
                        () -> MissionReader.read(
                                Documents.parse(LINES.formatted(line), "m.json"), Path.of("m.json"), ENVIRONMENT))
                .getMessage();
        assertTrue(found.startsWith(message), found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format=3                                           | is newer than this burnplan
            kind=rendevous                                     | did you mean "rendezvous"?
            from=null                                          | the key "from" is missing
            from={a: 9000 km}                                  | the size and the shape are not both given
            from={periapsis: 9000 km, apoapsis: 8000 km}       | these sizes make no orbit
            from={altitude: 300 km, e: 0.1}                    | already given
            from={periapsis: 9000 km, e: 2, true_anomaly: 130 deg} | beyond the asymptotes
            from={radius: 9000 km, true_anomaly: 0, mean_anomaly: 0} | keep one
            from={position: [7000 km, 0, 0], velocity: [1 km/s, 0, 0]} | span no plane
            from={position: [7000 km, 0], velocity: [0, 7 km/s, 0]} | expected a list of 3
            to=ssb                                             | does not orbit earth
            epoch=2027-02-30                                   | is not a date
            epoch=2027-03-01T23:59:60Z                         | no leap second
            depart=[2 h, 1 h]                                  | comes before "2 h"
            depart=[null, 1 h]                                 | needs its earliest time
            arrive=[-2 h, -1 h]                                | 2027-02-28 23:00:00, is before the earliest departure, 2027-03-01 00:00:00
            burns=0                                            | a whole number from 1 to 24
            burns=[{time: 2 h}, {time: 1 h}]                   | list the burns in time order
            minimize=time                                      | add limits.total_dv
            limits.max_radius=500 km                           | is a distance from the centre
            spacecraft={mass: 900 kg, dry_mass: 500 kg}        | add isp
            departure.parking_altitude=200 km                  | needs the name of a planet
            solver={name: projection, direction: up}           | variable_metric
            solver=ipopt                                       | use one of: auto
            epoch.year=3                                       | is a single value
            """)
    void refusesWhatMakesNoSense(String override, String message) {
        String found =
                assertThrows(InputException.class, () -> read(BASE, override)).getMessage();
        assertTrue(found.contains(message), found);
    }

    /** All are one orbit and one place on it, which Orekit computes from the first. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: 10000 km, e: 0.2, mean_anomaly: 1.3707963267948966 rad",
                "periapsis: 8000 km, e: 0.2, eccentric_anomaly: 90 deg",
                "periapsis: 8e6 m, apoapsis: 12000 km, true_anomaly: 101.53695903281549 deg",
                "periapsis_altitude: 1621.863 km, apoapsis_altitude: 5621.863 km, eccentric_anomaly: -270 deg",
                "a: 10000 km, e: 0.2, periapsis_time: -2171.2210667 s",
                "a: 10000 km, e: 0.2, epoch: '2027-02-28T23:23:48.7789333Z'"
            })
    void readsEachWayToWriteAnOrbit(String orbit) {
        ImpulsiveMission mission = read(BASE, "from={i: 1 rad, raan: 2 rad, argp: 3 rad, " + orbit + "}");
        Orbit.Coasting from = (Orbit.Coasting) mission.from();
        KeplerianOrbit expected = new KeplerianOrbit(
                1e7, 0.2, 1, 3, 2, Math.PI / 2 - 0.2, PositionAngleType.MEAN, Conics.FRAME, Conics.DATE, Conics.MU);
        State atEpoch = Conics.byOrekit(from.state(), mission.epoch().durationFrom(from.epoch()));
        assertEquals(0, Conics.difference(State.of(expected.getPVCoordinates()), atEpoch), 1e-9);
    }

    /** In 2027, TAI is UTC + 37 s and TT is TAI + 32.184 s; TDB stays within 2 ms of TT. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-02, 86400",
        "2027-03-01T06:00Z, 21600",
        "2027-03-01 06:00:00.25, 21600.25",
        "2027-03-01T06:00:00+02:00, 14400",
        "2027-03-01T00:00:37 TAI, 0",
        "2027-03-01T00:01:09.184 TT, 0",
        "2027-03-01T00:01:09.184 TDB, 0",
        "JD 2461466.0, 43200",
        "MJD 61465.25, 21600",
        "-60 d, -5184000",
        "0, 0"
    })
    void readsEachWayToWriteATime(String time, double seconds) {
        Window depart = read(BASE, "depart=" + time).schedule().depart();
        assertEquals(seconds, depart.low(), 2e-3);
        assertEquals(0, depart.width());
    }

    @Test
    void theCentreAndTheEpochHaveDefaults() {
        ImpulsiveMission planets = read("{kind: rendezvous, from: earth, to: mars, depart: [2026-08-01, 2027-02-01]}");
        assertEquals(Body.SUN, planets.center());
        assertEquals("2026-08-01T00:00:00.000000Z", ENVIRONMENT.utc(planets.epoch()));
        assertEquals("test", planets.name());
        ImpulsiveMission own = read(BASE, "epoch=null", "from.epoch=2030-01-01", "depart=2031-01-01");
        assertEquals(Body.EARTH, own.center());
        assertEquals("2030-01-01T00:00:00.000000Z", ENVIRONMENT.utc(own.epoch()));
        assertEquals(
                Body.SUN,
                read("{kind: transfer, from: {radius: 1 au}, to: {radius: 2 au}}")
                        .center());
    }

    @Test
    void yamlDoesNotTurnTextIntoSomethingElse() {
        ImpulsiveMission mission = read(BASE.replace("}}", "}, name: no, burns: 010}"));
        assertEquals("no", mission.name());
        assertEquals(10, mission.burns().most());
    }

    @Test
    void anAnomalyInTheGoalOfATransferIsWarnedOf() {
        ImpulsiveMission mission = read(BASE, "kind=transfer", "to.true_anomaly=10 deg");
        assertTrue(mission.warnings().get(0).contains("to.true_anomaly = \"10 deg\": is ignored"));
    }
}
