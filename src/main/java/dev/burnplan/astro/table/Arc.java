package dev.burnplan.astro.table;

import java.util.ArrayList;
import java.util.List;
import org.orekit.utils.PVCoordinates;

/** The path between two rows of a table. Each kind is given those two rows, then others from the nearest outwards. */
sealed interface Arc permits HermiteArc, LagrangeArc {

    /** Both kinds are then of degree seven. */
    int HERMITE_ROWS = 4;

    int LAGRANGE_ROWS = 8;

    /** How far from its own two rows an arc may draw on others. */
    int REACH = LAGRANGE_ROWS - 2;

    /** A neighbouring step this many times shorter would magnify its rounding, and one so much longer says little. */
    double UNEVEN = 8;

    /** Below this relative error estimate, a tenth of the re-flight's tolerance, no other kind of arc is tried. */
    double CLOSE = 1e-7;

    PVCoordinates at(double time);

    /** Estimates the error of position midway, as the change that the last row made to it. */
    double errorEstimate();

    /** Returns the arc of least estimated error from the row at an index to the next. */
    static Arc after(int index, List<StateTable.Row> rows, double mu) {
        List<StateTable.Row> near = near(index, rows);
        List<StateTable.Row> nearest = near.subList(0, Math.min(HERMITE_ROWS, near.size()));
        // Where the centre does not dominate the motion, a straight line is a better start than its conic.
        Arc best = better(new HermiteArc(nearest, 0), new HermiteArc(nearest, mu));
        boolean isClose = best.errorEstimate()
                <= CLOSE * rows.get(index).state().position().getNorm();
        return isClose || near.size() < LAGRANGE_ROWS ? best : better(best, new LagrangeArc(near));
    }

    private static Arc better(Arc usual, Arc other) {
        return other.errorEstimate() < usual.errorEstimate() ? other : usual;
    }

    private static List<StateTable.Row> near(int index, List<StateTable.Row> rows) {
        double step = gap(rows, index);
        List<StateTable.Row> used = new ArrayList<>(rows.subList(index, index + 2));
        boolean left = true;
        boolean right = true;
        for (int k = 1; k <= REACH; k++) {
            left = left && index - k >= 0 && isLike(gap(rows, index - k), step);
            right = right && index + k + 1 < rows.size() && isLike(gap(rows, index + k), step);
            if (left) {
                used.add(rows.get(index - k));
            }
            if (right) {
                used.add(rows.get(index + k + 1));
            }
        }
        return used.subList(0, Math.min(LAGRANGE_ROWS, used.size()));
    }

    private static double gap(List<StateTable.Row> rows, int index) {
        return rows.get(index + 1).time() - rows.get(index).time();
    }

    private static boolean isLike(double gap, double step) {
        return gap * UNEVEN >= step && gap <= step * UNEVEN;
    }
}
