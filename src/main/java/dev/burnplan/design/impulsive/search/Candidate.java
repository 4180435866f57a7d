package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.BurnTranscription;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.PrimerVector;
import dev.burnplan.design.impulsive.SphereOfInfluence;
import dev.burnplan.optim.Solution;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where one local solve ended.
 *
 * @param objective what was minimized, on a scale that all candidates of a search share
 */
record Candidate(
        BurnTranscription transcription,
        PhaseProblem problem,
        Solution solution,
        ImpulsiveFlight flight,
        double objective) {

    /** Ten times the solver's tolerance is still a tenth of what a plan is held to. */
    private static final double FEASIBLE = 1e-7;

    /** Objectives this close, relatively, are one: the difference is the solver's tolerance. */
    static final double SAME_OBJECTIVE = 2e-7;

    /** Stops this close, as a share of a revolution, are one. */
    private static final double SAME_TIME = 0.05;

    /** An objective is quadratic at its minimum, so the solver places the times to about this share of a revolution. */
    private static final double TIME_NOISE = Math.sqrt(SAME_OBJECTIVE);

    /** A burn below this share of all the jumps is a token, kept only because a limit asks for a burn there. */
    private static final double TOKEN = 1e-5;

    /** The cost is so flat beside a sphere of influence that a solve may end this share of its radius short of it. */
    private static final double NEAR_BOUND = 0.01;

    BurnSequence burnSequence() {
        return flight.burnSequence();
    }

    int burns() {
        return flight.scenario().burns(burnSequence());
    }

    boolean isFeasible() {
        return solution.residuals().feasibility() <= FEASIBLE;
    }

    boolean isOptimal() {
        return solution.stop() == Solution.Stop.OPTIMAL;
    }

    /** Returns the primer vector, if this is an optimum that has one. */
    Optional<PrimerVector> primer() {
        return isOptimal() ? PrimerVector.of(transcription, solution) : Optional.empty();
    }

    /** Returns a sphere of influence on which it does what a launch or an arrival should. */
    Optional<SphereOfInfluence> misusedSphere() {
        return SphereOfInfluence.of(flight.scenario()).stream()
                .filter(sphere -> sphere.isMisusedBy(flight, NEAR_BOUND))
                .findFirst();
    }

    boolean isToken(int burn) {
        return burnSequence().jump(burn) < TOKEN * burnSequence().totalJump();
    }

    /** Tells whether the objective is below another's by more than a share of it. */
    boolean gainsOver(Candidate other, double share) {
        return objective < other.objective - share * Math.abs(other.objective);
    }

    /** Tells whether both are the same local optimum, as far as the analyst could tell. */
    boolean resembles(Candidate other) {
        if (burns() != other.burns()) {
            return false;
        }
        boolean sameTimes = IntStream.range(0, burnSequence().size())
                .allMatch(
                        k -> isNear(burnSequence().time(k), other.burnSequence().time(k)));
        double difference = Math.abs(objective - other.objective);
        return difference <= (sameTimes ? Search.LEAST_GAIN : 0) * Math.abs(objective);
    }

    /**
     * Tells whether this offers the analyst nothing that a plan of no greater cost does not: it is that plan with a needless burn
     * or with other burns between the same dates, or a transfer's mirror image.
     */
    boolean repeats(Candidate cheaper) {
        boolean otherDates = flight.scenario().destination() instanceof Destination.Target
                && !(isNear(burnSequence().departure(), cheaper.burnSequence().departure())
                        && isNear(
                                burnSequence().arrival(), cheaper.burnSequence().arrival()));
        return !cheaper.gainsOver(this, Search.LEAST_GAIN) && (!otherDates || cheaper.burns() < burns());
    }

    /** Tells whether the arrival is earlier than another's by more than the solver's tolerance. */
    boolean arrivesBefore(Candidate other) {
        return other.burnSequence().arrival() - burnSequence().arrival()
                > TIME_NOISE * flight.scenario().bounds().pace();
    }

    private boolean isNear(double time, double other) {
        return Math.abs(time - other) <= SAME_TIME * flight.scenario().bounds().pace();
    }
}
