package dev.burnplan.astro;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Optional;
import java.util.stream.Stream;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/**
 * A JPL development ephemeris in its binary layout, evaluated in place. Orekit's loader caches a few records and takes
 * tens of milliseconds on each miss, which a search over scattered dates cannot afford.
 */
public final class JplEphemeris implements Ephemeris {

    // Byte offsets in the header record.
    private static final int SPAN = 2652;
    private static final int EARTH_MOON_RATIO = 2688;
    private static final int LAYOUT = 2696;
    private static final int NUMBER = 2840;
    private static final int LIBRATIONS = 2844;

    // The series that are not simply a planet.
    private static final int EARTH_MOON_BARYCENTRE = 2;
    private static final int GEOCENTRIC_MOON = 9;
    private static final int NUTATIONS = 11;

    private static final int HEADER_RECORDS = 2;
    private static final double J2000_JULIAN_DATE = 2451545.0;

    /** The number that marks IMCCE's ephemerides, which have this layout but may have other units and times. */
    private static final int INPOP = 100;

    /** Far above any offset, count of coefficients or count of parts, and too small to overflow. */
    private static final int MAX_COUNT = 1 << 13;

    /** Where one body's coefficients lie in a record, which is cut into equal parts of time. */
    private record Series(int offset, int coefficients, int parts) {

        static Series at(ByteBuffer file, int position) {
            Series series = new Series(file.getInt(position) - 1, file.getInt(position + 4), file.getInt(position + 8));
            if (Stream.of(series.offset + 1, series.coefficients, series.parts).anyMatch(n -> n < 0 || n > MAX_COUNT)) {
                throw damaged();
            }
            return series;
        }

        int end(int components) {
            return offset + coefficients * parts * components;
        }
    }

    private final String name;
    private final DoubleBuffer data;
    private final Series[] series = new Series[NUTATIONS + 1];
    private final int recordLength;
    private final int records;
    private final double start;
    private final double recordSpan;
    private final double moonShare;

    /**
     * Reads a whole file, in either byte order.
     *
     * @throws IllegalArgumentException if it is no such ephemeris, or is damaged; the message follows the file's name
     */
    public JplEphemeris(String name, ByteBuffer bytes) {
        this.name = name;
        ByteBuffer file = ordered(bytes)
                .orElseThrow(() -> new IllegalArgumentException("is neither an SPK file nor a JPL binary ephemeris"));
        int length = Series.at(file, LIBRATIONS).end(3);
        for (int i = 0; i < series.length; i++) {
            series[i] = Series.at(file, LAYOUT + 3 * Integer.BYTES * i);
            length = Math.max(length, series[i].end(i == NUTATIONS ? 2 : 3));
            if (i != NUTATIONS && (series[i].offset() < 2 || series[i].coefficients() * series[i].parts() == 0)) {
                throw damaged();
            }
        }
        data = file.asDoubleBuffer();
        double days = file.getDouble(SPAN + 2 * Double.BYTES);
        recordLength = recordLength(length, days);
        records = data.capacity() / recordLength - HEADER_RECORDS;
        // An excerpt may keep the header of the whole, so the records themselves give the span.
        double first = data.get(HEADER_RECORDS * recordLength);
        double last = data.get((HEADER_RECORDS + records - 1) * recordLength + 1);
        if (file.limit() % (recordLength * Double.BYTES) != 0 || last != first + records * days || !(days >= 1)) {
            throw damaged();
        }
        start = (first - J2000_JULIAN_DATE) * Constants.JULIAN_DAY;
        recordSpan = days * Constants.JULIAN_DAY;
        moonShare = 1 / (1 + file.getDouble(EARTH_MOON_RATIO));
    }

    /** Tells whether a file has the header of such an ephemeris. */
    public static boolean begins(ByteBuffer bytes) {
        return ordered(bytes).isPresent();
    }

    /** The header has no magic number, but the Earth's mass is 81.3 times the Moon's in only one byte order. */
    private static Optional<ByteBuffer> ordered(ByteBuffer bytes) {
        return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                .map(order -> bytes.duplicate().order(order))
                .filter(file -> file.limit() >= LIBRATIONS + 3 * Integer.BYTES
                        && Math.abs(file.getDouble(EARTH_MOON_RATIO) - 81.3) < 0.1
                        && file.getInt(NUMBER) != INPOP)
                .findFirst();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        return start + records * recordSpan;
    }

    @Override
    public PVCoordinates barycentric(Body body, double time) {
        return switch (body) {
            case SSB -> PVCoordinates.ZERO;
            case MERCURY -> evaluate(0, time);
            case VENUS -> evaluate(1, time);
            case EARTH -> alongMoonLine(-moonShare, time);
            case MOON -> alongMoonLine(1 - moonShare, time);
            case MARS -> evaluate(3, time);
            case JUPITER -> evaluate(4, time);
            case SATURN -> evaluate(5, time);
            case URANUS -> evaluate(6, time);
            case NEPTUNE -> evaluate(7, time);
            case PLUTO -> evaluate(8, time);
            case SUN -> evaluate(10, time);
        };
    }

    private PVCoordinates alongMoonLine(double share, double time) {
        return new PVCoordinates(1, evaluate(EARTH_MOON_BARYCENTRE, time), share, evaluate(GEOCENTRIC_MOON, time));
    }

    private PVCoordinates evaluate(int index, double time) {
        Series body = series[index];
        double partSpan = recordSpan / body.parts();
        int part = Math.min((int) ((time - start) / partSpan), records * body.parts() - 1);
        double x = 2 * (time - (start + part * partSpan)) / partSpan - 1;
        int first = (HEADER_RECORDS + part / body.parts()) * recordLength
                + body.offset()
                + part % body.parts() * 3 * body.coefficients();
        return Chebyshev.sum(data, first, body.coefficients(), x, 2 / partSpan);
    }

    /** Later ephemerides add series that the header lists elsewhere, so the length is that at which records follow. */
    private int recordLength(int least, double days) {
        for (int length = least; length < 2 * least && (HEADER_RECORDS + 1L) * length <= data.capacity(); length++) {
            double first = data.get(HEADER_RECORDS * length);
            if (Math.abs(first % 1) == 0.5 && data.get(HEADER_RECORDS * length + 1) == first + days) {
                return length;
            }
        }
        throw damaged();
    }

    private static IllegalArgumentException damaged() {
        return new IllegalArgumentException("is cut short or damaged: its records do not fit its header");
    }
}
