package dev.burnplan.format.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.Findings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k=0..3:4                          | 0; 1; 2; 3
            k=0.1..0.4:4                      | 0.1; 0.2; 0.3; 0.4
            k=1..-1:3                         | 1; 0; -1
            k=7..9:1                          | 7
            k=100..300 km:3                   | 100 km; 200 km; 300 km
            k = 500m/s .. 1 km/s : 2          | 500 m/s; 1000 m/s
            k=10 deg W..10 deg E:3            | -10 deg; 0 deg; 10 deg
            k=2026-01-01..2026-01-01T12:00:2  | 2026-01-01T00:00:00.000000Z; 2026-01-01T12:00:00.000000Z
            k=1 Jan 2026..MJD 61042:2         | 2026-01-01T00:00:00.000000Z; 2026-01-02T00:00:00.000000Z
            """)
    void readsNumbersQuantitiesAndDates(String range, String expected) {
        Findings.Varied key = Ranges.read(List.of(range), Missions.ENVIRONMENT).get(0);
        assertEquals("k", key.key());
        assertEquals(
                expected,
                IntStream.range(0, key.values().size()).mapToObj(key::text).collect(Collectors.joining("; ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k=1..2                     | LOW..HIGH:COUNT
            k=1..2:0                   | whole number
            k=1 km..2 s:3              | same unit
            k=1 d..2026-01-01:3        | as at the other end
            a[0]=1..2:2 a.0=1..2:2     | already varied
            a=1..2:1000 b=1..2:1000    | at most 100000 rows
            """)
    void refusesWithTheCure(String ranges, String cure) {
        InputException refusal = assertThrows(
                InputException.class, () -> Ranges.read(List.of(ranges.split(" (?=\\S+=)", -1)), Missions.ENVIRONMENT));
        assertTrue(refusal.getMessage().contains(cure), refusal.getMessage());
    }
}
