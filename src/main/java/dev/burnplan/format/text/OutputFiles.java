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

/** Writes files whole or not at all. */
public final class OutputFiles {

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
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), text);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), text);
            } else {
                // A pipe or a device must be written to, not replaced.
                Files.writeString(file, text);
            }
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": cannot be written: its folder does not exist; make that first", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + TextFiles.cause(e), e);
        }
    }

    private static void replace(Path file, String text) throws IOException {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try (FileChannel out = FileChannel.open(
                    draft, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE)) {
                ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
                while (bytes.hasRemaining()) {
                    out.write(bytes);
                }
                out.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
