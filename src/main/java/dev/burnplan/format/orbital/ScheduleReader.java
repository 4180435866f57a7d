package dev.burnplan.format.orbital;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.format.cited.CitedOrbit;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads the windows of a mission, and checks that some flight fits them. */
final class ScheduleReader {

    private ScheduleReader() {}

    static Schedule read(Node root, Setting setting, Orbit from, Goal goal) {
        Schedule schedule = new Schedule(
                root.find("depart").map(setting::times).orElse(Window.after(0)),
                root.find("arrive").map(setting::times).orElse(Window.OPEN),
                root.find("flight_time").map(Setting::durations).orElse(Window.OPEN));
        if (Double.isInfinite(schedule.depart().low())) {
            throw root.get("depart").error("needs its earliest time; only the latest may be null");
        }
        if (schedule.isEmpty()) {
            throw contradiction(schedule, root, setting);
        }
        Schedule tight = schedule.tightened();
        // A table closes a side that the mission leaves open, even where the other window implies a bound on it.
        boolean timed = root.has("flight_time");
        Window leaving = new Window(
                root.has("depart") ? tight.depart().low() : Double.NEGATIVE_INFINITY,
                timed || Double.isFinite(schedule.depart().high())
                        ? tight.depart().high()
                        : Double.POSITIVE_INFINITY);
        Node leavingCause = firstOf(root, "depart", "epoch", "from");
        checkCovered(from, tight.depart(), leavingCause, setting);
        checkTable(from, root.get("from"), tight.depart(), leaving, leavingCause, setting);
        if (goal instanceof Goal.Rendezvous rendezvous) {
            Node cause = firstOf(root, "arrive", "flight_time", "depart", "epoch", "from");
            checkCovered(rendezvous.target(), tight.arrive(), cause, setting);
            Window arriving = timed || Double.isFinite(schedule.arrive().low())
                    ? tight.arrive()
                    : Window.before(tight.arrive().high());
            root.find("to")
                    .ifPresent(to -> checkTable(rendezvous.target(), to, tight.arrive(), arriving, cause, setting));
        }
        return schedule;
    }

    private static InputException contradiction(Schedule schedule, Node root, Setting setting) {
        Window depart = schedule.depart();
        Window arrive = schedule.arrive();
        String earliest = "the earliest departure, " + setting.show(depart.low())
                + (root.has("depart") ? "" : " (the epoch, as depart is not given)");
        if (arrive.high() < depart.low()) {
            return root.get("arrive")
                    .error("the latest arrival, " + setting.show(arrive.high()) + ", is before " + earliest
                            + "; move one of them");
        }
        Window allowed = arrive.minus(depart);
        return root.get("flight_time")
                .error(
                        schedule.flightTime().low() > allowed.high()
                                ? "is longer than the " + Dimension.DURATION.show(allowed.high()) + " from " + earliest
                                        + ", to the latest arrival, " + setting.show(arrive.high())
                                : "is shorter than the " + Dimension.DURATION.show(allowed.low())
                                        + " from the latest departure, " + setting.show(depart.high())
                                        + ", to the earliest arrival, " + setting.show(arrive.low()));
    }

    private static void checkCovered(Orbit orbit, Window window, Node cause, Setting setting) {
        if (orbit instanceof Orbit.Planet planet) {
            for (double time : new double[] {window.low(), window.high()}) {
                try {
                    if (Double.isFinite(time)) {
                        setting.environment()
                                .relative(
                                        planet.body(),
                                        setting.center(),
                                        setting.epoch().shiftedBy(time));
                    }
                } catch (OutOfSpanException e) {
                    throw cause.error(e.getMessage() + "; narrow the windows");
                }
            }
        }
    }

    /** Requires a table to cover the sides of a window that the mission states, and some of the rest. */
    private static void checkTable(Orbit orbit, Node end, Window window, Window stated, Node cause, Setting setting) {
        if (!(orbit instanceof Orbit.Tabulated table)) {
            return;
        }
        Window span = table.span(setting.epoch());
        boolean isExcerpt = setting.cited(end).filter(CitedOrbit::isExcerpt).isPresent();
        DoubleStream sides = isExcerpt ? DoubleStream.empty() : DoubleStream.of(stated.low(), stated.high());
        double nearest = window.clamp(span.low());
        for (double time : DoubleStream.concat(sides.filter(Double::isFinite), DoubleStream.of(nearest))
                .toArray()) {
            try {
                table.ephemeris().at(setting.epoch().shiftedBy(time), setting.frame(), setting.environment());
            } catch (OutOfSpanException e) {
                throw cause.error(e.getMessage() + "; narrow the windows, or get a longer table");
            }
        }
    }

    private static Node firstOf(Node root, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> root.find(key).stream())
                .findFirst()
                .orElse(root);
    }
}
