package dev.burnplan.format.orbits.parts;

import dev.burnplan.mission.InputException;
import java.io.StringReader;
import java.util.Locale;
import java.util.function.Function;
import org.orekit.data.DataSource;
import org.orekit.errors.LocalizedException;

/** Runs Orekit's parsers on text that we have decoded, and reports their failures as ours. */
public final class OrekitParsers {

    private static final int LONGEST_COMPLAINT = 300;

    private OrekitParsers() {}

    /** On bad text the parsers throw almost any unchecked exception, so each counts as a fault of the file. */
    public static <T> T parse(String file, String text, Function<DataSource, T> parser) {
        try {
            return parser.apply(new DataSource(file, () -> new StringReader(text)));
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        } catch (RuntimeException e) {
            throw new InputException(file + ": cannot be read: " + complaint(e), e);
        }
    }

    public static String complaint(RuntimeException failure) {
        String message = failure instanceof LocalizedException known
                ? known.getMessage(Locale.ENGLISH)
                : failure instanceof NumberFormatException
                        ? "a number is misspelt (" + failure.getMessage() + ")"
                        : "it is cut short, or a part is missing or out of place";
        String line = message.replaceAll("\\s+", " ");
        return line.length() > LONGEST_COMPLAINT ? line.substring(0, LONGEST_COMPLAINT) + "..." : line;
    }
}
