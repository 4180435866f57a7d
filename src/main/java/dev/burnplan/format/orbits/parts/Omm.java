package dev.burnplan.format.orbits.parts;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.MeanElements;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.format.orbits.entry.Vehicle;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.InputException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.hipparchus.util.MathUtils;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.utils.Constants;

/** The values of a CCSDS Orbit Mean-Elements Message, in any of its four syntaxes. */
public final class Omm {

    public static final List<String> COLUMNS = List.of(
            "epoch",
            "mean_motion",
            "eccentricity",
            "inclination",
            "ra_of_asc_node",
            "arg_of_pericenter",
            "mean_anomaly",
            "bstar");

    private Omm() {}

    /** Tells whether a row is an OMM's rather than a small body's. */
    public static boolean isOne(Predicate<String> has) {
        return has.test("mean_motion") || has.test("ra_of_asc_node") || has.test("norad_cat_id");
    }

    /** Names what SGP4 needs and lacks, given which values there are. */
    public static List<String> missing(Predicate<String> has) {
        return COLUMNS.stream()
                .filter(has.negate())
                .map(key -> key.toUpperCase(Locale.ROOT))
                .toList();
    }

    public static Entry entry(Row row, SpaceEnvironment environment) {
        Names names = Names.of(row.text("object_name"), row.text("norad_cat_id"), row.text("object_id"));
        return Row.entry(row.line(), names, () -> motion(row, environment))
                .of(new Vehicle(
                        row.text("object_name"),
                        row.text("object_id"),
                        optional(row, "mass"),
                        optional(row, "drag_area"),
                        optional(row, "solar_rad_area")));
    }

    /** A value that says nothing of the orbit must not cost the row, however it is written. */
    private static double optional(Row row, String key) {
        try {
            return row.has(key) ? row.number(key) : Double.NaN;
        } catch (InputException e) {
            return Double.NaN;
        }
    }

    private static Motion motion(Row row, SpaceEnvironment environment) {
        expect(row, "mean_element_theory", "SGP4", "SGP/SGP4", "SDP4", "SGP4/SDP4", "TLE");
        expect(row, "center_name", "EARTH");
        expect(row, "ref_frame", "TEME");
        expect(row, "time_system", "UTC");
        List<String> missing = missing(row::has);
        if (!missing.isEmpty()) {
            throw new InputException("there is no value for " + String.join(", ", missing));
        }
        if (row.number("eccentricity") < 0 || row.number("eccentricity") >= 1) {
            throw row.get("eccentricity").error("must lie from 0 to below 1");
        }
        // SGP4 uses neither the identifiers nor the derivatives of the mean motion.
        return new MeanElements(new TLE(
                0,
                'U',
                0,
                0,
                "",
                row.find("ephemeris_type").filter(type -> type.is("4")).isPresent() ? 4 : 0,
                0,
                Dates.read(row.get("epoch"), environment),
                row.number("mean_motion") * MathUtils.TWO_PI / Constants.JULIAN_DAY,
                0,
                0,
                row.number("eccentricity"),
                row.angle("inclination"),
                row.angle("arg_of_pericenter"),
                row.angle("ra_of_asc_node"),
                row.angle("mean_anomaly"),
                0,
                row.number("bstar"),
                environment.timeScales().getUTC()));
    }

    private static void expect(Row row, String key, String... allowed) {
        Node given = row.find(key).orElse(null);
        if (given != null && List.of(allowed).stream().noneMatch(given::is)) {
            throw given.error("must be " + allowed[0] + ", as mean elements are read only through SGP4");
        }
    }
}
