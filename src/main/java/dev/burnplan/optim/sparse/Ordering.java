package dev.burnplan.optim.sparse;

/**
 * An order of elimination for a saddle-point matrix that keeps its factor sparse and its pivots away from zero.
 *
 * <p>The variables are in the reverse order of Cuthill and McKee (George and Liu 1981, chapter 4), which finds the band
 * however a problem numbers them. Each constraint follows the last of its variables, so that its pivot is a Schur
 * complement and not its slight compliance. A variable that is coupled to very many comes after all that.
 */
final class Ordering {

    /** A node is dense beyond this many times the mean number of neighbours. Left in place, it would fill the factor. */
    private static final int DENSE = 20;

    private final int variables;
    private final int[] begin;
    private final int[] neighbours;
    private final boolean[] isDense;

    private Ordering(int variables, int nodes, Entries entries) {
        this.variables = variables;
        begin = new int[nodes + 1];
        for (int e = 0; e < entries.size(); e++) {
            begin[entries.row(e) + 1]++;
            begin[entries.column(e) + 1]++;
        }
        isDense = new boolean[nodes];
        double dense = DENSE * Math.max(1, 2.0 * entries.size() / nodes);
        for (int node = 0; node < nodes; node++) {
            isDense[node] = begin[node + 1] > dense;
            begin[node + 1] += begin[node];
        }
        neighbours = new int[2 * entries.size()];
        int[] next = begin.clone();
        for (int e = 0; e < entries.size(); e++) {
            neighbours[next[entries.row(e)]++] = entries.column(e);
            neighbours[next[entries.column(e)]++] = entries.row(e);
        }
    }

    /**
     * Returns the nodes in their order of elimination.
     *
     * @param variables how many of the first nodes are variables
     * @param entries off the diagonal
     */
    static int[] of(int variables, int nodes, Entries entries) {
        return new Ordering(variables, nodes, entries).order();
    }

    private int[] order() {
        int[] waiting = new int[isDense.length];
        int[] order = new int[isDense.length];
        int count = 0;
        for (int node = variables; node < waiting.length; node++) {
            for (int k = begin[node]; k < begin[node + 1]; k++) {
                waiting[node] += isDense[neighbours[k]] ? 0 : 1;
            }
            if (waiting[node] == 0) {
                order[count++] = node;
            }
        }
        int[] levels = levelOrder();
        for (int at = levels.length - 1; at >= 0; at--) {
            int node = levels[at];
            if (node < variables) {
                order[count++] = node;
                for (int k = begin[node]; k < begin[node + 1]; k++) {
                    if (neighbours[k] >= variables && --waiting[neighbours[k]] == 0) {
                        order[count++] = neighbours[k];
                    }
                }
            }
        }
        for (int node = 0; node < variables; node++) {
            if (isDense[node]) {
                order[count++] = node;
            }
        }
        return order;
    }

    /** Searches each component twice: the first search ends far from its root, where the second has narrow levels. */
    private int[] levelOrder() {
        int sparse = 0;
        for (boolean dense : isDense) {
            sparse += dense ? 0 : 1;
        }
        int[] queue = new int[sparse];
        boolean[] found = isDense.clone();
        boolean[] foundAgain = isDense.clone();
        int count = 0;
        for (int root = 0; root < found.length; root++) {
            if (!found[root]) {
                int end = breadthFirst(root, found, queue, count);
                count = breadthFirst(queue[end - 1], foundAgain, queue, count);
            }
        }
        return queue;
    }

    /** Puts the root's component into the queue from a place on, and returns where it ends. */
    private int breadthFirst(int root, boolean[] found, int[] queue, int from) {
        int end = from;
        queue[end++] = root;
        found[root] = true;
        for (int at = from; at < end; at++) {
            for (int k = begin[queue[at]]; k < begin[queue[at] + 1]; k++) {
                if (!found[neighbours[k]]) {
                    found[neighbours[k]] = true;
                    queue[end++] = neighbours[k];
                }
            }
        }
        return end;
    }
}
