package dev.burnplan.design.tour;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Via;
import dev.burnplan.mission.Window;
import java.util.List;
import java.util.stream.IntStream;
import org.orekit.utils.Constants;

/** Closes the windows that a mission leaves open for the legs of a tour. The measure is the time of a Hohmann transfer. */
final class LegWindows {

    /** Cassini went from Venus to the Earth in 0.37 of it, and New Horizons from Jupiter to Pluto in 0.16. */
    private static final double FASTEST = 0.15;

    /** A return to the same body takes at least half of its period, or nearly. */
    private static final double FASTEST_RETURN = 0.9;

    /** Rosetta took 1.65 of it from the Earth to its comet's aphelion. */
    private static final double SLOWEST = 1.7;

    /** Among the inner planets a leg may go round more than once: for this long, or {@link #MOST_LAPS} if that is less. */
    private static final double LAPPING = 3.2 * Constants.JULIAN_YEAR;

    private static final double MOST_LAPS = 13;

    /** A comet is not followed beyond this multiple of its present distance. */
    private static final double FARTHEST = 6;

    /** Defaults leave this much room about the time that the whole flight must take. */
    private static final double ROOM = 1.25;

    private LegWindows() {}

    /** Returns the default for the leg between two bodies, given a state of each. */
    static Window usual(State from, State to, boolean returns, double mu) {
        double shortest =
                hohmann(Elements.of(from, mu).periapsis() + Elements.of(to, mu).periapsis(), mu);
        double longest = hohmann(farthest(from, mu) + farthest(to, mu), mu);
        return new Window(
                (returns ? FASTEST_RETURN : FASTEST) * shortest,
                Math.max((returns ? ROOM * 2 : SLOWEST) * longest, Math.min(LAPPING, MOST_LAPS * longest)));
    }

    /** Returns the given windows, each open side closed by the usual one, stretched if the whole flight needs that. */
    static List<Window> closed(List<Window> given, List<Window> usual, Window flight) {
        double givenLows = 0;
        double usualLows = 0;
        double givenHighs = 0;
        double usualHighs = 0;
        for (int k = 0; k < given.size(); k++) {
            Window window = given.get(k);
            givenLows += Double.isFinite(window.low()) ? window.low() : 0;
            usualLows += Double.isFinite(window.low()) ? 0 : usual.get(k).low();
            givenHighs += Double.isFinite(window.high()) ? window.high() : 0;
            usualHighs += Double.isFinite(window.high()) ? 0 : usual.get(k).high();
        }
        double shrink = usualLows == 0 ? 1 : Math.min(1, (flight.high() - givenLows) / (ROOM * usualLows));
        double stretch = usualHighs == 0 ? 1 : Math.max(1, ROOM * (flight.low() - givenHighs) / usualHighs);
        return IntStream.range(0, given.size())
                .mapToObj(k -> closed(
                        given.get(k),
                        shrink * usual.get(k).low(),
                        stretch * usual.get(k).high()))
                .toList();
    }

    private static Window closed(Window given, double low, double high) {
        double least = Double.isFinite(given.low()) ? given.low() : Math.min(low, given.high() / 2);
        return new Window(
                Math.max(Via.SHORTEST_LEG, least),
                Double.isFinite(given.high()) ? given.high() : Math.max(high, 2 * least));
    }

    private static double farthest(State state, double mu) {
        Elements orbit = Elements.of(state, mu);
        double radius = state.position().getNorm();
        return orbit.isClosed() ? Math.min(orbit.apoapsis(), FARTHEST * radius) : radius;
    }

    private static double hohmann(double majorAxis, double mu) {
        return Math.PI * Math.sqrt(Math.pow(majorAxis / 2, 3) / mu);
    }
}
