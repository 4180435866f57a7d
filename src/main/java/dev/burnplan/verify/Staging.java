package dev.burnplan.verify;

import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Rocket;
import dev.burnplan.mission.Rocket.Booster;
import dev.burnplan.mission.Rocket.Stage;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.Ascent.Arc;
import dev.burnplan.plan.Margin;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks an ascent's times, thrusts and masses against the rocket that its mission describes. */
final class Staging {

    private final AscentMission mission;
    private final List<Stage> stages;
    private final Ascent ascent;
    private final Faults faults;
    private double clock;
    private int number;

    private Staging(AscentMission mission, Ascent ascent, Faults faults) {
        this.mission = mission;
        this.ascent = ascent;
        this.faults = faults;
        stages = mission.rocket().stages();
        clock = ascent.start().time();
    }

    static void check(AscentMission mission, Ascent ascent, Faults faults) {
        new Staging(mission, ascent, faults).check();
    }

    private void check() {
        requireWithin("depart", clock, mission.depart(), "s");
        if (mission.objective() == AscentMission.Objective.PAYLOAD) {
            faults.requireAtLeast("payload", ascent.payload(), 0, "kg");
        } else {
            requireEqual("the payload", ascent.payload(), mission.payload(), "kg");
        }
        faults.measureAtMost("limits.liftoff_mass", ascent.liftOffMass(), mission.maxLiftOffMass(), "kg");
        for (int k = 0; k < stages.size(); k++) {
            checkStage(k);
        }
        faults.require(number == ascent.arcs().size(), "arc %d is not of the stage that comes next", number + 1);
    }

    private void checkStage(int k) {
        Stage stage = stages.get(k);
        String key = "stages[" + k + "]";
        double load = ascent.loads().get(k);
        requireWithin(key + ".propellant", load, stage.propellant(), "kg");
        requireWithin(key + ".coast", ascent.coast(k), stage.coast(), "s");
        requireWithin(key + ".restart", ascent.pause(k), stage.restart(), "s");
        double carried = ascent.payload() + stage.structure(load);
        for (int above = k + 1; above < stages.size(); above++) {
            carried += stages.get(above).grossMass(ascent.loads().get(above));
        }
        double left = load;
        double time = Double.NEGATIVE_INFINITY;
        int pauses = 0;
        for (; number < ascent.arcs().size() && ascent.arcs().get(number).stage() == k; number++) {
            Arc arc = ascent.arcs().get(number);
            time = arc.isCoast() ? time : Math.max(0, time);
            pauses += arc.isCoast() && time >= 0 ? 1 : 0;
            checkArc(stage, arc, time, carried + left + stage.attachedMass(time));
            left -= arc.throttle() * stage.engine().flow() * arc.duration();
            time += arc.duration();
        }
        faults.requireAtMost(key + ".propellant", load - left, load, "kg");
        double lastEvent = stage.events().max().orElse(0);
        faults.require(time >= lastEvent - tolerance(lastEvent), "%s ends before its last event", key);
        faults.require(pauses <= 1, "%s restarts more than once", key);
    }

    /** Checks an arc that begins at a time from its stage's ignition, which is negative before it. */
    private void checkArc(Stage stage, Arc arc, double time, double mass) {
        String name = "arc " + (number + 1);
        requireEqual("the time of " + name, arc.time() - clock, 0, "s");
        faults.require(arc.duration() >= 0, "%s runs backwards", name);
        clock = arc.endTime();
        if (!arc.isCoast()) {
            requireWithin("the throttle of " + name, arc.throttle(), new Window(stage.minThrottle(), 1), "");
        }
        List<Booster> boosters = stage.burning(time);
        double thrust = arc.throttle() * stage.engine().thrust()
                + boosters.stream().mapToDouble(Booster::thrust).sum();
        double flow = arc.throttle() * stage.engine().flow()
                + boosters.stream().mapToDouble(Booster::flow).sum();
        requireEqual("the thrust of " + name, arc.thrust(), thrust, "N");
        requireEqual("the propellant of " + name, arc.propellant(), flow * arc.duration(), "kg");
        requireEqual("the mass of " + name, arc.mass(), mass, "kg");
        double end = time + arc.duration() - 2 * Rocket.SIMULTANEOUS;
        faults.require(
                stage.events().noneMatch(event -> time + 2 * Rocket.SIMULTANEOUS < event && event < end),
                "%s passes over an event of its stage",
                name);
    }

    /** No window allows only zero. */
    private void requireWithin(String key, double value, @Nullable Window given, String unit) {
        Window window = Objects.requireNonNullElse(given, new Window(0, 0));
        faults.measure(key, value, window);
        faults.requireAtLeast(key, value, window.low(), unit);
        faults.requireAtMost(key, value, window.high(), unit);
    }

    private void requireEqual(String what, double stated, double wanted, String unit) {
        faults.require(
                Math.abs(stated - wanted) <= tolerance(wanted), "%s is off by %.6g %s", what, stated - wanted, unit);
    }

    private static double tolerance(double value) {
        return Margin.TOLERANCE * Math.max(1, Math.abs(value));
    }
}
