package dev.burnplan.sweep;

import dev.burnplan.astro.Sky;
import dev.burnplan.format.MissionReader;
import dev.burnplan.format.MissionWriter;
import dev.burnplan.format.text.Documents;
import dev.burnplan.mission.Mission;
import java.io.Serializable;
import java.nio.file.Path;

/**
 * A mission as it travels to a worker: resolved, as in a plan file, so that no orbit file is needed there.
 *
 * @param file the mission's own, beside which an outside ephemeris is found
 */
record MissionText(String json, String file) implements Serializable {

    static MissionText of(Mission mission, Path file, Sky sky) {
        return new MissionText(
                MissionWriter.write(mission, sky).write(), file.toAbsolutePath().toString());
    }

    Mission read(Sky sky) {
        return MissionReader.read(Documents.parse(json, "mission.json"), Path.of(file), sky);
    }
}
