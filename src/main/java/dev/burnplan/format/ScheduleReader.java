package dev.burnplan.format;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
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
        checkCovered(from, tight.depart(), firstOf(root, "depart", "epoch", "from"), setting);
        if (goal instanceof Goal.Rendezvous rendezvous) {
            Node cause = firstOf(root, "arrive", "flight_time", "depart", "epoch", "from");
            checkCovered(rendezvous.target(), tight.arrive(), cause, setting);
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
                        setting.sky()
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

    private static Node firstOf(Node root, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> root.find(key).stream())
                .findFirst()
                .orElse(root);
    }
}
