package dev.burnplan.astro.spk;

import dev.burnplan.astro.ObjectEphemeris;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.SpaceEnvironment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.PVCoordinates;

/** An SPK file, evaluated in place. Bodies go by NAIF's numbers, and times are TDB seconds from J2000. */
public final class Kernel {

    private static final int RECORD = 1024;
    private static final int SUMMARIES_AT = 24;
    private static final int SUMMARY = 40;

    // Byte offsets in the first record.
    private static final int SUMMARY_SHAPE = 8;
    private static final int FIRST_SUMMARIES = 76;

    private static final int J2000 = 1;
    private static final int ECLIPJ2000 = 17;

    /** A moon's satellite is four links from the barycentre; a much longer chain is a loop. */
    private static final int MAX_LINKS = 12;

    /** Some 60,000 years, twice the reach of JPL's longest ephemeris. */
    private static final double MAX_TIME = 2e12;

    /** What a file says of one body about another over one span. */
    public static final class Segment {

        private final int center;
        private final int frame;
        private final int type;
        private final double start;
        private final double end;
        private final @Nullable Records records;

        private Segment(ByteBuffer file, int summary) {
            start = file.getDouble(summary);
            end = file.getDouble(summary + 8);
            center = file.getInt(summary + 20);
            frame = file.getInt(summary + 24);
            type = file.getInt(summary + 28);
            int first = file.getInt(summary + 32);
            int last = file.getInt(summary + 36);
            require(-MAX_TIME < start && start <= end && end < MAX_TIME && 0 < first && first <= last);
            require(last <= file.limit() / Double.BYTES);
            records = Records.of(type, file.asDoubleBuffer().slice(first - 1, last - first + 1))
                    .orElse(null);
        }

        public int center() {
            return center;
        }

        public double start() {
            return start;
        }

        public double end() {
            return end;
        }

        /** Says why it cannot be evaluated, if it cannot. */
        public Optional<String> obstacle() {
            if (records == null) {
                return Optional.of("a segment is of SPK type " + type + " (" + Naif.typeName(type)
                        + "); only types 2, 3, 13 and 21 are read");
            }
            return frame == J2000 || frame == ECLIPJ2000
                    ? Optional.empty()
                    : Optional.of("a segment is in SPICE frame " + frame + "; only J2000 and ECLIPJ2000 are read");
        }
    }

    /** Where a body is, in ICRF axes, about the last body to which the file links it. */
    public record Link(int origin, PVCoordinates coordinates) {}

    private final String name;
    private final Map<Integer, List<Segment>> segments = new LinkedHashMap<>();

    /**
     * Reads the summaries of a whole file.
     *
     * @throws IllegalArgumentException if it is no SPK file, or is damaged; the message follows the file's name
     */
    public Kernel(String name, ByteBuffer bytes) {
        this.name = name;
        String kind = kind(bytes);
        if (!kind.equals("DAF/SPK") && !kind.equals("NAIF/DAF")) {
            throw new IllegalArgumentException("is a SPICE file of the kind " + kind + ", not an SPK");
        }
        require(bytes.limit() >= RECORD);
        ByteBuffer file = bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        if (file.getInt(SUMMARY_SHAPE) != 2) {
            file.order(ByteOrder.BIG_ENDIAN);
        }
        require(file.getInt(SUMMARY_SHAPE) == 2 && file.getInt(SUMMARY_SHAPE + 4) == 6);
        double record = file.getInt(FIRST_SUMMARIES);
        for (int offset = 0; record != 0; record = file.getDouble(offset)) {
            // Records of summaries are appended, so each lies beyond the last, and the list cannot loop.
            double start = (Math.floor(record) - 1) * RECORD;
            require(start > offset && start + SUMMARIES_AT <= file.limit());
            offset = (int) start;
            double count = file.getDouble(offset + 16);
            require(0 <= count && SUMMARIES_AT + count * SUMMARY <= Math.min(RECORD, file.limit() - offset));
            for (int i = 0; i < (int) count; i++) {
                int summary = offset + SUMMARIES_AT + i * SUMMARY;
                segments.computeIfAbsent(file.getInt(summary + 16), target -> new ArrayList<>())
                        .add(new Segment(file, summary));
            }
        }
    }

    /** Tells whether a file begins as SPICE's binary files do. */
    public static boolean begins(ByteBuffer bytes) {
        return kind(bytes).matches("DAF/.*|NAIF/DAF");
    }

    public String name() {
        return name;
    }

    /** Returns the bodies that have segments, in the file's order. */
    public List<Integer> targets() {
        return List.copyOf(segments.keySet());
    }

    /** Returns a body's segments. Where two overlap, the later holds. */
    public List<Segment> segments(int target) {
        return List.copyOf(segments.getOrDefault(target, List.of()));
    }

    /**
     * Follows the segments from a body to their centres, until it reaches {@code goal} or a body that has none for the
     * time.
     *
     * @throws OutOfSpanException if a segment on the way cannot be evaluated
     */
    public Link chain(int target, int goal, double time) {
        Link link = new Link(target, PVCoordinates.ZERO);
        for (int i = 0; i < MAX_LINKS; i++) {
            Segment segment = link.origin() == goal ? null : covering(link.origin(), time);
            if (segment == null) {
                return link;
            }
            link = new Link(segment.center, new PVCoordinates(1, link.coordinates(), 1, evaluate(segment, time)));
        }
        throw new OutOfSpanException(name + " is damaged: its segments are centred on each other");
    }

    private @Nullable Segment covering(int target, double time) {
        List<Segment> own = segments.getOrDefault(target, List.of());
        for (double slack : new double[] {0, ObjectEphemeris.SLACK}) {
            for (int i = own.size() - 1; i >= 0; i--) {
                if (own.get(i).start - slack <= time && time <= own.get(i).end + slack) {
                    return own.get(i);
                }
            }
        }
        return null;
    }

    private PVCoordinates evaluate(Segment segment, double time) {
        Optional<String> obstacle = segment.obstacle();
        if (obstacle.isPresent() || segment.records == null) {
            throw new OutOfSpanException(name + ": " + obstacle.orElseThrow());
        }
        PVCoordinates own = segment.records.at(time);
        if (!Double.isFinite(own.getPosition().getNorm() + own.getVelocity().getNorm())) {
            throw new OutOfSpanException(name + " is damaged: a record gives no state");
        }
        return segment.frame == J2000
                ? own
                : SpaceEnvironment.ICRF_TO_ECLIPTIC.getInverse().transformPVCoordinates(own);
    }

    private static String kind(ByteBuffer bytes) {
        byte[] word = new byte[Math.min(8, bytes.limit())];
        bytes.get(0, word);
        return new String(word, StandardCharsets.US_ASCII).strip();
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("is cut short or damaged: its list of segments does not fit it");
        }
    }
}
