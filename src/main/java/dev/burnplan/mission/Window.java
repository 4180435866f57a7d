package dev.burnplan.mission;

/** The values from {@code low} to {@code high}: mostly times, in seconds. An open side is infinite. */
public record Window(double low, double high) {

    /** Any time at all. */
    public static final Window OPEN = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Returns the window that opens at a time and never closes. */
    public static Window after(double low) {
        return new Window(low, Double.POSITIVE_INFINITY);
    }

    /** Returns the window that closes at a time, and has always been open. */
    public static Window before(double high) {
        return new Window(Double.NEGATIVE_INFINITY, high);
    }

    public boolean isEmpty() {
        return !(low <= high);
    }

    public double width() {
        return high - low;
    }

    /** Returns the times that lie in both windows. */
    public Window intersect(Window other) {
        return new Window(Math.max(low, other.low), Math.min(high, other.high));
    }

    /** Returns every sum of a time of this window and one of the other. */
    public Window plus(Window other) {
        return new Window(low + other.low, high + other.high);
    }

    /** Returns every difference of a time of this window and one of the other. */
    public Window minus(Window other) {
        return new Window(low - other.high, high - other.low);
    }

    /** Returns the time in this window that is nearest to the one given. */
    public double clamp(double time) {
        return Math.max(low, Math.min(high, time));
    }

    /** Returns the time that lies a fraction of the way through a finite window. */
    public double at(double fraction) {
        return low + fraction * width();
    }
}
