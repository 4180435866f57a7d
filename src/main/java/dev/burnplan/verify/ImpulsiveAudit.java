package dev.burnplan.verify;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Limits;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.FiniteBurn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.verify.ReferencePropagator.Segment;
import java.util.List;

/** Checks the burns and the gravity assists of an impulsive flight. */
final class ImpulsiveAudit {

    /** A cost is a closed form of its impulse, so only rounding may separate them. */
    private static final double COST = 1e-9;

    private final ImpulsiveMission mission;
    private final Trajectory path;
    private final List<Maneuver> burns;
    private final Audit audit;
    private final Faults faults;

    ImpulsiveAudit(ImpulsiveMission mission, Trajectory path, Audit audit) {
        this.mission = mission;
        this.path = path;
        this.audit = audit;
        burns = path.maneuvers();
        faults = audit.faults();
    }

    void check(SpaceEnvironment environment) {
        Assists assists = new Assists(mission, path, environment, audit);
        int number = 0;
        int passed = 0;
        for (Segment flown : audit.flight()) {
            if (flown.step() instanceof Maneuver burn) {
                checkBurn(burn, "burn " + ++number, flown);
            } else if (flown.step() instanceof Flyby) {
                assists.checkFlyby(passed++, flown.start().state());
            } else {
                faults.require(flown.step() == null, "a thrust arc is not one of the burns");
            }
        }
        checkCosts();
        checkTimes();
        assists.checkLegs();
    }

    private void checkBurn(Maneuver burn, String name, Segment flown) {
        faults.requireSame("the flight", flown.start().state(), "the state before " + name, burn.before());
        if (burn instanceof FiniteBurn finite) {
            Spacecraft craft = mission.spacecraft();
            double thrust = craft == null || craft.thrust() == null ? 0 : craft.thrust();
            faults.requireAtMost("spacecraft.thrust", finite.arc().thrust().getNorm(), thrust, "N");
            audit.checkMass(name, finite.arc(), flown);
            faults.requireSame("the flight", flown.end().state(), "the state after " + name, burn.after());
        }
    }

    private void checkCosts() {
        Limits limits = mission.limits();
        Burns allowed = mission.burns();
        faults.require(
                allowed.most() == null || burns.size() <= allowed.most(), "there are more burns than burns allows");
        for (int k = 0; k < burns.size(); k++) {
            double cost =
                    mission.burnCost(k, burns.size()).cost(burns.get(k).deltaV().getNorm());
            double stated = burns.get(k).cost();
            faults.require(
                    burns.get(k) instanceof FiniteBurn == mission.isFinite(k, burns.size()),
                    "burn %d is not of the mission's burn_model",
                    k + 1);
            faults.require(
                    Math.abs(stated - cost) <= COST * Math.max(1, cost),
                    "burn %d costs %.6f m/s, not %.6f",
                    k + 1,
                    cost,
                    stated);
            faults.requireAtMost("limits.burn", cost, limits.burn(), "m/s");
            faults.measureAtMost("burns[" + k + "].max", cost, allowed.entry(k).max(), "m/s");
            // A burn with a tighter limit of its own is listed under that one.
            if (allowed.entry(k).max() >= limits.burn()) {
                faults.measure("limits.burn", cost, Window.before(limits.burn()));
            }
        }
        int hyperbolas = (mission.departure().burnCost() instanceof BurnCost.Hyperbola ? 1 : 0)
                + (mission.arrival() instanceof Arrival.Capture ? 1 : 0);
        faults.require(burns.size() >= hyperbolas, "the escape or the capture is missing");
    }

    private void checkTimes() {
        double slack = audit.slack();
        double start = path.start().time();
        double end = path.end().time();
        for (int k = 0; k < burns.size(); k++) {
            double time = burns.get(k).time();
            audit.checkWindow(
                    "burns[" + k + "].time", time, mission.burns().entry(k).time());
            if (k > 0) {
                audit.checkWindow(
                        "limits.gap",
                        time - burns.get(k - 1).end(),
                        Window.after(mission.limits().gap()));
            }
        }
        if (!burns.isEmpty()) {
            double last = burns.get(burns.size() - 1).end();
            faults.require(Math.abs(burns.get(0).time() - start) <= slack, "the first burn is not at the start");
            faults.require(
                    mission.endsCoasting() ? last <= end + slack : Math.abs(last - end) <= slack,
                    "the last burn does not fit the end");
        }
    }
}
