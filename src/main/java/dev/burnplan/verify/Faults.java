package dev.burnplan.verify;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.State;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Measurement;
import dev.burnplan.plan.Reflight;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitIllegalArgumentException;

/** Collects what a flight measures, and the ways in which a plan fails its mission. Every test is written so that NaN fails it. */
final class Faults {

    /** A plan arrives to this, relatively, in position and in velocity. */
    static final double ARRIVAL = 1e-6;

    /** The same under perturbations, which two integrations follow less alike. */
    static final double PERTURBED_ARRIVAL = 1e-5;

    private final List<String> found = new ArrayList<>();
    private final Map<String, Measurement> measured = new LinkedHashMap<>();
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

    /** Returns all that was found on a flight that missed its goal by this much. */
    Reflight reflight(double positionMiss, double velocityMiss) {
        return new Reflight(positionMiss, velocityMiss, found, List.of(), List.copyOf(measured.values()));
    }

    /** Notes one value of a quantity, which may have others along the flight. */
    void measure(String key, double value, Window allowed, double tolerance) {
        measured.merge(key, new Measurement(key, value, allowed, tolerance), Measurement::and);
    }

    /** The same for a quantity that the design and the flight find alike, to the tolerance of a limit. */
    void measure(String key, double value, Window allowed) {
        measure(key, value, allowed, Margin.TOLERANCE * Math.max(1, Math.abs(value)));
    }

    /** Notes the misses of a flight that ended at a state, and returns all that was found. */
    Reflight arrived(State end, double positionMiss, double velocityMiss) {
        measure(
                Statements.POSITION_MISS,
                positionMiss,
                Window.OPEN,
                arrival * end.position().getNorm());
        measure(
                Statements.VELOCITY_MISS,
                velocityMiss,
                Window.OPEN,
                arrival * end.velocity().getNorm());
        return reflight(positionMiss, velocityMiss);
    }

    /** Notes an SI value, and requires it to keep the mission's upper limit. */
    void measureAtMost(String key, double value, double bound, String unit) {
        measure(key, value, Window.before(bound));
        requireAtMost(key, value, bound, unit);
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
