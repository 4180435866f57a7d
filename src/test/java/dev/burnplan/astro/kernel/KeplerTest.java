package dev.burnplan.astro.kernel;

import static dev.burnplan.astro.Conics.MU;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.astro.Conics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class KeplerTest {

    @Provide
    Arbitrary<Elements> conics() {
        return Conics.any();
    }

    /** From a second to a hundred low revolutions, forwards and backwards. */
    @Provide
    Arbitrary<Double> durations() {
        return Conics.between(-5.8, 5.8).map(power -> Math.copySign(Math.pow(10, Math.abs(power)), power));
    }

    /** Near a parabola Orekit's own elements lose the last digits, which sets the tolerance. */
    @Property(tries = 2000, seed = "1")
    void agreesWithOrekit(@ForAll("conics") Elements orbit, @ForAll("durations") double duration) {
        State start = orbit.toState(MU);
        assertEquals(
                0, Conics.difference(Conics.byOrekit(start, duration), Kepler.propagate(MU, start, duration)), 1e-8);
    }

    @Property(tries = 300, seed = "2")
    void transitionMatrixAgreesWithDifferences(@ForAll("conics") Elements orbit, @ForAll("durations") double time) {
        double duration = time / 10;
        State state = orbit.toState(MU);
        double[][] matrix = new Kepler(MU, state.toArray(), duration).transitionMatrix();
        for (int j = 0; j < 6; j++) {
            double step = 1e-7 * (j < 3 ? state.position() : state.velocity()).getNorm();
            double[] above = state.toArray();
            double[] below = state.toArray();
            above[j] += step;
            below[j] -= step;
            State high = State.of(new Kepler(MU, above, duration).end());
            State low = State.of(new Kepler(MU, below, duration).end());
            State linear = new State(
                    low.position().add(2 * step, new Vector3D(matrix[0][j], matrix[1][j], matrix[2][j])),
                    low.velocity().add(2 * step, new Vector3D(matrix[3][j], matrix[4][j], matrix[5][j])));
            assertEquals(0, Conics.difference(high, linear), 1e-5 * Conics.difference(high, low));
        }
    }

    @Property(tries = 500, seed = "3")
    void timeSincePeriapsisLeadsBackToIt(@ForAll("conics") Elements orbit) {
        State back = Kepler.propagate(MU, orbit.toState(MU), -orbit.timeSincePeriapsis(MU));
        assertEquals(0, Conics.difference(orbit.at(0).toState(MU), back), 1e-12);
    }

    /** Barker's equation: a quarter turn from periapsis takes (4/3) sqrt(2 q^3 / mu). */
    @Test
    void followsAnExactParabola() {
        Elements parabola = new Elements(7e6, 1, 0.3, 1, 2, 0);
        double quarter = 4.0 / 3 * Math.sqrt(2 * Math.pow(7e6, 3) / MU);
        State there = Kepler.propagate(MU, parabola.toState(MU), quarter);
        assertEquals(0, Conics.difference(parabola.at(Math.PI / 2).toState(MU), there), 1e-13);
    }

    /** Vallado, Fundamentals of Astrodynamics and Applications, example 2-4, to the digits printed. */
    @Test
    void givesVallado24() {
        State start = State.of(new double[] {1131340, -2282343, 6672423, -5643.05, 4303.33, 2428.79});
        State printed = State.of(new double[] {-4219752.7, 4363029.2, -3958766.6, 3689.866, -1916.735, -6112.511});
        assertEquals(0, Conics.difference(printed, Kepler.propagate(MU, start, 2400)), 2e-7);
    }
}
