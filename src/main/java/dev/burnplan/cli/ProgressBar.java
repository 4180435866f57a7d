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
    private double nextDraw = QUIET_SECONDS;
    private int drawn;

    // The stage under way, and how far it was when it was first seen.
    private String stage = "";
    private long doneAtFirst;
    private double firstSeen;

    /** The time limit is in seconds from the start of the command, and may be infinite. */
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
        if (!stage.equals(this.stage) || done < doneAtFirst) {
            this.stage = stage;
            doneAtFirst = done;
            firstSeen = elapsed;
        }
        if (terminal.isInteractive() && elapsed >= nextDraw) {
            nextDraw = elapsed + REDRAW_SECONDS;
            int full = (int) (WIDTH * done / Math.max(1, total));
            String bar = "#".repeat(full) + "-".repeat(WIDTH - full);
            String pace = pace(done - doneAtFirst, elapsed - firstSeen, total - done);
            draw(String.format(Locale.ROOT, "%s [%s] %s/%s%s", stage, bar, brief(done), brief(total), pace));
        }
    }

    /** Prints a warning on a line of its own, which the bar then follows. */
    synchronized void warn(String warning) {
        close();
        terminal.warn(warning);
    }

    /** Returns the rate and the time left, from the steps that took some seconds; work that was resumed is none of them. */
    static String pace(long steps, double seconds, long stepsLeft) {
        if (steps <= 0 || seconds <= 0) {
            return "";
        }
        double rate = steps / seconds;
        long left = Math.round(stepsLeft / rate);
        return String.format(
                Locale.ROOT,
                "  %s/s  %d:%02d:%02d left",
                rate < 100 ? String.format(Locale.ROOT, "%.2f", rate) : brief(Math.round(rate)),
                left / 3600,
                left / 60 % 60,
                left % 60);
    }

    private static String brief(long count) {
        int thousands = (Long.toString(count).length() - 1) / 3;
        return thousands <= 0
                ? Long.toString(count)
                : String.format(
                        Locale.ROOT, "%.1f%c", count / Math.pow(1000, thousands), "kMGTPE".charAt(thousands - 1));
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
        return terminal.elapsed();
    }
}
