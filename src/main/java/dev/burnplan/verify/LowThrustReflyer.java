package dev.burnplan.verify;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;

/** Flies a low-thrust trajectory from its start, trusting only its times and thrusts, and holds it to its mission. */
public final class LowThrustReflyer {

    /** A mass is a sum of closed forms, so only rounding may separate it from the plan's. */
    private static final double MASS = 1e-9;

    private final LowThrustMission mission;
    private final Trajectory path;
    private final Audit audit;
    private final Coaster coaster;
    private final Thruster thruster;

    private LowThrustReflyer(LowThrustMission mission, Trajectory path, SpaceEnvironment environment) {
        this.mission = mission;
        this.path = path;
        audit = new Audit(mission, path, environment);
        coaster = new Coaster(mission, environment);
        thruster = new Thruster(mission, environment);
    }

    /** Returns the miss at the goal, and every way in which the trajectory fails the mission. */
    public static Reflight fly(LowThrustMission mission, Trajectory trajectory, SpaceEnvironment environment) {
        return Faults.unlessUnflyable(() -> new LowThrustReflyer(mission, trajectory, environment).check());
    }

    private Reflight check() {
        Integer most = mission.segments();
        audit.faults()
                .require(most == null || path.arcs().size() <= most, "there are more segments than segments allows");
        State state = launch();
        double time = path.start().time();
        double mass = mission.spacecraft().mass();
        for (int k = 0; k < path.arcs().size(); k++) {
            ThrustArc arc = path.arcs().get(k);
            checkArc(arc, k + 1, time, mass);
            state = thruster.fly(coast(state, time, arc.time(), mass), arc, audit.radii());
            time = arc.end();
            mass -= arc.propellant();
        }
        audit.faults().require(time <= path.end().time() + audit.slack(), "the last segment ends after the plan's end");
        return audit.finish(coast(state, time, path.end().time(), mass), 0);
    }

    private State launch() {
        State state = path.start().state();
        audit.radii().accept(state.position().getNorm());
        audit.faults()
                .require(path.burns().size() <= 1, "the engine makes no impulses, so only a launch can be a burn");
        for (Burn burn : path.burns()) {
            audit.faults()
                    .require(
                            Math.abs(burn.time() - path.start().time()) <= audit.slack() && burn.cost() == 0,
                            "a launch must be at the start, and cost the engine nothing");
            audit.faults().requireSame("the start", state, "the state before the launch", burn.before());
            audit.faults()
                    .measureAtMost(
                            "departure.free_c3",
                            burn.deltaV().getNormSq(),
                            Math.pow(mission.launchSpeed(), 2),
                            "m2/s2");
            state = state.kicked(burn.deltaV());
        }
        return state;
    }

    private void checkArc(ThrustArc arc, int number, double earliest, double mass) {
        Faults faults = audit.faults();
        faults.require(arc.time() >= earliest - audit.slack(), "segment %d begins too early", number);
        faults.require(Math.abs(arc.mass() - mass) <= MASS * mass, "segment %d begins with the wrong mass", number);
        faults.require(arc.frame() == mission.thrustFrame(), "segment %d is not in the mission's thrust_frame", number);
        faults.measure(
                "spacecraft.thrust",
                arc.thrust().getNorm(),
                Window.before(mission.thrust()),
                Margin.TOLERANCE * mission.thrust());
        faults.requireAtMost(
                "in segment " + number + ", spacecraft.thrust", arc.thrust().getNorm(), mission.thrust(), "N");
    }

    private State coast(State state, double from, double to, double mass) {
        State after = coaster.withMass(mass).coast(state, mission.date(from), mission.date(to), audit.radii());
        audit.radii().accept(state.position().getNorm());
        audit.radii().accept(after.position().getNorm());
        return after;
    }
}
