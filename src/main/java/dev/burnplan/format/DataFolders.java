package dev.burnplan.format;

import dev.burnplan.astro.DataFolder;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Sha256;
import dev.burnplan.mission.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitIllegalArgumentException;

/** Opens a user's orekit-data folder. */
public final class DataFolders {

    /** Orekit's own set has a few hundred files and some tens of megabytes. A larger folder is the wrong one. */
    private static final int MAX_FILES = 20_000;

    private static final long MAX_BYTES = 4L << 30;

    private DataFolders() {}

    /** Returns a folder's environment. Time scales and Earth orientation are read at once, to refuse broken files. */
    public static SpaceEnvironment open(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": no such folder; name the one that Orekit's data unpack to");
        }
        try {
            SpaceEnvironment environment =
                    SpaceEnvironment.of(new DataFolder(folder.toAbsolutePath().normalize(), hash(files(folder))));
            environment.timeScales().getUT1(SpaceEnvironment.CONVENTIONS, true);
            return environment;
        } catch (IOException | UncheckedIOException | OrekitException | OrekitIllegalArgumentException e) {
            throw new InputException(folder + ": the data cannot be read: " + e.getMessage());
        }
    }

    /** Returns the files by their names inside the folder. Hidden ones, such as git's, hold no data. */
    private static SortedMap<String, Path> files(Path folder) throws IOException {
        List<Path> all;
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            all = walk.limit(MAX_FILES + 1).toList();
        }
        SortedMap<String, Path> files = new TreeMap<>();
        long bytes = 0;
        for (Path file : all) {
            String name = "/" + folder.relativize(file).toString().replace('\\', '/');
            if (Files.isRegularFile(file) && !name.contains("/.")) {
                files.put(name, file);
                bytes += Files.size(file);
            }
        }
        if (files.isEmpty() || all.size() > MAX_FILES || bytes > MAX_BYTES) {
            throw new InputException(folder + ": an orekit-data folder has from 1 to " + MAX_FILES
                    + " files, and at most " + (MAX_BYTES >> 30) + " GB; name the one that Orekit's data unpack to");
        }
        return files;
    }

    private static String hash(SortedMap<String, Path> files) throws IOException {
        Sha256 hash = new Sha256();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            hash.add(file.getKey() + " " + Files.size(file.getValue()) + "\n").addContent(file.getValue());
        }
        return hash.hex();
    }
}
