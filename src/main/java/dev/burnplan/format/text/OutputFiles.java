package dev.burnplan.format.text;

import dev.burnplan.mission.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Writes files whole or not at all. */
public final class OutputFiles {

    /** A file, and the text that it is to hold. */
    public record Output(Path file, String text) {}

    private OutputFiles() {}

    /** Makes a folder if need be, and checks that it can be written, before work is spent on what goes into it. */
    public static void prepareFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(folder + ": is a file; name a folder", e);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot be made: " + TextFiles.cause(e), e);
        }
        if (!Files.isWritable(folder)) {
            throw new InputException(folder + ": cannot be written; name another folder");
        }
    }

    /** Tells whether writing to a path would replace a given file. */
    public static boolean isSame(Path output, Path file) {
        try {
            return Files.isRegularFile(output) && Files.isSameFile(output, file);
        } catch (IOException e) {
            // The other file cannot be reached, which its reader will say.
            return false;
        }
    }

    /** Writes UTF-8 text beside a file, and only then gives it the file's name. */
    public static void write(Path file, String text) {
        write(List.of(new Output(file, text)));
    }

    /** Writes files that belong together. If one cannot be written, all stay as they were. */
    public static void write(List<Output> outputs) {
        List<Draft> drafts = new ArrayList<>();
        try {
            for (Output output : outputs) {
                attempt(output.file(), () -> {
                    if (Files.exists(output.file()) && !Files.isRegularFile(output.file())) {
                        // A pipe or a device must be written to, not replaced.
                        Files.writeString(output.file(), output.text());
                    } else {
                        Draft draft = Draft.of(output.file());
                        drafts.add(draft);
                        draft.write(output.text());
                    }
                });
            }
            replaceAll(drafts);
        } finally {
            drafts.forEach(draft -> attempt(draft.name(), draft::discard));
        }
    }

    /** Replaces the first file and then the others, and puts the first back if that fails. */
    private static void replaceAll(List<Draft> drafts) {
        if (drafts.isEmpty()) {
            return;
        }
        Draft first = drafts.get(0);
        if (drafts.size() > 1) {
            attempt(first.name(), first::backUp);
        }
        attempt(first.name(), first::replace);
        try {
            replaceAll(drafts.subList(1, drafts.size()));
        } catch (InputException e) {
            attempt(first.name(), first::restore);
            throw e;
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void attempt(Path file, Step step) {
        try {
            step.run();
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": cannot be written: its folder does not exist; make that first", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + TextFiles.cause(e), e);
        }
    }

    /**
     * A file's new text, in a hidden file beside it.
     *
     * @param name as the user gave it
     * @param file with links followed
     */
    private record Draft(Path name, Path file) {

        static Draft of(Path name) throws IOException {
            return new Draft(name, Files.exists(name) ? name.toRealPath() : name.toAbsolutePath());
        }

        void write(String text) throws IOException {
            try (FileChannel out = FileChannel.open(
                    hidden("part"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.WRITE)) {
                ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
                while (bytes.hasRemaining()) {
                    out.write(bytes);
                }
                out.force(false);
            }
        }

        void backUp() throws IOException {
            if (Files.exists(file)) {
                Files.copy(
                        file, hidden("old"), StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }

        void replace() throws IOException {
            Files.move(hidden("part"), file, StandardCopyOption.ATOMIC_MOVE);
        }

        void restore() throws IOException {
            if (Files.exists(hidden("old"))) {
                Files.move(hidden("old"), file, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.delete(file);
            }
        }

        void discard() throws IOException {
            for (Path leftover : List.of(hidden("part"), hidden("old"))) {
                if (Files.exists(leftover)) {
                    Files.delete(leftover);
                }
            }
        }

        private Path hidden(String ending) {
            return file.resolveSibling(
                    "." + file.getFileName() + "." + ProcessHandle.current().pid() + "." + ending);
        }
    }
}
