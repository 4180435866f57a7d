package dev.burnplan.design.ascent;

import dev.burnplan.astro.State;
import dev.burnplan.design.ascent.Leg.Violation;
import dev.burnplan.design.ascent.Program.Command;
import dev.burnplan.mission.AscentMission.Injection;
import dev.burnplan.mission.AscentMission.PathLimit;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;

/** A program, flown from the pad. */
record AscentFlight(World world, Program program, List<Leg> legs) {

    /** Flies a program, unless it burns more than the rocket weighs or cannot be integrated. */
    static Optional<AscentFlight> of(World world, Program program) {
        List<Leg> legs = new ArrayList<>();
        FieldVector3D<Gradient> position = program.position();
        FieldVector3D<Gradient> velocity = program.velocity();
        for (Command command : program.commands()) {
            if (!(command.mass().getValue() > 0 && command.endMass().getValue() > 0)) {
                return Optional.empty();
            }
            try {
                legs.add(new Leg(world, position, velocity, command));
            } catch (MathRuntimeException lost) {
                return Optional.empty();
            }
            position = legs.get(legs.size() - 1).position();
            velocity = legs.get(legs.size() - 1).velocity();
        }
        return Optional.of(new AscentFlight(world, program, legs));
    }

    Leg last() {
        return legs.get(legs.size() - 1);
    }

    /**
     * Returns the peak on each leg of what a limit bounds, negated for a lower limit. A leg that is over before the limit
     * begins to hold takes the value at that time, so that none jumps as the times move.
     */
    List<Gradient> peaks(PathLimit limit) {
        Onset onset = onset(limit);
        Leg first = legs.get(onset.leg());
        List<Gradient> peaks = new ArrayList<>(Collections.nCopies(onset.leg(), first.at(limit, onset.share())));
        peaks.add(first.peak(limit, onset.share()));
        legs.stream().skip(onset.leg() + 1L).forEach(leg -> peaks.add(leg.peak(limit, zero())));
        return peaks;
    }

    /** Returns where what a limit bounds exceeds a level, over all the time that the limit holds. */
    Violation violation(PathLimit limit, double level) {
        Onset onset = onset(limit);
        Violation sum = legs.get(onset.leg()).violation(limit, level, onset.share());
        for (Leg leg : legs.subList(onset.leg() + 1, legs.size())) {
            sum = sum.plus(leg.violation(limit, level, zero()));
        }
        return sum;
    }

    /** Where a limit begins to hold: on which leg, and at what share of it. */
    private record Onset(int leg, Gradient share) {}

    private Onset onset(PathLimit limit) {
        if (limit != PathLimit.MIN_ALTITUDE) {
            return new Onset(0, zero());
        }
        Double after = world.mission().minAltitudeAfter();
        Gradient left = zero().add(after == null ? 0 : after);
        for (int i = 0; i < legs.size(); i++) {
            Command command = legs.get(i).command();
            if (after == null && command.stage() > 0) {
                return new Onset(i, zero());
            }
            if (after != null && left.getValue() < command.duration().getValue()) {
                return new Onset(i, left.divide(command.duration()));
            }
            left = left.subtract(command.duration());
        }
        return new Onset(legs.size() - 1, zero().add(1));
    }

    private Gradient zero() {
        return program.payload().getField().getZero();
    }

    /** Returns the greatest of the {@link #peaks}. */
    double peak(PathLimit limit) {
        return peaks(limit).stream().mapToDouble(Gradient::getValue).max().orElseThrow();
    }

    /** Returns how far each leg goes under the ground. The pad, which may lie on it, is left to {@link #lift}. */
    List<Gradient> depths() {
        List<Gradient> depths = new ArrayList<>(List.of(legs.get(0).peakAfterStart(PathLimit.MIN_ALTITUDE)));
        legs.stream().skip(1).forEach(leg -> depths.add(leg.peak(PathLimit.MIN_ALTITUDE, zero())));
        return depths;
    }

    /** Returns the upward acceleration at lift-off. */
    Gradient lift() {
        Command first = program.commands().get(0);
        double radius = world.pad().position().getNorm();
        double centrifugal = world.spin().crossProduct(world.pad().position()).getNormSq() / radius;
        Gradient upward = first.from().dotProduct(program.position()).divide(radius);
        return first.thrust().divide(first.mass()).multiply(upward).add(centrifugal - world.gravity());
    }

    /** Returns a part of the state at the end of a leg. */
    Gradient measure(Injection what, Leg leg) {
        FieldVector3D<Gradient> position = leg.position();
        FieldVector3D<Gradient> velocity = leg.velocity();
        return switch (what) {
            case ALTITUDE -> position.getNorm().subtract(world.earth().radius());
            case SPEED -> velocity.getNorm();
            case FLIGHT_PATH_ANGLE ->
                position.dotProduct(velocity).atan2(Instant.length(position.crossProduct(velocity)));
        };
    }

    /** Returns the altitude of the final orbit's periapsis. */
    Gradient periapsisAltitude() {
        FieldVector3D<Gradient> position = last().position();
        FieldVector3D<Gradient> velocity = last().velocity();
        FieldVector3D<Gradient> momentum = position.crossProduct(velocity);
        double mu = world.earth().mu();
        Gradient eccentricity = Instant.length(
                velocity.crossProduct(momentum).scalarMultiply(1 / mu).subtract(position.normalize()));
        return momentum.getNormSq()
                .divide(eccentricity.add(1).multiply(mu))
                .subtract(world.earth().radius());
    }

    State end() {
        return state(last().position(), last().velocity());
    }

    Ascent toAscent() {
        double time = program.liftOff().getValue();
        Waypoint start = new Waypoint(time, state(program.position(), program.velocity()));
        List<Ascent.Arc> arcs = new ArrayList<>();
        for (Leg leg : legs) {
            Command command = leg.command();
            // A solver holds a stage's last phase to zero only within its tolerance.
            double duration = Math.max(0, command.duration().getValue());
            arcs.add(new Ascent.Arc(
                    command.stage(),
                    time,
                    duration,
                    command.throttle().getValue(),
                    command.thrust().getValue(),
                    command.mass().getValue(),
                    command.flow().getValue() * duration,
                    command.from().toVector3D(),
                    command.to().toVector3D(),
                    state(leg.position(), leg.velocity())));
            time += duration;
        }
        return new Ascent(
                start,
                program.payload().getValue(),
                program.loads().stream().map(Gradient::getValue).toList(),
                arcs);
    }

    private static State state(FieldVector3D<Gradient> position, FieldVector3D<Gradient> velocity) {
        return new State(position.toVector3D(), velocity.toVector3D());
    }
}
