package dev.burnplan.cli;

import dev.burnplan.Burnplan;
import dev.burnplan.mission.Mission;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a mission. */
final class MissionArguments {

    @Parameters(paramLabel = "MISSION", description = "A mission file, in JSON or YAML; burnplan new prints one.")
    Path file;

    @Option(
            names = "--set",
            paramLabel = "key.path=VALUE",
            description =
                    "Replace a value of the mission, as in burns=3 or limits.burn=700m/s. VALUE may be JSON. May be repeated.")
    List<String> overrides = new ArrayList<>();

    Mission read(Burnplan burnplan) {
        return burnplan.readMission(file, overrides.toArray(String[]::new));
    }
}
