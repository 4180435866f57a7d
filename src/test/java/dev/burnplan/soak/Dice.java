package dev.burnplan.soak;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Seeded choices of the parts of a mission, in YAML's flow style. An awkward value is as likely as a plain one. */
final class Dice {

    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Joins the entries that are not empty into an object. */
    static String object(String... entries) {
        return Arrays.stream(entries).filter(entry -> !entry.isEmpty()).collect(Collectors.joining(", ", "{", "}"));
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    String maybe(double share, String entry) {
        return chance(share) ? entry : "";
    }

    String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    int count(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    /** Returns a number whose logarithm is uniform. */
    double scale(double low, double high) {
        return Math.exp(between(Math.log(low), Math.log(high)));
    }

    /** Returns one of the awkward values, or else the plain one. */
    double either(double plain, double... awkward) {
        return chance(0.5) ? plain : awkward[random.nextInt(awkward.length)];
    }

    /** Returns a unit vector, uniform over the sphere. */
    Vector3D direction() {
        return new Vector3D(between(0, 2 * Math.PI), Math.asin(between(-1, 1)));
    }

    String angle() {
        return either(between(0, 360), 0, 90, 180, 360) + " deg";
    }

    String inclination() {
        return either(between(0, 100), 0, 1e-7, 90, 179.9999, 180) + " deg";
    }

    /** Returns the entries of a closed orbit's size and shape. */
    String shape(double leastPeriapsisKm) {
        double eccentricity = either(between(0, 0.7), 0, 0, 1e-10, 1e-4, 0.95, 0.999);
        return "periapsis: " + leastPeriapsisKm * scale(1, 5) + " km, e: " + eccentricity;
    }

    /** Returns the entries of a whole orbit, without a place on it. */
    String orbit(double leastPeriapsisKm) {
        return shape(leastPeriapsisKm) + ", i: " + inclination() + ", raan: " + angle() + ", argp: " + angle();
    }

    /** Returns a window of about some days, or one of no width, or one of years. */
    String window(double start, double days) {
        double width = chance(0.7) ? days * scale(0.2, 5) : either(0, 1e-6, 1100);
        return "[" + start + " d, " + (start + width) + " d]";
    }

    /** Returns a speed of about some m/s, or one that is tiny or huge. */
    String speed(double usual) {
        return (chance(0.7) ? usual * scale(0.3, 3) : either(1e-3, 1e7)) + " m/s";
    }
}
