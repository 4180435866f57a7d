package dev.burnplan.sweep.run;

import java.io.Serializable;

/**
 * The result of a task.
 *
 * @param rows its part of the table
 * @param summary what the sweep's findings need of it
 * @param solving nanoseconds spent on solving
 * @param writing nanoseconds spent on making text
 */
@SuppressWarnings("ArrayRecordComponent") // Megabytes that are handed on, and never compared.
public record TaskResult(byte[] rows, byte[] summary, long solving, long writing) implements Serializable {}
