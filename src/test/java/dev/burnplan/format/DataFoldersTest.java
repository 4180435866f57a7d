package dev.burnplan.format;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.cli.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.time.AbsoluteDate;

/** A user's orekit-data folder. Its files are made up here, in the formats of the IERS, the NGA and CelesTrak. */
class DataFoldersTest {

    private static final LocalDate DAY = LocalDate.of(2027, 3, 1);
    private static final String LOW =
            "{kind: transfer, epoch: 2027-03-01, burns: 2, spacecraft: {mass: 100 kg, area: 1 m2},"
                    + " from: {altitude: 300 km, i: 50 deg, true_anomaly: 0}, to: {altitude: 400 km}, arrive: [0, 1 h]}";

    @TempDir
    Path folder;

    private Path data;
    private Path mission;

    @BeforeEach
    void writeMission() throws IOException {
        data = Files.createDirectory(folder.resolve("my-data"));
        mission = Files.writeString(folder.resolve("low.yaml"), LOW);
    }

    @Test
    void earthOrientationTurnsASlot() throws IOException {
        writeOrientation(0.5);
        AbsoluteDate date =
                new AbsoluteDate("2027-03-01T00:00:00", ENVIRONMENT.timeScales().getUTC());
        State slot = GeostationaryRing.slot(0, date, DataFolders.open(data));
        assertEquals(0.5 * GeostationaryRing.RATE, GeostationaryRing.longitude(slot, date, ENVIRONMENT), 1e-9);

        Files.writeString(
                mission,
                "{kind: geostationary, epoch: 2027-03-01, from: {longitude: 0 deg}, longitude: 3 deg, arrive: [0, 4 d], burns: 2}");
        assertTrue(plan().at("/models/earth_orientation").asBoolean());
    }

    @Test
    void aNewerLeapSecondCounts() throws IOException {
        Files.writeString(data.resolve("tai-utc.dat"), """
                 2017 JAN  1 =JD 2457754.5  TAI-UTC=  37.0       S + (MJD - 41317.) X 0.0      S
                 2027 JAN  1 =JD 2461406.5  TAI-UTC=  38.0       S + (MJD - 41317.) X 0.0      S
                """);
        SpaceEnvironment environment = DataFolders.open(data);
        AbsoluteDate date =
                new AbsoluteDate("2027-03-01T00:00:00", ENVIRONMENT.timeScales().getUTC());
        assertEquals("2027-02-28T23:59:59.000000Z", environment.utc(date));
    }

    @Test
    void aLargerFieldAndSpaceWeatherAreUsedAndRecorded() throws IOException {
        String forces = "dynamics={degree: 10, drag: true}";
        Cli without = Cli.run("check", mission, "--set", forces);
        assertEquals(2, without.exit());
        assertTrue(without.err().contains("--orekit-data"), without.err());

        writeField(10);
        JsonNode calm = plan("--set", forces);
        assertEquals("orekit_data", calm.at("/models/gravity_field").asText());
        assertEquals("Harris-Priester", calm.at("/models/atmosphere").asText());
        writeWeather("");
        Cli cutOff = Cli.run("check", mission, "--set", forces, "--orekit-data", data);
        assertEquals(2, cutOff.exit(), cutOff.err());
        writeWeather("END OBSERVED\nBEGIN DAILY_PREDICTED\nBEGIN MONTHLY_FIT\n");
        JsonNode stormy = plan("--set", forces);
        assertEquals("NRLMSISE-00", stormy.at("/models/atmosphere").asText());
        assertTrue(stormy.get("objective").asDouble() > calm.get("objective").asDouble());
        assertNotEquals(calm.at("/models/orekit_data/sha256"), stormy.at("/models/orekit_data/sha256"));

        assertEquals(
                2,
                Cli.run("check", mission, "--set", "dynamics={degree: 12}", "--orekit-data", data)
                        .exit());
        Cli late = Cli.run("check", mission, "--set", forces, "--set", "epoch=2030-01-01", "--orekit-data", data);
        assertTrue(late.err().contains("epoch"), late.err());
    }

    @Test
    void verifySaysWhenTheFolderIsMissingOrHasChanged() throws IOException, InterruptedException {
        writeOrientation(0.1);
        plan("--out", folder.toString());
        Path plan = folder.resolve("plan.json");
        Cli missing = Cli.run("verify", plan);
        assertEquals(2, missing.exit());
        assertTrue(missing.err().contains("my-data"), missing.err());
        assertEquals("", Cli.run("verify", plan, "--orekit-data", data).err());

        writeOrientation(0.2);
        ProcessBuilder verify = Cli.process(List.of(), "verify", plan).redirectErrorStream(true);
        verify.environment().put("BURNPLAN_OREKIT_DATA", data.toString());
        Process process = verify.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
        assertTrue(said.contains("has changed"), said);
    }

    @Test
    void aFolderThatCannotServeIsRefused() throws IOException {
        assertEquals(
                2,
                Cli.run("check", mission, "--orekit-data", folder.resolve("none"))
                        .exit());
        assertEquals(2, Cli.run("check", mission, "--orekit-data", data).exit());
        Files.writeString(data.resolve("finals2000A.all"), "not a table\n");
        Cli broken = Cli.run("check", mission, "--orekit-data", data);
        assertEquals(2, broken.exit());
        assertTrue(broken.err().contains("finals2000A.all"), broken.err());
    }

    private JsonNode plan(String... options) {
        Cli run = Cli.run(Stream.concat(Stream.of("run", mission, "--json", "--orekit-data", data), Stream.of(options))
                .toArray());
        assertEquals(0, run.exit(), run.err());
        return run.json();
    }

    private void writeOrientation(double ut1MinusUtc) throws IOException {
        StringBuilder table = new StringBuilder();
        for (LocalDate day : DAY.minusDays(20).datesUntil(DAY.plusDays(20)).toList()) {
            String line = String.format(
                    Locale.ROOT,
                    "%2d%2d%2d %8.2f P %9.6f%9.6f %9.6f%9.6f  P%10.7f%10.7f",
                    day.getYear() % 100,
                    day.getMonthValue(),
                    day.getDayOfMonth(),
                    (double) day.getLong(JulianFields.MODIFIED_JULIAN_DAY),
                    0.1,
                    0.0,
                    0.3,
                    0.0,
                    ut1MinusUtc,
                    0.0);
            table.append(String.format("%-187s%n", line));
        }
        Files.writeString(data.resolve("finals2000A.all"), table);
    }

    private void writeField(int degree) throws IOException {
        StringBuilder table = new StringBuilder();
        for (int n = 2; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                table.append(n + " " + m + " " + (n == 2 && m == 0 ? -4.84e-4 : 1e-8) + " 0.0 0.0 0.0\n");
            }
        }
        Files.writeString(data.resolve("egm96_to10.ascii"), table);
    }

    private void writeWeather(String ending) throws IOException {
        StringBuilder table = new StringBuilder("BEGIN OBSERVED\n");
        for (LocalDate day : DAY.minusDays(10).datesUntil(DAY.plusDays(10)).toList()) {
            table.append(String.format(Locale.ROOT, "%tY %<tm %<td 2640  1", day))
                    .append(" 50".repeat(8) + " 400" + "  48".repeat(9) + " 1.5 7 200 250.0 0" + " 250.0".repeat(5)
                            + "\n");
        }
        Files.writeString(data.resolve("SpaceWeather-All-v1.2.txt"), table + ending);
    }
}
