package dev.burnplan.design.impulsive.drift;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.OrbitalLimits;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.mission.Dimension;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.search.Jet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A flyby of a satellite. The target too is met at an angle that is an unknown of its own, counted from the spacecraft's,
 * so that the encounter can slide through the window like a burn. The defect holds that of the target's elements, then of
 * the position, and then of the relative speed.
 *
 * @param maxSpeed may be infinite
 */
record DriftFlyby(DriftRendezvous target, double maxSpeed) implements DriftGoal {

    private static final int POSITION = MeanOrbit.SIZE;
    private static final int SPEED = POSITION + 3;

    @Override
    public List<Requirement> conditions(Jet time, MeanOrbit orbit, Jet[] freedoms, double[] defect, double unit) {
        double[] known = Arrays.copyOf(defect, SPEED + 1);
        Jet angle = orbit.trueLongitude();
        JetVector[] own = orbit.state(angle);
        JetVector[] other = target.at(time, defect).state(angle.plus(freedoms[0]));
        Jet[] apart = own[0].minus(other[0]).parts();
        List<Requirement> conditions = new ArrayList<>();
        for (int i = 0; i < apart.length; i++) {
            // A burn moves the far side of the orbit by four times its share of the speed.
            Jet miss = apart[i].plus(known[POSITION + i])
                    .times(1 / (4 * unit * near().axis().value()));
            conditions.add(Requirement.defect("arrival", miss));
        }
        Jet speed = own[1].minus(other[1]).norm().plus(known[SPEED]);
        OrbitalLimits.<Jet>atMost("arrival.max_speed", Dimension.SPEED, maxSpeed, itself -> itself)
                .forEach(rule ->
                        conditions.add(rule.withUnit(unit * near().speed()).at(speed)));
        return conditions;
    }

    @Override
    public Optional<Jet> lead(Jet time, MeanOrbit orbit, Jet lag, Jet[] freedoms, double[] defect) {
        MeanOrbit other = target.at(time, defect);
        Jet met = other.at(orbit.trueLongitude().plus(freedoms[0])).longitude();
        return Optional.of(met.minus(other.longitude()).minus(lag));
    }

    @Override
    public List<Variable> freedoms(MeanOrbit orbit) {
        return List.of(Variable.free("target's angle", 0));
    }

    @Override
    public double[] defect(ImpulsiveFlight flight, MeanOrbit orbit, double[] freedoms) {
        double[] defect = Arrays.copyOf(target.defect(flight, orbit, freedoms), SPEED + 1);
        State own = State.of(flight.after(flight.last()));
        State other = target.track().state(flight.arrival());
        State mean = orbit.toState();
        State otherMean = target.at(Jet.constant(flight.arrival()), defect).toState();
        double[] apart =
                target.model().toEquator(new State(own.position().subtract(other.position()), Vector3D.ZERO).toArray());
        double[] secular = mean.position().subtract(otherMean.position()).toArray();
        for (int i = 0; i < secular.length; i++) {
            defect[POSITION + i] = apart[i] - secular[i];
        }
        defect[SPEED] =
                own.velocity().distance(other.velocity()) - mean.velocity().distance(otherMean.velocity());
        return defect;
    }

    @Override
    public MeanOrbit near() {
        return target.near();
    }

    @Override
    public double node(double time) {
        return Double.isFinite(maxSpeed) ? target.node(time) : Double.NaN;
    }
}
