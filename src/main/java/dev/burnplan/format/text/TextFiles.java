package dev.burnplan.format.text;

import dev.burnplan.mission.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads users' text files whole. */
public final class TextFiles {

    /** The most that is read whole: far above any mission or plan, and small enough to refuse at once. */
    public static final int MAX_BYTES = 32 << 20;

    /** Why Java cannot use a name that is sound in itself, and the cure. */
    public static final String UNSPELLABLE =
            "has characters that the locale cannot spell; use one with UTF-8, as in LC_ALL=C.UTF-8";

    private TextFiles() {}

    /** Reads a whole file, in any encoding that {@link TextStream} knows. */
    public static String read(Path file) {
        try (TextStream text = TextStream.open(file)) {
            return text.rest();
        }
    }

    /** Returns the error for a file that could not be read. */
    public static InputException unreadable(String file, IOException failure) {
        String cause = failure instanceof EOFException ? "it is cut short" : cause(failure);
        return new InputException(file + ": cannot be read: " + cause, failure);
    }

    /** Says in the user's words why a file operation failed. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(failure.getMessage());
    }
}
