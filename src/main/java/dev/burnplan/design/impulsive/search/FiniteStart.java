package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.Firing;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.Impulse;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Makes a start for long burns from a flight with impulses or with a stronger engine. A long burn changes the energy by
 * less than its impulse does, and so the period: flown as it is, the next burn would miss its place on the orbit. So each
 * burn is sized to give the same energy, and timed to be centred on the same direction from the centre.
 *
 * @param scenario has the engine for which the start is made
 */
record FiniteStart(Scenario scenario, Firing engine) {

    /** The secant rule for a size and the correction of a time each gain more than a digit in a pass. */
    private static final int PASSES = 4;

    /** A burn whose cosine to the velocity is below this mainly turns the orbit, and the energy cannot size it. */
    private static final double LEAST_COSINE = 0.3;

    /** A size is changed by at most this factor; more would be no start near the flight. */
    private static final double MAX_RESIZING = 1.5;

    /** Returns a start for a scenario's engine; if it has none, the flight's own burn sequence. */
    static BurnSequence near(ImpulsiveFlight known, Scenario scenario) {
        Firing engine = scenario.engine();
        return engine == null ? known.burnSequence() : new FiniteStart(scenario, engine).near(known);
    }

    private BurnSequence near(ImpulsiveFlight known) {
        BurnSequence old = known.burnSequence();
        int burns = scenario.burns(old);
        List<Impulse> stops = new ArrayList<>();
        double anomaly = old.anomaly();
        double spent = 0;
        double time = 0;
        State state = centre(known, 0);
        for (int k = 0; k < old.size(); k++) {
            double mass = scenario.mission().massAfter(spent);
            if (k == 0) {
                time = old.time(0);
            } else {
                double coast = old.time(k) - old.time(k - 1);
                State from = state;
                state = State.of(scenario.motion()
                        .coast(time, from.toArray(), mass, coast)
                        .end());
                for (int pass = 0; pass < PASSES; pass++) {
                    double wait = timeTo(state, centre(known, k).position());
                    state = State.of(scenario.motion()
                            .coast(time + coast, state.toArray(), mass, wait)
                            .end());
                    coast += wait;
                }
                time += coast;
            }
            if (!Double.isFinite(time + state.momentum().getNorm())) {
                return old;
            }
            Vector3D deltaV = old.stops().get(k).deltaV();
            if (scenario.mission().isFinite(k, burns)) {
                deltaV = sized(time, state, mass, deltaV, known, k);
                double half = engine.duration(mass, deltaV.getNorm()) / 2;
                if (k == 0 && scenario.origin() instanceof Origin.Free free) {
                    // A free start is where the first burn begins.
                    anomaly = free.orbit().anomalyTowards(coasted(state, -half).position());
                    time = known.begins(0) + half;
                }
                state = fired(time, state, mass, deltaV);
            } else {
                state = state.kicked(deltaV);
            }
            spent += k < burns ? scenario.mission().burnCost(k, burns).cost(deltaV.getNorm()) : 0;
            stops.add(new Impulse(time, deltaV));
        }
        return new BurnSequence(anomaly, stops);
    }

    /** Returns where the spacecraft would be at the middle of a burn, had it not fired. */
    private State centre(ImpulsiveFlight flight, int stop) {
        return coasted(State.of(flight.before(stop)), flight.burnSequence().time(stop) - flight.begins(stop));
    }

    private Vector3D sized(double time, State state, double mass, Vector3D deltaV, ImpulsiveFlight known, int burn) {
        Vector3D mean = state.velocity().add(0.5, deltaV);
        if (!(Math.abs(mean.dotProduct(deltaV)) > LEAST_COSINE * mean.getNorm() * deltaV.getNorm())) {
            return deltaV;
        }
        double wanted = energy(State.of(known.after(burn)));
        double previous = 0;
        double previousMiss = energy(state) - wanted;
        double factor = 1;
        for (int pass = 0; pass < PASSES; pass++) {
            double miss = energy(fired(time, state, mass, deltaV.scalarMultiply(factor))) - wanted;
            double next = factor - miss * (factor - previous) / (miss - previousMiss);
            if (!Double.isFinite(next)) {
                break;
            }
            previous = factor;
            previousMiss = miss;
            factor = Math.max(1 / MAX_RESIZING, Math.min(MAX_RESIZING, next));
        }
        return deltaV.scalarMultiply(factor);
    }

    /** Returns the state at the middle of a burn, on the conic that the burn ends on. */
    private State fired(double time, State centre, double mass, Vector3D deltaV) {
        double duration = engine.duration(mass, deltaV.getNorm());
        double[] ignition = coasted(centre, -duration / 2).toArray();
        return coasted(
                State.of(engine.fly(time - duration / 2, ignition, mass, duration, deltaV)
                        .end()),
                -duration / 2);
    }

    /** Returns the time, forwards or back, to the nearest passage of a direction; zero if the orbit has none. */
    private double timeTo(State state, Vector3D direction) {
        if (!Double.isFinite(state.momentum().getNorm())) {
            return 0;
        }
        double mu = scenario.mu();
        Elements orbit = scenario.elements(state);
        double wait = orbit.at(orbit.anomalyTowards(direction)).timeSincePeriapsis(mu) - orbit.timeSincePeriapsis(mu);
        return Double.isFinite(wait) ? Math.IEEEremainder(wait, orbit.period(mu)) : 0;
    }

    private State coasted(State state, double duration) {
        return Kepler.propagate(scenario.mu(), state, duration);
    }

    private double energy(State state) {
        return state.velocity().getNormSq() / 2
                - scenario.mu() / state.position().getNorm();
    }
}
