package dev.burnplan.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnplan.cli.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Plans of each shape that an export must hold. Each is solved once, by the real command line. */
public enum Plans {
    /** Several revolutions of an eccentric orbit, with a named spacecraft and its engine. */
    GEOCENTRIC("""
            "kind": "geostationary", "epoch": "2027-03-01", "longitude": "19.2 deg E", "burns": 2,
            "from": {"periapsis_altitude": "250 km", "apoapsis_altitude": "35786 km", "i": "6 deg",
                     "raan": "350 deg", "argp": "178 deg", "true_anomaly": "0 deg"},
            "arrive": ["0 d", "2 d"],
            "spacecraft": {"name": "Relay 1", "id": "2027-012A", "mass": "4200 kg", "isp": "321 s", "thrust": "4 kN"}"""),
    /** An escape and a capture, and a leap second on the way. */
    HELIOCENTRIC("""
            "kind": "rendezvous", "from": "earth", "to": "mars", "burns": 2,
            "depart": ["2016-02-01", "2016-04-01"], "arrive": ["2017-01-02", "2017-02-01"],
            "departure": {"parking_altitude": "200 km"}, "arrival": {"periapsis_altitude": "400 km", "e": 0.8},
            "spacecraft": {"mass": "9000 kg", "isp": "320 s", "thrust": "9 kN"}"""),
    /** The first burn is at the epoch, no mass is known, and the name is hostile. */
    AT_THE_EPOCH("""
            "kind": "transfer", "epoch": "2027-03-01", "depart": "0 s", "burns": 2,
            "name": "=cmd \\"A&B\\"\\n</script><img src=x onerror=alert(1)>\\r\\nMAN_DV_1 = 9 Zo\\u00eb \\u706b [km]",
            "from": {"altitude": "200 km", "i": "28.5 deg", "true_anomaly": "0 deg"},
            "to": {"altitude": "9000 km", "i": "20 deg"}"""),
    /** One burn about the Moon, whose equator no other tool shares; the spacecraft has only a name. */
    LUNAR("""
            "kind": "transfer", "center": "moon", "epoch": "2027-03-01", "spacecraft": {"name": "Scout"},
            "from": {"altitude": "100 km", "i": "60 deg"},
            "to": {"periapsis_altitude": "100 km", "apoapsis_altitude": "8000 km"}"""),
    /** A hyperbola past the Sun, which ends with no burn. */
    FLYBY("""
            "kind": "rendezvous", "epoch": "2027-03-01", "center": "sun", "from": "earth", "to": "venus", "burns": 1,
            "depart": "0 d", "flight_time": "25 d", "arrival": "flyby\""""),
    /** Burns of minutes under J2, which spend two thirds of the mass. */
    FINITE("""
            "kind": "transfer", "epoch": "2027-03-01", "depart": ["0 s", "1 h"], "burns": 2,
            "dynamics": "j2", "burn_model": "finite",
            "from": {"altitude": "400 km", "i": "50 deg", "true_anomaly": "0 deg"}, "to": {"altitude": "2000 km"},
            "spacecraft": {"mass": "500 kg", "isp": "70 s", "thrust": "600 N"}"""),
    /** Impulses under every force, on a light spacecraft in low orbit. */
    PERTURBED("""
            "kind": "transfer", "epoch": "2027-03-01", "depart": "0 s", "burns": 2, "dynamics": "full",
            "from": {"altitude": "250 km", "i": "50 deg", "true_anomaly": "0 deg"}, "to": {"altitude": "5000 km"},
            "spacecraft": {"mass": "100 kg", "isp": "220 s", "area": "30 m2"}"""),
    /** A launch, which stays an impulse, and then a finite burn in axes that are not the plan's. */
    MIXED("""
            "kind": "rendezvous", "epoch": "2027-03-01", "center": "sun", "from": "earth", "burns": 2,
            "to": {"a": "1.2 au", "e": 0.05, "i": "3 deg", "raan": "160 deg", "true_anomaly": "25 deg"},
            "depart": "0 d", "flight_time": ["150 d", "170 d"], "burn_model": "finite",
            "spacecraft": {"mass": "900 kg", "isp": "320 s", "thrust": "20 N"}"""),
    /** Arcs of low thrust that follow each other, and turn with the orbit. */
    STEERED("""
            "kind": "low_thrust", "epoch": "2027-03-01", "center": "sun", "minimize": "time", "segments": 8,
            "from": {"radius": "1 au"}, "to": {"radius": "1.2 au"},
            "spacecraft": {"mass": "4500 kg", "thrust": "4 N", "isp": "5000 s"}"""),
    /** An assist between burns, which is a jump that spends nothing. */
    TOUR("""
            "kind": "rendezvous", "from": "earth", "to": "mercury", "depart": ["2028-02-01", "2028-05-01"], "burns": 3,
            "via": [{"body": "venus", "flight_time": ["80 d", "200 d"]}], "last_leg": ["40 d", "120 d"],
            "spacecraft": {"mass": "9000 kg", "isp": "900 s"}"""),
    NO_BURN("""
            "kind": "transfer", "epoch": "2027-03-01", "from": {"altitude": "500 km"}, "to": {"altitude": "500 km"}"""),
    INFEASIBLE("""
            "kind": "transfer", "from": {"altitude": "200 km"}, "to": {"altitude": "9000 km"}, "burns": 2,
            "limits": {"total_dv": "100 m/s"}"""),
    PROBLEM("""
            "kind": "problem", "variables": {"x": {"start": -1.2, "max": 2}, "y": {"start": 1}},
            "minimize": "100 * (y - x^2)^2 + (1 - x)^2", "constraints": ["x^2 + y^2 <= 1"]""");

    /** The name of {@link #AT_THE_EPOCH}. */
    public static final String HOSTILE =
            "=cmd \"A&B\"\n</script><img src=x onerror=alert(1)>\r\nMAN_DV_1 = 9 Zoë 火 [km]";

    private final String keys;

    @SuppressWarnings("ImmutableEnumChecker") // Solved when first asked for.
    private Path folder;

    Plans(String keys) {
        this.keys = keys;
    }

    static Stream<Plans> flyable() {
        return Stream.of(GEOCENTRIC, HELIOCENTRIC, AT_THE_EPOCH, LUNAR, FLYBY, TOUR, NO_BURN);
    }

    /** Returns the folder that {@code run --out} wrote. */
    public synchronized Path folder() {
        if (folder == null) {
            try {
                Path made = Files.createDirectories(Path.of("target", "export-tests", name()));
                Path mission = Files.writeString(made.resolve("mission.json"), "{" + keys + "}");
                Cli run = Cli.run("run", mission, "--out", made);
                assertEquals(this == INFEASIBLE ? 1 : 0, run.exit(), run.err() + run.out());
                folder = made;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder;
    }

    public Path file() {
        return folder().resolve("plan.json");
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(file().toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs {@code export} with these arguments, which are separated by spaces. */
    Cli tryExport(String arguments) {
        List<Object> words = new ArrayList<>(List.of("export", file()));
        words.addAll(List.of(arguments.split(" ", -1)));
        return Cli.run(words.toArray());
    }

    String export(String formatAndOptions) {
        Cli run = tryExport("--format " + formatAndOptions);
        assertEquals(0, run.exit(), run.err());
        return run.out();
    }
}
