package dev.burnplan.astro;

import dev.burnplan.Missions;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.time.AbsoluteDate;

/** Random conics about the Earth, the awkward ones among them, and Orekit's way along them. */
public final class Conics {

    public static final double MU = Body.EARTH.mu();
    public static final Frame FRAME = Missions.ENVIRONMENT.context().getFrames().getGCRF();
    public static final AbsoluteDate DATE = Missions.ENVIRONMENT.timeScales().getJ2000Epoch();

    private Conics() {}

    /** Circular, elliptic, near-parabolic and hyperbolic; equatorial, polar and retrograde. */
    public static Arbitrary<Elements> any() {
        Arbitrary<Double> eccentricity =
                Arbitraries.oneOf(Arbitraries.of(0.0, 0.9999, 1.0001), between(0, 0.95), between(1.05, 4));
        Arbitrary<Double> inclination = Arbitraries.oneOf(Arbitraries.of(0.0, Math.PI / 2, Math.PI), between(0, 3.14));
        return Combinators.combine(
                        between(6.6e6, 5e7),
                        eccentricity,
                        inclination,
                        between(0, 6.28),
                        between(0, 6.28),
                        between(-1.5, 1.5))
                .as(Elements::new);
    }

    public static Arbitrary<Double> between(double low, double high) {
        return Arbitraries.randomValue(random -> low + (high - low) * random.nextDouble());
    }

    /** Orekit's orbits are singular when retrograde and equatorial, so the coast is flown in an inclined plane. */
    public static State byOrekit(State start, double duration) {
        Rotation toPlane = new Rotation(start.momentum(), new Vector3D(0, 1, 1));
        CartesianOrbit orbit = new CartesianOrbit(start.rotated(toPlane).toCoordinates(), FRAME, DATE, MU);
        return State.of(orbit.shiftedBy(duration).getPVCoordinates()).rotated(toPlane.revert());
    }

    /** Returns the greater of the relative differences in position and in velocity. */
    public static double difference(State one, State other) {
        return Math.max(
                one.position().distance(other.position()) / one.position().getNorm(),
                one.velocity().distance(other.velocity()) / one.velocity().getNorm());
    }
}
