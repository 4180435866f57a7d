package dev.burnplan.cli;

import dev.burnplan.optim.Monitor;
import java.util.Locale;

/** Draws the progress of a search on a terminal, once it has run a second, and stops it at Ctrl-C or a time limit. */
final class ProgressBar implements Monitor, AutoCloseable {

    private static final double QUIET_SECONDS = 1;
    private static final double REDRAW_SECONDS = 0.1;
    private static final int WIDTH = 24;

    private final Terminal terminal;
    private final double limit;
    private final long began = System.nanoTime();
    private double nextDraw = QUIET_SECONDS;
    private int drawn;

    /** The time limit is in seconds, and may be infinite. */
    ProgressBar(Terminal terminal, double limit) {
        this.terminal = terminal;
        this.limit = limit;
        terminal.windDownOnInterrupt();
    }

    @Override
    public boolean shouldStop() {
        return terminal.isInterrupted() || elapsed() > limit;
    }

    @Override
    public synchronized void progress(String stage, long done, long total) {
        double elapsed = elapsed();
        if (terminal.isInteractive() && elapsed >= nextDraw) {
            nextDraw = elapsed + REDRAW_SECONDS;
            int full = (int) (WIDTH * done / Math.max(1, total));
            String bar = "#".repeat(full) + "-".repeat(WIDTH - full);
            draw(String.format(Locale.ROOT, "%s [%s] %d/%d  %.0f s", stage, bar, done, total, elapsed));
        }
    }

    @Override
    public synchronized void close() {
        if (drawn > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
        terminal.err().flush();
        drawn = line.length();
    }

    private double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }
}
