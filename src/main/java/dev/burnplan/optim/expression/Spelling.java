package dev.burnplan.optim.expression;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Guesses which known word a mistyped one was meant to be. */
public final class Spelling {

    private Spelling() {}

    /**
     * Returns the first of the known words that are fewest edits away, if that is at most one edit for every three
     * letters (and at least one is allowed). Case is ignored.
     */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        Optional<String> nearest = Optional.empty();
        int fewest = Math.max(1, (typed.length() + 1) / 3) + 1;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - typed.length()) < fewest) {
                int editDistance = editDistance(typed, candidate.toLowerCase(Locale.ROOT));
                if (editDistance < fewest && editDistance < Math.max(typed.length(), candidate.length())) {
                    fewest = editDistance;
                    nearest = Optional.of(candidate);
                }
            }
        }
        return nearest;
    }

    /** Counts letters added, dropped, changed or swapped with a neighbour: the optimal string alignment distance. */
    private static int editDistance(String a, String b) {
        int[][] distance = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    distance[i][j] = i + j;
                    continue;
                }
                int changed = distance[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                distance[i][j] = Math.min(changed, 1 + Math.min(distance[i - 1][j], distance[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    distance[i][j] = Math.min(distance[i][j], distance[i - 2][j - 2] + 1);
                }
            }
        }
        return distance[a.length()][b.length()];
    }
}
