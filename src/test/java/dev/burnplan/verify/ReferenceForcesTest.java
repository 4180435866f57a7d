package dev.burnplan.verify;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** The forces against what satellites are known to do. */
class ReferenceForcesTest {

    private static final double MU = Body.EARTH.mu();
    private static final double DAY = Constants.JULIAN_DAY;
    private static final AbsoluteDate EPOCH =
            new AbsoluteDate("2027-03-01T00:00:00", ENVIRONMENT.timeScales().getUTC());
    private static final ReferenceFrame SPACE = ReferenceFrame.standard(Body.EARTH);
    private static final ReferenceFrame OF_DATE = new ReferenceFrame(Body.EARTH, Axes.TOD);
    private static final Dynamics FULL = Dynamics.full(Body.EARTH, false);

    /**
     * Soop, Handbook of Geostationary Orbits (1994): the stable point is at 75.1 E, and 15 degrees from it the longitude
     * accelerates by about 0.001 degrees a day each day, which in 60 days gives 1.8 degrees.
     */
    @ParameterizedTest
    @CsvSource({"60, 1.8", "90, -1.8"})
    void anAbandonedSlotFallsTowardsTheStablePoint(double east, double expected) {
        AbsoluteDate later = EPOCH.shiftedBy(60 * DAY);
        State end = coast(FULL, atRest(east), EPOCH, later);
        assertEquals(expected, Math.toDegrees(GeostationaryRing.longitude(end, later, ENVIRONMENT)) - east, 0.5);
    }

    /** Soop again: 0.75 to 0.95 degrees a year, by the place of the Moon's node. */
    @Test
    void theSunAndTheMoonTiltItsOrbit() {
        AbsoluteDate later = EPOCH.shiftedBy(Constants.JULIAN_YEAR);
        State end = ENVIRONMENT.convert(coast(FULL, atRest(60), EPOCH, later), later, SPACE, OF_DATE);
        assertEquals(0.85, Math.toDegrees(Elements.of(end, MU).inclination()), 0.10);
    }

    /**
     * The node of a sun-synchronous orbit follows the mean Sun, 0.9856 degrees a day; at 700 km that takes 98.19 degrees
     * (Vallado 2013, eq. 9-37). These are mean elements, which the osculating a and i equal 45 degrees from the node.
     */
    @Test
    void aSunSynchronousNodeFollowsTheSun() {
        Elements start = new Elements(Body.EARTH.radius() + 700e3, 0, Math.toRadians(98.19), 1, 0, Math.PI / 4);
        AbsoluteDate later = EPOCH.shiftedBy(10 * DAY);
        State end = coast(Dynamics.J2, ENVIRONMENT.convert(start.toState(MU), EPOCH, OF_DATE, SPACE), EPOCH, later);
        double turn =
                Elements.of(ENVIRONMENT.convert(end, later, SPACE, OF_DATE), MU).node() - start.node();
        assertEquals(0.9856, Math.toDegrees(turn) / 10, 0.003);
    }

    /** King-Hele: a circular orbit sinks at rho B sqrt(mu a). Harris and Priester give 2.2 to 7.5e-12 kg/m3 at 400 km. */
    @Test
    void dragLowersAnOrbit() {
        double radius = Body.EARTH.radius() + 400e3;
        State start = new Elements(radius, 0, 0, 0, 0, 0).toState(MU);
        State end = coast(new Dynamics(0, 0, List.of(), 0, 2), start, EPOCH, EPOCH.shiftedBy(DAY));
        double sinking = (radius - Elements.of(end, MU).semiMajorAxis()) / DAY;
        double density = sinking / (2 * 10.0 / 1000 * Math.sqrt(MU * radius));
        assertTrue(2.2e-12 < density && density < 7.5e-12, "the density was " + density);
    }

    /** Soop: sunlight's acceleration f drives the eccentricity at 3 f / 2 v. In June it is out of the plane by 23 degrees. */
    @Test
    void sunlightMakesASlotEccentric() {
        AbsoluteDate june = EPOCH.shiftedBy(112 * DAY);
        double period = 2 * Math.PI / GeostationaryRing.RATE;
        State start = new Elements(GeostationaryRing.RADIUS, 0, 0, 0, 0, 0).toState(MU);
        State end = coast(new Dynamics(0, 0, List.of(), 1.5, 0), start, june, june.shiftedBy(period));
        double push = 4.56e-6 / (1.016 * 1.016) * 1.5 * 10 / 1000 * Math.cos(Math.toRadians(23.44));
        double expected = 1.5 * push / start.velocity().getNorm() * period;
        assertEquals(expected, Elements.of(end, MU).eccentricity(), 0.01 * expected);
    }

    private static State atRest(double east) {
        double longitude = Math.toRadians(east);
        return GeostationaryRing.slot(longitude, EPOCH, ENVIRONMENT)
                .scaled(GeostationaryRing.driftFreeScale(
                        longitude,
                        EPOCH,
                        ENVIRONMENT,
                        (state, day) -> coast(FULL, state, EPOCH, EPOCH.shiftedBy(day))));
    }

    /** Flies a tonne with an area of 10 square metres. */
    private static State coast(Dynamics dynamics, State state, AbsoluteDate from, AbsoluteDate to) {
        ReferenceForces forces = ReferenceForces.of(Body.EARTH, dynamics, 10, ENVIRONMENT);
        return new ArcIntegrator(forces, from, state, 1000, null).propagate(to);
    }
}
