package dev.burnplan.soak;

import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.soak.Dice.object;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.State;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * An impulsive mission, with the transformations that must not change its cost.
 *
 * @param keys the entries that no transformation touches, in YAML's flow style
 * @param looser an override that only enlarges the set of allowed plans
 * @param known the objective of a plan that is known to keep every limit; infinite if none is
 */
record ImpulsiveCase(Ends ends, String keys, String looser, double known) {

    static final AbsoluteDate EPOCH =
            new AbsoluteDate(2027, 3, 1, ENVIRONMENT.timeScales().getUTC());

    private static final double MU = Body.EARTH.mu();

    /** The kind, the two ends and the windows. */
    sealed interface Ends {

        String yaml();

        /** Returns the end of the window of arrival; infinite if there is none. */
        default double deadline() {
            return Double.POSITIVE_INFINITY;
        }

        /** Returns the ends turned by an angle, about this axis if the problem is the same about any. */
        default Optional<Ends> rotated(Vector3D axis, double angle) {
            return Optional.empty();
        }

        /** Returns the ends of the same flights with time running backwards. */
        default Optional<Ends> reversed() {
            return Optional.empty();
        }
    }

    /** From a state at the epoch if there is a deadline, else from any point of its orbit. */
    record Transfer(State from, State to, double deadline) implements Ends {

        @Override
        public String yaml() {
            return "kind: transfer, to: " + orbit(to) + ", from: "
                    + (Double.isFinite(deadline) ? state(from, 0) + arriveBy(deadline) : orbit(from));
        }

        @Override
        public Optional<Ends> rotated(Vector3D axis, double angle) {
            Rotation turn = new Rotation(axis, angle, RotationConvention.VECTOR_OPERATOR);
            return Optional.of(new Transfer(from.rotated(turn), to.rotated(turn), deadline));
        }

        @Override
        public Optional<Ends> reversed() {
            return Double.isFinite(deadline)
                    ? Optional.empty()
                    : Optional.of(new Transfer(backwards(to), backwards(from), deadline));
        }
    }

    /** From a state at the epoch, to a target that has its state at the deadline. */
    record Rendezvous(State from, State to, double deadline) implements Ends {

        @Override
        public String yaml() {
            return "kind: rendezvous, from: " + state(from, 0) + ", to: " + state(to, deadline) + arriveBy(deadline);
        }

        @Override
        public Optional<Ends> rotated(Vector3D axis, double angle) {
            Rotation turn = new Rotation(axis, angle, RotationConvention.VECTOR_OPERATOR);
            return Optional.of(new Rendezvous(from.rotated(turn), to.rotated(turn), deadline));
        }

        @Override
        public Optional<Ends> reversed() {
            return Optional.of(new Rendezvous(backwards(to), backwards(from), deadline));
        }
    }

    /** From a state at the epoch to a slot. */
    record Positioning(State from, double longitude, double deadline) implements Ends {

        @Override
        public String yaml() {
            return "kind: geostationary, from: " + state(from, 0) + ", longitude: " + longitude + " rad"
                    + arriveBy(deadline);
        }

        /** The ring is symmetric about its own pole alone. */
        @Override
        public Optional<Ends> rotated(Vector3D axis, double angle) {
            Vector3D pole =
                    GeostationaryRing.slot(longitude, EPOCH, ENVIRONMENT).momentum();
            Rotation turn = new Rotation(pole, angle, RotationConvention.VECTOR_OPERATOR);
            return Optional.of(new Positioning(from.rotated(turn), (longitude + angle) % (2 * Math.PI), deadline));
        }
    }

    /** Ends that follow an ephemeris, and so have no symmetry. */
    record Named(String yaml) implements Ends {}

    /** Returns the mission between some ends. */
    String yaml(Ends between) {
        return object("epoch: " + ENVIRONMENT.utc(EPOCH), between.yaml(), keys);
    }

    /** The order of a list of burns, the soonest arrival and a flyby all tell the future from the past. */
    boolean isReversible() {
        return !keys.contains("burns: [") && !keys.contains("minimize") && !keys.contains("arrival");
    }

    private static State backwards(State state) {
        return new State(state.position(), state.velocity().negate());
    }

    private static String arriveBy(double deadline) {
        return ", arrive: [0, " + deadline + " s]";
    }

    private static String state(State state, double time) {
        return object(
                "epoch: " + time + " s",
                "position: " + vector(state.position(), "m"),
                "velocity: " + vector(state.velocity(), "m/s"));
    }

    private static String vector(Vector3D vector, String unit) {
        return DoubleStream.of(vector.toArray())
                .mapToObj(part -> part + " " + unit)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String orbit(State state) {
        Elements orbit = Elements.of(state, MU);
        return object(
                "periapsis: " + orbit.periapsis() + " m, e: " + orbit.eccentricity(),
                "i: " + orbit.inclination() + " rad, raan: " + orbit.node() + " rad",
                "argp: " + orbit.argument() + " rad");
    }
}
