package dev.burnplan.sweep.run;

import dev.burnplan.format.text.OutputFiles;
import dev.burnplan.mission.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The folder of one sweep, held by one process. All that is unfinished lives in its subfolder {@code .sweep}, and a
 * file gets its final name only when it is whole and on the disk. The system frees the lock when the process ends,
 * however it ends.
 */
public final class SweepFolder implements AutoCloseable {

    public static final String TABLE = "sweep.csv";
    public static final String RANKING = "ranking.csv";
    public static final String PLAN = "best.plan.json";
    public static final String REPORT = "report.html";

    private static final String FINGERPRINT = ".sweep/fingerprint";
    private static final String JOURNAL = ".sweep/journal";

    /** Raise this with any change to how tasks are cut or written, and keep finishing folders of the earlier ones. */
    private static final String FORMAT = "1";

    private final Path folder;
    private final Path state;
    private final Path entries;
    private final Path rows;
    private final FileChannel lock;

    /** Null until there is something to add. */
    private @Nullable Journal journal;

    private Journal.Extent valid = Journal.Extent.NONE;
    private boolean hasTable;

    /** Writes the content of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SweepFolder(Path folder) throws IOException {
        this.folder = folder;
        state = Files.createDirectories(folder.resolve(".sweep"));
        entries = folder.resolve(JOURNAL);
        rows = state.resolve("rows.part");
        lock = FileChannel.open(state.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Takes a folder for the sweep that has a fingerprint, unless it holds another or is in use. */
    public static SweepFolder open(Path folder, String fingerprint) throws IOException {
        OutputFiles.prepareFolder(folder);
        for (String name : List.of(TABLE, RANKING, PLAN)) {
            if (Files.exists(folder.resolve(name)) && !Files.exists(folder.resolve(FINGERPRINT))) {
                throw new InputException(folder + ": already holds a " + name
                        + " that is not known to be this sweep's; name another folder, or remove the file");
            }
        }
        SweepFolder opened = new SweepFolder(folder);
        try {
            opened.claim(fingerprint);
            return opened;
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** Passes on the summary of each task that earlier runs finished. With none, begins the table with its header. */
    public void resume(String header, Consumer<byte[]> summaries) throws IOException {
        if (!Files.exists(rows) && Files.exists(table())) {
            Journal.Extent finished = Journal.check(entries, table());
            hasTable = finished.count() > 0
                    && finished.entryBytes() == Files.size(entries)
                    && finished.rowBytes() == Files.size(table());
            valid = hasTable ? finished : valid;
        } else {
            valid = Journal.check(entries, rows);
        }
        if (valid.count() == 0) {
            append(header.getBytes(StandardCharsets.UTF_8), new byte[0]);
        } else {
            Journal.replay(entries, valid.count(), summary -> {
                if (summary.length > 0) {
                    summaries.accept(summary);
                }
            });
        }
    }

    /** Records the next task, whose summary is not empty. */
    public void append(byte[] text, byte[] summary) throws IOException {
        if (journal == null) {
            journal = new Journal(entries, rows, valid);
        }
        journal.append(text, summary);
    }

    /** Gives the table its name, once every task is recorded. */
    public void finishTable() throws IOException {
        if (!hasTable) {
            // Opening the journal also cuts off whatever follows its last entry.
            (journal == null ? new Journal(entries, rows, valid) : journal).close();
            sync(entries);
            promote(rows, table());
            hasTable = true;
        }
    }

    public Path table() {
        return folder.resolve(TABLE);
    }

    /** Returns a name for a file that the next run may overwrite, and that {@link #tidy} removes. */
    public Path scratch(String name) {
        return state.resolve(name + ".tmp");
    }

    /** Writes a file of the folder, whole or not at all. */
    public void publish(String name, Content content) throws IOException {
        write(folder.resolve(name), content);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (journal != null) {
                journal.close();
            }
        }
    }

    /** Removes the scratch files, of this run and of any that was killed. */
    public void tidy() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(state, "*.tmp")) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    private void claim(String fingerprint) throws IOException {
        if (!tryLock()) {
            throw new InputException(
                    folder + ": is in use by a sweep that is still running; wait for it, or name another folder");
        }
        checkFormat();
        if (holdsAnother(folder, fingerprint)) {
            throw new InputException(folder + ": holds another sweep, whose mission, options or catalog"
                    + " differ; name another folder, or remove this one");
        }
        if (!holdsWork(folder)) {
            Files.deleteIfExists(entries);
            write(folder.resolve(FINGERPRINT), out -> out.write(fingerprint.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** Tells whether a folder holds the work of a sweep that has another fingerprint. */
    public static boolean holdsAnother(Path folder, String fingerprint) throws IOException {
        return holdsWork(folder)
                && !Arrays.equals(
                        Files.readAllBytes(folder.resolve(FINGERPRINT)), fingerprint.getBytes(StandardCharsets.UTF_8));
    }

    /** A sweep that did nothing, as when its cluster was misnamed, has no claim on the folder. */
    private static boolean holdsWork(Path folder) throws IOException {
        return Files.exists(folder.resolve(FINGERPRINT))
                && (Files.exists(folder.resolve(TABLE)) || !Journal.holdsNoTask(folder.resolve(JOURNAL)));
    }

    private void checkFormat() throws IOException {
        Path file = state.resolve("format");
        if (!Files.exists(file)) {
            write(file, out -> out.write((FORMAT + "\n").getBytes(StandardCharsets.UTF_8)));
        }
        String stored = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip();
        if (!stored.equals(FORMAT)) {
            throw new InputException(folder + ": holds a sweep of format " + stored
                    + ", which is newer than this burnplan, which reads format " + FORMAT + "; upgrade burnplan");
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private void write(Path file, Content content) throws IOException {
        Path draft = scratch("draft");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
            content.writeTo(out);
        }
        promote(draft, file);
    }

    private static void promote(Path draft, Path file) throws IOException {
        sync(draft);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void sync(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }
}
