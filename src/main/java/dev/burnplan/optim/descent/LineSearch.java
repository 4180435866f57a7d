package dev.burnplan.optim.descent;

/** A one-dimensional search along a line that starts downhill. */
public interface LineSearch {

    /**
     * Returns a step that lowers the merit, or zero if it finds none.
     *
     * @param lastStep the step that the search before this one took
     * @param lastDecrease the decrease of the merit in that search
     */
    double step(Line<?> line, double lastStep, double lastDecrease);

    /**
     * Returns the minimum of the parabola that leaves the origin along the line and falls as far as the last search
     * did (Johnson 1976, eq. 20), but no more than the quasi-Newton step of one.
     */
    static double parabolicGuess(Line<?> line, double lastDecrease) {
        return Math.min(1, -2 * lastDecrease / line.slope(0));
    }
}
