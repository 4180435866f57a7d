package dev.burnplan.format.plan;

import static dev.burnplan.mission.Unit.DEGREE;
import static dev.burnplan.mission.Unit.KM;
import static dev.burnplan.mission.Unit.KM3_PER_S2;
import static dev.burnplan.mission.Unit.KM_PER_S;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.State;
import dev.burnplan.format.plan.Key.In;
import dev.burnplan.format.plan.Key.Inline;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.AveragedOrbit;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/** A position and a velocity. */
public record StateEntry(
        @In(KM) Vector3D position, @In(KM_PER_S) Vector3D velocity) {

    /** The central body and the axes in which states are given. */
    record Frame(Center center, String frame) {

        record Center(String name, @In(KM3_PER_S2) double mu) {}

        static Frame of(ReferenceFrame frame, double mu) {
            return new Frame(new Center(frame.center().key(), mu), frame.axes().name());
        }
    }

    /** A parabola has no {@code a}, and an open orbit no {@code apoapsis}. */
    record Orbit(
            @In(KM) double a,
            double e,
            @In(DEGREE) double i,
            @In(DEGREE) double raan,
            @In(DEGREE) double argp,
            @In(DEGREE) double trueAnomaly,
            @In(KM) double periapsis,
            @In(KM) double apoapsis) {

        static Orbit of(Elements elements) {
            return new Orbit(
                    elements.semiMajorAxis(),
                    elements.eccentricity(),
                    elements.inclination(),
                    elements.node(),
                    elements.argument(),
                    elements.trueAnomaly(),
                    elements.periapsis(),
                    elements.apoapsis());
        }
    }

    /** Mean elements, in the axes that {@code frame} names. The local time of the ascending node is in hours. */
    record Mean(String frame, @Inline Orbit orbit, double nodeRateDegD, double ltanH) {

        static @Nullable Mean of(Optional<AveragedOrbit> mean) {
            return mean.map(orbit -> new Mean(
                            orbit.axes().name(),
                            Orbit.of(orbit.elements()),
                            DEGREE.fromSi(orbit.rates().node() * Constants.JULIAN_DAY),
                            Unit.HOUR.fromSi(orbit.localTime())))
                    .orElse(null);
        }
    }

    private record Dated(
            @Inline Frame frame,
            String utc,
            @Inline StateEntry state,
            Orbit elements,
            @Nullable Mean meanElements) {}

    /** Writes a state on its own, with its frame, its date and its elements. */
    public static Json write(
            State state, Elements elements, Optional<AveragedOrbit> mean, ReferenceFrame frame, String utc) {
        return EntryWriter.write(
                new Dated(Frame.of(frame, frame.center().mu()), utc, of(state), Orbit.of(elements), Mean.of(mean)));
    }

    static StateEntry of(State state) {
        return new StateEntry(state.position(), state.velocity());
    }

    State toState() {
        State state = new State(position, velocity);
        double momentum = state.momentum().getNormSq();
        if (momentum == 0 || !Double.isFinite(momentum)) {
            throw new Refusal(this, "the position and the velocity span no plane, so this is no orbit");
        }
        return state;
    }
}
