package dev.burnplan.verify;

import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.verify.ReferencePropagator.Segment;

/** Checks the launch and the thrust arcs of a low-thrust flight. */
record LowThrustAudit(LowThrustMission mission, Trajectory path, Audit audit) {

    void check() {
        Faults faults = audit.faults();
        Integer most = mission.segments();
        faults.require(most == null || path.arcs().size() <= most, "there are more segments than segments allows");
        faults.require(path.burns().size() <= 1, "the engine makes no impulses, so only a launch can be a burn");
        path.burns().forEach(this::checkLaunch);
        double time = path.start().time();
        int number = 0;
        for (Segment flown : audit.flight()) {
            if (flown.thrust() != null) {
                checkArc(flown.thrust(), "segment " + ++number, time, flown);
                time = flown.end().time();
            }
        }
        faults.require(time <= path.end().time() + audit.slack(), "the last segment ends after the plan's end");
    }

    private void checkLaunch(Burn burn) {
        Faults faults = audit.faults();
        faults.require(
                Math.abs(burn.time() - path.start().time()) <= audit.slack() && burn.cost() == 0,
                "a launch must be at the start, and cost the engine nothing");
        faults.requireSame("the start", path.start().state(), "the state before the launch", burn.before());
        faults.measureAtMost(
                "departure.free_c3", burn.deltaV().getNormSq(), Math.pow(mission.launchSpeed(), 2), "m2/s2");
    }

    private void checkArc(ThrustArc arc, String name, double earliest, Segment flown) {
        Faults faults = audit.faults();
        faults.require(arc.time() >= earliest - audit.slack(), "%s begins too early", name);
        audit.checkMass(name, arc, flown);
        faults.require(arc.frame() == mission.thrustFrame(), "%s is not in the mission's thrust_frame", name);
        double thrust = arc.thrust().getNorm();
        faults.measure(
                "spacecraft.thrust", thrust, Window.before(mission.thrust()), Margin.TOLERANCE * mission.thrust());
        faults.requireAtMost("in " + name + ", spacecraft.thrust", thrust, mission.thrust(), "N");
    }
}
