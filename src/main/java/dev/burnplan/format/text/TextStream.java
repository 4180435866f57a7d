package dev.burnplan.format.text;

import dev.burnplan.mission.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A user's text file, read once from start to end in constant memory. Every failure, of the disk too, is an {@link
 * InputException}.
 */
public final class TextStream extends Reader {

    /** The most that is streamed: six times the whole of MPCORB. */
    private static final long MAX_LENGTH = 2L << 30;

    /** The longest line, and also how far {@link #head} looks. */
    private static final int BUFFER = 1 << 17;

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String name;
    private final Reader source;
    private final char[] buffer = new char[BUFFER];
    private final String head;
    private int position;
    private int end;
    private long length;
    private int line;
    private boolean lineEnded;

    private TextStream(String name, Reader source) {
        this.name = name;
        this.source = source;
        fill();
        while (position < end && buffer[position] == BYTE_ORDER_MARK) {
            position++;
        }
        head = new String(buffer, position, end - position);
    }

    /** Opens UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark, plain or in gzip. */
    public static TextStream open(Path file) {
        InputStream in = null;
        try {
            if (Files.size(file) > MAX_LENGTH) {
                throw tooLarge(file.toString(), MAX_LENGTH);
            }
            in = Files.newInputStream(file);
            TextStream stream = new TextStream(file.toString(), Decoder.of(in));
            in = null;
            return stream;
        } catch (IOException e) {
            throw TextFiles.unreadable(file.toString(), e);
        } finally {
            release(in);
        }
    }

    /** Returns the name by which errors cite the file. */
    public String name() {
        return name;
    }

    /** Returns the start of the text, by which its format can be told, however much has been read. */
    public String head() {
        return head;
    }

    /** Returns the number of the line that {@link #nextLine} gave last. */
    public int line() {
        return line;
    }

    /** Returns the next line without its LF, CRLF or CR, or null at the end. */
    public @Nullable String nextLine() {
        int stop = lineEnd();
        if (stop >= end - 1) {
            fill();
            stop = lineEnd();
            if (stop - position >= BUFFER - 1) {
                throw new InputException(
                        name + ":" + (line + 1) + ": the line is longer than the limit of " + (BUFFER >> 10) + " kB");
            }
        }
        if (position == end) {
            return null;
        }
        // Files that were joined keep their marks.
        int start = buffer[position] == BYTE_ORDER_MARK ? position + 1 : position;
        String text = new String(buffer, start, stop - start);
        boolean pair = stop + 1 < end && buffer[stop] == '\r' && buffer[stop + 1] == '\n';
        position = Math.min(end, stop + (pair ? 2 : 1));
        lineEnded = stop < end;
        line++;
        return text;
    }

    /** Tells whether the line that {@link #nextLine} gave last had its end, which the last of a file may lack. */
    public boolean isLineEnded() {
        return lineEnded;
    }

    /** Passes over the white space that comes next, as far as {@link #head} reaches. */
    public void skipBlanks() {
        while (position < end && Character.isWhitespace(buffer[position])) {
            position++;
        }
    }

    /** Returns all that is left, up to {@link TextFiles#MAX_BYTES}. */
    public String rest() {
        StringBuilder text = new StringBuilder();
        while (position < end) {
            if (length > TextFiles.MAX_BYTES) {
                throw tooLarge(name, TextFiles.MAX_BYTES);
            }
            text.append(buffer, position, end - position);
            position = end;
            fill();
        }
        return text.toString();
    }

    @Override
    public int read(char[] target, int offset, int most) {
        if (position == end) {
            fill();
        }
        int count = Math.min(most, end - position);
        System.arraycopy(buffer, position, target, offset, count);
        position += count;
        return count == 0 && most > 0 ? -1 : count;
    }

    @Override
    public void close() {
        release(source);
    }

    private int lineEnd() {
        int stop = position;
        while (stop < end && buffer[stop] != '\n' && buffer[stop] != '\r') {
            stop++;
        }
        return stop;
    }

    private void fill() {
        System.arraycopy(buffer, position, buffer, 0, end - position);
        end -= position;
        position = 0;
        int first = end;
        try {
            for (int count = 0; count >= 0 && end < BUFFER; end += Math.max(count, 0)) {
                count = source.read(buffer, end, BUFFER - end);
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
        for (int i = first; i < end; i++) {
            if (buffer[i] == 0) {
                throw new InputException(name + ": is not a text file");
            }
        }
        length += end - first;
        if (length > MAX_LENGTH) {
            throw tooLarge(name, MAX_LENGTH);
        }
    }

    private static InputException tooLarge(String name, long limit) {
        return new InputException(name + ": is larger than the limit of " + (limit >> 20) + " MB");
    }

    private static void release(@Nullable Closeable source) {
        try {
            if (source != null) {
                source.close();
            }
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost.
        }
    }
}
