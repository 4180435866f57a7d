package dev.burnplan.design.boundary;

import dev.burnplan.astro.Averaging;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Conversion;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.OrbitalMission;
import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** Converts a mission's states to and from those of their mean elements. A result is NaN where the ephemeris ends. */
public record MeanStates(Averaging averaging, AbsoluteDate epoch) {

    /** Returns the conversions for an end; null if its elements osculate, or the mission's forces make no difference. */
    static @Nullable MeanStates of(boolean mean, OrbitalMission mission, SpaceEnvironment environment) {
        return mean
                        && mission.center() == Body.EARTH
                        && !mission.dynamics().gravityAlone().isKepler()
                ? new MeanStates(new Averaging(mission.dynamics(), environment), mission.epoch())
                : null;
    }

    public Conversion toMean(double time, State osculating) {
        return converted(time, osculating, averaging::differentiateMean);
    }

    public Conversion toOsculating(double time, State mean) {
        return converted(time, mean, averaging::differentiateOsculating);
    }

    private Conversion converted(double time, State state, BiFunction<State, AbsoluteDate, Conversion> conversion) {
        Conversion undefined = Conversion.identity(new State(Vector3D.NaN, Vector3D.NaN));
        try {
            return Math.abs(time) < Constants.JULIAN_CENTURY
                    ? conversion.apply(state, epoch.shiftedBy(time))
                    : undefined;
        } catch (OutOfSpanException e) {
            return undefined;
        }
    }
}
