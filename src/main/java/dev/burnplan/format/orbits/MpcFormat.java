package dev.burnplan.format.orbits;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.format.orbits.parts.Row;
import dev.burnplan.format.orbits.parts.SmallBody;
import dev.burnplan.format.text.TextStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Minor Planet Center's one-line orbits of comets (CometEls.txt) and of minor planets (MPCORB.DAT), in TT. */
final class MpcFormat implements Format {

    private static final String NUMBER = " ++([\\d.]++)";

    /** Designation, day of perihelion, q, e, w, node, i and the epoch, if there is one. */
    private static final Pattern COMET = Pattern.compile("(.{1,14}?) +(-?\\d{1,4}) (\\d\\d) ++(\\d\\d?\\.\\d++)"
            + NUMBER.repeat(5) + "(?: {2}(\\d{8})(?= )|(?= {10}))");

    /** Designation, the magnitudes, the packed epoch, M, w, node, i, e, n and a. */
    private static final Pattern MINOR_PLANET =
            Pattern.compile("([\\w~]{1,7}+) [-\\d. ]{0,14}([I-L]\\d\\d[1-9A-C][1-9A-V])" + NUMBER.repeat(7) + "(?= )");

    private static final Pattern DECIMAL = Pattern.compile("\\d\\.\\d");
    private static final int LEAST_DECIMALS = 5;

    // Names hold spaces, so they are found by their columns, counted from the end of the last element.
    private static final int COMET_NAME = 102 - 79;
    private static final int COMET_NAME_WIDTH = 56;
    private static final int PLANET_NAME = 166 - 103;
    private static final int PLANET_NAME_WIDTH = 28;

    @Override
    public Optional<Cursor> open(TextStream text, SpaceEnvironment environment) {
        if (text.head().lines().noneMatch(line -> isOrbit(line.stripLeading()))) {
            return Optional.empty();
        }
        // A line full of numbers is no part of the preamble, even if it is too spoilt to be an orbit.
        long prose = text.head()
                .lines()
                .takeWhile(line -> DECIMAL.matcher(line).results().count() < LEAST_DECIMALS)
                .count();
        while (text.line() < prose) {
            text.nextLine();
        }
        return Optional.of(() -> next(text, environment));
    }

    private static boolean isOrbit(String line) {
        return MINOR_PLANET.matcher(line).lookingAt() || COMET.matcher(line).lookingAt();
    }

    private static @Nullable Entry next(TextStream text, SpaceEnvironment environment) {
        for (String read = text.nextLine(); read != null; read = text.nextLine()) {
            String line = read.stripLeading();
            Matcher planet = MINOR_PLANET.matcher(line);
            if (planet.lookingAt()) {
                return minorPlanet(
                        planet, columns(line, planet.end() + PLANET_NAME, PLANET_NAME_WIDTH), text.line(), environment);
            }
            Matcher comet = COMET.matcher(line);
            if (comet.lookingAt()) {
                return comet(
                        comet, columns(line, comet.end(9) + COMET_NAME, COMET_NAME_WIDTH), text.line(), environment);
            }
            if (!line.isEmpty() && !line.startsWith("#")) {
                return new Entry.Bad(
                        text.line(),
                        Names.of(line.split(" ", 2)[0]),
                        "is not a whole line of MPC elements: it is cut short, or a value is missing or misspelt");
            }
        }
        return null;
    }

    private static Entry minorPlanet(Matcher fields, String name, int line, SpaceEnvironment environment) {
        String packed = fields.group(2);
        String epoch = Character.digit(packed.charAt(0), Character.MAX_RADIX) + packed.substring(1, 3) + "-"
                + Character.digit(packed.charAt(3), Character.MAX_RADIX) + "-"
                + Character.digit(packed.charAt(4), Character.MAX_RADIX);
        return entry(
                line,
                Names.of(name, fields.group(1)),
                Map.of(
                        "epoch_cal", epoch,
                        "ma", fields.group(3),
                        "w", fields.group(4),
                        "om", fields.group(5),
                        "i", fields.group(6),
                        "e", fields.group(7),
                        "a", fields.group(9)),
                environment);
    }

    private static Entry comet(Matcher fields, String name, int line, SpaceEnvironment environment) {
        String year = fields.group(2).startsWith("-") ? fields.group(2) : "00" + fields.group(2);
        return entry(
                line,
                Names.of(name, fields.group(1)),
                Map.of(
                        "tp_cal",
                                year.substring(Math.max(0, year.length() - 4)) + "-" + fields.group(3) + "-"
                                        + fields.group(4),
                        "q", fields.group(5),
                        "e", fields.group(6),
                        "w", fields.group(7),
                        "om", fields.group(8),
                        "i", fields.group(9),
                        "epoch_cal", Objects.requireNonNullElse(fields.group(10), "")),
                environment);
    }

    private static Entry entry(int line, Names names, Map<String, String> values, SpaceEnvironment environment) {
        return Row.entry(
                line,
                names,
                () -> SmallBody.conic(
                        Row.of(line, values), environment.timeScales().getTT(), environment));
    }

    private static String columns(String line, int start, int width) {
        return line.substring(Math.min(start, line.length()), Math.min(start + width, line.length()));
    }
}
