package dev.burnplan.astro;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/**
 * A JPL development ephemeris in its binary layout, evaluated in place. Orekit's loader caches a few records and takes
 * tens of milliseconds on each miss, which a search over scattered dates cannot afford.
 */
final class JplEphemeris implements Ephemeris {

    // Byte offsets in the header record.
    private static final int SPAN = 2652;
    private static final int EARTH_MOON_RATIO = 2688;
    private static final int LAYOUT = 2696;
    private static final int LIBRATIONS = 2844;

    // The series that are not simply a planet.
    private static final int EARTH_MOON_BARYCENTRE = 2;
    private static final int GEOCENTRIC_MOON = 9;
    private static final int NUTATIONS = 11;

    private static final int HEADER_RECORDS = 2;
    private static final double J2000_JULIAN_DATE = 2451545.0;
    private static final double KM = 1000;

    /** Where one body's coefficients lie in a record, which is cut into equal parts of time. */
    private record Series(int offset, int coefficients, int parts) {

        static Series at(ByteBuffer file, int position) {
            return new Series(file.getInt(position) - 1, file.getInt(position + 4), file.getInt(position + 8));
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

    /** Reads a whole file, whose byte order the buffer already has. */
    JplEphemeris(String name, ByteBuffer file) {
        this.name = name;
        int length = Series.at(file, LIBRATIONS).end(3);
        for (int i = 0; i < series.length; i++) {
            series[i] = Series.at(file, LAYOUT + 3 * Integer.BYTES * i);
            length = Math.max(length, series[i].end(i == NUTATIONS ? 2 : 3));
        }
        recordLength = length;
        data = file.asDoubleBuffer();
        records = data.capacity() / recordLength - HEADER_RECORDS;
        start = (file.getDouble(SPAN) - J2000_JULIAN_DATE) * Constants.JULIAN_DAY;
        recordSpan = file.getDouble(SPAN + 2 * Double.BYTES) * Constants.JULIAN_DAY;
        moonShare = 1 / (1 + file.getDouble(EARTH_MOON_RATIO));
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
        double[] sums = new double[9];
        for (int axis = 0; axis < 3; axis++) {
            sumChebyshev(first + axis * body.coefficients(), body.coefficients(), x, sums, axis);
        }
        double rate = 2 / partSpan;
        return new PVCoordinates(vector(sums, 0, KM), vector(sums, 3, KM * rate), vector(sums, 6, KM * rate * rate));
    }

    /** Clenshaw's recurrence, differentiated twice. */
    private void sumChebyshev(int first, int count, double x, double[] sums, int axis) {
        double value = 0;
        double slope = 0;
        double curve = 0;
        double lastValue = 0;
        double lastSlope = 0;
        double lastCurve = 0;
        for (int k = count - 1; k > 0; k--) {
            double nextValue = data.get(first + k) + 2 * x * value - lastValue;
            double nextSlope = 2 * value + 2 * x * slope - lastSlope;
            double nextCurve = 4 * slope + 2 * x * curve - lastCurve;
            lastValue = value;
            lastSlope = slope;
            lastCurve = curve;
            value = nextValue;
            slope = nextSlope;
            curve = nextCurve;
        }
        sums[axis] = data.get(first) + x * value - lastValue;
        sums[3 + axis] = value + x * slope - lastSlope;
        sums[6 + axis] = 2 * slope + x * curve - lastCurve;
    }

    private static Vector3D vector(double[] sums, int first, double scale) {
        return new Vector3D(scale * sums[first], scale * sums[first + 1], scale * sums[first + 2]);
    }
}
