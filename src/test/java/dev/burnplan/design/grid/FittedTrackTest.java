package dev.burnplan.design.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.mission.Window;
import java.util.concurrent.atomic.AtomicInteger;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FittedTrackTest {

    private static final Window SPAN = new Window(-3e4, 3e5);

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.95, 1, 3})
    void followsAnyConicAndThenNeverAsksIt(double eccentricity) {
        Track exact = conic(eccentricity);
        AtomicInteger asked = new AtomicInteger();
        FittedTrack fitted = new FittedTrack(
                time -> {
                    asked.incrementAndGet();
                    return exact.at(time);
                },
                SPAN,
                1_000_000);
        int toFit = asked.get();
        assertFollows(exact, fitted);
        assertEquals(toFit, asked.get());
        assertTrue(toFit < 10_000, toFit + " questions");
    }

    @Test
    void neverSmoothsOverAManeuverOrTheEndOfTheData() {
        Track before = conic(0.1);
        Track after = conic(0.1001);
        double[] unknown = Track.pack(new State(Vector3D.NaN, Vector3D.NaN), Vector3D.NaN);
        Track exact = time -> time < -1e4 || time > 2e5 ? unknown : (time < 5e4 ? before : after).at(time);
        assertFollows(exact, new FittedTrack(exact, SPAN, 1_000_000));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 500})
    void leavesToTheTrackWhatItMayNotFit(long questions) {
        assertFollows(conic(0.5), new FittedTrack(conic(0.5), SPAN, questions));
    }

    private static Track conic(double eccentricity) {
        double mu = Body.EARTH.mu();
        return Track.conic(mu, new Elements(7e6, eccentricity, 1, 2, 3, 0).toState(mu), 0);
    }

    /** A piece is checked at its ends, where its error is greatest to first order; twice that is allowed between them. */
    private static void assertFollows(Track exact, FittedTrack fitted) {
        double[] state = new double[6];
        int piece = 0;
        for (int i = 0; i <= 10_000; i++) {
            double time = SPAN.at(i / 10_000.0);
            piece = fitted.piece(time, piece);
            fitted.at(time, piece, state);
            State expected = exact.state(time);
            assertEquals(expected.position().isNaN(), Double.isNaN(state[0]));
            if (!expected.position().isNaN()) {
                assertEquals(
                        0,
                        expected.position().distance(State.of(state).position()),
                        2 * FittedTrack.TOLERANCE * expected.position().getNorm());
                assertEquals(
                        0,
                        expected.velocity().distance(State.of(state).velocity()),
                        2 * FittedTrack.TOLERANCE * expected.velocity().getNorm());
            }
        }
    }
}
