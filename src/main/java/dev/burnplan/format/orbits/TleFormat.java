package dev.burnplan.format.orbits;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.MeanElements;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.format.orbits.entry.Vehicle;
import dev.burnplan.format.orbits.parts.OrekitParsers;
import dev.burnplan.format.orbits.parts.Row;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.format.text.TextStream;
import dev.burnplan.mission.InputException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;

/** Two-line element sets, with or without a line for the name. */
public final class TleFormat implements Format {

    private static final Pattern FIRST = Pattern.compile("1 [ \\dA-Z][ \\d]{0,3}\\d[A-Z ] .*\\d\\.\\d{4}.*");
    private static final Pattern SECOND = Pattern.compile("2 [ \\dA-Z][ \\d]{0,3}\\d +\\d+\\.\\d.*");

    /** The columns before the checksum, which some sources leave out. */
    private static final int WIDTH = 68;

    /** The first digit of an Alpha-5 number, from 10 on. */
    private static final String ALPHA = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    TleFormat() {}

    /** Reads one set from its two lines. */
    public static Entry read(String name, String first, String second, int line, SpaceEnvironment environment) {
        String one = Numerals.plain(first);
        Names names = names(name, one);
        Entry entry = Row.entry(line, names, () -> {
            String checkedOne = checked(one, '1');
            String checkedTwo = checked(Numerals.plain(second), '2');
            try {
                if (TLE.isFormatOK(checkedOne, checkedTwo)) {
                    return new MeanElements(new TLE(
                            checkedOne, checkedTwo, environment.timeScales().getUTC()));
                }
            } catch (OrekitException | IllegalArgumentException e) {
                throw new InputException("is no valid TLE: " + OrekitParsers.complaint(e), e);
            }
            throw new InputException("is no valid TLE: a field is out of its columns; copy it with every space");
        });
        // One of the names is the international designator, without its hyphen.
        String id = names.others().stream()
                .filter(other -> other.matches("\\d{7}[A-Z]+"))
                .findFirst()
                .map(launch -> launch.substring(0, 4) + "-" + launch.substring(4))
                .orElse(null);
        return entry.of(Vehicle.named(names.full(), id));
    }

    @Override
    public Optional<Cursor> open(TextStream text, SpaceEnvironment environment) {
        return text.head()
                        .lines()
                        .anyMatch(line -> FIRST.matcher(Numerals.plain(line)).matches())
                ? Optional.of(new Sets(text, environment))
                : Optional.empty();
    }

    private static final class Sets implements Cursor {

        private final TextStream text;
        private final SpaceEnvironment environment;
        private @Nullable String line;

        Sets(TextStream text, SpaceEnvironment environment) {
            this.text = text;
            this.environment = environment;
            advance();
        }

        @Override
        public @Nullable Entry next() {
            String name = "";
            for (String first = line; first != null; first = line) {
                int number = text.line();
                String second = advance();
                if (SECOND.matcher(first).matches()) {
                    return new Entry.Bad(number, names(name, first), "line 1 of the TLE is missing or spoilt");
                }
                if (FIRST.matcher(first).matches()) {
                    if (second == null || !second.startsWith("2 ")) {
                        return new Entry.Bad(number, names(name, first), "line 2 of the TLE is missing");
                    }
                    advance();
                    return read(name, first, second, number, environment);
                }
                name = first.startsWith("0 ") ? first.substring(2) : first;
            }
            return null;
        }

        private @Nullable String advance() {
            do {
                String read = text.nextLine();
                line = read == null ? null : Numerals.plain(read);
            } while (line != null && (line.isEmpty() || line.startsWith("#")));
            return line;
        }
    }

    private static Names names(String name, String line) {
        String padded = line + " ".repeat(WIDTH);
        String number = padded.substring(2, 7).strip();
        int alpha = ALPHA.indexOf(padded.charAt(2));
        String launch = line.startsWith("1") ? padded.substring(9, 17).strip() : "";
        // Launches are numbered from 1957.
        String century = launch.compareTo("57") < 0 ? "20" : "19";
        return Names.of(
                name,
                number,
                alpha < 0 ? "" : (alpha + 10) + number.substring(1),
                launch,
                launch.isEmpty() ? "" : century + launch);
    }

    /** Returns a line with its checksum, and without what some files add after it. */
    private static String checked(String line, char number) {
        if (line.length() < WIDTH || line.charAt(0) != number) {
            throw new InputException("line " + number + " of a TLE begins with " + number + " and has 69 columns; this"
                    + " one has " + line.length() + "; copy all of it, with every space");
        }
        String data = line.substring(0, WIDTH);
        int sum = data.chars()
                        .map(c -> c == '-' ? 1 : Math.max(0, Character.digit(c, 10)))
                        .sum()
                % 10;
        if (line.length() > WIDTH && Character.digit(line.charAt(WIDTH), 10) != sum) {
            throw new InputException("the checksum of line " + number + " of the TLE is " + line.charAt(WIDTH)
                    + ", but its digits give " + sum + "; get it again, or correct the checksum if you changed it");
        }
        return data + sum;
    }
}
