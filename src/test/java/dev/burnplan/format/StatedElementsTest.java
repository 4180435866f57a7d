package dev.burnplan.format;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Axes;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.plan.AveragedOrbit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orbits as operators state them: what they come to, how they are written back, and what is refused. */
class StatedElementsTest {

    private static final String MISSION = """
            kind: transfer
            epoch: 2027-03-01
            from: {altitude: 680 km, i: 98.1 deg, true_anomaly: 0 deg, mean: true}
            to: {altitude: 700 km, mean: true}
            dynamics: j2
            """;

    /** The published orbit of Landsat's reference system has an a of 7077.7 km and an i of 98.2 degrees. */
    @Test
    void landsatsCycleGivesItsOrbit() {
        ImpulsiveMission mission = Missions.read(
                MISSION,
                "dynamics=full",
                "from={i: sun_synchronous, ltan: '22:00', frozen: true, repeat: {days: 16, revolutions: 233},"
                        + " mean_anomaly: 10 deg}");
        AveragedOrbit orbit = AveragedOrbit.of(
                        ((Orbit.Coasting) mission.from()).state(),
                        mission.epoch(),
                        mission.dynamics(),
                        Axes.TOD,
                        ENVIRONMENT)
                .orElseThrow();
        assertEquals(7077.7e3, orbit.elements().semiMajorAxis(), 100);
        assertEquals(98.2, Math.toDegrees(orbit.elements().inclination()), 0.05);
        assertEquals(90, Math.toDegrees(orbit.elements().argument()), 0.01);
        assertEquals(22 * 3600, orbit.localTime(), 0.01);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            to={altitude: 700 km}                                                    | 1
            to={altitude: [700 km, 700 km], mean: false}                             | 1
            to={altitude: 700 km, mean: true}                                        | 2
            to={a: [7000 km, null], e: [0, 0.01], raan: [350 deg, 10 deg]}           | 2
            to={i: sun_synchronous, frozen: true, ltan: ['23:30', '00:30']}          | 2
            to={repeat: {days: 1, revolutions: 2}, periapsis_altitude: 600 km}       | 2
            to={entry: {flight_path_angle: [null, -1 deg], longitude: [170 deg E, 170 deg W]}} | 2
            """)
    void theFormatIsTheFirstThatCanHoldTheMissionAndItReadsBack(String change, int format) {
        ImpulsiveMission mission = Missions.read(MISSION, change);
        Json written = MissionWriter.write(mission, ENVIRONMENT);
        assertEquals(format, written.at("format"));
        assertEquals(
                written.write(),
                MissionWriter.write(Missions.read(written.write()), ENVIRONMENT).write());
    }

    @ParameterizedTest
    @CsvSource({"22:30, 22.5", "10:30 PM, 22.5", "12:15 a.m., 0.25", "6:00:36, 6.01", "10h30, 10.5", "10.5 h, 10.5"})
    void readsALocalTime(String time, double hours) {
        Goal.Transfer goal =
                (Goal.Transfer) Missions.read(MISSION, "to.ltan=" + time).goal();
        assertEquals(hours, Math.toDegrees(goal.elements().get(Element.NODE)) / 15, 1e-12);
    }

    @Test
    void aFreeStartOnAMeanOrbitNeedsFormatTwo() {
        ImpulsiveMission mission = Missions.read(MISSION, "to.mean=false", "from.true_anomaly=null");
        assertEquals(2, MissionWriter.write(mission, ENVIRONMENT).at("format"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            to={altitude: 700 km}                             | 1 | may differ by 9 km
            to={a: 7078 km, e: 0.001}                         | 1 | may differ by 9 km
            from.mean=null                                    | 1 | may differ by 9 km
            to.mean=false                                     | 0 |
            to={altitude: 20200 km}                           | 0 |
            from={a: 7071 km, e: 0.0012, true_anomaly: 5 deg} | 0 |
            to.frozen=true                                    | 1 | odd zonal
            dynamics=kepler                                   | 2 | on conics
            """)
    void warnsWhereElementsMayMeanOthers(String change, int count, String words) {
        var warnings = Missions.read(MISSION, change).warnings();
        assertEquals(count, warnings.size(), warnings::toString);
        warnings.forEach(warning -> assertTrue(warning.contains(words), warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            to={altitude: 8000 km, i: sun_synchronous}                        | to.i
            to={altitude: 700 km, i: sun_sync}                                | to.i
            to={altitude: 700 km, i: sun_synchronous, frame: EME2000}         | to.frame
            to={altitude: 700 km, i: sun_synchronous, mean: false}            | to.mean
            to={altitude: 700 km, i: 98 deg, ltan: '25:00'}                   | to.ltan
            to={altitude: 700 km, i: 98 deg, ltan: 10.5}                      | to.ltan
            to={altitude: 700 km, i: 0, ltan: '10:30'}                        | to.ltan
            to={altitude: 700 km, ltan: '10:30', raan: 5 deg}                 | to.raan
            to={a: 7078 km, frozen: true, e: 0.001}                           | to.e
            to={altitude: 700 km, frozen: true, i: 63.43 deg}                 | to.frozen
            to={altitude: 700 km, repeat: {days: 16, revolutions: 233}}       | to.altitude
            to={repeat: {days: 233, revolutions: 16}}                         | to.repeat
            to={repeat: {days: 1, revolutions: 17}, i: 30 deg}                | to.repeat
            to={altitude: [720 km, 700 km]}                                   | to.altitude[1]
            to={periapsis_altitude: [800 km, null], apoapsis_altitude: 700 km} | no ellipse
            to={altitude: 700 km, raan: [10 deg, null]}                       | to.raan
            to={e: [0, null]}                                                 | every orbit
            to={a: [500 km, 700 km]}                                          | deep inside
            to={periapsis_altitude: 300 km, e: 1.1, mean: true}               | no mean elements
            from.altitude=[600 km, 700 km]                                    | from.altitude
            from={entry: {flight_path_angle: -1 deg}}                         | from.entry
            to={entry: {flight_path_angle: 1.5 deg}}                          | to.entry.flight_path_angle
            to={entry: {flight_path_angle: [-2 deg, null]}}                   | to.entry.flight_path_angle
            to={entry: {flight_path_angle: -1 deg, latitude: 95 deg}}         | to.entry.latitude
            to={entry: {flight_path_angle: -1 deg, altitude: 900 km}}         | lies above
            """)
    void refusesWhatNoOrbitIs(String change, String place) {
        String message = assertThrows(InputException.class, () -> Missions.read(MISSION, change))
                .getMessage();
        assertTrue(message.contains(place), message);
    }
}
