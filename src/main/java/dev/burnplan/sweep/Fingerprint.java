package dev.burnplan.sweep;

import dev.burnplan.format.text.Sha256;
import dev.burnplan.format.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;

/** A hash of a sweep's inputs, which tells whether a folder holds that sweep. */
final class Fingerprint {

    private final Sha256 hash = new Sha256();

    /** Adds a value as its text. */
    Fingerprint add(Object value) {
        hash.add(value + "\0");
        return this;
    }

    Fingerprint addContent(Path file) {
        try {
            hash.addContent(file);
        } catch (IOException e) {
            throw TextFiles.unreadable(file.toString(), e);
        }
        return this;
    }

    /** Returns the hash, and begins another. */
    String finish() {
        return hash.hex();
    }
}
