package dev.burnplan.format;

import dev.burnplan.format.text.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a plan file disagrees with itself. Much of a plan follows from the rest (totals, dates, masses), and is
 * not read. Other tools do read it, so it is compared with what the rest gives.
 */
final class Contradictions {

    /** The keys that other tools fly by. Elements are not among them: on a circular orbit their angles are noise. */
    private static final List<String> CHECKED = List.of(
            "center",
            "name",
            "mu_km3_s2",
            "frame",
            "epoch",
            "start",
            "burns",
            "flybys",
            "segments",
            "stages",
            "events",
            "arcs",
            "end",
            "t_s",
            "position_km",
            "velocity_km_s",
            "dry_mass_kg",
            "utc",
            "mass_kg",
            "dv_km_s",
            "cost_km_s",
            "dv_rtn_km_s",
            "altitude_km",
            "vinf_km_s",
            "turn_deg",
            "b_dot_t_km",
            "b_dot_r_km",
            "propellant_kg",
            "total_dv_km_s",
            "flight_time_s",
            "objective");

    /** Far above the rounding of a change of unit, and far below any edit that matters. */
    private static final double TOLERANCE = 1e-9;

    private Contradictions() {}

    static List<String> between(Node given, Node derived) {
        List<String> found = new ArrayList<>();
        compare(given, derived, found);
        return found;
    }

    private static void compare(Node given, Node derived, List<String> found) {
        if (derived.isObject()) {
            for (String key : CHECKED) {
                boolean isTitle = given.path().isEmpty() && key.equals("name");
                if (!isTitle && given.has(key) && derived.has(key)) {
                    compare(given.get(key), derived.get(key), found);
                }
            }
        } else if (derived.isList()) {
            if (given.items().size() != derived.items().size()) {
                found.add(given.remark("should list " + derived.items().size() + " items"));
                return;
            }
            for (int i = 0; i < derived.items().size(); i++) {
                compare(given.items().get(i), derived.items().get(i), found);
            }
        } else if (!agree(given.text(), derived.text())) {
            found.add(given.remark("the rest of the plan gives " + derived.text()));
        }
    }

    private static boolean agree(String given, String derived) {
        try {
            double expected = Double.parseDouble(derived);
            return Math.abs(Double.parseDouble(given) - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
        } catch (NumberFormatException e) {
            return given.equals(derived);
        }
    }
}
