package dev.burnplan.verify;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Via;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Trajectory;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Checks the flybys of a re-flight against the mission's {@code via}, and against what gravity can do. */
final class Assists {

    private final ImpulsiveMission mission;
    private final Trajectory path;
    private final SpaceEnvironment environment;
    private final Audit audit;
    private final Faults faults;
    private final Optional<List<Via.Assist>> sequence;

    Assists(ImpulsiveMission mission, Trajectory path, SpaceEnvironment environment, Audit audit) {
        this.mission = mission;
        this.path = path;
        this.environment = environment;
        this.audit = audit;
        faults = audit.faults();
        List<Body> bodies = path.flybys().stream().map(Flyby::body).toList();
        sequence = Optional.ofNullable(mission.via()).flatMap(via -> via.passing(bodies));
        faults.require(
                mission.via() == null ? bodies.isEmpty() : sequence.isPresent(), "the assists are not those of via");
    }

    /** Checks the flyby at an index, which the flight reaches in a state. */
    void checkFlyby(int index, State flown) {
        Flyby flyby = path.flybys().get(index);
        Body body = flyby.body();
        String name = "flyby " + (index + 1);
        State planet = State.of(environment.coordinates(body, mission.date(flyby.time()), mission.frame()));
        faults.requireSamePosition("the flight", flown, body.key() + " at " + name, planet);
        faults.requireSame("the flight", flown, "the state before " + name, flyby.before());
        faults.requireSame("the flight", flown, "the excess velocity of " + name, planet.kicked(flyby.excess()));

        Vector3D in = flown.velocity().subtract(planet.velocity());
        Vector3D out = in.add(flyby.deltaV());
        double change = Math.abs(out.getNorm() - in.getNorm());
        faults.require(
                change <= Faults.PERTURBED_ARRIVAL * in.getNorm(),
                "%s changes the excess speed by %.6g m/s, which gravity cannot",
                name,
                change);
        double floor = sequence.map(assists -> assists.get(index).floor()).orElse(0.0);
        Via via = mission.via();
        if (via != null && sequence.isPresent()) {
            faults.measure(
                    via.key(sequence.get(), index) + ".min_altitude",
                    flyby.altitude(),
                    Window.after(floor),
                    Faults.PERTURBED_ARRIVAL * flyby.periapsis());
        }
        double turn = Math.atan2(in.crossProduct(out).getNorm(), in.dotProduct(out));
        double sharpest = 2 * Math.asin(1 / (1 + (body.radius() + floor) * in.getNormSq() / body.mu()));
        faults.require(
                turn <= sharpest * (1 + Faults.PERTURBED_ARRIVAL),
                "%s turns by %.4f deg, and %s gives only %.4f deg at min_altitude",
                name,
                Math.toDegrees(turn),
                body.key(),
                Math.toDegrees(sharpest));
    }

    /** Checks the duration of each leg, once all has been flown. */
    void checkLegs() {
        Via via = mission.via();
        if (via == null || sequence.isEmpty()) {
            return;
        }
        double since = path.start().time();
        for (int k = 0; k < path.flybys().size(); k++) {
            double time = path.flybys().get(k).time();
            Window window = sequence.get().get(k).flightTime().intersect(Window.after(0));
            audit.checkWindow(via.key(sequence.get(), k) + ".flight_time", time - since, window);
            since = time;
        }
        audit.checkWindow("last_leg", path.end().time() - since, via.lastLeg().intersect(Window.after(0)));
    }
}
