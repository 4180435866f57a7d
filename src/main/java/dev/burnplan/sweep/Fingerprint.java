package dev.burnplan.sweep;

import dev.burnplan.format.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A hash of a question, by which a folder knows its sweep. */
final class Fingerprint {

    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** Adds a value as its text. */
    Fingerprint add(Object value) {
        digest.update((value + "\0").getBytes(StandardCharsets.UTF_8));
        return this;
    }

    Fingerprint addContent(Path file) {
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw TextFiles.unreadable(file.toString(), e);
        }
        return this;
    }

    /** Returns the hash, and begins another. */
    String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
