package dev.burnplan.cli;

import dev.burnplan.cli.summary.TerminalText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;

/** Where a command writes, and how it learns of Ctrl-C. Results go to {@code out}, all else to {@code err}. */
final class Terminal {

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final long began = System.nanoTime();
    private volatile boolean windsDown;
    private volatile boolean interrupted;

    /** With {@code interactive}, a person watches {@code err}, so progress is drawn there. */
    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** Returns the terminal of this process. */
    static Terminal standard() {
        // Results may be saved, so they are UTF-8 as every file of burnplan's is. Messages are for the screen.
        Charset local = Charset.defaultCharset();
        Charset screen = local.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : local;
        return new Terminal(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, screen),
                // Java 17 cannot ask whether standard error is a terminal, so the launcher says.
                Boolean.getBoolean("burnplan.terminal"));
    }

    /** Returns a terminal that drops all output. */
    static Terminal silent() {
        return new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    boolean isInteractive() {
        return interactive;
    }

    void warn(String warning) {
        err.println("warning: " + TerminalText.printable(warning));
    }

    void error(String error) {
        err.println("error: " + TerminalText.printable(error));
    }

    /** From now on Ctrl-C does not end the process, but asks the command to finish with what it has. */
    void windDownOnInterrupt() {
        windsDown = true;
    }

    /** Returns the seconds since the command began. */
    double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }

    boolean isInterrupted() {
        return interrupted;
    }

    /** Runs a command as the whole process, and ends the process with its exit code. */
    void exit(IntSupplier command) {
        CompletableFuture<Integer> code = new CompletableFuture<>();
        Thread hook = new Thread(() -> {
            interrupted = true;
            if (windsDown) {
                Runtime.getRuntime().halt(code.join());
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            code.complete(command.getAsInt());
        } finally {
            code.complete(Exit.BUG);
        }
        if (!interrupted) {
            windsDown = false;
            System.exit(code.join());
        }
    }
}
