package dev.burnplan.design.impulsive.drift;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.design.secular.PeriodicTerms;
import dev.burnplan.design.secular.SecularModel;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Unit;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.search.Jet;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathUtils;

/** The boundary condition at the end, on a mean orbit. */
sealed interface DriftGoal permits DriftRendezvous, DriftFlyby, DriftTransfer {

    /**
     * Returns the conditions on the orbit after the last burn, but for the phase.
     *
     * @param unit the share of the orbital speed whose effect on the elements counts as one
     */
    List<Requirement> conditions(Jet time, MeanOrbit orbit, Jet[] freedoms, double[] defect, double unit);

    /**
     * Returns the angle by which the spacecraft is ahead of the goal, in whole revolutions too; nothing if any point will do.
     *
     * @param lag by which the spacecraft is behind the orbit's own longitude
     */
    Optional<Jet> lead(Jet time, MeanOrbit orbit, Jet lag, Jet[] freedoms, double[] defect);

    /** Returns the goal's own unknowns, with the values that suit an orbit. */
    List<Variable> freedoms(MeanOrbit orbit);

    /** Returns the defect with which the misses of an orbit are those of the flight in the full model that ends on it. */
    double[] defect(ImpulsiveFlight flight, MeanOrbit orbit, double[] freedoms);

    /** Returns an orbit that meets the goal at some time. */
    MeanOrbit near();

    /** Returns the goal's node at a time; NaN if it has none to meet. */
    double node(double time);

    /** Returns the rate at which that node turns. */
    default double nodeRate(double time) {
        double hour = Unit.HOUR.toSi(1);
        return MathUtils.normalizeAngle(node(time + hour) - node(time), 0) / hour;
    }

    static boolean isCovered(Scenario scenario, State start) {
        return SecularModel.covers(
                scenario.trueEnds().destination() instanceof Destination.Target target
                        ? target.track().state(scenario.schedule().arrive().low())
                        : DriftTransfer.nearest(
                                (TargetOrbit) scenario.trueEnds().destination(), start));
    }

    static DriftGoal of(Scenario scenario, SecularModel model, MeanOrbit origin) {
        double time = scenario.schedule().arrive().low();
        if (scenario.mission().goal() instanceof Goal.Rendezvous goal) {
            Track track = ((Destination.Target) scenario.trueEnds().destination()).track();
            // A hold point is on no orbit: it drifts as its target does.
            Track own = goal.offset().getNormSq() == 0
                    ? track
                    : Track.of(goal.target(), scenario.mission(), new Window(time, time), scenario.environment());
            DriftRendezvous target = new DriftRendezvous(model, track, model.mean(own.state(time), time), time);
            return goal.arrival() instanceof Arrival.Flyby flyby ? new DriftFlyby(target, flyby.maxSpeed()) : target;
        }
        TargetOrbit goal = (TargetOrbit) scenario.trueEnds().destination();
        MeanOrbit near = model.conic(DriftTransfer.nearest(goal, model.fromEquator(origin.toState())));
        boolean isMean = goal.means() != null;
        return new DriftTransfer(
                model,
                goal.withoutAveraging(),
                near,
                isMean
                        ? PeriodicTerms.NONE
                        : PeriodicTerms.fit(near, point -> model.conic(model.roughState(point, time))));
    }
}
