/** The command line: picocli commands, progress, messages and exit codes. */
package dev.burnplan.cli;
