package dev.burnplan.verify;

import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Measurement;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.SegmentsPlan;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares what a plan states about its flight with what the re-flight measured. A statement for which there is no
 * measurement passes, since a later version may know limits that this one does not.
 */
public final class Statements {

    static final String ARRIVAL_SPEED = "arrival_speed_km_s";
    static final String POSITION_MISS = "reflight.position_miss_km";
    static final String VELOCITY_MISS = "reflight.velocity_miss_km_s";

    private final List<Measurement> measurements;
    private final Faults faults = new Faults();

    private Statements(List<Measurement> measurements) {
        this.measurements = measurements;
    }

    /** Adds a fault for each wrong statement. A flight that has failed gets none: they would only repeat its cause. */
    public static Reflight check(Plan plan, Reflight flown) {
        return flown.passes() ? flown.with(new Statements(flown.measurements()).faults(plan), List.of()) : flown;
    }

    private List<String> faults(Plan plan) {
        if (plan instanceof OrbitalPlan orbital && orbital.trajectory() != null) {
            checkValue(ARRIVAL_SPEED, orbital.trajectory().arrivalSpeed(), Dimension.SPEED);
            checkMisses(orbital.reflight());
            boolean isTour = orbital.mission() instanceof ImpulsiveMission mission && mission.via() != null;
            orbital.evidence().limits().stream()
                    .filter(margin -> !(isTour && understatesGap(margin)))
                    .forEach(this::checkLimit);
        } else if (plan instanceof AscentPlan ascent) {
            checkMisses(ascent.reflight());
            ascent.limits().forEach(this::checkLimit);
        } else if (plan instanceof SegmentsPlan segments) {
            segments.limits().forEach(this::checkLimit);
        }
        return faults.list();
    }

    /** The gap that a tour states may be that to a burn which its solver made zero, and which the plan leaves out. */
    private boolean understatesGap(Margin margin) {
        return margin.limit().key().equals("limits.gap")
                && !margin.isBroken()
                && find("limits.gap")
                        .filter(found -> margin.value() < found.least() - found.tolerance())
                        .isPresent();
    }

    private void checkMisses(@Nullable Reflight stated) {
        if (stated != null && stated.passes()) {
            checkValue(POSITION_MISS, stated.positionMiss(), Dimension.LENGTH);
            checkValue(VELOCITY_MISS, stated.velocityMiss(), Dimension.SPEED);
        }
    }

    private void checkValue(String key, double stated, Dimension dimension) {
        find(key).ifPresent(found -> compare(key, stated, found.least(), found.tolerance(), dimension));
    }

    private void checkLimit(Margin margin) {
        Limit limit = margin.limit();
        find(limit.key()).ifPresent(found -> {
            compare(
                    "the value of " + limit.key(),
                    margin.value(),
                    found.against(limit),
                    found.tolerance(),
                    limit.dimension());
            faults.require(
                    isOfMission(limit, found.allowed(), found.tolerance()),
                    "the bound of %s is stated as %s, which is not the mission's",
                    limit.key(),
                    limit.dimension().show(limit.bound()));
        });
    }

    /** A default only narrows what the mission allows, and so does a time that other windows fix. */
    private static boolean isOfMission(Limit limit, Window allowed, double tolerance) {
        DoubleStream bounds = limit.isDefault() || limit.side() == Limit.Side.FIXED
                ? DoubleStream.of(allowed.clamp(limit.bound()))
                : DoubleStream.of(allowed.low(), allowed.high());
        return bounds.anyMatch(bound -> Math.abs(limit.bound() - bound) <= tolerance);
    }

    private void compare(String what, double stated, double found, double tolerance, Dimension dimension) {
        faults.require(
                Math.abs(stated - found) <= tolerance,
                "%s is stated as %s, and the flight gives %s",
                what,
                dimension.show(stated),
                dimension.show(found));
    }

    private Optional<Measurement> find(String key) {
        return measurements.stream().filter(found -> found.key().equals(key)).findFirst();
    }
}
