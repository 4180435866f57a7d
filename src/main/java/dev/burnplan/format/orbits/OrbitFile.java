package dev.burnplan.format.orbits;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.text.TextStream;
import dev.burnplan.mission.InputException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The objects of an orbit file in any format that burnplan reads, which is told by content. A catalog is streamed, in
 * constant memory, and so can be iterated once:
 *
 * <pre>{@code
 * try (OrbitFile file = OrbitFile.open(path, environment)) {
 *     for (Entry entry : file) {
 *         if (entry instanceof Entry.Found found) {
 *             use(found.names().full(), found.motion().resolve(center, epoch, environment));
 *         } else if (entry instanceof Entry.Bad bad) {
 *             report(bad.line(), bad.cause());
 *         }
 *     }
 * }
 * }</pre>
 *
 * <p>A fault of one row makes an {@link Entry.Bad}, and reading goes on. A fault of the whole file, such as a missing
 * column or broken syntax, throws {@link InputException} from {@link #open} or from the iteration. So does {@code
 * resolve}, for an object that cannot serve in the mission.
 */
public final class OrbitFile implements Iterable<Entry>, AutoCloseable {

    /** Those with the surest signs come first: a Horizons answer may be JSON, and an OMM may quote its TLE. */
    private static final List<Format> FORMATS = List.of(
            new JsonFormat(),
            new OmmFormat(),
            new OdmFormat(),
            new StkFormat(),
            new HorizonsFormat(),
            new CsvFormat(),
            new TleFormat(),
            new MpcFormat());

    private final Format.Cursor cursor;
    private final Runnable release;

    private OrbitFile(Format.Cursor cursor, Runnable release) {
        this.cursor = cursor;
        this.release = release;
    }

    /** Opens a file and tells its format. */
    public static OrbitFile open(Path file, SpaceEnvironment environment) {
        Optional<List<Entry>> binary = BinaryFiles.entries(file, environment);
        if (binary.isPresent()) {
            return new OrbitFile(Format.Cursor.over(binary.get()), () -> {});
        }
        TextStream text = TextStream.open(file);
        try {
            for (Format format : FORMATS) {
                Optional<Format.Cursor> cursor = format.open(text, environment);
                if (cursor.isPresent()) {
                    return new OrbitFile(cursor.get(), text::close);
                }
            }
            throw new InputException(file
                    + (text.head().isBlank()
                            ? ": the file is empty"
                            : ": is in no orbit format that burnplan knows: JPL small-body JSON or CSV, Horizons, MPC,"
                                    + " TLE, CCSDS OMM, OPM, OEM or OCM, STK ephemeris, SPICE SPK"));
        } catch (RuntimeException e) {
            text.close();
            throw e;
        }
    }

    /**
     * Reads the one object of a file that has a number, name or designation, in any case; or with none given, the only
     * object. Any other outcome is an {@link InputException} that lists the candidates or gives the cause.
     */
    public static Entry.Found select(Path file, @Nullable String object, SpaceEnvironment environment) {
        try (OrbitFile entries = open(file, environment)) {
            return Choice.among(entries, object, file.toString());
        }
    }

    /** Returns the entries that have not been read yet. */
    @Override
    public Iterator<Entry> iterator() {
        return Stream.generate(cursor::next).takeWhile(Objects::nonNull).iterator();
    }

    @Override
    public void close() {
        release.run();
    }
}
