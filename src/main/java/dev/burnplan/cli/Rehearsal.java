package dev.burnplan.cli;

import dev.burnplan.format.parts.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("burnplan");
        String out = folder.toString();
        String plan = folder.resolve("plan.json").toString();
        try {
            run("--help");
            for (Kind kind : List.of(Kind.GEOSTATIONARY, Kind.RENDEZVOUS, Kind.TRANSFER)) {
                String mission = Files.writeString(folder.resolve("mission.json"), kind.template())
                        .toString();
                run("run", mission, "--out", out, "--time-limit", "0.3 s");
            }
            run("verify", plan, "--json");
            run("export", plan, "--format", "opm");
            run("state", "mars", "--at", "2027-01-01");
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void run(String... arguments) {
        Main.execute(Terminal.silent(), arguments);
    }
}
