package dev.burnplan.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;

/** Where a command writes, and how it learns of Ctrl-C. Results go to {@code out}, all else to {@code err}. */
final class Terminal {

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private volatile boolean windsDown;
    private volatile boolean interrupted;

    /** With {@code interactive}, a person watches {@code err}, so progress is drawn there. */
    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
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
        err.println("warning: " + printable(warning));
    }

    void error(String error) {
        err.println("error: " + printable(error));
    }

    /** Returns users' text with nothing in it that could move the cursor or change the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** From now on Ctrl-C does not end the process, but asks the command to finish with what it has. */
    void windDownOnInterrupt() {
        windsDown = true;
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
