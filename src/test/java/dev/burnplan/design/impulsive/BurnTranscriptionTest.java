package dev.burnplan.design.impulsive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Quadratic;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every derivative of the model against central differences, for each boundary condition, burn cost and limit. */
class BurnTranscriptionTest {

    private static final String FROM = "from: {a: 12000 km, e: 0.2, i: 30 deg, raan: 20 deg, argp: 70 deg}, ";
    private static final String TRANSFER = "{kind: transfer, " + FROM + "to: ";
    private static final String MARS = "{kind: rendezvous, from: earth, to: mars, depart: [2026-08-01, 2027-02-01], ";

    private static final String FINITE = "burn_model: finite, spacecraft: {mass: 1000 kg, isp: 300 s, thrust: 600 N}}";

    private static final double TOLERANCE = 2e-6;

    /** An integrator's error, about 1e-10 of a row, is divided by the step. */
    private static final double INTEGRATED_TOLERANCE = 2e-5;

    /** With this step, truncation and rounding both stay near 1e-7 of a slope. */
    private static final double STEP = 1e-5;

    @ParameterizedTest
    @ValueSource(
            strings = {
                TRANSFER + "{a: 20000 km, e: 0.3, i: 50 deg, raan: 10 deg, argp: 5 deg}}",
                TRANSFER + "{a: 20000 km, e: 0.3, i: 50 deg, argp: 5 deg}, limits: {gap: 1 h, burn: 1 km/s}}",
                TRANSFER + "{radius: 20000 km, i: 0 deg}, minimize: time, limits: {total_dv: 3 km/s}}",
                TRANSFER + "{periapsis: 20000 km, raan: 40 deg}}",
                TRANSFER + "{apoapsis: 20000 km, argp: 40 deg}}",
                TRANSFER + "{a: 20000 km, argp: 40 deg, frame: ECLIPJ2000}}",
                TRANSFER + "{e: 0.1}, spacecraft: {mass: 900 kg, dry_mass: 500 kg, isp: 300 s}}",
                "{kind: rendezvous, " + FROM + "to: {a: 15000 km, e: 0.1, i: 28 deg}, offset: [40 km, -900 km, 70 km]}",
                "{kind: geostationary, " + FROM
                        + "longitude: 20 deg W, burns: [{max: 1 km/s, time: [0, 1 h]}, {}, {}]}",
                "{kind: geostationary, from: {longitude: 3 deg E}, longitude: 20 deg W}",
                MARS + "departure: {parking_altitude: 200 km, max_declination: 20 deg}, limits: {burn: 4 km/s},"
                        + " arrival: {periapsis_altitude: 400 km, e: 0.8}}",
                MARS + "departure: {free_c3: 1 km2/s2, max_c3: 20 km2/s2}, arrival: {max_speed: 3 km/s}}"
            })
    void derivativesAgreeWithDifferences(String mission) {
        Scenario scenario = Scenario.of(Missions.read(mission), Missions.ENVIRONMENT);
        SplittableRandom random = new SplittableRandom(1);
        for (PhaseProblem.Purpose purpose : PhaseProblem.Purpose.values()) {
            for (int trial = 0; trial < 5; trial++) {
                PhaseProblem problem = new PhaseProblem(
                        new BurnTranscription(ImpulsiveFlight.of(scenario, anySequence(scenario, random))), purpose);
                double[] x = problem.start();
                for (int j = 0; j < x.length; j++) {
                    x[j] += random.nextDouble(0.1);
                }
                check(problem, x, TOLERANCE);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TRANSFER + "{a: 20000 km, e: 0.3, i: 50 deg}, dynamics: j2}",
                TRANSFER + "{a: 20000 km, e: 0.3, i: 50 deg}, limits: {gap: 1 h}, " + FINITE,
                "{kind: rendezvous, " + FROM + "to: {a: 15000 km, e: 0.1, i: 28 deg}, dynamics: full, " + FINITE,
                MARS + "departure: {parking_altitude: 200 km}, dynamics: full, " + FINITE
            })
    void soDoThoseOfIntegratedFlights(String text) {
        ImpulsiveMission mission = Missions.read(text);
        Scenario conics = Scenario.of(mission, Missions.ENVIRONMENT);
        BurnSequence stops = anySequence(conics, new SplittableRandom(2));
        Scenario scenario = conics.inFull(stops.departure(), stops.arrival(), mission.burnModel());
        PhaseProblem problem = new PhaseProblem(new BurnTranscription(ImpulsiveFlight.of(scenario, stops)));
        check(problem, problem.start(), INTEGRATED_TOLERANCE);
    }

    private static void check(PhaseProblem problem, double[] x, double tolerance) {
        Evaluation at = problem.evaluate(x);
        assertTrue(at.isFinite());
        assertEquals(problem.constraints().size(), at.constraints().length);
        for (int j = 0; j < x.length; j++) {
            double[] above = x.clone();
            double[] below = x.clone();
            above[j] += STEP;
            below[j] -= STEP;
            Evaluation high = problem.evaluate(above);
            Evaluation low = problem.evaluate(below);
            String by = " by " + problem.variables().get(j).name();
            assertSlope(high.objective() - low.objective(), at.gradient()[j], tolerance, "objective" + by);
            for (int i = 0; i < at.constraints().length; i++) {
                assertSlope(
                        high.constraints()[i] - low.constraints()[i],
                        at.jacobian()[i][j],
                        tolerance,
                        problem.constraints().get(i).name() + by);
            }
        }
        for (int i = 0; i < at.constraints().length; i++) {
            Quadratic form = problem.constraints().get(i).form();
            if (form != null) {
                double sum = form.terms().stream()
                        .mapToDouble(term -> term.coefficient() * x[term.variable()])
                        .sum();
                assertEquals(at.constraints()[i], form.constant() + sum, 1e-9, "the declared linear form");
            }
        }
    }

    private static void assertSlope(double rise, double slope, double tolerance, String what) {
        assertEquals(rise / (2 * STEP), slope, tolerance * Math.max(1, Math.abs(slope)), what);
    }

    private static BurnSequence anySequence(Scenario scenario, SplittableRandom random) {
        double size = scenario.origin().state(0, 0).velocity().getNorm() / 20;
        List<Impulse> stops = new ArrayList<>();
        double time = 0;
        for (int k = 0; k < 3 + scenario.encounters(); k++) {
            time += scenario.bounds().pace() * random.nextDouble(0.1, 1.3);
            Vector3D jump = new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            stops.add(new Impulse(time, jump.scalarMultiply(k < 3 ? size : 0)));
        }
        return new BurnSequence(random.nextDouble(6), stops);
    }
}
