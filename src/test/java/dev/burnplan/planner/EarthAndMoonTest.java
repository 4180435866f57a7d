package dev.burnplan.planner;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.State;
import dev.burnplan.cli.Cli;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Trajectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A flight between the Earth and the Moon is about the Earth, on a parking orbit that suits any date. */
class EarthAndMoonTest {

    private static final Path MISSION = Path.of("src/test/resources/faults/moon-about-sun.yaml");

    /** Hohmann's ellipse to the Moon's distance at the plan's own date (Curtis, Orbital Mechanics, sections 6.2 and 8.9). */
    private static double hohmann(State moon) {
        double low = Body.EARTH.radius() + 200e3;
        double high = moon.position().getNorm();
        double mu = Body.EARTH.mu();
        double perigee = Math.sqrt(2 * mu * high / (low * (low + high)));
        double excess = moon.momentum().getNorm() / high - perigee * low / high;
        double circular = Body.MOON.mu() / (Body.MOON.radius() + 100e3);
        return perigee - Math.sqrt(mu / low) + Math.sqrt(excess * excess + 2 * circular) - Math.sqrt(circular);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[2027-03-01, 2027-03-29]", "2031-08-17T05:00:00", "[2027-01-01, 2028-01-01]", "[2029-05-05, null]"
            })
    void withAFreeFlightTimeItCostsWhatHohmannSays(String depart) {
        ImpulsivePlan plan =
                Missions.optimal(Missions.plan(MISSION, "depart=" + depart, "flight_time=null", "departure=null"));
        Trajectory path = requireNonNull(plan.trajectory());
        assertEquals(Body.EARTH, plan.mission().center());
        assertEquals(
                Body.EARTH.radius() + 200e3, path.start().state().position().getNorm(), 1);
        // The Moon's radial speed, which the formula leaves out, can be met at no cost.
        assertEquals(hohmann(path.end().state()), path.totalDv(), 1);
    }

    @Test
    void theWayBackCostsTheSame() {
        ImpulsivePlan plan = Missions.optimal(Missions.plan(
                MISSION,
                "from=moon",
                "to=earth",
                "flight_time=null",
                "departure.parking_altitude=100 km",
                "arrival.altitude=200 km"));
        Trajectory path = requireNonNull(plan.trajectory());
        assertEquals(hohmann(path.start().state()), path.totalDv(), 1);
    }

    @Test
    void everyCellOfASweepHasItsOwnParkingOrbit(@TempDir Path folder) throws IOException {
        assertEquals(
                0, Cli.run("sweep", MISSION, "--grid", "20x2", "--out", folder).exit());
        List<String> rows = Files.readAllLines(folder.resolve("sweep.csv"));
        int column = List.of(rows.get(0).split(",", -1)).indexOf("total_dv_km_s");
        double best = Missions.plan(MISSION).objective() / 1000;
        assertEquals(21, rows.size());
        for (String row : rows.subList(1, rows.size())) {
            double cost = Double.parseDouble(row.split(",", -1)[column]);
            // The distance of the Moon changes the cost by some tens of m/s, and a wrong phase by km/s.
            assertTrue(cost > best - 1e-6 && cost < best + 0.1, row);
        }
        assertEquals(0, Cli.run("verify", folder.resolve("best.plan.json")).exit());
    }
}
