package dev.burnplan.verify;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.State;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitIllegalArgumentException;

/** Collects the ways in which a plan fails its mission. Every test is written so that NaN fails it. */
final class Faults {

    /** A plan arrives to this, relatively, in position and in velocity. */
    static final double ARRIVAL = 1e-6;

    /** The same under perturbations, which two integrations follow less alike. */
    static final double PERTURBED_ARRIVAL = 1e-5;

    private final List<String> found = new ArrayList<>();
    private final double arrival;

    Faults() {
        this(ARRIVAL);
    }

    Faults(double arrival) {
        this.arrival = arrival;
    }

    /** Returns what a flight found, or as its one fault that the propagator gave up. */
    static Reflight unlessUnflyable(Supplier<Reflight> flight) {
        try {
            return flight.get();
        } catch (OrekitException | OrekitIllegalArgumentException | MathRuntimeException | OutOfSpanException e) {
            return new Reflight(Double.NaN, Double.NaN, List.of("the plan cannot be flown: " + e.getMessage()));
        }
    }

    List<String> list() {
        return found;
    }

    void require(boolean holds, String format, Object... values) {
        if (!holds) {
            found.add(String.format(Locale.ROOT, format, values));
        }
    }

    void requireSamePosition(String subject, State got, String object, State wanted) {
        double miss = got.position().distance(wanted.position());
        require(miss <= arrival * wanted.position().getNorm(), "%s misses %s by %.6g km", subject, object, miss / 1000);
    }

    void requireSame(String subject, State got, String object, State wanted) {
        requireSamePosition(subject, got, object, wanted);
        double miss = got.velocity().distance(wanted.velocity());
        require(miss <= arrival * wanted.velocity().getNorm(), "%s misses %s by %.6g m/s", subject, object, miss);
    }

    /** Requires an SI value to keep an upper limit. */
    void requireAtMost(String key, double value, double bound, String unit) {
        require(
                value <= bound + Margin.TOLERANCE * Math.abs(bound),
                "%s is broken by %.6g %s",
                key,
                value - bound,
                unit);
    }

    /** Requires the least radius of a path to keep above the surface and the mission's least altitude. */
    void requireAbove(OrbitalMission mission, double radius) {
        double altitude = mission.limits().minAltitude();
        String key = altitude > 0
                ? "limits.min_altitude"
                : "the surface of " + mission.center().key();
        requireAtLeast(key, radius, mission.center().radius() + altitude, "m");
    }

    /** Requires an SI value to keep a lower limit. */
    void requireAtLeast(String key, double value, double bound, String unit) {
        requireAtMost(key, -value, -bound, unit);
    }
}
