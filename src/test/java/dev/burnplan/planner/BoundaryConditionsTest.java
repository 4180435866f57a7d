package dev.burnplan.planner;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static dev.burnplan.Missions.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Conics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Launch;
import dev.burnplan.plan.Station;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way in which a mission can begin and end, the awkward ones above all. */
class BoundaryConditionsTest {

    private static final double MU = Body.EARTH.mu();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{kind: transfer, from: {altitude: 500 km, i: 20 deg}, to: {altitude: 500 km}}",
                "{kind: rendezvous, from: {a: 9000 km, e: 0.1}, to: {a: 9000 km, e: 0.1}, arrive: [2 h, 5 h]}",
                "{kind: geostationary, from: {longitude: 10 deg W}, longitude: 350 deg E}"
            })
    void aStartOnTheGoalCostsNothing(String mission) {
        ImpulsivePlan plan = optimal(plan(mission));
        assertEquals(List.of(), plan.trajectory().burns());
        assertEquals(0, plan.objective());
    }

    @Test
    void aStartOnTheGoalThatBreaksALimitIsInfeasible() {
        ImpulsivePlan plan = plan("{kind: transfer, from: {altitude: 200 km}, to: {altitude: 200 km}, burns: 2,"
                + " limits: {min_altitude: 300 km}}");
        assertEquals(Verdict.Status.INFEASIBLE, plan.verdict().status());
    }

    @Test
    void aDefaultWindowLeavesRoomForTheGaps() {
        ImpulsivePlan plan = plan(reference("rendezvous-leo-2-burns"), "arrive=null", "limits.gap=1 d");
        assertTrue(optimal(plan).trajectory().flightTime() > 86399);
    }

    @Test
    void anEquatorialOrbitKeepsTheLongitudeOfItsPeriapsis() {
        String orbit = "{a: 12000 km, e: 0.3, i: 0 deg, raan: 10 deg, argp: 10 deg}";
        Trajectory onto = optimal(plan("{kind: transfer, from: {radius: 7000 km, i: 5 deg}, to: " + orbit + "}"))
                .trajectory();
        Trajectory off = optimal(plan("{kind: transfer, from: " + orbit + ", to: {radius: 30000 km}}"))
                .trajectory();
        for (State state : List.of(onto.end().state(), off.start().state())) {
            Vector3D periapsis = Elements.of(state, MU).at(0).toState(MU).position();
            assertEquals(20, Math.toDegrees(periapsis.getAlpha()), 1e-4);
        }
    }

    @Test
    void aRetrogradeEquatorialStatePlansWithNoNaN() {
        ImpulsivePlan plan = optimal(
                plan(
                        "{kind: transfer, from: {position: [10000 km, 0, 0], velocity: [0, -8 km/s, 0]}, to: {radius: 20000 km}}"));
        assertFalse(BURNPLAN.toJson(plan).contains("NaN"));
        assertEquals(Math.PI, Elements.of(plan.trajectory().end().state(), MU).inclination(), 1e-4);
    }

    @ParameterizedTest
    @EnumSource(names = {"SUN", "MOON", "MARS", "URANUS"})
    void aHohmannTransferIsFoundAboutAnyBody(Body center) {
        double low = 2 * center.radius();
        ImpulsivePlan plan = optimal(plan("{kind: transfer, center: " + center.key() + ", from: {radius: " + low
                + " m}, to: {radius: " + 3 * low + " m}}"));
        assertEquals(1, plan.objective() / hohmann(center.mu(), low, 3 * low), 1e-7);
    }

    /** The cheapest orbit that has a periapsis above the start is the circle, at the tip of a cone. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "from: {radius: 7000 km}, to: {periapsis: 8000 km}",
                "from: {radius: 8000 km}, to: {apoapsis: 7000 km}"
            })
    void oneApsisAloneEndsOnACircle(String ends) {
        assertEquals(
                hohmann(MU, 7e6, 8e6),
                optimal(plan("{kind: transfer, " + ends + "}")).objective(),
                1e-3);
    }

    @Test
    void aFreePeriapsisStaysAboveTheFloor() {
        ImpulsivePlan plan = optimal(
                plan(
                        "{kind: transfer, from: {periapsis: 16000 km, e: 0.6}, to: {i: 180 deg}, burns: 2, limits: {min_altitude: 250 km}}"));
        assertEquals(250e3, Elements.of(plan.trajectory().end().state(), MU).periapsis() - Body.EARTH.radius(), 1);
    }

    @Test
    void reachesAHyperbola() {
        ImpulsivePlan plan =
                optimal(plan("{kind: transfer, from: {radius: 7000 km}, to: {periapsis: 7000 km, e: 1.2}}"));
        assertEquals(Math.sqrt(MU / 7e6) * (Math.sqrt(2.2) - 1), plan.objective(), 1e-3);
    }

    @Test
    void aLimitOnEachBurnSplitsItAtNoCost() {
        ImpulsivePlan plan = optimal(plan(reference("transfer-hohmann"), "limits={burn: 900 m/s, gap: 5 h}"));
        assertEquals(5, plan.trajectory().burns().size());
        assertEquals(3931.8591, plan.objective(), 0.01);
    }

    @Test
    void burnsKeepTheirOwnWindows() {
        List<Burn> burns = optimal(
                        plan(reference("rendezvous-leo"), "burns=[{time: [10 min, 20 min]}, {time: 1 h}, {}]"))
                .trajectory()
                .burns();
        assertEquals(900, burns.get(0).time(), 300.001);
        assertEquals(3600, burns.get(1).time(), 1e-3);
    }

    @Test
    void doesNotWaitThroughTheSurface() {
        ImpulsivePlan plan =
                optimal(plan("{kind: transfer, from: {periapsis_altitude: -200 km, apoapsis_altitude: 300 km,"
                        + " true_anomaly: 200 deg}, to: {altitude: 300 km}}"));
        assertTrue(plan.warnings().get(0).contains("surface"));
        assertTrue(plan.trajectory().start().time() < 1500, "the next apoapsis lies beyond the impact");
    }

    @Test
    void aSlotIsReachedAtRestOverItsLongitude() {
        ImpulsivePlan plan = optimal(plan(reference("geo-slot")));
        Trajectory path = plan.trajectory();
        State ground = ENVIRONMENT.convert(
                path.end().state(),
                plan.mission().date(path.end().time()),
                plan.mission().frame(),
                new ReferenceFrame(Body.EARTH, Axes.ITRF));
        assertEquals(0, ground.position().distance(new Vector3D(Math.toRadians(19.2), 0).scalarMultiply(42164170)), 10);
        assertEquals(0, ground.velocity().getNorm(), 1e-3);
        Station last = Station.of(
                        plan.mission(), path, path.burns().get(path.burns().size() - 1), ENVIRONMENT)
                .orElseThrow();
        assertEquals(19.2, Math.toDegrees(last.longitude()), 1e-5);
        assertEquals(0, Math.toDegrees(last.drift()) * 86400, 1e-3);
    }

    /** A drift of d radians a revolution costs v d / (3 pi) to start and stop (Soop, Handbook of Geostationary Orbits). */
    @Test
    void aShortMoveBetweenSlotsPaysNothingForTheWobbleOfTheEquator() {
        ImpulsivePlan plan = optimal(plan(reference("geo-relocate"), "longitude=13.2 deg E"));
        assertEquals(1, plan.objective() / (3074.66 * Math.toRadians(0.2) / 14 / (3 * Math.PI)), 2e-3);
    }

    @Test
    void meetsAHoldPointThatTurnsWithTheTarget() {
        ImpulsivePlan plan = optimal(plan(reference("rendezvous-leo-2-burns"), "offset=[-200 m, -5 km, 0]"));
        Orbit.Coasting station =
                (Orbit.Coasting) ((Goal.Rendezvous) plan.mission().goal()).target();
        Trajectory.Waypoint end = plan.trajectory().end();
        for (double later : new double[] {0, 0.5}) {
            State target = Conics.byOrekit(station.state(), end.time() + later);
            Vector3D apart = Conics.byOrekit(end.state(), later).position().subtract(target.position());
            assertEquals(0, target.toRtn(apart).distance(new Vector3D(-200, -5000, 0)), 0.01);
        }
    }

    @Test
    void aLauncherPaysItsShare() {
        ImpulsivePlan plan = optimal(plan(reference("body-mars-2026"), "departure.free_c3=30 km2/s2"));
        Trajectory path = plan.trajectory();
        assertEquals(0, path.burns().get(0).cost(), 1e-3);
        assertEquals(path.arrivalSpeed(), plan.objective(), 1e-3);
        assertTrue(path.arrivalSpeed()
                < plan(reference("body-mars-2026")).trajectory().arrivalSpeed());
    }

    @Test
    void theAsymptoteIsGivenInThePlanetsEquator() {
        ImpulsivePlan plan = optimal(plan(reference("body-mars-2026")));
        Vector3D ecliptic = plan.trajectory().burns().get(0).deltaV().normalize();
        double obliquity = Math.toRadians(23.4392911);
        double north = ecliptic.getY() * Math.sin(obliquity) + ecliptic.getZ() * Math.cos(obliquity);
        Launch launch =
                Launch.of(plan.mission(), plan.trajectory(), ENVIRONMENT).orElseThrow();
        assertEquals(Math.asin(north), launch.declination(), 1e-6);
        assertEquals(ecliptic.getX(), Math.cos(launch.rightAscension()) * Math.cos(launch.declination()), 1e-6);
    }

    /** Translunar injection from low orbit is about 3.13 km/s, and capture into low lunar orbit about 0.8. */
    @Test
    void reachesTheMoonWithAWarning() {
        ImpulsivePlan plan = optimal(plan("{kind: rendezvous, epoch: 2027-03-01, from: {altitude: 200 km, i: 28.5 deg},"
                + " to: moon, arrival: {altitude: 100 km}, depart: [0 d, 16 d], flight_time: [3 d, 6 d], burns: 2}"));
        assertEquals(3130, plan.trajectory().burns().get(0).cost(), 30);
        assertEquals(810, plan.trajectory().burns().get(1).cost(), 40);
        assertTrue(plan.warnings().stream().anyMatch(text -> text.contains("patched conics")));
    }

    private static double hohmann(double mu, double low, double high) {
        return Math.sqrt(mu / low) * (Math.sqrt(2 * high / (low + high)) - 1)
                + Math.sqrt(mu / high) * (1 - Math.sqrt(2 * low / (low + high)));
    }
}
