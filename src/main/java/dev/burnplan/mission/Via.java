package dev.burnplan.mission;

import dev.burnplan.astro.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The gravity assists of a rendezvous.
 *
 * @param assists in the order in which they are flown, or else those to choose from
 * @param most null if the sequence is given; otherwise any sequence of up to this many of the assists may be flown
 * @param lastLeg the time from the last assist to the arrival
 */
public record Via(List<Assist> assists, @Nullable Integer most, Window lastLeg) {

    /** No tour has more assists than this. */
    public static final int CEILING = 10;

    /** No search compares more sequences than this, as each takes about a second. */
    public static final int MOST_SEQUENCES = 400;

    /** No leg is shorter than this: crossing a planet's sphere of influence takes longer. */
    public static final double SHORTEST_LEG = 86400;

    /**
     * One flyby.
     *
     * @param flightTime of the leg that ends there
     * @param minAltitude null if the mission leaves it open
     */
    public record Assist(
            Body body, Window flightTime, @Nullable Double minAltitude) {

        /** Above any rocky planet's atmosphere, and about the lowest that missions have flown. */
        private static final double ABOVE_ROCK = 300e3;

        /** A fraction of its radius that is above a giant planet's atmosphere. */
        private static final double ABOVE_GIANT = 0.1;

        /** Returns the least altitude, given or by default. */
        public double floor() {
            if (minAltitude != null) {
                return minAltitude;
            }
            return body.radius() > Body.EARTH.radius() ? ABOVE_GIANT * body.radius() : ABOVE_ROCK;
        }
    }

    public Via {
        assists = List.copyOf(assists);
    }

    /** Returns each sequence that may be flown, shortest first. A choice begins with the flight that has no assist. */
    public List<List<Assist>> sequences() {
        if (most == null) {
            return List.of(assists);
        }
        List<List<Assist>> all = new ArrayList<>(List.of(List.of()));
        for (int i = 0; i < all.size() && all.get(i).size() < most; i++) {
            for (Assist next : assists) {
                List<Assist> longer = new ArrayList<>(all.get(i));
                longer.add(next);
                all.add(List.copyOf(longer));
            }
        }
        return all;
    }

    /** Returns the sequence that passes these bodies, if it may be flown. */
    public Optional<List<Assist>> passing(List<Body> bodies) {
        return sequences().stream()
                .filter(sequence -> sequence.stream().map(Assist::body).toList().equals(bodies))
                .findFirst();
    }

    /** Returns where the mission file has the assist at an index of a sequence. */
    public String key(List<Assist> sequence, int index) {
        return most == null ? "via[" + index + "]" : "via.bodies[" + assists.indexOf(sequence.get(index)) + "]";
    }
}
