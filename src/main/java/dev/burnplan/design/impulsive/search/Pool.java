package dev.burnplan.design.impulsive.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The distinct feasible candidates of a search. */
final class Pool {

    private final List<Candidate> candidates = new ArrayList<>();

    /** Adds a candidate, or lets it replace its likeness if it is the better of the two. */
    void add(Candidate candidate) {
        for (int i = 0; i < candidates.size(); i++) {
            if (candidates.get(i).resembles(candidate)) {
                if (isPreferred(candidate, candidates.get(i))) {
                    candidates.set(i, candidate);
                }
                return;
            }
        }
        candidates.add(candidate);
    }

    /** Returns all of them, by rising objective. */
    List<Candidate> ranked() {
        return candidates.stream()
                .sorted(Comparator.comparingDouble(Candidate::objective))
                .toList();
    }

    /** Returns the best candidate, where each further burn must earn its place by {@link Search#LEAST_GAIN}. */
    Optional<Candidate> best() {
        Candidate best = null;
        for (int burns :
                candidates.stream().map(Candidate::burns).distinct().sorted().toList()) {
            Candidate leader = bestWith(burns).orElseThrow();
            if (best == null || leader.gainsOver(best, Search.LEAST_GAIN)) {
                best = leader;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the best candidate that has this many burns. */
    Optional<Candidate> bestWith(int burns) {
        return ranked().stream()
                .filter(candidate -> candidate.burns() == burns)
                .reduce((leader, other) -> isPreferred(other, leader) ? other : leader);
    }

    /** Between equals, a proof of optimality counts first, and then an earlier arrival. */
    private static boolean isPreferred(Candidate one, Candidate other) {
        if (one.isOptimal() != other.isOptimal()) {
            return one.isOptimal() ? !other.gainsOver(one, Search.LEAST_GAIN) : one.gainsOver(other, Search.LEAST_GAIN);
        }
        if (one.gainsOver(other, Candidate.SAME_OBJECTIVE) || other.gainsOver(one, Candidate.SAME_OBJECTIVE)) {
            return one.objective() < other.objective();
        }
        return one.arrivesBefore(other);
    }
}
