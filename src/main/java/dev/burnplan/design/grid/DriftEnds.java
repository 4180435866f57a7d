package dev.burnplan.design.grid;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.design.impulsive.drift.DriftScenario;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.design.secular.SecularModel;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Window;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The two ends of a grid under the secular forces, each followed from its own epoch in mean elements. That takes
 * microseconds for any date, where an integration would take seconds for each object of a catalog.
 */
record DriftEnds(ImpulsiveMission mission, SecularModel model, Satellite origin, Satellite target, Window span) {

    /** A mean orbit at an epoch, and when drag ends it. */
    record Satellite(SecularModel model, MeanOrbit orbit, double epoch, double end) {

        static Satellite of(Orbit.Coasting orbit, ImpulsiveMission mission, SecularModel model, Window span) {
            double epoch = orbit.epoch().durationFrom(mission.epoch());
            MeanOrbit mean = model.mean(orbit.state(), epoch);
            return new Satellite(model, mean, epoch, epoch + model.motion().lifetime(mean, span.high() - epoch));
        }

        MeanOrbit at(double time) {
            return model.motion().after(orbit, time - epoch);
        }

        State state(double time) {
            return time < end ? model.roughState(at(time), time) : new State(Vector3D.NaN, Vector3D.NaN);
        }
    }

    /** Returns the flight time from which a cell is a drift orbit; infinite if the mission has none. */
    static double leastFlightTime(ImpulsiveMission mission) {
        return DriftScenario.suits(mission) && mission.arrival() instanceof Arrival.Match && isCovered(mission.from())
                ? DriftScenario.LEAST_REVOLUTIONS
                        * Elements.of(((Orbit.Coasting) mission.from()).state(), Body.EARTH.mu())
                                .period(Body.EARTH.mu())
                : Double.POSITIVE_INFINITY;
    }

    /** Returns the ends of a rendezvous whose {@link #leastFlightTime} is finite, if mean elements can follow its target. */
    static Optional<DriftEnds> of(ImpulsiveMission mission, Window span, SpaceEnvironment environment) {
        Orbit.Coasting from = (Orbit.Coasting) mission.from();
        SecularModel model =
                new SecularModel(mission, span, from.state(), from.epoch().durationFrom(mission.epoch()), environment);
        Satellite origin = Satellite.of(from, mission, model, span);
        return new DriftEnds(mission, model, origin, origin, span).toward(((Goal.Rendezvous) mission.goal()).target());
    }

    /** Returns the same start with another target, if mean elements can follow that. */
    Optional<DriftEnds> toward(Orbit.Moving other) {
        return isCovered(other)
                ? Optional.of(new DriftEnds(
                        mission.toward(other),
                        model,
                        origin,
                        Satellite.of((Orbit.Coasting) other, mission, model, span),
                        span))
                : Optional.empty();
    }

    private static boolean isCovered(Orbit orbit) {
        return orbit instanceof Orbit.Coasting coasting && SecularModel.covers(coasting.state());
    }
}
