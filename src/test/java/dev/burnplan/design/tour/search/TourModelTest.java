package dev.burnplan.design.tour.search;

import static dev.burnplan.Missions.ENVIRONMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.Missions;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.Derivatives;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.motion.Conic;
import dev.burnplan.design.motion.JetState;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.design.tour.BodySequence;
import dev.burnplan.design.tour.Layout;
import dev.burnplan.design.tour.Tour;
import dev.burnplan.design.tour.TourCost;
import dev.burnplan.design.tour.TourFlight;
import dev.burnplan.design.tour.TourTranscription;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Flyby;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of a tour's model, each against a way of computing it that shares nothing with it. */
class TourModelTest {

    private static final String EVERY_LIMIT = """
            {kind: rendezvous, from: earth, to: mars, via: [earth, venus], depart: [2030-01-01, 2031-01-01],
             flight_time: [1 d, 3000 d], departure: {free_c3: 4 km2/s2, max_c3: 90 km2/s2, max_declination: 30 deg},
             limits: {burn: 3 km/s, total_dv: 9 km/s, gap: 20 d, min_altitude: 0.4 au, max_radius: 3 au},
             arrival: {altitude: 400 km}, spacecraft: {mass: 2000 kg, isp: 3000 s, dry_mass: 500 kg}}""";

    private static Tour tour(String... overrides) {
        ImpulsiveMission mission = Missions.read(EVERY_LIMIT, overrides);
        return Tour.all(mission, mission.via(), ENVIRONMENT).get(0);
    }

    private static double[] start(BodySequence sequence, int seed) {
        return new TourLandscape(sequence, flight -> TourCost.total(sequence, flight), List.of(), new StageCounter())
                .start(0, new SplittableRandom(seed));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "minimize=dv",
                "minimize=time",
                "arrival={max_speed: 5 km/s}",
                "departure={parking_altitude: 200 km}"
            })
    void theSmoothProblemHasExactDerivatives(String change) {
        Tour tour = tour(change);
        for (int seed = 1; seed <= 3; seed++) {
            Derivatives.assertExact(
                    new PhaseProblem(
                            new TourTranscription(tour, start(tour.sequence(), seed), List.of(true, seed == 2, true))),
                    1e-4);
        }
    }

    @Test
    void theChainOfLambertArcsHasExactDerivatives() {
        BodySequence sequence = tour().sequence();
        Layout layout = new Layout(sequence);
        for (int seed = 1; seed <= 5; seed++) {
            double[] x = start(sequence, seed);
            double[] slopes = lastBurn(sequence, layout, Jet.variables(x)).gradient(x.length);
            for (int i = 0; i < x.length; i++) {
                double[] up = x.clone();
                double[] down = x.clone();
                up[i] += 1e-6;
                down[i] -= 1e-6;
                double rise = lastBurn(sequence, layout, Jet.constants(up)).value()
                        - lastBurn(sequence, layout, Jet.constants(down)).value();
                assertEquals(
                        rise / 2e-6, slopes[i], 1e-4 * Math.max(TourCost.UNIT, Math.abs(slopes[i])), Layout.name(i));
            }
        }
    }

    private static Jet lastBurn(BodySequence sequence, Layout layout, Jet[] x) {
        return TourFlight.at(sequence, layout, x).last().burn().norm();
    }

    @Test
    void aConicsExtremesAreThoseOfItsPoints() {
        double mu = Body.SUN.mu();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100; i++) {
            Vector3D velocity = new Vector3D(random.nextDouble(-3e4, 3e4), random.nextDouble(2e4, 4e4), 2e3);
            State state = new State(new Vector3D(Body.AU, 0, 0), velocity);
            double duration = random.nextDouble(1e6, 6e7);
            Conic conic = Conic.from(
                    mu,
                    new JetState(Jet.ZERO, JetVector.constant(state.position()), JetVector.constant(velocity)),
                    Jet.constant(duration));
            DoubleSummaryStatistics radii = IntStream.rangeClosed(0, 1000)
                    .mapToDouble(k -> Kepler.propagate(mu, state, duration * k / 1000)
                            .position()
                            .getNorm())
                    .summaryStatistics();
            assertEquals(1, conic.lowest(mu).value() / radii.getMin(), 2e-3);
            assertEquals(1, conic.highest(mu).value() / radii.getMax(), 2e-3);
        }
    }

    @Test
    void aTimetableKeepsToItsTrack() {
        BodySequence exact = tour().sequence();
        BodySequence quick = Timetable.of(List.of(exact)).get(0);
        for (int stop = 0; stop < 4; stop++) {
            for (int i = 0; i < 50; i++) {
                double time = exact.reach(stop).at(i / 49.0);
                State wanted = exact.tracks().get(stop).state(time);
                State got = quick.tracks().get(stop).state(time);
                assertEquals(0, got.position().distance(wanted.position()), 3e3);
                assertEquals(0, got.velocity().distance(wanted.velocity()), 0.01);
            }
        }
    }

    @Test
    void aResonantLinkComesBackToWhereItLeft() {
        BodySequence sequence = tour().sequence();
        State earth = sequence.tracks().get(0).state(0);
        List<Link> links = Link.resonances(sequence, 0, earth.toArray());
        assertTrue(links.stream().map(Link::family).distinct().count() >= 3);
        for (Link link : links) {
            State back = Kepler.propagate(sequence.mu(), earth.kicked(link.leaving()), link.duration());
            assertEquals(0, back.position().distance(earth.position()), 1);
        }
    }

    /** Flies the hyperbola itself, from far out on the asymptote through the B-plane point. */
    @Test
    void aFlybysAimGivesItsTurnAndAltitude() {
        Vector3D in = new Vector3D(5000, 3000, -1000);
        Vector3D out = new Vector3D(in.getNorm(), new Vector3D(2, 5, 3).normalize());
        Flyby flyby = new Flyby(0, Body.VENUS, new State(Vector3D.PLUS_I, in), out.subtract(in), in);
        Vector3D s = in.normalize();
        Vector3D t = new Vector3D(s.getY(), -s.getX(), 0).normalize();
        double far = 1e13;
        State start = new State(
                new Vector3D(-far, s, flyby.aim().alongT(), t, flyby.aim().alongR(), s.crossProduct(t)), in);
        Elements orbit = Elements.of(start, Body.VENUS.mu());
        assertEquals(flyby.altitude(), orbit.periapsis() - Body.VENUS.radius(), 100);
        Vector3D apse = orbit.at(0).toState(Body.VENUS.mu()).position().normalize();
        assertEquals(0, in.subtract(2 * in.dotProduct(apse), apse).distance(out), 0.1);
    }
}
