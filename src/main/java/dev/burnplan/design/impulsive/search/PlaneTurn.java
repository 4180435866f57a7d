package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.Window;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A bi-elliptic rendezvous on the line where the two planes cross: out on one ellipse, a turn at its far end, where the
 * speed is low, and back on another. Lambert arcs miss it, as they have no plane at 180 degrees.
 */
record PlaneTurn(Scenario scenario, Track origin, Track target) implements GuessGenerator {

    /** Halvings that find the far radius to a millionth of the ceiling. */
    private static final int BISECTIONS = 20;

    @Override
    public Optional<BurnSequence> draw(SplittableRandom random) {
        Window depart = scenario.schedule().depart();
        Vector3D leaving = origin.state(depart.low()).momentum().normalize();
        Vector3D reaching =
                target.state(scenario.schedule().arrive().low()).momentum().normalize();
        Vector3D line = leaving.crossProduct(reaching).scalarMultiply(random.nextBoolean() ? 1 : -1);
        if (line.getNorm() < Elements.SINGULAR) {
            line = origin.state(depart.at(random.nextDouble())).position();
        }
        // The more time between the two passages, the higher and the cheaper the turn, so both lean outwards.
        double departure = scenario.passage(origin, line, depart.at(Math.pow(random.nextDouble(), 4)));
        double late = scenario.arrivals(departure, 3).at(1 - Math.pow(random.nextDouble(), 4));
        double arrival = scenario.passage(target, line, late) - scenario.period(target.state(late));
        if (!(arrival > departure)) {
            return Optional.empty();
        }
        State from = origin.state(departure);
        State to = target.state(arrival);
        double near = from.position().getNorm();
        double back = to.position().getNorm();
        double low = 0;
        double high = scenario.bounds().ceiling().bound();
        for (int i = 0; i < BISECTIONS; i++) {
            double far = (low + high) / 2;
            boolean tooLong = halfPeriod(near, far) + halfPeriod(back, far) > arrival - departure;
            low = tooLong ? low : far;
            high = tooLong ? far : high;
        }
        Vector3D ahead = leaving.crossProduct(line).normalize();
        Vector3D aheadThere = reaching.crossProduct(line).normalize();
        Vector3D turn = new Vector3D(speed(high, near), ahead, -speed(high, back), aheadThere);
        return Optional.of(new BurnSequence(
                0,
                List.of(
                        new Impulse(
                                departure,
                                ahead.scalarMultiply(speed(near, high)).subtract(from.velocity())),
                        new Impulse(departure + halfPeriod(near, high), turn),
                        new Impulse(arrival, to.velocity().subtract(speed(back, high), aheadThere)))));
    }

    private double halfPeriod(double apsis, double other) {
        return Math.PI * scenario.timeScale((apsis + other) / 2);
    }

    private double speed(double apsis, double other) {
        return Math.sqrt(2 * scenario.mu() * other / (apsis * (apsis + other)));
    }
}
