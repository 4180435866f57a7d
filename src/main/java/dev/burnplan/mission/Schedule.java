package dev.burnplan.mission;

/** The windows of the first burn, of the last burn or the encounter, and of the time between them. */
public record Schedule(Window depart, Window arrive, Window flightTime) {

    /** Returns the same schedule with each window narrowed to what the other two allow. */
    public Schedule tightened() {
        Window flight = flightTime.intersect(Window.after(0));
        return new Schedule(
                narrowed(depart, arrive.minus(flight)),
                narrowed(arrive, depart.plus(flight)),
                narrowed(flight, arrive.minus(depart)));
    }

    /** Returns the schedule that keeps both this one's windows and the other's. */
    public Schedule intersect(Schedule other) {
        return new Schedule(
                depart.intersect(other.depart), arrive.intersect(other.arrive), flightTime.intersect(other.flightTime));
    }

    /** Returns the schedule whose windows open when this one's do, and never close. */
    public Schedule opening() {
        return new Schedule(Window.after(depart.low()), Window.after(arrive.low()), Window.after(flightTime.low()));
    }

    /** Tells whether no departure and arrival fit all three windows. */
    public boolean isEmpty() {
        Schedule tight = tightened();
        return tight.depart.isEmpty() || tight.arrive.isEmpty() || tight.flightTime.isEmpty();
    }

    /** Three windows that are all fixed and agree may differ by rounding; a microsecond of that is tolerated. */
    private static Window narrowed(Window window, Window allowed) {
        Window both = window.intersect(allowed);
        double time = window.clamp(both.low());
        return both.isEmpty() && both.width() > -1e-6 ? new Window(time, time) : both;
    }
}
