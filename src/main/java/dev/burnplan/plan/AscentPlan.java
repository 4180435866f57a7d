package dev.burnplan.plan;

import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Dimension;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an ascent.
 *
 * @param ascent null if none was found that stays above the ground; the budget and the re-flight are then null too
 */
public record AscentPlan(
        AscentMission mission,
        Verdict verdict,
        @Nullable Ascent ascent,
        @Nullable Budget budget,
        @Nullable Reflight reflight,
        List<Margin> limits,
        SolverReport solver,
        List<String> warnings)
        implements Plan {

    /**
     * What the re-flight measured: where the ideal change of speed went, and the loads on the way. The losses are those
     * of the speed over the ground, so the inertial speed at the end is the ideal one, less the losses, plus
     * {@code rotation}.
     *
     * @param gravity the loss to gravity, less the centrifugal force
     * @param steering the loss to thrust that does not point along the flight
     * @param rotation the inertial speed at the end, less the speed over the ground there
     */
    public record Budget(
            double gravity, double drag, double steering, double rotation, Peak dynamicPressure, Peak acceleration) {}

    /** The extreme value of something along the path, and its time. */
    public record Peak(double time, double value) {}

    public AscentPlan {
        limits = List.copyOf(limits);
        warnings = List.copyOf(warnings);
    }

    /** Says what a small easing of a binding limit is worth. */
    public String priceSentence(Margin margin) {
        return mission.objective().isMaximized()
                ? margin.gainSentence(Dimension.MASS)
                : margin.priceSentence(Dimension.MASS);
    }

    @Override
    public double objective() {
        return ascent == null ? Double.NaN : ascent.objective(mission.objective());
    }
}
