package dev.burnplan.astro.spk;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Ephemeris;
import dev.burnplan.astro.OutOfSpanException;
import java.util.List;
import org.orekit.utils.PVCoordinates;

/** The planets of an SPK file, over the span that all of those in it share. */
public final class SpkEphemeris implements Ephemeris {

    private final Kernel kernel;
    private final double start;
    private final double end;

    /**
     * Takes a kernel of the planets.
     *
     * @throws IllegalArgumentException if it cannot serve as one; the message follows the file's name
     */
    public SpkEphemeris(Kernel kernel) {
        this.kernel = kernel;
        double first = Double.NEGATIVE_INFINITY;
        double last = Double.POSITIVE_INFINITY;
        for (int target : kernel.targets()) {
            boolean isUsed = target == Naif.EARTH_MOON_BARYCENTRE
                    || Naif.body(target)
                            .filter(body -> Naif.number(body) == target)
                            .isPresent();
            if (isUsed) {
                List<Kernel.Segment> segments = kernel.segments(target);
                segments.stream()
                        .flatMap(segment -> segment.obstacle().stream())
                        .findFirst()
                        .ifPresent(cause -> {
                            throw new IllegalArgumentException("cannot be used: " + cause);
                        });
                first = Math.max(
                        first,
                        segments.stream()
                                .mapToDouble(Kernel.Segment::start)
                                .min()
                                .orElseThrow());
                last = Math.min(
                        last,
                        segments.stream().mapToDouble(Kernel.Segment::end).max().orElseThrow());
            }
        }
        if (kernel.segments(Naif.number(Body.SUN)).isEmpty() || first > last) {
            throw new IllegalArgumentException("does not hold the Sun and the planets over one span, as de440s.bsp"
                    + " does; to meet an object in it, write \"to\": {\"file\": ...}");
        }
        start = first;
        end = last;
    }

    @Override
    public String name() {
        return kernel.name();
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        return end;
    }

    @Override
    public PVCoordinates barycentric(Body body, double time) {
        Kernel.Link link = kernel.chain(Naif.number(body), 0, time);
        if (link.origin() != 0) {
            throw new OutOfSpanException(
                    "the ephemeris " + name() + " has no data for " + body.key() + " at that date");
        }
        return link.coordinates();
    }
}
