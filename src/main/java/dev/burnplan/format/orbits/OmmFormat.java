package dev.burnplan.format.orbits;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.parts.Omm;
import dev.burnplan.format.orbits.parts.Row;
import dev.burnplan.format.text.TextStream;
import dev.burnplan.format.text.Xml;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * OMMs in KVN or XML, one or a whole catalog of them. Orekit's parser is not used, as it holds all in memory and
 * refuses CelesTrak's, whose headers are empty.
 */
final class OmmFormat implements Format {

    private static final Pattern KVN = Pattern.compile("(?im)^[ \\t]*+CCSDS_OMM_VERS\\b");
    private static final Pattern XML = Pattern.compile("<(\\w++:)?omm[\\s>]");

    /** An OMM with every optional key has about 70. */
    private static final int MAX_KEYS = 1000;

    @Override
    public Optional<Cursor> open(TextStream text, SpaceEnvironment environment) {
        if (text.head().stripLeading().startsWith("<")
                && XML.matcher(text.head()).find()) {
            Xml.refuseDocumentType(text.name(), text.head());
            text.skipBlanks();
            Xml xml = new Xml(text.name(), text);
            return Optional.of(() -> nextElement(xml, environment));
        }
        return KVN.matcher(text.head()).find() ? Optional.of(new Messages(text, environment)) : Optional.empty();
    }

    private static @Nullable Entry nextElement(Xml xml, SpaceEnvironment environment) {
        Map<String, String> values = new HashMap<>();
        int line = 0;
        for (Xml.Element element = xml.next(); element != null; element = xml.next()) {
            line = line == 0 ? element.line() : line;
            if (element.name().equals("omm")) {
                return Omm.entry(Row.of(line, values), environment);
            }
            keep(values, element.name(), element.text());
        }
        return null;
    }

    private static void keep(Map<String, String> values, String key, String value) {
        if (values.size() < MAX_KEYS) {
            // A covariance may follow, with an epoch of its own.
            values.putIfAbsent(Row.key(key), value);
        }
    }

    private static final class Messages implements Cursor {

        private final TextStream text;
        private final SpaceEnvironment environment;

        /** The line that began the message which is being read; zero before the first and after the last. */
        private int start;

        Messages(TextStream text, SpaceEnvironment environment) {
            this.text = text;
            this.environment = environment;
            readToNextMessage();
        }

        @Override
        public @Nullable Entry next() {
            int line = start;
            return line == 0 ? null : Omm.entry(Row.of(line, readToNextMessage()), environment);
        }

        private Map<String, String> readToNextMessage() {
            Map<String, String> values = new HashMap<>();
            start = 0;
            for (String line = text.nextLine(); line != null; line = text.nextLine()) {
                if (KVN.matcher(line).lookingAt()) {
                    start = text.line();
                    break;
                }
                int equals = line.indexOf('=');
                int unit = line.strip().endsWith("]") ? line.lastIndexOf('[') : -1;
                if (equals > 0) {
                    keep(
                            values,
                            line.substring(0, equals),
                            line.substring(equals + 1, unit > equals ? unit : line.length()));
                }
            }
            return values;
        }
    }
}
