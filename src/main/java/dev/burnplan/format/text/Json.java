package dev.burnplan.format.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object under construction. Values are text, numbers, truth values, lists and other such objects. It is written
 * by Jackson's streaming generator, which starts far sooner than its object mapper.
 */
public final class Json {

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Adds a key, unless its value is null or a number that is not finite. In a list, such a number becomes null. */
    public Json put(String key, @Nullable Object value) {
        if (value != null && !(value instanceof Double number && !Double.isFinite(number))) {
            fields.put(key, value);
        }
        return this;
    }

    /** Adds every key of another object. */
    public Json putAll(Json other) {
        fields.putAll(other.fields);
        return this;
    }

    /** Removes some keys. */
    public Json remove(Collection<String> keys) {
        keys.forEach(fields::remove);
        return this;
    }

    /** Returns the value under a path of keys; null if there is none. */
    public @Nullable Object at(String... keys) {
        Object value = this;
        for (String key : keys) {
            value = value instanceof Json object ? object.fields.get(key) : null;
        }
        return value;
    }

    /** Returns null in place of an empty object, so that {@link #put} leaves it out. */
    public @Nullable Json unlessEmpty() {
        return fields.isEmpty() ? null : this;
    }

    /** Returns the indented text, in ASCII so that no terminal's encoding can spoil it. */
    public String write() {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator out = factory.createGenerator(text)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("");
            out.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance)
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(out, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.append('\n').toString();
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> field : object.fields.entrySet()) {
                out.writeFieldName(field.getKey());
                write(out, field.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            out.writeNull();
        } else {
            out.writeObject(value);
        }
    }
}
