package dev.burnplan.format.text;

import dev.burnplan.mission.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads users' text files. This is the one place where bytes become characters. */
public final class TextFiles {

    /** The most that is read whole: far above any mission or plan, and small enough to refuse at once. */
    public static final int MAX_BYTES = 32 << 20;

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFiles() {}

    /** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
    public static String read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + cause(e), e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new InputException(file + ": is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file + ": is not a text file");
        }
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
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

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            int head = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
            // With no mark, UTF-16 shows in the zero byte of an ASCII first character.
            if (head == 0xFFFE || (bytes[1] == 0 && bytes[0] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if (head == 0xFEFF || bytes[0] == 0) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
