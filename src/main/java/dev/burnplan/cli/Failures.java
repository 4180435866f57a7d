package dev.burnplan.cli;

import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.mission.InputException;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user why a command failed, and what to do about it. Each method returns the exit code. */
final class Failures {

    /** A chain of causes may be cyclic. */
    private static final int DEEPEST_CAUSE = 20;

    private Failures() {}

    static int usage(ParameterException failure, Terminal terminal) {
        CommandLine command = failure.getCommandLine();
        boolean lacksCommand = command.getParent() == null;
        terminal.error(
                lacksCommand && failure instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()
                        ? unmatched.getUnmatched().get(0) + ": is not a command"
                        : String.valueOf(failure.getMessage()));
        if (failure instanceof MissingParameterException missing) {
            for (ArgSpec argument : missing.getMissing()) {
                terminal.err().println("  " + argument.paramLabel() + ": " + String.join(" ", argument.description()));
            }
        }
        if (lacksCommand) {
            terminal.err().print(command.getHelp().commandList());
        } else {
            UnmatchedArgumentException.printSuggestions(failure, terminal.err());
        }
        terminal.err().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return Exit.BAD_INPUT;
    }

    static int report(Throwable failure, Terminal terminal) {
        if (isLackOfMemory(failure)) {
            terminal.error("out of memory, with a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB; give Java more, as in BURNPLAN_OPTS=-Xmx2g");
            return Exit.BAD_INPUT;
        }
        if (failure instanceof InputException || failure instanceof OutOfSpanException) {
            terminal.error(String.valueOf(failure.getMessage()));
            return Exit.BAD_INPUT;
        }
        terminal.error("this is a bug in burnplan; please report it with the command, its files and the lines below");
        failure.printStackTrace(terminal.err());
        return Exit.BUG;
    }

    /** Threads and libraries wrap the error. A class that it kept from loading remembers it only by name. */
    private static boolean isLackOfMemory(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .anyMatch(cause -> cause instanceof OutOfMemoryError
                        || (cause instanceof LinkageError
                                && String.valueOf(cause.getMessage()).contains("OutOfMemoryError")));
    }
}
