package dev.burnplan.format.parts;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.format.text.Json;
import dev.burnplan.mission.Unit;
import org.orekit.time.AbsoluteDate;

/** Writes states and elements as JSON, for plans and for {@code burnplan state}. */
public final class StateWriter {

    private StateWriter() {}

    /** Writes a state with its frame, its date and its elements. */
    public static Json write(
            State state, Elements elements, ReferenceFrame frame, AbsoluteDate date, SpaceEnvironment environment) {
        return frame(frame)
                .put("utc", environment.utc(date))
                .putAll(vectors(state))
                .put("elements", elements(elements));
    }

    public static Json frame(ReferenceFrame frame) {
        Json center = new Json()
                .put("name", frame.center().key())
                .put("mu_km3_s2", frame.center().mu() / 1e9);
        return new Json().put("center", center).put("frame", frame.axes().name());
    }

    public static Json vectors(State state) {
        return new Json()
                .put("position_km", Unit.KM.fromSi(state.position()))
                .put("velocity_km_s", Unit.KM_PER_S.fromSi(state.velocity()));
    }

    /** A parabola has no {@code a_km}, and an open orbit no {@code apoapsis_km}. */
    public static Json elements(Elements elements) {
        return new Json()
                .put("a_km", Unit.KM.fromSi(elements.semiMajorAxis()))
                .put("e", elements.eccentricity())
                .put("i_deg", Unit.DEGREE.fromSi(elements.inclination()))
                .put("raan_deg", Unit.DEGREE.fromSi(elements.node()))
                .put("argp_deg", Unit.DEGREE.fromSi(elements.argument()))
                .put("true_anomaly_deg", Unit.DEGREE.fromSi(elements.trueAnomaly()))
                .put("periapsis_km", Unit.KM.fromSi(elements.periapsis()))
                .put("apoapsis_km", Unit.KM.fromSi(elements.apoapsis()));
    }
}
