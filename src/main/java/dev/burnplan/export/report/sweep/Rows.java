package dev.burnplan.export.report.sweep;

import dev.burnplan.mission.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads chosen rows of {@code sweep.csv} in one pass. The others are only counted, so that millions take a moment. */
final class Rows implements AutoCloseable {

    /** One line of the file. */
    record Row(List<String> header, List<String> cells) {

        /** Returns a cell, which is empty if the file has no such column. */
        String text(String column) {
            int index = header.indexOf(column);
            return index < 0 || index >= cells.size() ? "" : cells.get(index);
        }

        double number(String column) {
            String text = text(column);
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
        }
    }

    private final Path file;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final List<String> header;
    private int position;
    private int limit;
    private long next;

    Rows(Path file) throws IOException {
        this.file = file;
        in = Files.newInputStream(file);
        header = cells(line());
    }

    /** Returns the row at an index, which must be above the last one asked for. */
    Row at(long index) throws IOException {
        for (; next < index; next++) {
            advance(null);
        }
        next++;
        return new Row(header, cells(line()));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private String line() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream(256);
        advance(line);
        return line.toString(StandardCharsets.UTF_8);
    }

    /** Passes the next line feed. No cell holds one. */
    private void advance(@Nullable ByteArrayOutputStream passed) throws IOException {
        while (true) {
            int end = position;
            while (end < limit && buffer[end] != '\n') {
                end++;
            }
            if (passed != null) {
                passed.write(buffer, position, end - position);
            }
            if (end < limit) {
                position = end + 1;
                return;
            }
            position = 0;
            limit = in.read(buffer);
            if (limit < 0) {
                in.close();
                throw new InputException(file + ": has fewer rows than its sweep; delete the folder and sweep again");
            }
        }
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        boolean isQuoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == ',' && !isQuoted)) {
                boolean hasQuotes = i - start > 1 && line.charAt(start) == '"';
                cells.add(
                        hasQuotes ? line.substring(start + 1, i - 1).replace("\"\"", "\"") : line.substring(start, i));
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                isQuoted = !isQuoted;
            }
        }
        return cells;
    }
}
