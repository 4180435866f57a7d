package dev.burnplan.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.MissionReader;
import dev.burnplan.format.MissionWriter;
import dev.burnplan.format.text.Documents;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.OrbitalMission;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A mission as it travels to a worker: resolved, as in a plan file, so that no orbit file is needed there.
 *
 * @param file the mission's own, beside which an outside ephemeris is found
 * @param fingerprintText the same without what an orbit file says of the spacecraft, where that changes no row; it
 *     tells sweeps apart
 */
record MissionText(String json, String file, String fingerprintText) implements Serializable {

    static MissionText of(Mission mission, Path file, SpaceEnvironment environment) {
        Json json = MissionWriter.write(mission, environment);
        String whole = json.write();
        String fingerprintText = whole;
        // Folders that were begun before those values were read must still be known as this sweep's.
        if (mission instanceof OrbitalMission orbital
                && !orbital.identity().cited().isEmpty()
                && json.at("spacecraft") instanceof Json craft) {
            Set<String> unused = new HashSet<>(orbital.identity().cited());
            if (!orbital.dynamics().equals(orbital.dynamics().gravityAlone())) {
                unused.removeAll(List.of("mass", "area"));
            }
            if (craft.at("isp") != null) {
                unused.remove("mass");
            }
            fingerprintText =
                    (craft.remove(unused).unlessEmpty() == null ? json.remove(List.of("spacecraft")) : json).write();
        }
        return new MissionText(whole, file.toAbsolutePath().toString(), fingerprintText);
    }

    Mission read(SpaceEnvironment environment) {
        // It is read as a plan's mission is: it has been reviewed, and what came from files now looks typed.
        Node stored =
                Documents.parse("{\"mission\": " + json + "}", "mission.json").get("mission");
        return MissionReader.read(stored, Path.of(file), environment);
    }
}
