package dev.burnplan.format.parts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The kinds of mission file. */
public enum Kind {
    TRANSFER,
    GEOSTATIONARY,
    RENDEZVOUS,
    LOW_THRUST,
    ASCENT,
    SEGMENTS,
    PROBLEM;

    /** Returns the names of all kinds. */
    public static List<String> keys() {
        return Arrays.stream(values()).map(Kind::key).toList();
    }

    /** Returns its name in a mission file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns a commented mission of this kind, to start from. */
    public String template() {
        try (InputStream in = Kind.class.getResourceAsStream("templates/" + key() + ".json")) {
            return new String(Objects.requireNonNull(in, key()).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
