package dev.burnplan.export;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Forces;
import dev.burnplan.mission.Unit;
import dev.burnplan.present.ForceModelFacts;
import java.util.ArrayList;
import java.util.List;
import org.orekit.utils.Constants;

/** A plan's forces as a GMAT force model. Where GMAT has no equal of one, the script says what stands in for it. */
record GmatForces(ForceModelFacts forceModel, GmatScript script) {

    static final String NAME = "Forces";

    /** Sets the gravitational parameter of each body that pulls. */
    void constants() {
        script.set(
                GmatScript.name(forceModel.center()), "Mu", forceModel.center().mu() / 1e9);
        forceModel.dynamics().bodies().forEach(body -> script.set(GmatScript.name(body), "Mu", body.mu() / 1e9));
    }

    /** Gives a spacecraft its areas and coefficients. */
    void surface(String craft) {
        Dynamics dynamics = forceModel.dynamics();
        if (dynamics.reflectivity() > 0) {
            script.set(craft, "Cr", dynamics.reflectivity());
            script.set(craft, "SRPArea", forceModel.area());
        }
        if (dynamics.drag() > 0) {
            script.set(craft, "Cd", dynamics.drag());
            script.set(craft, "DragArea", forceModel.area());
        }
    }

    void model() {
        Dynamics dynamics = forceModel.dynamics();
        String center = GmatScript.name(forceModel.center());
        script.create("ForceModel", NAME);
        script.set(NAME, "CentralBody", center);
        List<String> points =
                new ArrayList<>(dynamics.bodies().stream().map(GmatScript::name).toList());
        // Only a primary body has an atmosphere.
        if (dynamics.degree() > 0 || dynamics.drag() > 0) {
            script.set(NAME, "PrimaryBodies", List.of(center));
            field("GravityField." + center + ".");
        } else {
            points.add(0, center);
        }
        if (!points.isEmpty()) {
            script.set(NAME, "PointMasses", points);
        }
        script.set(NAME, "SRP", dynamics.reflectivity() > 0 ? "On" : "Off");
        if (dynamics.reflectivity() > 0) {
            script.set(NAME, "SRP.SRPModel", "Spherical");
            script.set(NAME, "SRP.Flux", Forces.SOLAR_PRESSURE * Constants.SPEED_OF_LIGHT);
            script.set(NAME, "SRP.Nominal_Sun", Unit.KM.fromSi(Body.AU));
        }
        if (dynamics.drag() > 0) {
            drag();
        } else {
            script.set(NAME, "Drag", "None");
        }
    }

    private void field(String prefix) {
        script.comment(
                forceModel.hasOwnField()
                        ? "The plan used the gravity field of its data folder: name that field's file here in place of EGM96."
                        : "GMAT takes the gravity field's GM and radius from its file.");
        script.set(NAME, prefix + "PotentialFile", "'EGM96.cof'");
        script.set(NAME, prefix + "Degree", forceModel.dynamics().degree());
        script.set(NAME, prefix + "Order", forceModel.dynamics().order());
    }

    private void drag() {
        String source = forceModel.hasWeather() ? "'CSSISpaceWeatherFile'" : "'ConstantFluxAndGeoMag'";
        script.comment(
                forceModel.hasWeather()
                        ? "For the plan's atmosphere, set Drag.CSSISpaceWeatherFile to the space weather file of its data folder."
                        : "GMAT has no Harris-Priester atmosphere. Jacchia-Roberts at mean solar activity stands in, so the drag differs.");
        script.set(NAME, "Drag.AtmosphereModel", forceModel.hasWeather() ? "NRLMSISE00" : "JacchiaRoberts");
        script.set(NAME, "Drag.HistoricWeatherSource", source);
        script.set(NAME, "Drag.PredictedWeatherSource", source);
    }
}
