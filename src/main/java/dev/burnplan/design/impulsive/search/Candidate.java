package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.impulsive.BurnProblem;
import dev.burnplan.design.impulsive.Flight;
import dev.burnplan.design.impulsive.Itinerary;
import dev.burnplan.optim.Solution;

/**
 * Where one local solve ended.
 *
 * @param objective what was minimized, on a scale that all candidates of a search share
 */
record Candidate(BurnProblem problem, Solution solution, Flight flight, double objective) {

    /** Ten times the solver's tolerance is still a tenth of what a plan is held to. */
    private static final double FEASIBLE = 1e-7;

    /** Objectives this close, relatively, are one: the difference is the solver's tolerance. */
    static final double SAME_OBJECTIVE = 2e-7;

    /** Stops this close, as a share of a revolution, are one. */
    private static final double SAME_TIME = 0.05;

    /** A burn below this share of all the jumps is a token, kept only because a limit asks for a burn there. */
    private static final double TOKEN = 1e-5;

    Itinerary itinerary() {
        return flight.itinerary();
    }

    int burns() {
        return flight.scenario().burns(itinerary());
    }

    boolean isFeasible() {
        return solution.residuals().feasibility() <= FEASIBLE;
    }

    boolean isOptimal() {
        return solution.stop() == Solution.Stop.OPTIMAL;
    }

    boolean isToken(int burn) {
        return itinerary().jump(burn) < TOKEN * itinerary().totalJump();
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
        boolean sameTimes = true;
        for (int k = 0; k < itinerary().size(); k++) {
            double apart = Math.abs(itinerary().time(k) - other.itinerary().time(k));
            sameTimes &= apart <= SAME_TIME * flight.scenario().horizon().pace();
        }
        double difference = Math.abs(objective - other.objective);
        return difference <= (sameTimes ? Search.LEAST_GAIN : 0) * Math.abs(objective);
    }
}
