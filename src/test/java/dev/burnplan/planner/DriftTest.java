package dev.burnplan.planner;

import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Verdict;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Plans that last many revolutions about the Earth. Each has passed its re-flight. */
class DriftTest {

    private static final double DAY = 86400;

    private static final String NODE = "{kind: transfer, epoch: 2027-03-01, arrive: [0 d, 6 d], dynamics: j2,"
            + " from: {altitude: 550 km, i: 97.6 deg, raan: 0 deg, true_anomaly: 0 deg},"
            + " to: {altitude: 550 km, i: 97.6 deg, raan: 5 deg}}";

    private static final String PHASING = "{kind: rendezvous, epoch: 2027-03-01, arrive: [0 d, 14 d], burns: 2,"
            + " from: {altitude: 550 km, i: 53 deg, raan: 0 deg, true_anomaly: 0 deg}, dynamics: j2,"
            + " to: {altitude: 550 km, i: 53 deg, raan: 0 deg, true_anomaly: 90 deg}}";

    private static final String MAKE_UP = "{kind: transfer, epoch: 2027-03-01, depart: [3 d, 3.1 d], burns: 2,"
            + " from: {altitude: 400 km, i: 51.6 deg, raan: 0 deg, true_anomaly: 0 deg, mean: true},"
            + " to: {altitude: 400 km, mean: true}, spacecraft: {mass: 150 kg, area: 1.5 m2, isp: 220 s},"
            + " dynamics: {degree: 2, order: 0, drag: true}}";

    /** The node comes round at about a degree a day; turning it at once costs 643 m/s. */
    @Test
    void aTransferWaitsForItsNode() {
        ImpulsivePlan plan = optimal(plan(NODE, "burns=2"));
        assertTrue(plan.objective() <= 1.82, () -> "costs " + plan.objective());
        assertEquals(5, plan.trajectory().end().time() / DAY, 0.1);
    }

    /** The rate is -3/2 J2 (R/a)^2 n cos i (Vallado 2013, eq. 9-37), or 0.9866 degrees a day. */
    @Test
    void aWaitAloneNeedsNoBurn() {
        ImpulsivePlan plan =
                optimal(plan(NODE, "from.mean=true", "from.frame=TOD", "to={raan: 5 deg, mean: true, frame: TOD}"));
        assertEquals(List.of(), plan.trajectory().maneuvers());
        assertEquals(5 / 0.9866, plan.trajectory().end().time() / DAY, 0.02);
    }

    /**
     * On conics this costs 6 m/s. But the node's rate goes as n^(7/3), so whatever gains 90 degrees on the target also
     * moves the node by 7/3 of 90 degrees times the ratio of the two rates: 0.17 degrees, or 18 m/s across the track.
     */
    @Test
    void aFortnightOfPhasingPaysForTheNodeThatItLoses() {
        assertEquals(21.5, optimal(plan(PHASING)).objective(), 0.3);
    }

    /** The target's mean orbit is 12 km higher, so the spacecraft gains on it, and need only reach up to it in passing. */
    @Tag("long")
    @Test
    void aFlybyNeedsNoMatchOfThePlane() {
        assertEquals(1.4, optimal(plan(PHASING, "arrival=flyby")).objective(), 0.1);
    }

    /** The parking orbit regresses by 8 degrees a day, so its plane holds the Moon only on some dates. */
    @Tag("long")
    @Test
    void aParkingOrbitRegressesWhileItWaitsForTheMoon() {
        ImpulsivePlan plan = optimal(plan("{kind: rendezvous, from: {altitude: 200 km, i: 28.5 deg}, to: moon,"
                + " epoch: 2027-03-01, depart: [2027-03-01, 2027-03-15], flight_time: [3 d, 6 d],"
                + " arrival: {altitude: 100 km}, burns: 2, dynamics: full}"));
        assertTrue(plan.objective() <= 3948, () -> "costs " + plan.objective());
        assertEquals(1.1, plan.trajectory().start().time() / DAY, 0.2);
    }

    /** The reference is the secular theory's, with one circular drift orbit and no regard to the phase. */
    @Tag("long")
    @Test
    void debrisIsReachedByADriftOrbit() {
        ImpulsivePlan plan = optimal(plan(Missions.reference("drift-debris")));
        assertEquals(218.5, plan.objective(), 1);
        assertEquals(25, plan.trajectory().end().time() / DAY, 0.1);
    }

    /** On conics it is one burn at the node, of 2 v sin 0.2 degrees. Under J2 that alone leaves the mean orbit eccentric. */
    @Test
    void aShortFlightGetsTheBurnsThatConicsDoWithout() {
        ImpulsivePlan plan = optimal(
                plan(NODE, "arrive=[0, 3 h]", "from.mean=true", "to={altitude: 550 km, i: 98 deg, mean: true}"));
        assertEquals(52.95, plan.objective(), 0.3);
    }

    /** Three days lower the orbit by 1.1 km, and each kilometre costs n/2. */
    @Test
    void makingUpForDragCostsTheSameAtAnyHour() {
        double first = optimal(plan(MAKE_UP)).objective();
        assertEquals(0.62, first, 0.05);
        assertEquals(
                first, optimal(plan(MAKE_UP, "depart=[4342 min, 4486 min]")).objective(), 0.01);
    }

    @Test
    void anOrbitThatDecaysBeforeItsWindowIsRefused() {
        InputException refusal = assertThrows(InputException.class, () -> plan(MAKE_UP, "from.altitude=190 km"));
        assertTrue(
                refusal.getMessage().startsWith("from: drag brings the orbit down by 2027-03-0"), refusal.getMessage());
    }

    @Tag("long")
    @Test
    void anOrbitThatDecaysWithinItsWindowIsLeftInTime() {
        ImpulsivePlan plan = optimal(plan(MAKE_UP, "from.altitude=220 km", "depart=[0.2 d, 20 d]"));
        assertEquals(0.2, plan.trajectory().start().time() / DAY, 0.07);
        assertTrue(plan.warnings().stream().anyMatch(warning -> warning.startsWith("from: drag brings")));
    }

    @Tag("long")
    @Test
    void aPlaneThatNoWaitReachesIsNamed() {
        Verdict verdict = plan(
                        PHASING,
                        "from.mean=true",
                        "to.mean=true",
                        "to.raan=20 deg",
                        "arrive=[0, 3 d]",
                        "limits.total_dv=100 m/s")
                .verdict();
        assertEquals(Verdict.Cause.LIMIT, verdict.cause());
        assertTrue(verdict.reason().contains("20 deg east"), verdict.reason());
    }

    @Tag("long")
    @Test
    void thePriceOfTheFloorIsTheSlopeOfTheCost() {
        ImpulsivePlan plan = optimal(plan(Missions.reference("drift-debris"), "limits.min_altitude=560 km"));
        double higher = optimal(plan(Missions.reference("drift-debris"), "limits.min_altitude=570 km"))
                .objective();
        double price = plan.evidence().limits().stream()
                .filter(margin -> margin.limit().key().equals("limits.min_altitude"))
                .mapToDouble(Margin::price)
                .sum();
        assertEquals(1, Math.abs(price) * 10e3 / (higher - plan.objective()), 0.25);
    }
}
