package dev.burnplan.format;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Finds where a plan file disagrees with itself. Much of a plan follows from the rest (totals, dates, masses, elements),
 * and is not read. Other tools do read it, so the plan is written again, and every value that both texts have is
 * compared.
 */
final class Contradictions {

    /** What the plan was made from and how, which does not follow from it. */
    private static final Set<String> INPUTS = Set.of("format", "name", "mission", "models", "solver");

    /** The keys whose text is a name. Other text is prose, which a later version may word otherwise. */
    private static final Set<String> NAMES = Set.of("name", "frame", "event");

    private static final Set<String> DATES = Set.of("epoch", "utc");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    /** Far above the rounding of a change of unit, and far below any edit that matters. */
    private static final double TOLERANCE = 1e-9;

    /** The relative rounding error of a state after a change of unit and the conversion to elements. */
    private static final double ROUNDING = 1e-14;

    /** Mean elements come of truncated series, which a later version may carry further. This is a metre of a low orbit. */
    private static final double MEAN_TOLERANCE = 1.5e-7;

    /** Dates are written to the microsecond, and two that agree may be rounded apart. */
    private static final double DATE_TOLERANCE = 1.5e-6;

    private final Mission mission;
    private final SpaceEnvironment environment;
    private final List<String> found = new ArrayList<>();

    private Contradictions(Mission mission, SpaceEnvironment environment) {
        this.mission = mission;
        this.environment = environment;
    }

    static List<String> between(Node given, Node derived, Mission mission, SpaceEnvironment environment) {
        Contradictions all = new Contradictions(mission, environment);
        all.compareFields(given, derived);
        return all.found;
    }

    private void compareFields(Node given, Node derived) {
        for (String key : derived.fields().keySet()) {
            if (given.has(key) && derived.has(key) && !(derived.path().isEmpty() && INPUTS.contains(key))) {
                // Release 1.0.0 gave one longitude for a finite burn: that of its cutoff.
                String cutoff = "cutoff_" + key;
                compare(
                        given.get(key),
                        derived.get(derived.has(cutoff) && !given.has(cutoff) ? cutoff : key),
                        key,
                        derived);
            }
        }
    }

    /** Compares the value under a key of an object, or an item of that value. */
    private void compare(Node given, Node derived, String key, Node owner) {
        if (derived.isObject()) {
            compareFields(given, derived);
        } else if (derived.isList()) {
            compareItems(given, derived.items(), key, owner);
        } else if (!derived.isNothing() && !isProse(derived, key) && !agree(given, derived, key, owner)) {
            found.add(given.remark("the rest of the plan gives " + derived.text()));
        }
    }

    private void compareItems(Node given, List<Node> derived, String key, Node owner) {
        if (given.items().size() == derived.size()) {
            for (int i = 0; i < derived.size(); i++) {
                compare(given.items().get(i), derived.get(i), key, owner);
            }
        } else if (!derived.stream().allMatch(item -> isProse(item, key))) {
            found.add(given.remark("should list " + derived.size() + " items"));
        }
    }

    private static boolean isProse(Node node, String key) {
        return node.content() instanceof Node.Scalar scalar
                && !(NAMES.contains(key) || DATES.contains(key) || node.is("true") || node.is("false"))
                && !NUMBER.matcher(scalar.text()).matches();
    }

    private boolean agree(Node given, Node derived, String key, Node owner) {
        // Names are read in any case.
        if (given.text().equals(derived.text()) || given.is(derived.text())) {
            return true;
        }
        try {
            if (DATES.contains(key)) {
                return Dates.read(given, environment).isCloseTo(Dates.read(derived, environment), DATE_TOLERANCE);
            }
            double expected = Double.parseDouble(derived.text());
            double difference = Double.parseDouble(given.text()) - expected;
            if (owner.path().contains("mean_orbit")) {
                return agreeInMean(difference, expected, key, owner);
            }
            return key.endsWith("_deg")
                    ? Math.abs(Math.IEEEremainder(difference, 360)) <= angleTolerance(key, owner)
                    : Math.abs(difference) <= tolerance(key, expected, owner);
        } catch (InputException | NumberFormatException e) {
            return false;
        }
    }

    private static boolean agreeInMean(double difference, double expected, String key, Node orbit) {
        if (!key.endsWith("_deg") && !key.equals("ltan_h")) {
            return Math.abs(difference) <= MEAN_TOLERANCE * Math.max(1, Math.abs(expected));
        }
        double turn = key.equals("ltan_h") ? 24 : 360;
        double tilt = key.equals("i_deg")
                ? 1
                : Math.sin(Math.toRadians(orbit.get("i_deg").number()));
        double lever = key.matches("(argp|true_anomaly)_deg")
                ? Math.min(tilt, orbit.get("e").number())
                : tilt;
        return Math.abs(Math.IEEEremainder(difference, turn)) / turn * lever <= MEAN_TOLERANCE;
    }

    private static double tolerance(String key, double expected, Node owner) {
        double size = Math.max(1, Math.abs(expected));
        if (key.equals("a_km") || key.equals("apoapsis_km")) {
            // Both are a quotient by 1 - e.
            return size * (TOLERANCE + ROUNDING / Math.abs(1 - owner.get("e").number()));
        }
        // A margin is the difference of two values that may be far larger.
        return TOLERANCE * size
                + owner.find(key.replaceFirst("^margin", "bound"))
                        .filter(bound -> key.startsWith("margin"))
                        .map(bound -> ROUNDING * Math.abs(bound.number()))
                        .orElse(0.0);
    }

    private double angleTolerance(String key, Node owner) {
        double radians = switch (key) {
            // The node and the periapsis are the directions of two vectors that may be short.
            case "raan_deg", "argp_deg", "true_anomaly_deg" ->
                DoubleStream.of(
                                owner.get("e").number(),
                                Math.sin(Math.toRadians(owner.get("i_deg").number())))
                        .filter(length -> length >= Elements.SINGULAR)
                        .map(length -> ROUNDING / length)
                        .sum();
            // Release 1.0.0 stated longitudes in ITRF, whose rotation angle jumps at a leap second.
            case "longitude_deg" ->
                mission instanceof OrbitalMission orbital && owner.has("t_s")
                        ? Math.abs(Station.leapAngle(
                                orbital,
                                owner.get("t_s").number()
                                        + owner.find("duration_s")
                                                .map(Node::number)
                                                .orElse(0.0),
                                environment))
                        : 0;
            default -> 0;
        };
        return Math.toDegrees(TOLERANCE + radians);
    }
}
