package dev.burnplan.astro;

import java.nio.file.Path;

/** An ephemeris from outside, with what a plan records of it: where its file is, and that file's SHA-256. */
public record EphemerisFile(Path file, String sha256, Ephemeris data) {}
