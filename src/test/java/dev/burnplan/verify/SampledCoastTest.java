package dev.burnplan.verify;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;

/** A long coast is interpolated from its samples, and a short one by Orekit: the two must agree. */
class SampledCoastTest {

    private static final AbsoluteDate DATE =
            new AbsoluteDate("2027-03-21T00:00:00", ENVIRONMENT.timeScales().getUTC());

    @ParameterizedTest
    @CsvSource({"6.8e6, 0.001", "6.65e6, 0.73", "4.216e7, 0"})
    void followsTheIntegration(double periapsis, double eccentricity) {
        Elements orbit = new Elements(periapsis, eccentricity, 0.5, 1, 2, 0.5);
        double period = orbit.period(Body.EARTH.mu());
        ReferenceForces forces = ReferenceForces.of(Body.EARTH, Dynamics.full(Body.EARTH, true), 5, ENVIRONMENT);
        ArcIntegrator coast = new ArcIntegrator(forces, DATE, orbit.toState(Body.EARTH.mu()), 500, null);
        AbsoluteDate end = DATE.shiftedBy(10.3 * period);
        Function<AbsoluteDate, State> sampled = coast.denseOutput(end);
        Function<AbsoluteDate, State> dense = coast.denseOutput(DATE.shiftedBy(1.1 * period));
        for (int i = 0; i <= 1000; i++) {
            AbsoluteDate date = DATE.shiftedBy(i * period / 1000);
            assertEquals(
                    0, sampled.apply(date).position().distance(dense.apply(date).position()), 0.02);
            assertEquals(
                    0, sampled.apply(date).velocity().distance(dense.apply(date).velocity()), 2e-4);
        }
        assertEquals(
                0, sampled.apply(end).position().distance(coast.propagate(end).position()), 1e-6);
        assertEquals(
                0, sampled.apply(end).velocity().distance(coast.propagate(end).velocity()), 1e-6);
    }
}
