package dev.burnplan.plan;

import java.util.List;

/**
 * What an independent flight of a plan found.
 *
 * @param positionMiss the distance from the goal at the end
 * @param velocityMiss the same in velocity; for a flyby, the difference from the velocity that the plan states
 * @param faults each way in which the plan does not do what the mission asks, as a sentence
 * @param warnings what casts doubt on the flight, and is no fault of the plan
 */
public record Reflight(double positionMiss, double velocityMiss, List<String> faults, List<String> warnings) {

    public Reflight {
        faults = List.copyOf(faults);
        warnings = List.copyOf(warnings);
    }

    public Reflight(double positionMiss, double velocityMiss, List<String> faults) {
        this(positionMiss, velocityMiss, faults, List.of());
    }

    public boolean passes() {
        return faults.isEmpty();
    }
}
