package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.PrimerVector;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.SphereOfInfluence;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Changes to the number of a sequence's burns. Each gives a start from which a solver must finish the job. */
record Edits(Scenario scenario) {

    /** A new burn starts at this share of all the jumps: small enough for the primer vector's linear promise. */
    private static final double NEW_BURN = 0.01;

    /** A plan is tried without any burn below this share of all the jumps. */
    private static final double SMALL_BURN = 2e-3;

    /** The same where that try is costly: the search on conics has already dropped what it could. */
    private static final double TINY_BURN = 1e-4;

    /** Burns less than this many radians of orbit apart are tried as one. */
    private static final double CLOSE_BURNS = 0.01;

    /** This share of the way to a sphere of influence is inside it, though the path bends. */
    private static final double INSIDE = 0.9;

    /** Adds a small burn along the primer vector. */
    BurnSequence inserted(BurnSequence burnSequence, PrimerVector.Sample peak) {
        Impulse burn =
                new Impulse(peak.time(), peak.vector().normalize().scalarMultiply(NEW_BURN * burnSequence.totalJump()));
        return reanchored(burnSequence, burnSequence.replacing(peak.coast() + 1, peak.coast() + 1, List.of(burn)));
    }

    /** Halves the burn that is greatest against its limit, again and again, until there are this many stops. */
    BurnSequence split(BurnSequence burnSequence, int stops) {
        BurnSequence result = burnSequence;
        while (result.size() < stops) {
            int worst = 0;
            for (int k = 1; k < scenario.burns(result); k++) {
                worst = load(result, k) > load(result, worst) ? k : worst;
            }
            Impulse whole = result.stops().get(worst);
            double apart =
                    Math.max(scenario.gap(), CLOSE_BURNS * scenario.bounds().pace());
            double first = worst == 0 ? 0 : worst == result.size() - 1 ? -apart : -apart / 2;
            result = result.replacing(
                    worst,
                    worst + 1,
                    List.of(
                            new Impulse(whole.time() + first, whole.deltaV().scalarMultiply(0.5)),
                            new Impulse(
                                    whole.time() + first + apart, whole.deltaV().scalarMultiply(0.5))));
        }
        return result;
    }

    /** Returns a simpler form of a solved flight, if it has a burn that vanishes, two that coincide, or idle turns. */
    Optional<BurnSequence> simplified(ImpulsiveFlight flight) {
        BurnSequence burnSequence = flight.burnSequence();
        int burns = scenario.burns(burnSequence);
        for (int k = 0; k < burns && burns > 1; k++) {
            if (isOrdinary(k, burns)
                    && burnSequence.jump(k)
                            < (scenario.isIntegrated() ? TINY_BURN : SMALL_BURN) * burnSequence.totalJump()) {
                return Optional.of(reanchored(burnSequence, burnSequence.replacing(k, k + 1, List.of())));
            }
        }
        for (int k = 0; k + 1 < burns; k++) {
            boolean close = flight.duration(k) < CLOSE_BURNS * scenario.timeScale(flight.radius(k));
            if (close && isOrdinary(k, burns) && isOrdinary(k + 1, burns)) {
                Impulse merged = new Impulse(
                        burnSequence.time(k),
                        burnSequence
                                .stops()
                                .get(k)
                                .deltaV()
                                .add(burnSequence.stops().get(k + 1).deltaV()));
                return Optional.of(burnSequence.replacing(k, k + 2, List.of(merged)));
            }
        }
        return scenario.destination() instanceof TargetOrbit && !scenario.isIntegrated()
                ? withoutIdleTurns(flight)
                : Optional.empty();
    }

    /** Moves as much of the burn next to a planet into the launch or the arrival as the limit on that allows. */
    Optional<BurnSequence> movedToPlanet(ImpulsiveFlight flight, SphereOfInfluence sphere) {
        BurnSequence burnSequence = flight.burnSequence();
        int first = sphere.isOrigin() ? 0 : burnSequence.size() - 2;
        if (!sphere.isOrigin() && scenario.encounters() > 0) {
            return Optional.empty();
        }
        Vector3D both = burnSequence
                .stops()
                .get(first)
                .deltaV()
                .add(burnSequence.stops().get(first + 1).deltaV());
        double time = sphere.isOrigin()
                ? scenario.schedule().depart().clamp(burnSequence.time(1))
                : scenario.schedule().arrive().clamp(burnSequence.time(first));
        double speed = sphere.greatestExcessSpeed(flight);
        if (both.getNorm() <= speed) {
            return Optional.of(burnSequence.replacing(first, first + 2, List.of(new Impulse(time, both))));
        }
        Impulse atPlanet = new Impulse(time, both.scalarMultiply(speed / both.getNorm()));
        // Just inside the sphere, so that the problem is posed with the limit held.
        double crossing = (sphere.isOrigin() ? 1 : -1) * INSIDE * sphere.radius() / speed;
        Impulse rest = new Impulse(time + crossing, both.subtract(atPlanet.deltaV()));
        return Optional.of(burnSequence.replacing(
                first, first + 2, sphere.isOrigin() ? List.of(atPlanet, rest) : List.of(rest, atPlanet)));
    }

    /** Whole revolutions change nothing in a transfer, so they go, as far as the windows and the gap let them. */
    private Optional<BurnSequence> withoutIdleTurns(ImpulsiveFlight flight) {
        BurnSequence burnSequence = flight.burnSequence();
        double early = burnSequence.arrival() - scenario.schedule().arrive().low();
        double saved = 0;
        if (scenario.mission().from() instanceof Orbit.Coasting) {
            saved = turns(
                    flight.before(0),
                    Math.min(
                            early,
                            burnSequence.departure()
                                    - scenario.schedule().depart().low()));
        }
        double shorter = burnSequence.arrival()
                - burnSequence.departure()
                - scenario.schedule().flightTime().low()
                + saved;
        List<Impulse> stops = new ArrayList<>();
        for (int k = 0; k < burnSequence.size(); k++) {
            stops.add(new Impulse(
                    burnSequence.time(k) - saved, burnSequence.stops().get(k).deltaV()));
            if (k < flight.last()) {
                double idle = flight.duration(k) - scenario.gap();
                saved += turns(flight.after(k), Math.min(idle, Math.min(early, shorter) - saved));
            }
        }
        return saved > 0 ? Optional.of(new BurnSequence(burnSequence.anomaly(), stops)) : Optional.empty();
    }

    /** Returns the time of the whole revolutions that fit into a duration. */
    private double turns(double[] state, double duration) {
        double period = scenario.elements(State.of(state)).period(scenario.mu());
        return duration < period ? 0 : period * Math.floor(duration / period);
    }

    private double load(BurnSequence burnSequence, int burn) {
        return burnSequence.jump(burn) / Math.min(scenario.cap(burn), burnSequence.totalJump());
    }

    /** An escape or a capture is there even when its jump is zero. */
    private boolean isOrdinary(int burn, int burns) {
        return scenario.mission().burnCost(burn, burns) instanceof BurnCost.Whole;
    }

    /** When the first burn changes, a free start moves along its orbit to the new one, and the clock moves back. */
    private BurnSequence reanchored(BurnSequence old, BurnSequence changed) {
        double shift = changed.departure() - old.departure();
        if (!(scenario.origin() instanceof Origin.Free) || shift == 0) {
            return changed;
        }
        State before = scenario.origin().state(old.departure(), old.anomaly());
        State after = Kepler.propagate(scenario.mu(), before, shift);
        double turn = Elements.angle(
                before.position(), after.position(), before.momentum().normalize());
        Window depart = scenario.schedule().depart();
        double delay = depart.clamp(changed.departure()) - changed.departure();
        return new BurnSequence(
                old.anomaly() + turn,
                changed.stops().stream()
                        .map(stop -> new Impulse(stop.time() + delay, stop.deltaV()))
                        .toList());
    }
}
