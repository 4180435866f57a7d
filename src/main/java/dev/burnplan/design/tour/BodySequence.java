package dev.burnplan.design.tour;

import dev.burnplan.design.boundary.Track;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import java.util.List;

/**
 * One sequence of bodies, with a finite window for every leg. Its stops are numbered from the origin, 0; leg k leads
 * from stop k to the next, and pass k is the flyby at the end of leg k.
 *
 * @param tracks one for each stop; a return to the same body has the same track
 * @param launchSpeed the excess speeds with which the origin may be left
 * @param arrival what the speed relative to the last stop costs
 */
public record BodySequence(
        double mu,
        List<Track> tracks,
        Schedule schedule,
        List<Leg> legs,
        List<Pass> passes,
        Window launchSpeed,
        BurnCost launch,
        BurnCost arrival,
        Arcs arcs) {

    /** The burn cost of what is free. */
    public static final BurnCost FREE = new BurnCost.Launcher(Double.POSITIVE_INFINITY);

    /** How long a leg may take, and after what share of that its burn may come. */
    public record Leg(Window duration, Window burnShare) {}

    /** The gravity of a body that gives an assist, and how near to its centre and how far from it one may pass. */
    public record Pass(double mu, Window periapsis) {

        /** Returns the sine of half the sharpest turn at an excess speed: the inverse of the eccentricity. */
        public double sharpest(double speed) {
            return 1 / (1 + periapsis.low() * speed * speed / mu);
        }
    }

    /** Which arcs may follow a deep-space burn. */
    public enum Arcs {
        /** Of any number of revolutions, in the sense in which the spacecraft already goes round. */
        ANY,
        /** Of less than a revolution, anticlockwise about the z axis. */
        DIRECT
    }

    public BodySequence {
        tracks = List.copyOf(tracks);
        legs = List.copyOf(legs);
        passes = List.copyOf(passes);
    }

    /** Returns the times at which a stop can be met, by all the windows before and after it. */
    public Window reach(int stop) {
        Window before = span(0, stop);
        Window after = span(stop, legs.size());
        Schedule tight = schedule.tightened();
        Window forwards =
                tight.depart().plus(before.intersect(tight.flightTime().minus(after)));
        Window both = forwards.intersect(tight.arrive().minus(after));
        return both.isEmpty() ? new Window(both.low(), both.low()) : both;
    }

    /** Returns how long the legs between two stops may take. */
    public Window span(int from, int to) {
        return legs.subList(from, to).stream().map(Leg::duration).reduce(new Window(0, 0), Window::plus);
    }

    /** Returns the time in which a circular orbit through a stop goes round. */
    public double period(int stop) {
        double radius = tracks.get(stop).state(reach(stop).low()).position().getNorm();
        return 2 * Math.PI * radius * Math.sqrt(radius / mu);
    }

    /** Tells whether a leg comes back to the body that it left. */
    public boolean returns(int leg) {
        return tracks.get(leg).equals(tracks.get(leg + 1));
    }

    /** Returns the same sequence with a deadline, which may be infinite. */
    public BodySequence arrivingBy(double deadline) {
        Schedule sooner = schedule.intersect(new Schedule(Window.OPEN, Window.before(deadline), Window.OPEN));
        return new BodySequence(mu, tracks, sooner, legs, passes, launchSpeed, launch, arrival, arcs);
    }

    /** Returns the same sequence along other tracks. */
    public BodySequence along(List<Track> others) {
        return new BodySequence(mu, others, schedule, legs, passes, launchSpeed, launch, arrival, arcs);
    }
}
