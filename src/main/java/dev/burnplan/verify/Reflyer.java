package dev.burnplan.verify;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Limits;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.FiniteBurn;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Flies an impulsive trajectory from its start, trusting only its times and jumps, and holds it to its mission. */
public final class Reflyer {

    /** A cost is a closed form of its jump, so only rounding may separate them. */
    private static final double COST = 1e-9;

    private final ImpulsiveMission mission;
    private final Trajectory path;
    private final List<Maneuver> burns;
    private final SpaceEnvironment environment;
    private final Faults faults;
    private final DoubleSummaryStatistics radii;
    private final Audit audit;
    private final Assists assists;
    private int passed;

    private Reflyer(ImpulsiveMission mission, Trajectory path, SpaceEnvironment environment) {
        this.mission = mission;
        this.path = path;
        this.burns = path.maneuvers();
        this.environment = environment;
        audit = new Audit(mission, path, environment);
        faults = audit.faults();
        radii = audit.radii();
        assists = new Assists(mission, path, environment, audit);
    }

    /** Returns the miss at the goal, and every way in which the trajectory fails the mission. */
    public static Reflight fly(ImpulsiveMission mission, Trajectory trajectory, SpaceEnvironment environment) {
        return Faults.unlessUnflyable(() -> new Reflyer(mission, trajectory, environment).check());
    }

    private Reflight check() {
        State flown = flyBurns();
        checkCosts();
        checkTimes();
        assists.checkLegs();
        return audit.finish(
                flown,
                burns.isEmpty() ? 0 : burns.get(burns.size() - 1).deltaV().getNorm());
    }

    private State flyBurns() {
        Coaster coaster = new Coaster(mission, environment);
        State state = path.start().state();
        double time = path.start().time();
        radii.accept(state.position().getNorm());
        for (int k = 0; k <= burns.size(); k++) {
            double next = k < burns.size() ? burns.get(k).time() : path.end().time();
            Coaster coasting = coaster.withMass(mission.massAfter(path.spentBefore(k)));
            for (;
                    passed < path.flybys().size()
                            && (k == burns.size() || path.flybys().get(passed).time() < next);
                    passed++) {
                double encounter = path.flybys().get(passed).time();
                state = assists.pass(passed, coasting.coast(state, mission.date(time), mission.date(encounter), radii));
                radii.accept(state.position().getNorm());
                time = encounter;
            }
            state = coasting.coast(state, mission.date(time), mission.date(next), radii);
            radii.accept(state.position().getNorm());
            if (k < burns.size()) {
                faults.requireSame(
                        "the flight",
                        state,
                        "the state before burn " + (k + 1),
                        burns.get(k).before());
                state = burns.get(k) instanceof FiniteBurn burn
                        ? fire(state, burn, k)
                        : state.kicked(burns.get(k).deltaV());
                radii.accept(state.position().getNorm());
                time = burns.get(k).end();
            }
        }
        return state;
    }

    private State fire(State state, FiniteBurn burn, int index) {
        Spacecraft craft = mission.spacecraft();
        double thrust = craft == null || craft.thrust() == null ? 0 : craft.thrust();
        faults.requireAtMost("spacecraft.thrust", burn.arc().thrust().getNorm(), thrust, "N");
        double mass = mission.massAfter(path.spentBefore(index));
        faults.require(
                Math.abs(burn.arc().mass() - mass) <= COST * mass, "burn %d begins with the wrong mass", index + 1);
        State after = new Thruster(mission, environment).fly(state, burn.arc(), radii);
        faults.requireSame("the flight", after, "the state after burn " + (index + 1), burn.after());
        return after;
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
                    mission.arrival() instanceof Arrival.Flyby ? last <= end + slack : Math.abs(last - end) <= slack,
                    "the last burn does not fit the end");
        }
    }
}
