package dev.burnplan.format.cited;

import dev.burnplan.astro.EphemerisFile;
import dev.burnplan.format.orbits.BinaryFiles;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code ephemeris} of a mission: the embedded one, or a file, which a plan records with its hash. */
public final class EphemerisFormat {

    private EphemerisFormat() {}

    /** Opens the file that a value names, if it names one. It is found from the file that holds the value. */
    public static Optional<EphemerisFile> read(Node node, Path holder) {
        if (node.is("de405")) {
            return Optional.empty();
        }
        Node name = node.isObject() ? node.allowing("file", "sha256").get("file") : node;
        Optional<Node> hash = node.isObject() ? node.find("sha256") : Optional.empty();
        Path named = name.file(holder);
        // A plan travels, and its ephemeris may travel beside it. The hash tells whether that is the same one.
        List<Path> places = Stream.of(named, holder.resolveSibling(String.valueOf(named.getFileName())))
                .limit(hash.isPresent() ? 2 : 1)
                .filter(Files::isRegularFile)
                .toList();
        if (places.isEmpty()) {
            throw name.error("the file " + named + " is missing; "
                    + (hash.isPresent()
                            ? "put it there, or beside " + holder
                            : "name an SPK file, a JPL binary ephemeris, or \"de405\", which is built in"));
        }
        return Optional.of(places.stream()
                .map(BinaryFiles::ephemeris)
                .filter(file -> hash.isEmpty() || hash.get().is(file.sha256()))
                .findFirst()
                .orElseThrow(() -> name.error("the file " + places.get(0) + " has changed: its SHA-256 is not the one"
                        + " recorded; restore it, or run the mission again")));
    }

    public static Json write(EphemerisFile ephemeris) {
        return new Json().put("file", ephemeris.file().toString()).put("sha256", ephemeris.sha256());
    }
}
