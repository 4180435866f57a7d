package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.lowthrust.Estimate;
import dev.burnplan.design.lowthrust.Flight;
import dev.burnplan.design.lowthrust.Voyage;
import dev.burnplan.mission.LowThrustMission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the best flight of a voyage. Every outline is steered by the feedback law and shaped a little on a coarse mesh;
 * the more promising are shaped further, and the best that the solver can finish is the answer.
 */
final class Search {

    /** The mesh of a round: coarse, the plan's, or the plan's crowded where the engine runs. */
    private enum Grain {
        COARSE,
        FINE,
        CROWDED
    }

    /**
     * One round of shaping.
     *
     * @param entrants how many of the most promising flights take part
     * @param tolerance of the first-order conditions
     * @param budget of evaluations, for each
     */
    private record Round(int entrants, Grain grain, double tolerance, int budget) {}

    private static final List<Round> ROUNDS = List.of(
            new Round(Integer.MAX_VALUE, Grain.COARSE, 1e-2, 50),
            new Round(5, Grain.COARSE, 2e-3, 120),
            new Round(3, Grain.FINE, 1e-3, 120),
            new Round(2, Grain.CROWDED, 2e-4, 150));

    /** Flights whose promise differs by less than this share of the objective's scale are one optimum, or twins by symmetry. */
    private static final double SAME = 1e-6;

    /** The least penalty on the rows. A light one lets a flight move far in few steps; a heavy one keeps it near its goal. */
    private static final double LIGHT_PENALTY = 30;

    private static final double WARY_PENALTY = 3000;

    /** After a request to stop, no more flights than this are tried for a plan: each takes a dozen fine integrations. */
    private static final int LATE_FINISHES = 2;

    private final Voyage voyage;
    private final Effort effort;

    Search(Voyage voyage, Effort effort) {
        this.voyage = voyage;
        this.effort = effort;
    }

    /** Searches with no guess: from the likely outlines, and if none of them arrives, more warily and from longer ones. */
    Optional<Finish> run() {
        Outlines outlines = new Outlines(voyage);
        return steer(outlines.likely(), penalty())
                .or(() -> effort.monitor().shouldStop()
                        ? Optional.empty()
                        : steer(outlines.generous(), Math.max(WARY_PENALTY, penalty())));
    }

    /** Searches from one flight of the voyage. If that keeps every row, the result is no worse. */
    Optional<Finish> runFrom(Flight start) {
        return Finish.better(runFrom(List.of(start), penalty()), Finish.asItIs(start));
    }

    /** A strong engine seems to mend any miss with ease, so a light penalty would let it trade the goal for time. */
    private double penalty() {
        Estimate estimate = voyage.estimate();
        double strength = voyage.mission().minimize() == LowThrustMission.Objective.TIME && estimate.duration() > 0
                ? estimate.leastTime() / estimate.duration()
                : 1;
        return LIGHT_PENALTY * strength * strength;
    }

    private Optional<Finish> steer(List<SteeringLaw.Outline> outlines, double penalty) {
        SteeringLaw law = new SteeringLaw(voyage);
        List<Optional<Flight>> flights = effort.each(
                "steering",
                outlines,
                outline -> effort.monitor().shouldStop()
                        ? Optional.empty()
                        : law.steer(outline, voyage.coarseSegments(outline.sweep())));
        return runFrom(flights.stream().flatMap(Optional::stream).toList(), penalty);
    }

    private Optional<Finish> runFrom(List<Flight> starts, double penalty) {
        List<Shaping> field = starts.stream()
                .map(flight -> new Shaping(flight, penalty, effort))
                .toList();
        for (Round round : ROUNDS) {
            if (!effort.monitor().shouldStop()) {
                field = ranked(effort.each(
                        "shaping", field.stream().limit(round.entrants()).toList(), shaping -> shape(shaping, round)));
            }
        }
        Finish best = null;
        int late = 0;
        for (Shaping shaping : field) {
            if (shaping.isNearlyThere()
                    && late < LATE_FINISHES
                    && (best == null || !(best.isOptimal() || effort.monitor().shouldStop()))) {
                late += effort.monitor().shouldStop() ? 1 : 0;
                Finish found = Finish.of(shaping, effort).orElse(null);
                best = best == null || (found != null && found.beats(best)) ? found : best;
            }
        }
        return Optional.ofNullable(best);
    }

    private Shaping shape(Shaping shaping, Round round) {
        if (effort.monitor().shouldStop()) {
            return shaping;
        }
        Flight flight = shaping.conditions().flight();
        int segments =
                round.grain() == Grain.COARSE ? voyage.coarseSegments(flight.sweep()) : voyage.segments(flight.sweep());
        shaping.respace(segments, round.grain() == Grain.CROWDED);
        shaping.improve(round.tolerance(), round.budget());
        return shaping;
    }

    /** Returns the flights that may yet arrive, the most promising first, each once. */
    private static List<Shaping> ranked(List<Shaping> field) {
        List<Shaping> distinct = new ArrayList<>();
        field.stream()
                .filter(shaping -> !shaping.isHopeless())
                .sorted(Comparator.comparingDouble(Shaping::promise))
                .forEach(shaping -> {
                    if (distinct.isEmpty()
                            || shaping.promise()
                                            - distinct.get(distinct.size() - 1).promise()
                                    > SAME * shaping.conditions().objectiveScale()) {
                        distinct.add(shaping);
                    }
                });
        return distinct;
    }
}
