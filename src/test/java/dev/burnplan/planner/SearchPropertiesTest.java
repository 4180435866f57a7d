package dev.burnplan.planner;

import static dev.burnplan.astro.Conics.MU;
import static dev.burnplan.astro.Conics.between;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Conics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.plan.ImpulsivePlan;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.control.heuristics.lambert.LambertBoundaryConditions;
import org.orekit.control.heuristics.lambert.LambertBoundaryVelocities;
import org.orekit.control.heuristics.lambert.LambertSolver;

/** What must hold for any pair of orbits. Each plan here has passed its re-flight. */
@PropertyDefaults(tries = 10, shrinking = ShrinkingMode.OFF)
class SearchPropertiesTest {

    /** A further burn must save 5e-5 to be kept, so a plan may lie that far above the best. */
    private static final double SLACK = 1e-4;

    @Provide
    Arbitrary<Elements> orbits() {
        return Combinators.combine(
                        between(7e6, 2e7),
                        Arbitraries.oneOf(Arbitraries.just(0.0), between(0, 0.5)),
                        Arbitraries.oneOf(Arbitraries.just(0.0), between(0, 0.6)),
                        between(0, 6.28),
                        between(0, 6.28),
                        between(0, 6.28))
                .as(Elements::new);
    }

    @Provide
    Arbitrary<Double> shares() {
        return between(0, 1);
    }

    /** Hohmann and bi-elliptic transfers, with the turn of the plane shared out (Vallado 2013, sections 6.3 and 6.5). */
    @Property(tries = 20, seed = "1")
    void costsNoMoreThanTheClosedForms(@ForAll("shares") double size, @ForAll("shares") double tilt) {
        double low = 7e6;
        double high = low * Math.pow(25, size);
        double ceiling = 3 * high;
        double turn = Math.max(0, 1.5 * tilt - 0.3);
        double hohmann = IntStream.rangeClosed(0, 1000)
                .mapToDouble(
                        k -> burn(low, low, high, turn * k / 1000) + burn(high, low, high, turn * (1000 - k) / 1000))
                .min()
                .orElseThrow();
        double biElliptic = burn(low, low, ceiling, 0) + burn(ceiling, low, high, turn) + burn(high, ceiling, high, 0);
        double cost = cost("{kind: transfer, from: {radius: " + low + " m, i: " + turn + " rad}, to: {radius: " + high
                + " m, i: 0 deg}, limits: {max_radius: " + ceiling + " m}}");
        assertAtMost(Math.min(hohmann, biElliptic), cost);
    }

    /** The grid is flown by Orekit's Lambert solver, and keeps only arcs that stay above the surface. */
    @Property(seed = "2")
    void costsNoMoreThanTheBestArcOfAGrid(@ForAll("orbits") Elements from, @ForAll("orbits") Elements to) {
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 40; i++) {
            State start = Conics.byOrekit(from.toState(MU), 900.0 * i);
            for (int j = i + 1; j <= 40; j++) {
                best = Math.min(best, arc(start, Conics.byOrekit(to.toState(MU), 900.0 * j), 900.0 * (j - i)));
            }
        }
        assertTrue(Double.isFinite(best));
        assertAtMost(best, cost(rendezvous(from, to), "burns=2"));
    }

    @Property(seed = "3")
    void anotherBurnNeverRaisesTheCost(@ForAll("orbits") Elements from, @ForAll("orbits") Elements to) {
        for (String mission : new String[] {transfer(from, to), rendezvous(from, to)}) {
            assertTrue(cost(mission, "burns=3") <= cost(mission, "burns=2"));
        }
    }

    @Property(seed = "4")
    void aWiderWindowNeverRaisesTheCost(@ForAll("orbits") Elements from, @ForAll("orbits") Elements to) {
        String mission = rendezvous(from, to);
        assertAtMost(cost(mission, "burns=2"), cost(mission, "burns=2", "arrive=[0 h, 17 h]"));
        assertAtMost(cost(mission, "burns=3"), cost(mission, "burns=3", "arrive=[0 h, 17 h]"));
    }

    @Property(seed = "5")
    void turningBothOrbitsChangesNothing(
            @ForAll("orbits") Elements from, @ForAll("orbits") Elements to, @ForAll("orbits") Elements axis) {
        Rotation turn = new Rotation(Vector3D.PLUS_K, axis.toState(MU).position());
        Elements turnedFrom = Elements.of(from.toState(MU).rotated(turn), MU);
        Elements turnedTo = Elements.of(to.toState(MU).rotated(turn), MU);
        assertEquals(1, cost(transfer(turnedFrom, turnedTo)) / cost(transfer(from, to)), SLACK);
        assertEquals(
                1, cost(rendezvous(turnedFrom, turnedTo), "burns=2") / cost(rendezvous(from, to), "burns=2"), SLACK);
    }

    private static double cost(String mission, String... overrides) {
        ImpulsivePlan plan = Missions.plan(mission, overrides);
        assertTrue(plan.verdict().isUsable() && plan.reflight().passes(), plan.verdict() + " for " + mission);
        return plan.objective();
    }

    private static void assertAtMost(double bound, double cost) {
        assertTrue(cost <= bound * (1 + SLACK), cost + " m/s is above " + bound);
    }

    /** Returns the burn at an apsis that moves the other apsis and turns the plane. */
    private static double burn(double at, double otherBefore, double otherAfter, double turn) {
        double before = Math.sqrt(MU * (2 / at - 2 / (at + otherBefore)));
        double after = Math.sqrt(MU * (2 / at - 2 / (at + otherAfter)));
        return Math.hypot(after - before * Math.cos(turn), before * Math.sin(turn));
    }

    private static double arc(State from, State to, double duration) {
        LambertBoundaryConditions ends = new LambertBoundaryConditions(
                Conics.DATE, from.position(), Conics.DATE.shiftedBy(duration), to.position(), Conics.FRAME);
        double best = Double.POSITIVE_INFINITY;
        for (int way = 0; way < 6; way++) {
            LambertBoundaryVelocities arc = new LambertSolver(MU).solve(way % 2 == 0, way / 2, ends);
            if (arc != null && !arc.getInitialVelocity().isNaN()) {
                State leaving = new State(from.position(), arc.getInitialVelocity());
                if (Elements.of(leaving, MU).periapsis() > Body.EARTH.radius()
                        && Conics.byOrekit(leaving, duration).position().distance(to.position()) < 100) {
                    best = Math.min(
                            best,
                            from.velocity().distance(leaving.velocity())
                                    + to.velocity().distance(arc.getTerminalVelocity()));
                }
            }
        }
        return best;
    }

    private static String transfer(Elements from, Elements to) {
        return "{kind: transfer, from: {" + orbit(from) + "}, to: {" + orbit(to) + "}}";
    }

    private static String rendezvous(Elements from, Elements to) {
        return "{kind: rendezvous, from: {" + orbit(from) + ", true_anomaly: " + from.trueAnomaly() + " rad}, to: {"
                + orbit(to) + ", true_anomaly: " + to.trueAnomaly() + " rad}, arrive: [0 h, 10 h]}";
    }

    private static String orbit(Elements orbit) {
        return "periapsis: " + orbit.periapsis() + " m, e: " + orbit.eccentricity() + ", i: " + orbit.inclination()
                + " rad, raan: " + orbit.node() + " rad, argp: " + orbit.argument() + " rad";
    }
}
