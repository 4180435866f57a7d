package dev.burnplan.format.orbits;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.format.orbits.parts.OrekitParsers;
import dev.burnplan.format.orbits.parts.Placement;
import dev.burnplan.format.orbits.parts.Row;
import dev.burnplan.format.orbits.parts.TableBuilder;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.format.text.TextStream;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.orekit.files.stk.STKEphemerisFile;
import org.orekit.files.stk.STKEphemerisFileParser;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * STK's ephemeris files. Orekit's parser reads the rows and cuts them into segments. It takes any central body for the
 * Earth and knows few keywords and one unit, so the keywords are read here, and it is given a file without them.
 */
final class StkFormat implements Format {

    private static final Pattern BEGINS = Pattern.compile("(?im)^[ \\t]*+stk\\.v\\.\\d");
    private static final Pattern ROW = Pattern.compile("[-+.\\d].*");
    private static final String BOUNDARIES = "SegmentBoundaryTimes";

    /** The epoch of the file that Orekit is given. */
    private static final String ZERO = "01 Jan 2000 00:00:00";

    @Override
    public Optional<Cursor> open(TextStream text, SpaceEnvironment environment) {
        if (!BEGINS.matcher(text.head()).find()) {
            return Optional.empty();
        }
        String whole = text.rest();
        return Optional.of(Cursor.over(
                List.of(Row.entry(1, Names.of(), () -> motion(text.name(), whole, environment)))));
    }

    private static Motion motion(String file, String text, SpaceEnvironment environment) {
        Map<String, String> keywords = new HashMap<>();
        Map<String, List<String>> rows = new HashMap<>();
        String section = "";
        for (String read : text.lines().toList()) {
            String line = Numerals.plain(read.split("#", 2)[0]);
            if (ROW.matcher(line).matches()) {
                rows.computeIfAbsent(section, key -> new ArrayList<>()).add(line);
            } else if (!line.isEmpty()) {
                String[] words = line.split("\\s+", 2);
                section = Row.key(String.join(" ", words));
                keywords.put(section, line);
                keywords.put(Row.key(words[0]), words[words.length - 1]);
            }
        }
        Row header = Row.of(1, keywords);
        if (!header.has("end_ephemeris")) {
            throw new InputException("is cut short, or is no ephemeris: it has no END Ephemeris");
        }
        List<String> states =
                rows.getOrDefault("ephemeristimeposvel", rows.getOrDefault("ephemeristimeposvelacc", List.of()));
        if (states.isEmpty()) {
            throw new InputException("has no rows under EphemerisTimePosVel; export positions with their velocities");
        }
        int count = header.find("numberofephemerispoints")
                .map(node -> node.integer(1, Integer.MAX_VALUE))
                .orElse(states.size());
        header.find("timeformat").ifPresent(format -> format.choice("EpSec"));
        String axes = header.has("coordinatesystem") ? header.text("coordinatesystem") : "Fixed";
        Placement placement = placement(header, axes, environment);
        double unit = header.find("distanceunit").map(StkFormat::unit).orElse(1.0);
        AbsoluteDate epoch = Dates.read(header.get("scenarioepoch"), environment);
        AbsoluteDate zero = Dates.read(Node.argument("", ZERO), environment);
        TableBuilder table = new TableBuilder(file, environment);
        List<String> boundaries = rows.getOrDefault(Row.key("begin " + BOUNDARIES), List.of());
        for (STKEphemerisFile.STKEphemerisSegment segment :
                segments(file, boundaries, states.subList(0, Math.min(count, states.size())), environment)) {
            table.add(
                    segment.getCoordinates().stream()
                            .map(row -> new TimeStampedPVCoordinates(
                                    epoch.shiftedBy(row.getDate().accurateDurationFrom(zero)),
                                    new PVCoordinates(unit, row)))
                            .toList(),
                    placement);
        }
        return table.build(List.of());
    }

    private static Placement placement(Row header, String axes, SpaceEnvironment environment) {
        String center = header.has("centralbody") ? header.text("centralbody") : "Earth";
        String name = axes.toLowerCase(Locale.ROOT);
        if (!center.equalsIgnoreCase("Earth") && name.matches(".*of(date|epoch)")) {
            throw new InputException("the frame " + axes + " of " + center + " is not known; export it in ICRF");
        }
        return Placement.named(
                center,
                axes,
                name.endsWith("ofepoch") ? Dates.read(header.get("coordinatesystemepoch"), environment) : null,
                environment);
    }

    private static double unit(Node name) {
        return Unit.spelled(name.text())
                .filter(unit -> unit.dimension() == Dimension.LENGTH)
                .orElseThrow(() -> name.error("is not a known unit; export in Meters or Kilometers"))
                .toSi(1);
    }

    private static List<STKEphemerisFile.STKEphemerisSegment> segments(
            String file, List<String> boundaries, List<String> states, SpaceEnvironment environment) {
        List<String> lines = new ArrayList<>(
                List.of("stk.v.12.0", "BEGIN Ephemeris", "ScenarioEpoch " + ZERO, "CoordinateSystem ICRF"));
        if (!boundaries.isEmpty()) {
            lines.add("BEGIN " + BOUNDARIES);
            lines.addAll(boundaries);
            lines.add("END " + BOUNDARIES);
        }
        lines.add("EphemerisTimePosVel");
        lines.addAll(states);
        lines.add("END Ephemeris");
        STKEphemerisFileParser parser = new STKEphemerisFileParser(
                "",
                Body.EARTH.mu(),
                environment.timeScales().getUTC(),
                Map.of(
                        STKEphemerisFile.STKCoordinateSystem.ICRF,
                        environment.context().getFrames().getGCRF()));
        try {
            return OrekitParsers.parse(file, String.join("\n", lines), parser::parse)
                    .getSatellites()
                    .values()
                    .iterator()
                    .next()
                    .getSegments();
        } catch (InputException e) {
            // The line numbers are those of the shorter file.
            String row = String.valueOf(e.getMessage())
                    .replaceFirst(".*cannot be read: (unable to parse line \\d+ .*: )?", "");
            throw new InputException("a row is not a time and six numbers: " + row, e);
        }
    }
}
