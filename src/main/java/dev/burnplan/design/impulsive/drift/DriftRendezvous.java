package dev.burnplan.design.impulsive.drift;

import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.design.secular.SecularModel;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.search.Jet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A rendezvous with a satellite, whose mean orbit at an epoch is known. */
record DriftRendezvous(SecularModel model, Track track, MeanOrbit near, double epoch) implements DriftGoal {

    MeanOrbit at(Jet time, double[] defect) {
        MeanOrbit orbit = model.motion().coast(near, time.plus(-epoch)).orbit();
        return defect.length == 0 ? orbit : orbit.plus(defect);
    }

    @Override
    public List<Requirement> conditions(Jet time, MeanOrbit orbit, Jet[] freedoms, double[] defect, double unit) {
        MeanOrbit other = at(time, defect);
        double tilt = 1 + near.cosInclination().value();
        return Stream.of(
                        orbit.axis().over(other.axis()).plus(-1).times(0.5),
                        orbit.f().minus(other.f()).times(0.5),
                        orbit.g().minus(other.g()).times(0.5),
                        orbit.h().minus(other.h()).times(tilt),
                        orbit.k().minus(other.k()).times(tilt))
                .map(miss -> Requirement.defect("arrival", miss.times(1 / unit)))
                .toList();
    }

    @Override
    public Optional<Jet> lead(Jet time, MeanOrbit orbit, Jet lag, Jet[] freedoms, double[] defect) {
        return Optional.of(orbit.longitude().minus(lag).minus(at(time, defect).longitude()));
    }

    @Override
    public List<Variable> freedoms(MeanOrbit orbit) {
        return List.of();
    }

    @Override
    public double[] defect(ImpulsiveFlight flight, MeanOrbit orbit, double[] freedoms) {
        double end = flight.arrival();
        double middle = flight.burnSequence().arrival();
        return model.motion()
                .after(model.roughMean(track.state(end), end), middle - end)
                .minus(model.motion().after(near, middle - epoch));
    }

    @Override
    public double node(double time) {
        return model.motion().after(near, time - epoch).node();
    }
}
