package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.EntryInterface;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.StopWindows;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * Burn sequences that end at an entry interface. Every burn is transverse, and each but the first is at an apoapsis. The
 * first moves along the orbit until the entry is abeam of its place, which leaves the solver the distance across.
 */
record EntryGuesses(Scenario scenario, EntryInterface entry, int burns) implements GuessGenerator {

    /** Each move leaves only what the Earth turns meanwhile, a fifteenth of it from a low orbit. */
    private static final int MOVES = 3;

    private record Descent(BurnSequence stops, State end) {}

    @Override
    public Optional<BurnSequence> draw(SplittableRandom random) {
        // Even shares keep a cap on the burns. Others shift the ground track, or raise the apoapsis first.
        boolean even = random.nextBoolean();
        double[] shares = new double[burns];
        for (int k = 0; k < burns; k++) {
            shares[k] = even || k == burns - 1 ? 1.0 / (burns - k) : random.nextDouble(-1, 1);
        }
        Window depart = StopWindows.of(scenario, burns + 1).get(0);
        double time = depart.at(random.nextDouble());
        double anomaly = random.nextDouble(MathUtils.TWO_PI);
        Elements orbit = scenario.elements(scenario.origin().state(time, anomaly));
        double turn = orbit.isClosed() && random.nextBoolean() ? Math.PI - orbit.trueAnomaly() : 0;
        Optional<Descent> descent = Optional.empty();
        for (int move = 0; move <= (entry.goal().hasPlace() ? MOVES : 0); move++) {
            if (scenario.origin() instanceof Origin.Free) {
                anomaly += turn;
            } else {
                double wait = wait(orbit, turn);
                time = depart.clamp(
                        time + wait < depart.low() && orbit.isClosed() ? time + wait + period(orbit) : time + wait);
                orbit = scenario.elements(scenario.origin().state(time, anomaly));
            }
            descent = descend(time, anomaly, shares);
            if (descent.isEmpty()) {
                break;
            }
            State end = descent.get().end;
            Elements last = scenario.elements(end);
            Vector3D place = entry.nearestPlace(descent.get().stops.arrival(), end.position());
            turn = MathUtils.normalizeAngle(last.anomalyTowards(place) - last.trueAnomaly(), 0);
        }
        return descent.map(Descent::stops);
    }

    private Optional<Descent> descend(double departure, double anomaly, double[] shares) {
        List<Impulse> stops = new ArrayList<>();
        double time = departure;
        State state = scenario.origin().state(time, anomaly);
        for (int k = 0; k < burns; k++) {
            if (!EndOrbits.hasPlane(state) || Double.isNaN(entry.transverseSpeed(state))) {
                return Optional.empty();
            }
            double change =
                    entry.transverseSpeed(state) - state.toRtn(state.velocity()).getY();
            Vector3D jump = state.fromRtn(new Vector3D(0, shares[k] * change, 0));
            stops.add(new Impulse(time, jump));
            double coast = coast(scenario.elements(state.kicked(jump)), k == burns - 1);
            if (!Double.isFinite(coast)) {
                return Optional.empty();
            }
            state = Kepler.propagate(scenario.mu(), state.kicked(jump), coast);
            time += coast;
        }
        stops.add(new Impulse(time, Vector3D.ZERO));
        return Optional.of(new Descent(new BurnSequence(anomaly, stops), state));
    }

    /** Returns the time to the interface, or else to an apoapsis that is not too soon. */
    private double coast(Elements orbit, boolean isLast) {
        double there = isLast ? -orbit.anomalyAtRadius(entry.radius()) : Math.PI;
        double wait = orbit.at(there).timeSincePeriapsis(scenario.mu()) - orbit.timeSincePeriapsis(scenario.mu());
        if (!orbit.isClosed()) {
            return isLast && wait > 0 ? wait : Double.NaN;
        }
        double least = isLast ? 0 : Math.max(scenario.gap(), period(orbit) / 4);
        return wait + period(orbit) * Math.ceil((least - wait) / period(orbit));
    }

    /** Returns the time in which an orbit turns by an angle of less than a revolution either way. */
    private double wait(Elements orbit, double turn) {
        double wait = orbit.at(orbit.trueAnomaly() + turn).timeSincePeriapsis(scenario.mu())
                - orbit.timeSincePeriapsis(scenario.mu());
        return !orbit.isClosed() ? 0 : wait * turn < 0 ? wait + Math.signum(turn) * period(orbit) : wait;
    }

    private double period(Elements orbit) {
        return orbit.period(scenario.mu());
    }
}
