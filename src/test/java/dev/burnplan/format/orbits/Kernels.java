package dev.burnplan.format.orbits;

import dev.burnplan.astro.State;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Writes SPK files as NAIF's "DAF Required Reading" and "SPK Required Reading" lay them out. Lengths are in km. */
final class Kernels {

    private static final int RECORD = 1024;

    private record Segment(int target, int center, int type, double start, double end, List<Double> data) {}

    private final List<Segment> segments = new ArrayList<>();

    Kernels add(int target, int center, int type, double start, double end, double... data) {
        segments.add(new Segment(
                target, center, type, start, end, Arrays.stream(data).boxed().toList()));
        return this;
    }

    /** Adds a segment of type 13 with up to 100 states of a path that is given in SI. */
    Kernels sampled(int target, int center, double start, double end, int count, DoubleFunction<State> path) {
        double[] data = new double[7 * count + 2];
        for (int i = 0; i < count; i++) {
            double time = start + (end - start) * i / (count - 1);
            double[] state = Arrays.stream(path.apply(time).toArray())
                    .map(part -> part / 1000)
                    .toArray();
            System.arraycopy(state, 0, data, 6 * i, 6);
            data[6 * count + i] = time;
        }
        data[7 * count] = 3;
        data[7 * count + 1] = count;
        return add(target, center, 13, start, end, data);
    }

    /**
     * Returns bodies -2, -3, -13 and -21, each in the type of its number, and all on {@link #parabola} about the Earth
     * from -100 s to 100 s.
     */
    static Kernels ofEachType() {
        // With x = t / 100, t^2 = 5000 (T0 + T2).
        return new Kernels()
                .add(-2, 399, 2, -100, 100, 0, 100, 6980, 0, -20, 0, 700, 0, 50, 0, 0, -100, 200, 11, 1)
                .add(
                        -3, 399, 3, -100, 100, 0, 100, 6980, 0, -20, 0, 700, 0, 50, 0, 0, 0, -0.8, 0, 7, 0, 0, 0, 0, 0,
                        -100, 200, 20, 1)
                .sampled(-13, 399, -100, 100, 5, Kernels::parabola)
                .add(
                        -21, 399, 21, -100, 100, 100, 200, 400, 6960, -0.8, 700, 7, 50, 0, -0.008, 0, 0, 0, 0, 0, 3, 2,
                        2, 2, 100, 2, 1);
    }

    static State parabola(double time) {
        return new State(new Vector3D(7e6 - 4 * time * time, 7000 * time, 5e4), new Vector3D(-8 * time, 7000, 0));
    }

    byte[] bytes(ByteOrder order) {
        int count = segments.stream().mapToInt(segment -> segment.data().size()).sum();
        ByteBuffer file = ByteBuffer.allocate(3 * RECORD + Double.BYTES * count).order(order);
        file.put("DAF/SPK ".getBytes(StandardCharsets.US_ASCII)).putInt(2).putInt(6);
        file.putInt(76, 2).putInt(80, 2).putDouble(RECORD + 16, segments.size()).position(RECORD + 24);
        int address = 3 * RECORD / Double.BYTES;
        for (Segment segment : segments) {
            file.putDouble(segment.start()).putDouble(segment.end());
            file.putInt(segment.target()).putInt(segment.center()).putInt(1).putInt(segment.type());
            file.putInt(address + 1).putInt(address + segment.data().size());
            for (double value : segment.data()) {
                file.putDouble(Double.BYTES * address++, value);
            }
        }
        return file.array();
    }

    byte[] bytes() {
        return bytes(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the header and the first record of the embedded DE405, which are a JPL binary ephemeris too. */
    static byte[] jplExcerpt() {
        try (InputStream in = Files.newInputStream(Path.of("data/lnxp1959p2060.405"))) {
            return in.readNBytes(3 * 8144);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
