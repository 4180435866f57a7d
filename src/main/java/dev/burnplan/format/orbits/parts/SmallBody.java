package dev.burnplan.format.orbits.parts;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.format.orbits.entry.Conic;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.mission.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** Heliocentric elements in the ecliptic of J2000, under the names that JPL's Small-Body Database gives them. */
public final class SmallBody {

    public static final List<String> COLUMNS =
            List.of("e", "a", "q", "i", "om", "w", "ma", "tp", "tp_cal", "epoch", "full_name", "pdes", "spkid");

    private static final ReferenceFrame FRAME = ReferenceFrame.standard(Body.SUN);

    /**
     * A row often gives both a with ma and q with tp, each rounded. The first pair fixes the period best; above this
     * eccentricity it loses the perihelion, in a(1 - e), and the second is taken.
     */
    private static final double COMET_LIKE = 0.9;

    /** JPL's tables have no more digits than this unless full precision is asked for. */
    private static final int ROUNDED_DIGITS = 4;

    private static final Pattern NOT_ZERO = Pattern.compile("[^eE1-9]*+[1-9]");

    private SmallBody() {}

    /** Reads a row of JPL's. */
    public static Entry entry(Row row, SpaceEnvironment environment) {
        String number = row.text("pdes");
        String full = row.has("full_name") ? row.text("full_name") : (number + " " + row.text("name")).strip();
        Names names = Names.of(full, number, row.text("spkid"));
        return Row.entry(
                row.line(), names, () -> conic(row, environment.timeScales().getTDB(), environment));
    }

    /** Names what an orbit needs and lacks, given which values there are. */
    public static List<String> missing(Predicate<String> has) {
        List<String> missing = new ArrayList<>(
                Stream.of("e", "i", "om", "w").filter(has.negate()).toList());
        if (!has.test("a") && !has.test("q")) {
            missing.add("a or q");
        }
        boolean dated = Stream.of("epoch", "epoch_mjd", "epoch_cal").anyMatch(has);
        if (!has.test("tp") && !has.test("tp_cal") && !(dated && has.test("ma"))) {
            missing.add(dated ? "ma or tp" : has.test("ma") ? "epoch or tp" : "tp (or epoch and ma)");
        }
        return missing;
    }

    /** Reads elements whose dates are in a scale. With no epoch, that of the perihelion stands for it. */
    public static Conic conic(Row row, TimeScale scale, SpaceEnvironment environment) {
        List<String> missing = missing(row::has);
        if (!missing.isEmpty()) {
            throw new InputException("there is no value for " + String.join(", ", missing));
        }
        if (row.has("equinox") && !row.text("equinox").contains("2000")) {
            throw row.get("equinox").error("only elements of the equinox J2000 are read");
        }
        double e = row.number("e");
        Optional<AbsoluteDate> epoch = date(row, "epoch", scale, environment)
                .or(() -> row.find("epoch_mjd").map(node -> Dates.modifiedJulian(node, scale)))
                .or(() -> row.find("epoch_cal").map(node -> Dates.read(node, scale, environment)));
        boolean timed = row.has("tp") || row.has("tp_cal");
        boolean byAnomaly = epoch.isPresent() && row.has("ma") && (e < COMET_LIKE || !timed);
        Node size = row.get(row.has("a") && (e < COMET_LIKE || !row.has("q")) ? "a" : "q");
        Elements perihelion =
                perihelion(row, size.number() * Body.AU * (size.path().equals("a") ? 1 - e : 1), size);
        AbsoluteDate date;
        double since;
        if (byAnomaly) {
            if (e == 1) {
                throw row.get("ma").error("a parabola has no mean anomaly; add the column tp");
            }
            double axis = Math.abs(perihelion.semiMajorAxis());
            double anomaly = e < 1 ? Math.IEEEremainder(row.angle("ma"), 2 * Math.PI) : row.angle("ma");
            date = epoch.orElseThrow();
            since = anomaly * axis * Math.sqrt(axis / Body.SUN.mu());
        } else {
            AbsoluteDate passage = date(row, "tp", scale, environment)
                    .orElseGet(() -> Dates.read(row.get("tp_cal"), scale, environment));
            date = epoch.orElse(passage);
            since = date.durationFrom(passage);
        }
        State start = Conic.checked(perihelion.toState(Body.SUN.mu()));
        return new Conic(
                FRAME, date, Kepler.propagate(Body.SUN.mu(), start, since), notes(row, size, epoch.isPresent()));
    }

    /** Returns the elements of a row at periapsis, whose radius the caller has read from a node. */
    public static Elements perihelion(Row row, double radius, Node size) {
        double e = row.number("e");
        if (e < 0) {
            throw row.get("e").error("must not be negative");
        }
        if (!(radius > 0)) {
            throw size.error("makes no orbit with e = " + e + ": q must be positive, and a negative only if e > 1");
        }
        if (row.angle("i") < 0 || row.angle("i") > Math.PI) {
            throw row.get("i").error("must lie between 0 and 180 deg");
        }
        return new Elements(radius, e, row.angle("i"), row.angle("om"), row.angle("w"), 0);
    }

    /** A column of Julian dates that has been through a spreadsheet may hold calendar dates. */
    private static Optional<AbsoluteDate> date(Row row, String key, TimeScale scale, SpaceEnvironment environment) {
        return row.find(key).map(node -> {
            if (!Numerals.isNumeral(node.text())) {
                return Dates.read(node, scale, environment);
            }
            if (Math.abs(node.number()) < 1e5) {
                throw node.error("is too small for a Julian date; a modified one belongs in the column epoch_mjd");
            }
            return Dates.julian(node, scale);
        });
    }

    /** Returns the warning for a row that has terms for outgassing or for the Yarkovsky effect. */
    public static Optional<String> nonGravitational(Row row) {
        List<String> terms = Stream.of("a1", "a2", "a3")
                .filter(term ->
                        row.has(term) && NOT_ZERO.matcher(row.text(term)).lookingAt())
                .map(term -> term.toUpperCase(Locale.ROOT))
                .toList();
        return terms.isEmpty()
                ? Optional.empty()
                : Optional.of("its non-gravitational terms (" + String.join(", ", terms) + ") are left out");
    }

    private static List<String> notes(Row row, Node size, boolean hasEpoch) {
        List<String> notes = new ArrayList<>();
        if (!hasEpoch) {
            notes.add("its elements have no epoch, so they are taken to hold at its perihelion");
        }
        nonGravitational(row).ifPresent(notes::add);
        if (size.text().chars().filter(Character::isDigit).count() <= ROUNDED_DIGITS) {
            notes.add("its elements are rounded (" + size.path() + " = " + size.number()
                    + " au), which can misplace it by 100,000 km or more; download them at full precision");
        }
        return notes;
    }
}
