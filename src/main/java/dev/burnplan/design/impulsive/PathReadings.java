package dev.burnplan.design.impulsive;

import dev.burnplan.design.impulsive.Reading.Costate;
import dev.burnplan.design.impulsive.Reading.Place;
import dev.burnplan.design.motion.Arc;
import dev.burnplan.design.motion.ConicArc;

/**
 * Reads the least or the greatest height of a flight above a level. The radius is stationary at an apsis, so its
 * derivatives are those at that fixed time, and they join smoothly with those at an end of the arc.
 */
record PathReadings(boolean least, double level) {

    /** Reads the coast after a stop; for a flight that has none, the stop's own point. */
    Reading ofCoast(ImpulsiveFlight flight, int stop) {
        Reading start = at(stop, Place.AFTER, flight.after(stop));
        if (stop == flight.last()) {
            return start;
        }
        Reading ends = extreme(start, at(stop + 1, Place.BEFORE, flight.before(stop + 1)));
        return inside(stop, Place.IN_COAST, flight.coast(stop), flight.duration(stop), ends);
    }

    /** Reads a finite burn. */
    Reading ofFiring(ImpulsiveFlight flight, int stop, Arc firing) {
        Reading ends = extreme(at(stop, Place.BEFORE, flight.before(stop)), at(stop, Place.AFTER, flight.after(stop)));
        return inside(stop, Place.IN_BURN, firing, flight.ends(stop) - flight.begins(stop), ends);
    }

    /** Reads the conic on which a flight ends, for all time to come. */
    Reading ofFinalOrbit(ImpulsiveFlight flight) {
        double[] end = flight.after(flight.last());
        Arc orbit = new ConicArc(flight.scenario().mu(), end, 0);
        return inside(
                flight.last(), Place.IN_COAST, orbit, Double.POSITIVE_INFINITY, at(flight.last(), Place.AFTER, end));
    }

    private Reading inside(int stop, Place place, Arc arc, double duration, Reading ends) {
        double elapsed = arc.timeToApsis(least);
        if (!(elapsed < duration)) {
            return ends;
        }
        Arc part = arc.until(elapsed);
        double radius = radius(part.end());
        return extreme(
                new Reading(radius - level).by(new Costate(stop, place, elapsed, part, outward(part.end(), radius))),
                ends);
    }

    private Reading at(int stop, Place place, double[] state) {
        double radius = radius(state);
        return new Reading(radius - level).by(new Costate(stop, place, 0, null, outward(state, radius)));
    }

    private Reading extreme(Reading one, Reading other) {
        return (least ? other.value() < one.value() : other.value() > one.value()) ? other : one;
    }

    private static double radius(double[] state) {
        return Math.sqrt(state[0] * state[0] + state[1] * state[1] + state[2] * state[2]);
    }

    private static double[] outward(double[] state, double radius) {
        return new double[] {state[0] / radius, state[1] / radius, state[2] / radius, 0, 0, 0};
    }
}
