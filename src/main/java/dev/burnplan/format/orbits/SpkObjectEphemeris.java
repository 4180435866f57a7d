package dev.burnplan.format.orbits;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.ObjectEphemeris;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.spk.Kernel;
import dev.burnplan.astro.spk.Naif;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.format.orbits.entry.Tabulated;
import dev.burnplan.format.orbits.parts.Placement;
import dev.burnplan.format.orbits.parts.Row;
import dev.burnplan.mission.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * One body of an SPK file about a centre. The file links the two as far as it can, since two ephemerides may disagree
 * by 100 km on the barycentre; the planetary ephemeris supplies the rest.
 */
record SpkObjectEphemeris(Kernel kernel, int target, Body center, List<Stretch> stretches) implements ObjectEphemeris {

    /** A moon's satellite is two links from a planet. */
    private static final int MAX_LINKS = 4;

    /** Returns an entry for each body that has segments. */
    static List<Entry> entries(Kernel kernel, SpaceEnvironment environment) {
        List<Entry> entries = new ArrayList<>();
        for (int target : kernel.targets()) {
            String name = Naif.name(target).orElse("");
            Names names = Names.of(name, String.valueOf(target), name.replace("center", "centre"));
            entries.add(Row.entry(entries.size() + 1, names, () -> motion(kernel, target, environment)));
        }
        return entries;
    }

    @Override
    public String name() {
        return "body " + target + " of " + kernel.name();
    }

    @Override
    public PVCoordinates at(AbsoluteDate date, SpaceEnvironment environment) {
        double time = environment.ephemerisTime(date);
        int goal = Naif.number(center);
        if (target == goal) {
            return PVCoordinates.ZERO;
        }
        Kernel.Link object = kernel.chain(target, goal, time);
        if (object.origin() == target) {
            throw refusal(date, environment);
        }
        Kernel.Link origin = kernel.chain(goal, object.origin(), time);
        if (origin.origin() == object.origin()) {
            return new PVCoordinates(origin.coordinates(), object.coordinates());
        }
        Body root = Placement.body(object.origin())
                .orElseThrow(() -> new OutOfSpanException(name() + " is given about body " + object.origin()
                        + ", for which the file has no state at " + environment.utc(date)));
        PVCoordinates offset = object.origin() == Naif.EARTH_MOON_BARYCENTRE
                ? Placement.earthMoonBarycentre(date, environment)
                : PVCoordinates.ZERO;
        return new PVCoordinates(1, object.coordinates(), 1, offset, 1, environment.relative(root, center, date));
    }

    private static Motion motion(Kernel kernel, int target, SpaceEnvironment environment) {
        List<Kernel.Segment> segments = kernel.segments(target);
        segments.stream()
                .flatMap(segment -> segment.obstacle().stream())
                .findFirst()
                .ifPresent(cause -> {
                    throw new InputException(cause);
                });
        List<Stretch> stretches = stretches(segments, environment);
        return new Tabulated(
                ownCenter(kernel, target), center -> new SpkObjectEphemeris(kernel, target, center, stretches));
    }

    /** Returns the nearest of our bodies, other than itself, to which the file links a target. */
    private static Body ownCenter(Kernel kernel, int target) {
        int number = target;
        for (int i = 0; i < MAX_LINKS && !kernel.segments(number).isEmpty(); i++) {
            number = kernel.segments(number).get(0).center();
            if (Placement.body(number).isPresent()) {
                Body body = Placement.body(number).orElseThrow();
                return Naif.body(target).filter(body::equals).isPresent() ? Body.SSB : body;
            }
        }
        throw new InputException(
                "is given about body " + number + ", which the file does not link to the Sun or a planet");
    }

    /** Cuts the time at both ends of every segment, as the path may jump there, and keeps the pieces that are covered. */
    private static List<Stretch> stretches(List<Kernel.Segment> segments, SpaceEnvironment environment) {
        Map<Double, Integer> changes = new TreeMap<>();
        for (Kernel.Segment segment : segments) {
            changes.merge(segment.start(), 1, Integer::sum);
            changes.merge(segment.end(), -1, Integer::sum);
        }
        List<Stretch> stretches = new ArrayList<>();
        int open = 0;
        double last = 0;
        for (Map.Entry<Double, Integer> change : changes.entrySet()) {
            if (open > 0) {
                stretches.add(new Stretch(environment.date(last), environment.date(change.getKey())));
            }
            open += change.getValue();
            last = change.getKey();
        }
        if (stretches.isEmpty()) {
            throw new InputException("its segments span no time");
        }
        return List.copyOf(stretches);
    }
}
