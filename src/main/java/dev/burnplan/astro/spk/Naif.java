package dev.burnplan.astro.spk;

import dev.burnplan.astro.Body;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** NAIF's numbers for bodies, which SPICE and Horizons share ("NAIF Integer ID codes"). */
public final class Naif {

    public static final int EARTH_MOON_BARYCENTRE = 3;

    private static final List<String> SYSTEMS = List.of(
            "Solar system",
            "Mercury",
            "Venus",
            "Earth-Moon",
            "Mars",
            "Jupiter",
            "Saturn",
            "Uranus",
            "Neptune",
            "Pluto");

    private static final Map<Integer, List<String>> MOONS = Map.of(
            4, List.of("Phobos", "Deimos"),
            5, List.of("Io", "Europa", "Ganymede", "Callisto", "Amalthea"),
            6, List.of("Mimas", "Enceladus", "Tethys", "Dione", "Rhea", "Titan", "Hyperion", "Iapetus", "Phoebe"),
            7, List.of("Ariel", "Umbriel", "Titania", "Oberon", "Miranda"),
            8, List.of("Triton", "Nereid"),
            9, List.of("Charon"));

    private Naif() {}

    /** Returns the number of a body. For a planet other than the Earth, it is that of its system's barycentre. */
    public static int number(Body body) {
        return switch (body) {
            case SSB -> 0;
            case SUN -> 10;
            case EARTH -> 399;
            case MOON -> 301;
            default -> SYSTEMS.indexOf(capitalized(body));
        };
    }

    /** Returns the body of a number, taking a planet's centre and its system's barycentre as one. */
    public static Optional<Body> body(int number) {
        int system = number != 399 && 100 < number && number < 1000 && number % 100 == 99 ? number / 100 : number;
        return Arrays.stream(Body.values())
                .filter(body -> number(body) == system)
                .findFirst();
    }

    /** Returns the name of a barycentre, the Sun, a planet or a large moon, or the number of an asteroid. */
    public static Optional<String> name(int number) {
        if (0 <= number && number < SYSTEMS.size()) {
            return Optional.of(SYSTEMS.get(number) + " barycenter");
        }
        for (int base : new int[] {2_000_000, 20_000_000}) {
            if (base < number && number < base + base / 2) {
                return Optional.of("Asteroid " + (number - base));
            }
        }
        List<String> moons = MOONS.getOrDefault(number / 100, List.of());
        return 1 <= number % 100 && number % 100 <= moons.size()
                ? Optional.of(moons.get(number % 100 - 1))
                : body(number).map(Naif::capitalized);
    }

    static String typeName(int type) {
        return switch (type) {
            case 1 -> "modified difference arrays";
            case 5 -> "two-body propagation";
            case 8, 9 -> "Lagrange interpolation";
            case 10 -> "two-line elements";
            case 12 -> "Hermite interpolation at equal steps";
            case 14 -> "Chebyshev polynomials at unequal steps";
            case 15 -> "precessing conic";
            case 17 -> "equinoctial elements";
            case 18, 19 -> "ESOC interpolation";
            case 20 -> "Chebyshev polynomials of velocity";
            default -> "unknown";
        };
    }

    private static String capitalized(Body body) {
        return body.name().charAt(0) + body.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
