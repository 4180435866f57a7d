/** The command line: picocli commands, terminal output and exit codes. */
package dev.burnplan.cli;
