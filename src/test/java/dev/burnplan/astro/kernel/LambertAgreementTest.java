package dev.burnplan.astro.kernel;

import static dev.burnplan.astro.Conics.MU;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.Conics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.control.heuristics.lambert.LambertBoundaryConditions;
import org.orekit.control.heuristics.lambert.LambertBoundaryVelocities;
import org.orekit.control.heuristics.lambert.LambertSolver;

class LambertAgreementTest {

    @Provide
    Arbitrary<Elements> conics() {
        return Conics.any();
    }

    @Provide
    Arbitrary<Double> durations() {
        return Conics.between(2.5, 5.3).map(power -> Math.pow(10, power));
    }

    @Property(tries = 1000, seed = "1")
    void findsTheConicThatOrekitFlew(@ForAll("conics") Elements orbit, @ForAll("durations") double duration) {
        State start = orbit.toState(MU);
        State end = Conics.byOrekit(start, duration);
        double nearest = arcs(start, end.position(), duration, Lambert.Sense.SAME).stream()
                .mapToDouble(arc -> arc.distance(start.velocity()))
                .min()
                .orElseThrow();
        assertEquals(0, nearest / start.velocity().getNorm(), 1e-7);
    }

    /** Arcs that all but hit the centre are left out, as Orekit cannot fly them to this accuracy. */
    @Property(tries = 300, seed = "2")
    void everyArcArrivesWhenOrekitFliesIt(
            @ForAll("conics") Elements from,
            @ForAll("conics") Elements to,
            @ForAll("durations") double duration,
            @ForAll Lambert.Sense sense) {
        State start = from.toState(MU);
        Vector3D goal = to.toState(MU).position();
        List<Vector3D> arcs = arcs(start, goal, duration, sense);
        assertEquals(1, arcs.size() % 2, "one direct arc, and two for each number of revolutions");
        for (Vector3D velocity : arcs) {
            State leaving = new State(start.position(), velocity);
            if (Elements.of(leaving, MU).periapsis() > 1e5) {
                assertEquals(0, Conics.byOrekit(leaving, duration).position().distance(goal) / goal.getNorm(), 1e-7);
            }
        }
    }

    /** Orekit's solver stops at about 1e-7, and gives one branch only. */
    @Property(tries = 500, seed = "3")
    void includesOrekitsSolution(@ForAll("conics") Elements orbit, @ForAll("durations") double duration) {
        State start = orbit.toState(MU);
        Vector3D goal = Conics.byOrekit(start, 0.8 * duration).position();
        boolean shortWay = start.position().crossProduct(goal).dotProduct(start.momentum()) > 0;
        LambertBoundaryVelocities theirs = new LambertSolver(MU)
                .solve(
                        shortWay,
                        (int) (0.8 * duration / orbit.period(MU)),
                        new LambertBoundaryConditions(
                                Conics.DATE, start.position(), Conics.DATE.shiftedBy(duration), goal, Conics.FRAME));
        Assume.that(theirs != null && !theirs.getInitialVelocity().isNaN());
        double nearest = arcs(start, goal, duration, Lambert.Sense.SAME).stream()
                .mapToDouble(arc -> arc.distance(theirs.getInitialVelocity()))
                .min()
                .orElseThrow();
        assertEquals(0, nearest / start.velocity().getNorm(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 180, 270})
    void anArcAlongOneOrbitGivesTheOrbitBack(double degrees) {
        Elements start = new Elements(8e6, 0.3, 1.1, 0.4, 2.0, Math.toRadians(-140));
        Elements end = start.at(Math.toRadians(degrees - 140));
        double duration = end.timeSincePeriapsis(MU) - start.timeSincePeriapsis(MU);
        Lambert lambert = new Lambert(MU);
        lambert.pose(start.toState(MU).toArray(), end.toState(MU).toArray(), duration, Lambert.Sense.SAME);
        assertTrue(lambert.solve(0, Lambert.Branch.LEFT));
        assertEquals(
                0,
                new Vector3D(lambert.startVelocity()).distance(start.toState(MU).velocity()),
                1e-8);
        assertEquals(
                0, new Vector3D(lambert.endVelocity()).distance(end.toState(MU).velocity()), 1e-8);
        assertFalse(lambert.solve(1, Lambert.Branch.LEFT));
    }

    /** Vallado, Fundamentals of Astrodynamics and Applications, example 7-5, to the digits printed. */
    @Test
    void givesVallado75() {
        State start = State.of(new double[] {15945340, 0, 0, 0, 5000, 0});
        Vector3D arc = arcs(start, new Vector3D(12214838.99, 10249467.31, 0), 76 * 60, Lambert.Sense.SAME)
                .get(0);
        assertEquals(0, arc.distance(new Vector3D(2058.913, 2915.965, 0)), 2e-3);
    }

    private static List<Vector3D> arcs(State from, Vector3D to, double duration, Lambert.Sense sense) {
        Lambert lambert = new Lambert(MU);
        lambert.pose(from.toArray(), to.toArray(), duration, sense);
        List<Vector3D> velocities = new ArrayList<>();
        for (int revolutions = 0; revolutions <= lambert.maxRevolutions(); revolutions++) {
            for (Lambert.Branch branch : Lambert.Branch.values()) {
                if (lambert.solve(revolutions, branch)) {
                    velocities.add(new Vector3D(lambert.startVelocity()));
                }
            }
        }
        return velocities;
    }
}
