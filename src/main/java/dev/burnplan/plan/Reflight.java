package dev.burnplan.plan;

import java.util.List;
import java.util.stream.Stream;

/**
 * What an independent flight of a plan found.
 *
 * @param positionMiss the distance from the goal at the end
 * @param velocityMiss the same in velocity; for a flyby, the difference from the velocity that the plan states
 * @param faults each way in which the plan does not do what the mission asks, as a sentence
 * @param warnings what casts doubt on the flight, and is no fault of the plan
 * @param measurements of what a plan states beside its path; a plan file does not keep them
 */
public record Reflight(
        double positionMiss,
        double velocityMiss,
        List<String> faults,
        List<String> warnings,
        List<Measurement> measurements) {

    public Reflight {
        faults = List.copyOf(faults);
        warnings = List.copyOf(warnings);
        measurements = List.copyOf(measurements);
    }

    public Reflight(double positionMiss, double velocityMiss, List<String> faults, List<String> warnings) {
        this(positionMiss, velocityMiss, faults, warnings, List.of());
    }

    public Reflight(double positionMiss, double velocityMiss, List<String> faults) {
        this(positionMiss, velocityMiss, faults, List.of());
    }

    /** Returns the same findings with more faults and more warnings. */
    public Reflight with(List<String> moreFaults, List<String> moreWarnings) {
        return new Reflight(
                positionMiss,
                velocityMiss,
                Stream.concat(faults.stream(), moreFaults.stream()).toList(),
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
                measurements);
    }

    public boolean passes() {
        return faults.isEmpty();
    }
}
