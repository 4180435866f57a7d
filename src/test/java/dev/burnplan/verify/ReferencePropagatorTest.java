package dev.burnplan.verify;

import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.Missions.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.State;
import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Step;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory.Waypoint;
import dev.burnplan.verify.ReferencePropagator.Segment;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/**
 * The end states come from an independent integration without Orekit: SciPy's DOP853 at a tolerance of 1e-12, with its
 * own EGM96 to degree and order 8, its own DE405 reader for the Sun and the Moon, and IAU 1976 precession with four
 * terms of nutation. That orientation of the Earth is good to about an arcsecond, which sets the tolerances: it moves
 * these orbits by centimetres.
 */
class ReferencePropagatorTest {

    private static final String MISSION = "{kind: transfer, epoch: 2027-03-01T00:00:00Z, from: {altitude: 400 km},"
            + " to: {altitude: 500 km}, spacecraft: {mass: 2000 kg, isp: 320 s}}";
    private static final double EXHAUST = 320 * 9.80665;
    private static final double HOUR = 3600;
    private static final State LOW = state(6800e3, 0, 0, 0, 4750, 6000);

    @Test
    void aLowOrbitUnderJ2() {
        assertEnds(
                state(5023528.625, -2910611.129, -3532307.185, 5161.830070, 3439.479900, 4484.782799),
                fly("j2", LOW, 6 * HOUR),
                0.1);
    }

    @Test
    void aLowOrbitUnderAllForces() {
        assertEnds(
                state(5023877.228, -2909942.220, -3531984.455, 5161.096765, 3440.293821, 4485.316596),
                fly("full", LOW, 6 * HOUR),
                0.1);
    }

    @Test
    void aTransferOrbit() {
        assertEnds(
                state(-38843534.348, 5903783.784, 664423.466, -927.192638, -1582.439358, -188.718083),
                fly("full", state(6628e3, 0, 0, 0, 10100, 1200), 24 * HOUR),
                0.1);
    }

    @Test
    void tenDaysOfAGeostationaryOrbit() {
        assertEnds(
                state(41519540.471, 7335858.519, -12340.945, -534.849553, 3027.941798, -0.336912),
                fly("full", state(42164e3, 0, 0, 0, 3074.7, 0), 240 * HOUR),
                0.1);
    }

    @Test
    void anInertialBurnAtApogee() {
        ThrustArc arc = new ThrustArc(0, HOUR, new Vector3D(100, -400, 50), ThrustFrame.INERTIAL, 2000, EXHAUST);
        assertEnds(
                state(-40170339.220, -7096489.406, -535796.252, 1031.929830, -2354.995754, -91.121936),
                fly("full", state(-42000e3, 0, 0, 0, -1600, -200), HOUR, arc),
                0.01);
    }

    @Test
    void aLowThrustArcInTheRtnFrame() {
        ThrustArc arc = new ThrustArc(0, 6 * HOUR, new Vector3D(0.5, 2, 1), ThrustFrame.RTN, 2000, EXHAUST);
        assertEnds(
                state(4546225.253, -3230557.300, -3950390.982, 5705.405350, 3071.518892, 4032.496485),
                fly("full", LOW, 6 * HOUR, arc),
                0.1);
    }

    /** The arc states a wrong mass, which the flight must ignore, and has an engine of its own. */
    @Test
    void massIsCarriedFromStepToStep() {
        Burn burn = new Burn(100, LOW, new Vector3D(0, 0, 50), 50);
        ThrustArc arc = new ThrustArc(200, 600, new Vector3D(0, 10, 0), ThrustFrame.RTN, 999, 30000);
        double expected = 2000 * Math.exp(-50 / EXHAUST) - 10.0 * 600 / 30000;
        assertEquals(expected, fly("kepler", LOW, HOUR, burn, arc).mass(), 1e-9);
    }

    private static FlightState fly(String dynamics, State start, double duration, Step... steps) {
        List<Segment> flight = new ReferencePropagator(read(MISSION, "dynamics=" + dynamics), ENVIRONMENT)
                .fly(new Waypoint(0, start), List.of(steps), duration);
        return flight.get(flight.size() - 1).end();
    }

    /** The tolerance of the velocity is that of the position times the angular rate of a low orbit. */
    private static void assertEnds(State expected, FlightState end, double metres) {
        assertEquals(0, expected.position().distance(end.state().position()), metres);
        assertEquals(0, expected.velocity().distance(end.state().velocity()), metres * 1.2e-3);
    }

    private static State state(double... parts) {
        return State.of(parts);
    }
}
