package dev.burnplan.design.lowthrust.search;

import static dev.burnplan.design.lowthrust.Equinoctial.CONIC;

import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.lowthrust.Equinoctial;
import dev.burnplan.design.lowthrust.Estimate;
import dev.burnplan.design.lowthrust.LowThrustScenario;
import dev.burnplan.design.lowthrust.search.SteeringLaw.LowThrustGuess;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.MathUtils;

/** Proposes when a flight might leave, and how far round it might go. */
final class LowThrustGuesses {

    /** The most guesses towards a moving target, and the grid of dates from which they are picked. */
    private static final int MAX_GUESSES = 12;

    private static final int DEPARTURES = 48;
    private static final int FLIGHT_TIMES = 120;

    /** A start that is free is tried at this many points of its orbit. */
    private static final int POINTS = 4;

    /** From this sweep on, a flight is a long spiral. */
    private static final double LONG_SWEEP = 8 * MathUtils.TWO_PI;

    /** The least sweep of a guess, in radians. */
    private static final double LEAST_SWEEP = 0.05;

    private final LowThrustScenario scenario;
    private final Schedule schedule;
    private final Estimate estimate;
    private final double timeUnit;
    private final boolean hurries;

    private record Rated(LowThrustGuess guess, double rating) {}

    LowThrustGuesses(LowThrustScenario scenario) {
        this.scenario = scenario;
        schedule = scenario.schedule();
        estimate = scenario.estimate();
        timeUnit = scenario.units().time();
        hurries = scenario.mission().minimize() == LowThrustMission.Objective.TIME;
    }

    /** Returns the guesses that the estimate favours. */
    List<LowThrustGuess> likely() {
        return scenario.ends().destination() instanceof Destination.Target target
                ? toTarget(target, 1)
                : toOrbit(hurries ? List.of(1.0, 0.85, 1.2, 1.5) : List.of(1.0, 0.85, 0.7, 0.5));
    }

    /** Returns others, for a goal that is far harder than the estimate says. */
    List<LowThrustGuess> generous() {
        return scenario.ends().destination() instanceof Destination.Target target
                ? toTarget(target, 2.5)
                : toOrbit(hurries ? List.of(1.1, 2.0) : List.of(1.0, 0.3));
    }

    /** The best flights of different sweeps are separate local optima, as are those from different points. */
    private List<LowThrustGuess> toOrbit(List<Double> shares) {
        double longest = scenario.longestSweep();
        double time = schedule.flightTime().clamp(hurries ? estimate.leastTime() : longest / estimate.motion());
        double sweep = Math.min(longest, time * estimate.motion());
        Window depart = schedule.depart().intersect(schedule.arrive().minus(new Window(time, time)));
        double departure = schedule.depart().clamp(depart.low());
        double[] first = first(departure, 0);
        boolean free = scenario.origin() instanceof Origin.Free && Equinoctial.eccentricity(first) < 1;
        double wait = hurries
                ? 0
                : Math.min(Math.max(0, depart.width()), timeUnit * MathUtils.TWO_PI / Equinoctial.meanMotion(first));
        int points = free || wait > 0 ? POINTS : 1;
        List<LowThrustGuess> guesses = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            // On a long spiral the starting point matters little, so each gets only one of the sweeps.
            boolean pairs = points > 1 && sweep > LONG_SWEEP;
            for (double share : pairs ? List.of(shares.get(i % shares.size())) : shares) {
                guesses.add(new LowThrustGuess(
                        (departure + (free ? 0 : wait * i / points)) / timeUnit,
                        free ? MathUtils.TWO_PI * i / points : 0,
                        Math.max(LEAST_SWEEP, Math.min(longest, share * sweep)),
                        0));
            }
        }
        return guesses.stream().distinct().toList();
    }

    /**
     * Rates a grid of dates by the estimate and the drift that makes up the phase, and keeps the best of each family:
     * one count of turns, and one half revolution of the departure's orbit to leave in.
     *
     * @param handicap by which the estimate is multiplied
     */
    private List<LowThrustGuess> toTarget(Destination.Target target, double handicap) {
        Map<List<Long>, Rated> families = new LinkedHashMap<>();
        Window depart = schedule.depart();
        for (int i = 0; i <= (depart.width() > 0 ? DEPARTURES : 0); i++) {
            double departure = depart.at((double) i / DEPARTURES);
            double[] first = first(departure, 0);
            Window times = flightTimes(departure);
            for (int j = 0; j <= (times.width() > 0 ? FLIGHT_TIMES : 0); j++) {
                double time = times.at(Math.pow((double) j / FLIGHT_TIMES, 2));
                double last = scenario.target(target, (departure + time) / timeUnit)[CONIC].getValue();
                double lead = scenario.targetPhase((departure + time) / timeUnit)
                        - Equinoctial.meanLongitude(first, first[CONIC])
                        - time * estimate.motion();
                int nearest = (int) Math.rint(-lead / MathUtils.TWO_PI);
                for (int turns = nearest - 1; turns <= nearest + 1; turns++) {
                    double sweep = last + MathUtils.TWO_PI * turns - first[CONIC];
                    double since = (departure - depart.low()) / timeUnit * Equinoctial.meanMotion(first);
                    double opening = first(depart.low(), 0)[CONIC];
                    long laps = Math.round((since + opening - first[CONIC]) / MathUtils.TWO_PI);
                    if (sweep > LEAST_SWEEP && sweep <= scenario.longestSweep()) {
                        families.merge(
                                List.of(turns + laps, (long) (since / Math.PI)),
                                new Rated(
                                        new LowThrustGuess(departure / timeUnit, 0, sweep, turns),
                                        rating(departure, time, lead + MathUtils.TWO_PI * turns, handicap)),
                                (one, other) -> one.rating() <= other.rating() ? one : other);
                    }
                }
            }
        }
        return families.values().stream()
                .sorted(Comparator.comparingDouble(Rated::rating))
                .limit(MAX_GUESSES)
                .map(Rated::guess)
                .toList();
    }

    private Window flightTimes(double departure) {
        Window allowed = schedule.flightTime().intersect(schedule.arrive().minus(new Window(departure, departure)));
        double high = Math.max(allowed.low(), Math.min(allowed.high(), scenario.longestSweep() / estimate.motion()));
        return new Window(
                Math.min(
                        high, Math.max(allowed.low(), Math.max(estimate.leastTime(), LEAST_SWEEP / estimate.motion()))),
                high);
    }

    /** Returns the arrival or the speed that a flight would need, with any lack of time counted against it. */
    private double rating(double departure, double time, double lead, double handicap) {
        double radius = Math.cbrt(scenario.mission().center().mu() / (estimate.motion() * estimate.motion()));
        // Thrust forwards for half the time and backwards for the rest gains an angle of 3/4 dv t / r.
        double deltaV = handicap * Math.hypot(estimate.deltaV(), 4 * radius * lead / (3 * time));
        double lack = Math.max(0, Estimate.burnTime(deltaV, scenario.mission()) / time - 1);
        return hurries ? departure + time * (1 + 2 * lack) : deltaV * (1 + lack + estimate.leastTime() / time);
    }

    private double[] first(double departure, double anomaly) {
        return scenario.units().elements(scenario.origin().state(departure, anomaly));
    }
}
