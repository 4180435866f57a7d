/** Plans and sweeps as the terminal shows them: text in, text out, and nothing printed. */
package dev.burnplan.cli.summary;
