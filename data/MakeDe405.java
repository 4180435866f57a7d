import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the casacore table of DE405 into JPL's binary layout. The README beside this file says how to run it. */
public final class MakeDe405 {

    private static final int RECORD = 8144;
    private static final int SERIES = 13;
    private static final double MJD_ZERO = 2400000.5;

    // The layout of casacore's table.f0i, and the code of a double among its keywords.
    private static final int FIRST_ROW = 28;
    private static final int ROW_STRIDE = 8160;
    private static final int ROW_BYTES = 8128;
    private static final int DOUBLE_KEYWORD = 8;

    private MakeDe405() {}

    public static void main(String[] arguments) throws IOException {
        Path table = Path.of(arguments[0]);
        ByteBuffer description = ByteBuffer.wrap(Files.readAllBytes(table.resolve("table.dat")));
        byte[] rows = Files.readAllBytes(table.resolve("table.f0i"));
        int count = (rows.length - FIRST_ROW + ROW_STRIDE - ROW_BYTES) / ROW_STRIDE;

        Map<String, Double> constants = keywords(description);
        double days = constants.remove("dMJD");
        double start = MJD_ZERO + constants.remove("MJD0") + days;
        int[] layout = new int[3 * SERIES];
        seek(description, "Array<Int>", 4 * Integer.BYTES).asIntBuffer().get(layout);

        ByteBuffer out = ByteBuffer.allocate((2 + count) * RECORD).order(ByteOrder.LITTLE_ENDIAN);
        out.put(padded("JPL Planetary Ephemeris DE405/LE405", 252));
        constants.keySet().forEach(name -> out.put(padded(name, 6)));
        out.put(padded("", 6 * (400 - constants.size())));
        out.putDouble(start).putDouble(start + count * days).putDouble(days).putInt(constants.size());
        out.putDouble(constants.get("AU")).putDouble(constants.get("EMRAT"));
        for (int i = 0; i < SERIES; i++) {
            if (i == SERIES - 1) {
                out.putInt(constants.get("DENUM").intValue());
            }
            out.putInt(layout[i]).putInt(layout[SERIES + i]).putInt(layout[2 * SERIES + i]);
        }
        out.position(RECORD);
        constants.values().forEach(out::putDouble);
        out.position(2 * RECORD);
        for (int row = 0; row < count; row++) {
            out.putDouble(start + row * days).putDouble(start + (row + 1) * days);
            out.put(rows, FIRST_ROW + row * ROW_STRIDE, ROW_BYTES);
        }
        Files.write(Path.of(arguments[1]), out.array());
    }

    /** Reads the table's numeric keywords: first all names and types, then all values. */
    private static Map<String, Double> keywords(ByteBuffer in) {
        List<String> names = new ArrayList<>();
        List<Integer> types = new ArrayList<>();
        for (int left = seek(in, "RecordDesc", Integer.BYTES).getInt(); left > 0; left--) {
            names.add(text(in));
            types.add(in.getInt());
            text(in);
        }
        in.getInt();
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (types.get(i) == DOUBLE_KEYWORD) {
                numbers.put(names.get(i), in.getDouble());
            } else {
                text(in);
            }
        }
        return numbers;
    }

    private static ByteBuffer seek(ByteBuffer in, String marker, int skip) {
        return in.position(
                new String(in.array(), StandardCharsets.ISO_8859_1).indexOf(marker) + marker.length() + skip);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.US_ASCII);
    }

    private static byte[] padded(String text, int width) {
        return (text + " ".repeat(width - text.length())).getBytes(StandardCharsets.US_ASCII);
    }
}
