package dev.burnplan.sweep;

import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Launch;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** Reads and writes the fields of tasks' summaries, in binary so that a resumed sweep loses no precision. */
final class BinaryFields {

    interface Content {
        void writeTo(DataOutput out) throws IOException;
    }

    private BinaryFields() {}

    static byte[] write(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static void writeCell(Cell cell, DataOutput out) throws IOException {
        out.writeDouble(cell.departure());
        out.writeDouble(cell.flightTime());
        out.writeDouble(cell.launch().c3());
        out.writeDouble(cell.launch().declination());
        out.writeDouble(cell.launch().rightAscension());
        out.writeDouble(cell.arrivalSpeed());
        out.writeInt(cell.revolutions());
        out.writeDouble(cell.totalDv());
    }

    static Cell readCell(DataInput in) throws IOException {
        return new Cell(
                in.readDouble(),
                in.readDouble(),
                new Launch(in.readDouble(), in.readDouble(), in.readDouble()),
                in.readDouble(),
                in.readInt(),
                in.readDouble());
    }

    /** Writes text of any length, which {@link DataOutput#writeUTF} does not. */
    static void writeText(String text, DataOutput out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static String readText(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    static void writeCounts(Map<String, Long> counts, DataOutput out) throws IOException {
        out.writeInt(counts.size());
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            writeText(count.getKey(), out);
            out.writeLong(count.getValue());
        }
    }

    static Map<String, Long> readCounts(DataInput in) throws IOException {
        Map<String, Long> counts = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            counts.put(readText(in), in.readLong());
        }
        return counts;
    }

    /** Adds counts to a total. */
    static void addCounts(Map<String, Long> counts, Map<String, Long> total) {
        counts.forEach((status, count) -> total.merge(status, count, Long::sum));
    }
}
