package dev.burnplan.sweep.run;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/**
 * Two files that only grow: the rows of the table, and for each finished task an entry with the length of its rows, its
 * summary, and a checksum of both. Whatever cut a run short, even a loss of power, the next one keeps the entries that
 * check and drops the rest. So nothing needs to wait for the disk until the end.
 */
final class Journal implements Closeable {

    /** The length of the rows, that of the summary, and the checksum. */
    private static final int HEAD = 3 * Integer.BYTES;

    private static final int BUFFER = 1 << 16;

    private final FileChannel entries;
    private final FileChannel rows;

    /** The valid prefix of both files. */
    record Extent(long count, long entryBytes, long rowBytes) {
        static final Extent NONE = new Extent(0, 0, 0);
    }

    /** Opens both files to go on after an extent. */
    Journal(Path entryFile, Path rowFile, Extent valid) throws IOException {
        entries = FileChannel.open(entryFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            entries.truncate(valid.entryBytes()).position(valid.entryBytes());
            rows = FileChannel.open(rowFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            rows.truncate(valid.rowBytes()).position(valid.rowBytes());
        } catch (IOException e) {
            entries.close();
            throw e;
        }
    }

    /** Checks the files against each other, up to the first entry that is torn or does not match its rows. */
    static Extent check(Path entryFile, Path rowFile) throws IOException {
        Extent valid = Extent.NONE;
        if (!Files.exists(entryFile) || !Files.exists(rowFile)) {
            return valid;
        }
        long entryBytes = Files.size(entryFile);
        long rowBytes = Files.size(rowFile);
        byte[] buffer = new byte[BUFFER];
        try (DataInputStream heads = open(entryFile);
                DataInputStream text = open(rowFile)) {
            while (valid.entryBytes() + HEAD <= entryBytes) {
                int rowLength = heads.readInt();
                int summaryLength = heads.readInt();
                int expected = heads.readInt();
                Extent next = new Extent(
                        valid.count() + 1, valid.entryBytes() + HEAD + summaryLength, valid.rowBytes() + rowLength);
                if (rowLength < 0
                        || summaryLength < 0
                        || next.entryBytes() > entryBytes
                        || next.rowBytes() > rowBytes) {
                    break;
                }
                CRC32C sum = checksum(rowLength);
                add(text, rowLength, sum, buffer);
                add(heads, summaryLength, sum, buffer);
                if ((int) sum.getValue() != expected) {
                    break;
                }
                valid = next;
            }
        }
        return valid;
    }

    /** Tells whether there is no entry after that of the table's header, which has no summary. */
    static boolean holdsNoTask(Path entryFile) throws IOException {
        return !Files.exists(entryFile) || Files.size(entryFile) <= HEAD;
    }

    /** Passes on the summaries of a number of entries that were checked. */
    static void replay(Path entryFile, long count, Consumer<byte[]> summaries) throws IOException {
        try (DataInputStream heads = open(entryFile)) {
            for (long i = 0; i < count; i++) {
                heads.readInt();
                int length = heads.readInt();
                heads.readInt();
                summaries.accept(heads.readNBytes(length));
            }
        }
    }

    void append(byte[] text, byte[] summary) throws IOException {
        CRC32C sum = checksum(text.length);
        sum.update(text);
        sum.update(summary);
        write(rows, ByteBuffer.wrap(text));
        write(
                entries,
                ByteBuffer.allocate(HEAD + summary.length)
                        .putInt(text.length)
                        .putInt(summary.length)
                        .putInt((int) sum.getValue())
                        .put(summary)
                        .flip());
    }

    @Override
    public void close() throws IOException {
        try (entries) {
            rows.close();
        }
    }

    /** The length comes first, so that a stretch of zeros, which a crash can leave, is no entry. */
    private static CRC32C checksum(int rowLength) {
        CRC32C sum = new CRC32C();
        sum.update(ByteBuffer.allocate(Integer.BYTES).putInt(rowLength).flip());
        return sum;
    }

    private static void add(DataInputStream in, int length, CRC32C sum, byte[] buffer) throws IOException {
        for (int left = length; left > 0; left -= BUFFER) {
            in.readFully(buffer, 0, Math.min(left, BUFFER));
            sum.update(buffer, 0, Math.min(left, BUFFER));
        }
    }

    private static void write(FileChannel channel, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private static DataInputStream open(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER));
    }
}
