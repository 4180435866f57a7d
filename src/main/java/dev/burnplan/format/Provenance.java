package dev.burnplan.format;

import dev.burnplan.astro.DataFolder;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.OrbitalMission;
import java.util.List;
import java.util.Optional;

/** A plan's record of the models and data that it was made with, under the key {@code models}. */
final class Provenance {

    private static final String FOLDER = "orekit_data";

    private Provenance() {}

    static Json write(Mission mission, SpaceEnvironment environment) {
        Json json = new Json();
        DataFolder folder = environment.folder();
        if (mission instanceof OrbitalMission flight) {
            Dynamics dynamics = flight.dynamics();
            json.put("earth_orientation", folder != null && environment.earth().isOriented(flight.epoch()));
            if (dynamics.isFlatteningAlone()) {
                json.put("gravity_field", "J2");
            } else if (dynamics.degree() > 0) {
                json.put(
                        "gravity_field",
                        environment.earth().hasOwnField(dynamics.degree(), dynamics.order()) ? FOLDER : "EGM96");
            }
            if (dynamics.drag() > 0) {
                json.put("atmosphere", environment.earth().hasWeather() ? "NRLMSISE-00" : "Harris-Priester");
            }
            if (folder != null) {
                json.put(
                        FOLDER,
                        new Json()
                                .put("name", String.valueOf(folder.path().getFileName()))
                                .put("sha256", folder.sha256()));
            }
        }
        return json;
    }

    /** Returns a plan's environment: the user's if the plan was made with a folder, and else the embedded one. */
    static SpaceEnvironment environment(Node plan, SpaceEnvironment offered) {
        Optional<Node> used = folder(plan);
        if (used.isPresent() && offered.folder() == null) {
            throw used.get()
                    .get("name")
                    .error("the plan was made with this orekit-data folder; name it with --orekit-data");
        }
        return used.isEmpty() && offered.folder() != null ? SpaceEnvironment.embedded() : offered;
    }

    /** Says so if the user's folder is not as it was when the plan was made. */
    static List<String> changes(Node plan, SpaceEnvironment environment) {
        DataFolder folder = environment.folder();
        return folder(plan)
                .filter(used -> folder != null && !used.get("sha256").is(folder.sha256()))
                .map(used -> List.of("the orekit-data folder has changed since the plan was made with "
                        + used.get("name").text() + ", so the re-flight may differ"))
                .orElse(List.of());
    }

    private static Optional<Node> folder(Node plan) {
        return plan.find("models").flatMap(models -> models.find(FOLDER));
    }
}
