package dev.burnplan.bench;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Prints a JPL small-body CSV of invented near-Earth asteroids, the same on every run. It needs no build:
 * {@code java MakeCatalog.java 500}.
 */
public final class MakeCatalog {

    private MakeCatalog() {}

    public static void main(String[] arguments) {
        SplittableRandom random = new SplittableRandom(1);
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        out.println("full_name,epoch,e,a,i,om,w,ma");
        for (int number = 1; number <= Integer.parseInt(arguments[0]); number++) {
            double axis = random.nextDouble(0.7, 2.8);
            // A near-Earth asteroid has its perihelion within 1.3 au.
            double eccentricity = random.nextDouble(Math.max(0.02, 1 - 1.3 / axis), 0.8);
            out.printf(
                    Locale.ROOT,
                    "Invented %d,2461000.5,%.12f,%.12f,%.9f,%.9f,%.9f,%.9f%n",
                    number,
                    eccentricity,
                    axis,
                    Math.min(70, 12 * random.nextExponential()),
                    random.nextDouble(360),
                    random.nextDouble(360),
                    random.nextDouble(360));
        }
        out.flush();
    }
}
