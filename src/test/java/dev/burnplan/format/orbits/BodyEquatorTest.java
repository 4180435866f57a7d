package dev.burnplan.format.orbits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.format.orbits.entry.Motion;
import java.nio.file.Path;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;

/** Horizons' "body equator and node of date" needs no ephemeris. */
class BodyEquatorTest {

    @Test
    void aTableBeyondTheEphemerisGivesItsState() {
        Motion motion = OrbitFile.select(
                        Path.of("src/test/resources/faults/horizons-2077.txt"), null, Missions.ENVIRONMENT)
                .motion();
        State state = motion.state(motion.epoch(), new ReferenceFrame(Body.MARS, Axes.ICRF), Missions.ENVIRONMENT);
        assertEquals(9000e3, state.position().getNorm(), 1e-6);
        // The row lies on the node and moves in the equator, so its momentum is the pole, extrapolated here from
        // Orekit.
        Vector3D early = pole(2000);
        Vector3D expected = early.add(77.9 / 40, pole(2040).subtract(early));
        assertEquals(0, state.position().getZ(), 1e-6);
        assertTrue(Vector3D.angle(expected, state.momentum()) < 1e-6);
    }

    private static Vector3D pole(int year) {
        DataContext context = Missions.ENVIRONMENT.context();
        return context.getCelestialBodies()
                .getMars()
                .getInertiallyOrientedFrame()
                .getStaticTransformTo(
                        context.getFrames().getGCRF(),
                        new AbsoluteDate(
                                year, 1, 1, Missions.ENVIRONMENT.timeScales().getTT()))
                .transformVector(Vector3D.PLUS_K);
    }
}
