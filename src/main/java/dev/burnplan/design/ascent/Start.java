package dev.burnplan.design.ascent;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A value for every unknown, and the flight that they give. */
record Start(Heading heading, Map<Unknown, Double> values, AscentFlight flight) {

    /** Flies the values, unless they make no flight. */
    static Optional<Start> of(World world, Heading heading, Map<Unknown, Double> values) {
        Program program = Program.of(world, heading, unknown -> Objects.requireNonNull(values.get(unknown)));
        return AscentFlight.of(world, program).map(flight -> new Start(heading, values, flight));
    }

    double value(Unknown unknown) {
        return Objects.requireNonNull(values.get(unknown));
    }
}
