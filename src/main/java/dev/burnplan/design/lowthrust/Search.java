package dev.burnplan.design.lowthrust;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the best flight of a voyage. Every outline is steered by the feedback law and shaped a little on a coarse mesh;
 * the more promising are shaped further, and the best that the solver can finish is the answer.
 */
final class Search {

    /**
     * One round of shaping.
     *
     * @param entrants how many of the most promising flights take part
     * @param budget of evaluations, for each
     */
    private record Round(int entrants, boolean isCoarse, double tolerance, int budget) {}

    private static final List<Round> ROUNDS = List.of(
            new Round(Integer.MAX_VALUE, true, 3e-2, 50),
            new Round(4, true, 3e-3, 150),
            new Round(2, false, 3e-4, 200));

    /** A flight whose rows a move of this length would mend is near enough for the solver. */
    private static final double NEARLY_THERE = 0.02;

    private final Voyage voyage;
    private final Effort effort;

    Search(Voyage voyage, Effort effort) {
        this.voyage = voyage;
        this.effort = effort;
    }

    /** Searches with no guess. */
    Optional<Finish> run() {
        SteeringLaw law = new SteeringLaw(voyage);
        return runFrom(effort
                .each(
                        "steering",
                        Outlines.of(voyage),
                        outline -> law.steer(outline, voyage.coarseSegments(outline.sweep())))
                .stream()
                .flatMap(Optional::stream)
                .toList());
    }

    /** Searches from some flights of the voyage. */
    Optional<Finish> runFrom(List<Flight> starts) {
        List<Shaping> field =
                starts.stream().map(flight -> new Shaping(flight, effort)).toList();
        for (Round round : ROUNDS) {
            field = ranked(effort.each(
                    "shaping", field.stream().limit(round.entrants()).toList(), shaping -> shape(shaping, round)));
        }
        Finish best = null;
        for (Shaping shaping : field) {
            if (shaping.violation() < NEARLY_THERE && (best == null || !best.isOptimal())) {
                Finish found = Finish.of(shaping, effort).orElse(null);
                best = best == null || (found != null && found.beats(best)) ? found : best;
            }
        }
        return Optional.ofNullable(best);
    }

    private Shaping shape(Shaping shaping, Round round) {
        Flight flight = shaping.conditions().flight();
        int segments = round.isCoarse() ? voyage.coarseSegments(flight.sweep()) : voyage.segments(flight.sweep());
        shaping.respace(segments, Flight.ROUGH);
        shaping.improve(round.tolerance(), round.budget());
        return shaping;
    }

    private static List<Shaping> ranked(List<Shaping> field) {
        return field.stream()
                .sorted(Comparator.comparing(Shaping::isHopeless).thenComparingDouble(Shaping::promise))
                .toList();
    }
}
