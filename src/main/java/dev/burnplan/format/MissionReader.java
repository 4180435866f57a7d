package dev.burnplan.format;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.ascent.AscentFormat;
import dev.burnplan.format.orbital.ImpulsiveReader;
import dev.burnplan.format.orbital.LowThrustFormat;
import dev.burnplan.format.parts.Kind;
import dev.burnplan.format.parts.MissionSource;
import dev.burnplan.format.problem.ProblemReader;
import dev.burnplan.format.segments.SegmentsFormat;
import dev.burnplan.format.text.Documents;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Overrides;
import dev.burnplan.mission.Mission;
import dev.burnplan.optim.SolverChoice;
import dev.burnplan.optim.Solvers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what every mission file has, and hands the rest to the reader of its kind. */
public final class MissionReader {

    private MissionReader() {}

    /** Reads a mission file, after applying each {@code key.path=VALUE} to it. */
    public static Mission read(Path file, List<String> overrides, SpaceEnvironment environment) {
        return read(Overrides.apply(Documents.read(file), overrides), file, environment);
    }

    /** Reads a mission that stands in a file, as a whole or as part of a plan. */
    public static Mission read(Node root, Path file, SpaceEnvironment environment) {
        if (root.isObject() && root.has("status") && root.has("mission")) {
            throw root.error("this is a plan, not a mission; give it to verify or export");
        }
        checkFormat(root);
        if (!root.has("kind")) {
            if (root.has("signature")) {
                throw root.error("this is an answer of JPL's, not a mission; start one with: burnplan new rendezvous,"
                        + " and write in it \"to\": {\"file\": \"" + file.getFileName() + "\"}");
            }
            throw root.error("the key \"kind\" is missing; add one of: " + String.join(", ", Kind.keys()));
        }
        Kind kind = root.get("kind").choice(List.of(Kind.values()), Kind::key);
        String name = root.find("name")
                .map(Node::text)
                .orElseGet(() -> String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
        SolverChoice solver = root.find("solver").map(MissionReader::solver).orElse(SolverChoice.AUTO);
        MissionSource source = new MissionSource(root, file, name, solver, environment);
        return switch (kind) {
            case TRANSFER, GEOSTATIONARY, RENDEZVOUS -> ImpulsiveReader.read(kind, source);
            case LOW_THRUST -> LowThrustFormat.read(source);
            case ASCENT -> AscentFormat.read(source);
            case SEGMENTS -> SegmentsFormat.read(source);
            case PROBLEM -> ProblemReader.read(source);
        };
    }

    static void checkFormat(Node root) {
        root.find("format").ifPresent(format -> {
            if (format.integer(1, Integer.MAX_VALUE) > FileFormat.NEWEST) {
                throw format.error(
                        "is newer than this burnplan, which reads format " + FileFormat.NEWEST + "; upgrade burnplan");
            }
        });
    }

    private static SolverChoice solver(Node node) {
        String name = (node.isObject() ? node.get("name") : node).choice(Solvers.names(), word -> word);
        Map<String, String> options = new LinkedHashMap<>();
        if (node.isObject()) {
            List<String> keys = new ArrayList<>(Solvers.options(name).keySet());
            for (String key : keys) {
                node.find(key).ifPresent(option -> {
                    options.put(key, option.text());
                    try {
                        Solvers.create(new SolverChoice(name, options));
                    } catch (IllegalArgumentException e) {
                        throw option.error(String.valueOf(e.getMessage()));
                    }
                });
            }
            keys.add("name");
            node.allowing(keys);
        }
        return new SolverChoice(name, options);
    }
}
