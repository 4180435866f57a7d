package dev.burnplan.astro;

import java.nio.file.Path;

/** A user's orekit-data folder, with the SHA-256 of the names and contents of its files, which a plan records. */
public record DataFolder(Path path, String sha256) {}
