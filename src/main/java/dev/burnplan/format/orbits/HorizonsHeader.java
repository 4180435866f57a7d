package dev.burnplan.format.orbits;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.format.orbits.parts.Placement;
import dev.burnplan.format.orbits.parts.Row;
import dev.burnplan.format.orbits.parts.SmallBody;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** What Horizons writes above a table. Nothing that decides the meaning of the rows is assumed if it is left out. */
record HorizonsHeader(List<String> lines) {

    /** Horizons' name for each element, by that of the Small-Body Database. */
    static final Map<String, String> ELEMENTS = Map.of("e", "ec", "q", "qr", "i", "in");

    private static final Pattern ASSIGNMENT = Pattern.compile("\\b([A-Z]++\\d?)= *+([-+.\\d]\\S*+)");
    private static final Pattern NUMBER_IN_BRACKETS = Pattern.compile("(.*)\\((-?\\d++)\\)");
    private static final double KM = 1000;

    Names names() {
        return Names.of(value("Target body name"));
    }

    /** Returns the names of the columns, which stand between the last two rules. */
    List<String> columns() {
        String delimiter = delimiter().orElse("\\s+");
        return Arrays.stream(columnText().replace("\"", "").split(delimiter, -1))
                .map(Row::key)
                .toList();
    }

    /** Returns what parts the cells, if the table is CSV. */
    Optional<String> delimiter() {
        String names = columnText();
        return List.of(";", "\t", ",").stream().filter(names::contains).findFirst();
    }

    /** Returns the heliocentric elements from which Horizons integrated a comet or an asteroid. */
    Row elements() {
        if (lines.stream().noneMatch(line -> line.contains("2000") && line.contains(" ecliptic osc"))) {
            throw new InputException(
                    "holds no table of vectors or elements; ask Horizons for one object, with" + " EPHEM_TYPE=VECTORS");
        }
        return assignments().renamed(ELEMENTS);
    }

    /** Returns what a coast from one row would leave out. */
    List<String> notes() {
        return SmallBody.nonGravitational(assignments()).stream().toList();
    }

    Placement placement(SpaceEnvironment environment) {
        String type = value("Output type").toUpperCase(Locale.ROOT);
        if (!type.isEmpty() && !type.contains("GEOMETRIC")) {
            throw new InputException("its states are corrected for light time (" + type
                    + "), so they are not where the object is; ask Horizons for VEC_CORR=NONE");
        }
        String center = required("Center body name");
        Matcher numbered = NUMBER_IN_BRACKETS.matcher(center);
        String name =
                numbered.matches() && numbered.group(2).matches("\\d{1,2}|\\d99|301") ? numbered.group(2) : center;
        Placement placement = Placement.named(name, axes(name.equals("399")), null, environment);
        String site = value("Center-site name");
        if (site.matches("(?i)|BODY ?CENTER|GEOCENTRIC|BODYCENTRIC")) {
            return placement;
        }
        if (!name.equals("399")) {
            throw new InputException("is given from the site " + site + "; ask Horizons for the body's centre");
        }
        PVCoordinates ground = new PVCoordinates(site(), Vector3D.ZERO);
        return placement.moved(date -> environment.convert(
                ground, date, new ReferenceFrame(Body.EARTH, Axes.ITRF), new ReferenceFrame(Body.EARTH, Axes.ICRF)));
    }

    double lengthUnit() {
        return units().startsWith("AU") ? Body.AU : KM;
    }

    double timeUnit() {
        return units().endsWith("D") ? Constants.JULIAN_DAY : 1;
    }

    /** Returns the gravitational parameter with which the elements were made. */
    Optional<Double> mu() {
        String[] words = value("Keplerian GM").split(" +", -1);
        if (words.length < 2) {
            return Optional.empty();
        }
        double length = words[1].toLowerCase(Locale.ROOT).startsWith("au") ? Body.AU : KM;
        double time = words[1].contains("/d") ? Constants.JULIAN_DAY : 1;
        return Optional.of(Node.argument("Keplerian GM", words[0]).number() * Math.pow(length, 3) / (time * time));
    }

    /** Older headers give the frame and the plane on a line each, and newer ones both on one. */
    private String axes(boolean aboutEarth) {
        String stated = (required("Reference frame") + " " + value("Coordinate syst")).strip();
        String words = stated.toLowerCase(Locale.ROOT);
        if (words.contains("1950") || words.contains("fk4")) {
            return stated;
        }
        if (words.contains("of date")) {
            return !words.contains("equator") ? stated : aboutEarth ? "TOD" : "BODY_EQUATOR_OF_DATE";
        }
        if (words.contains("ecliptic")) {
            return "ECLIPJ2000";
        }
        return words.matches("(icrf|icrf/j2000\\.0|j2000)( earth mean equator.*)?") ? "ICRF" : stated;
    }

    /** The site is an east longitude, a distance from the Earth's axis and a height above its equator. */
    private Vector3D site() {
        double[] parts = Arrays.stream(required("Center cylindric").split("[,;]", -1))
                .mapToDouble(part -> Node.argument("Center cylindric", part).number())
                .toArray();
        if (parts.length != 3) {
            throw new InputException("\"Center cylindric\" must have three numbers");
        }
        return new Vector3D(KM * parts[1], new Vector3D(Math.toRadians(parts[0]), 0), KM * parts[2], Vector3D.PLUS_K);
    }

    private String units() {
        String units = required("Output units").split("[,; ]", -1)[0];
        return Node.argument("Output units", units).choice("AU-D", "KM-S", "KM-D");
    }

    private Row assignments() {
        Map<String, String> values = new HashMap<>();
        for (String line : lines) {
            Matcher assignment = ASSIGNMENT.matcher(line);
            while (assignment.find()) {
                values.putIfAbsent(Row.key(assignment.group(1)), assignment.group(2));
            }
        }
        return Row.of(1, values);
    }

    private String columnText() {
        List<String> names = new ArrayList<>();
        for (int i = lines.size() - 1; i >= 0 && !(lines.get(i).startsWith("*") && !names.isEmpty()); i--) {
            if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("*")) {
                names.add(lines.get(i));
            }
        }
        Collections.reverse(names);
        return String.join(" ", names);
    }

    private String required(String label) {
        String value = value(label);
        if (value.isEmpty()) {
            throw new InputException("the line \"" + label + "\" is missing; keep the header that Horizons wrote");
        }
        return value;
    }

    /** Returns what follows a label and its colon, without the remark in braces. */
    private String value(String label) {
        return lines.stream()
                .filter(line -> line.regionMatches(true, 0, label, 0, label.length()) && line.contains(":"))
                .map(line -> line.substring(line.indexOf(':') + 1)
                        .split("\\{", -1)[0]
                        .strip())
                .findFirst()
                .orElse("");
    }
}
