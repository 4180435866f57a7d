package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * Burn sequences that end on an orbit. Each draw fills in the free elements, picks a point on each orbit, and joins them.
 * Cheap burns lie at apsides and where the planes cross, so those points are drawn as often as all the others.
 */
final class TransferGuesses {

    /** Narrows the time of flight to about one percent, from a range of 1 to 300. */
    private static final int GOLDEN_STEPS = 13;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final double TIME_RANGE = 300;

    private final Scenario scenario;
    private final TargetOrbit goal;
    private final double mu;
    private final State first;
    private final Elements start;

    TransferGuesses(Scenario scenario, TargetOrbit goal) {
        this.scenario = scenario;
        this.goal = goal;
        mu = scenario.mu();
        first = scenario.origin().state(scenario.schedule().depart().low(), 0);
        start = scenario.elements(first);
    }

    /** Draws burn sequences of a number of burns. All but the last two are tangential, and move the far apsis. */
    GuessGenerator fresh(int burns) {
        StopWindows windows = StopWindows.of(scenario, burns);
        return random -> {
            Elements orbit = drawOrbit(random);
            Vector3D crossing = start.normal().crossProduct(orbit.normal());
            double anomaly = drawAnomaly(start, crossing, random);
            double time = departure(windows, anomaly, random);
            State from = scenario.origin().state(time, anomaly);
            if (from.position().isNaN()) {
                return Optional.empty();
            }
            if (burns == 1) {
                State onto = orbit.at(orbit.anomalyTowards(from.position())).toState(mu);
                return Optional.of(new BurnSequence(
                        anomaly, List.of(new Impulse(time, onto.velocity().subtract(from.velocity())))));
            }
            State to = orbit.at(drawAnomaly(orbit, random.nextBoolean() ? crossing : from.position(), random))
                    .toState(mu);
            List<Impulse> stops = new ArrayList<>();
            while (stops.size() < burns - 2) {
                Vector3D jump = towardsFarApsis(from, to, random);
                stops.add(new Impulse(time, jump));
                double coast = timeToFarApsis(from.kicked(jump));
                from = Kepler.propagate(mu, from.kicked(jump), coast);
                time += coast;
            }
            return join(new BurnSequence(anomaly, stops), from, time, to, burns);
        };
    }

    /** Draws the goal's free elements, and a point that moves along each orbit whose place is free. */
    EndOrbits drawEnds(SplittableRandom random) {
        double time = scenario.schedule().depart().low();
        Elements orbit = drawOrbit(random);
        return new EndOrbits(
                scenario,
                scenario.origin() instanceof Origin.Riding riding ? riding.track() : anyPoint(start, time, random),
                anyPoint(orbit, time, random));
    }

    private Track anyPoint(Elements orbit, double time, SplittableRandom random) {
        return Track.conic(
                mu, orbit.at(drawAnomaly(orbit, Vector3D.ZERO, random)).toState(mu), time);
    }

    private Vector3D towardsFarApsis(State from, State to, SplittableRandom random) {
        double radius = from.position().getNorm();
        double ceiling = scenario.bounds().ceiling().bound();
        double low = Math.min(radius, to.position().getNorm());
        double far = low * Math.pow(ceiling / low, Math.min(1, random.nextDouble(0, 1.25)));
        double speed = Math.sqrt(mu * (2 / radius - 2 / (radius + far)));
        return from.velocity().scalarMultiply(speed / from.velocity().getNorm() - 1);
    }

    /** Returns the time to the apsis that lies furthest round the orbit, and whole revolutions to keep the gap. */
    private double timeToFarApsis(State state) {
        Elements orbit = scenario.elements(state);
        double period = orbit.period(mu);
        double since = orbit.timeSincePeriapsis(mu);
        double coast = Math.cos(orbit.trueAnomaly()) > 0 ? period / 2 - since : since > 0 ? period - since : -since;
        return coast + period * Math.max(0, Math.ceil((scenario.gap() - coast) / period));
    }

    /** Adds the last two burns, with the time between them found by golden section. */
    private Optional<BurnSequence> join(BurnSequence head, State from, double time, State to, int burns) {
        double mean =
                scenario.timeScale((from.position().getNorm() + to.position().getNorm()) / 2) * MathUtils.TWO_PI;
        double longest =
                Math.min(TIME_RANGE * mean, Math.max(mean, Math.max(scenario.period(from), scenario.period(to))));
        Window arrivals = scenario.arrivals(head.size() == 0 ? time : head.departure(), burns);
        double least = Math.max(arrivals.low() - time, scenario.gap());
        double high = Math.log(Math.min(arrivals.high() - time, least + longest));
        double low = Math.min(high, Math.log(Math.max(least, Math.min(mean, Math.exp(high)) / TIME_RANGE)));
        CheapestArc arc = new CheapestArc(scenario, burns - 2, burns);
        double[] begin = from.toArray();
        double[] end = to.toArray();
        double inner = high - GOLDEN * (high - low);
        double innerPrice = arc.find(begin, end, Math.exp(inner));
        for (int step = 0; step < GOLDEN_STEPS; step++) {
            double probe = low + high - inner;
            double probePrice = arc.find(begin, end, Math.exp(probe));
            double worse = probePrice < innerPrice ? inner : probe;
            inner = probePrice < innerPrice ? probe : inner;
            innerPrice = Math.min(innerPrice, probePrice);
            low = worse < inner ? worse : low;
            high = worse < inner ? high : worse;
        }
        double duration = Math.exp(inner);
        if (!Double.isFinite(arc.find(begin, end, duration))) {
            return Optional.empty();
        }
        List<Impulse> last = List.of(new Impulse(time, arc.leave()), new Impulse(time + duration, arc.arrive()));
        return Optional.of(head.replacing(head.size(), head.size(), last));
    }

    /** Returns when the spacecraft leaves: soon, unless a window calls for a late arrival. */
    private double departure(StopWindows windows, double anomaly, SplittableRandom random) {
        Window depart = windows.get(0);
        double period = scenario.period(first);
        double late = Math.max(0, windows.get(windows.size() - 1).low() - depart.low()) * random.nextDouble();
        if (scenario.origin() instanceof Origin.Free) {
            return depart.clamp(depart.low() + late);
        }
        double opens = depart.low() - scenario.schedule().depart().low();
        double wait = start.at(anomaly).timeSincePeriapsis(mu) - start.timeSincePeriapsis(mu) - opens;
        if (start.isClosed()) {
            wait += period * Math.ceil((late - wait) / period);
        }
        return wait >= 0 && wait <= depart.width()
                ? depart.low() + wait
                : depart.low() + Math.min(period, depart.width()) * Math.max(0, random.nextDouble(-0.5, 1));
    }

    private double drawAnomaly(Elements orbit, Vector3D line, SplittableRandom random) {
        double reach = orbit.anomalyAtRadius(scenario.bounds().ceiling().bound());
        double opposite = Math.PI * random.nextInt(2);
        double special = random.nextBoolean() || line.getNorm() < Elements.SINGULAR
                ? opposite
                : orbit.anomalyTowards(line) + opposite;
        boolean usable = orbit.isClosed() || Math.cos(special) > Math.cos(reach);
        double range = orbit.isClosed() ? Math.PI : reach;
        return random.nextBoolean() && usable ? special : range * random.nextDouble(-1, 1);
    }

    /** Draws an orbit that has the goal's elements. The free ones tend to be those of the start, which cost nothing. */
    private Elements drawOrbit(SplittableRandom random) {
        Elements from = scenario.elements(first.rotated(goal.axes()));
        double inclination = given(Element.INCLINATION, from.inclination());
        if (goal.holds(Element.NODE) && !goal.holds(Element.INCLINATION) && random.nextBoolean()) {
            inclination = Math.acos(Math.signum(Math.cos(inclination)) * random.nextDouble());
        }
        boolean keepsNode = Math.sin(from.inclination()) > Elements.SINGULAR && random.nextInt(4) > 0;
        double node = given(Element.NODE, keepsNode ? from.node() : random.nextDouble(MathUtils.TWO_PI));
        double sameApse = from.argument() + (from.node() - node) * Math.signum(Math.cos(inclination));
        double argument = given(
                Element.ARGUMENT,
                random.nextBoolean() ? random.nextDouble(MathUtils.TWO_PI) : sameApse + Math.PI * random.nextInt(2));
        double[] shape = drawShape(from, random);
        Elements orbit = new Elements(shape[0], shape[1], inclination, node, argument, 0);
        return scenario.elements(orbit.toState(mu).rotated(goal.axes().revert()));
    }

    /** Returns periapsis and eccentricity. A free apsis is put on one of the start's. */
    private double[] drawShape(Elements from, SplittableRandom random) {
        double touch = from.isClosed() && random.nextBoolean() ? from.apoapsis() : from.periapsis();
        double eccentricity = goal.element(Element.ECCENTRICITY);
        if (goal.holds(Element.ECCENTRICITY)) {
            boolean below = eccentricity < 1 && random.nextBoolean();
            double periapsis = below ? touch * (1 - eccentricity) / (1 + eccentricity) : touch;
            return new double[] {given(Element.PERIAPSIS, periapsis), eccentricity};
        }
        double axis = goal.element(Element.SEMI_MAJOR_AXIS);
        if (axis < 0) {
            return new double[] {touch, 1 - touch / axis};
        }
        double low;
        double high;
        if (goal.holds(Element.SEMI_MAJOR_AXIS)) {
            low = Math.min(axis, Math.max(scenario.floor(), Math.min(touch, 2 * axis - touch)));
            high = 2 * axis - low;
        } else if (goal.holds(Element.PERIAPSIS)) {
            low = goal.element(Element.PERIAPSIS);
            high = Math.max(low, touch);
        } else if (goal.holds(Element.APOAPSIS)) {
            high = goal.element(Element.APOAPSIS);
            low = Math.min(high, touch);
        } else {
            return new double[] {from.periapsis(), from.eccentricity()};
        }
        return new double[] {low, (high - low) / (high + low)};
    }

    private double given(Element element, double otherwise) {
        return goal.holds(element) ? goal.element(element) : otherwise;
    }
}
