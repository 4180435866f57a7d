package dev.burnplan.cli;

import dev.burnplan.Burnplan;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.mission.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code burnplan} command. */
@Command(
        name = "burnplan",
        description =
                "Finds the cheapest or fastest maneuver plan with no initial guess, and flies it again in Orekit.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            " 0:done",
            " 1:no feasible plan, or a plan that fails its re-flight",
            " 2:bad input or usage",
            "70:a bug in burnplan",
            "130:a sweep was interrupted, and can be resumed"
        })
public final class Main {

    private static final String DATA_VARIABLE = "BURNPLAN_OREKIT_DATA";

    /** One line here registers a command. */
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            SweepCommand.class,
            VerifyCommand.class,
            ExportCommand.class,
            StateCommand.class,
            NewCommand.class,
            CheckCommand.class);

    private final Terminal terminal;

    @Option(
            names = "--orekit-data",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Use the Earth orientation, leap seconds, gravity field and space weather in this folder"
                    + " (default: the variable " + DATA_VARIABLE + ", else the embedded data).")
    @Nullable
    Path orekitData;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        Charset screen = Charset.defaultCharset();
        // Java 17 cannot ask whether standard error is a terminal, so the launcher says.
        boolean interactive = Boolean.getBoolean("burnplan.terminal");
        Terminal terminal = new Terminal(
                new PrintWriter(
                        new FileOutputStream(FileDescriptor.out),
                        false,
                        screen.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : screen),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, screen),
                interactive);
        terminal.exit(() -> execute(terminal, arguments));
    }

    /** Returns the parser of some arguments. */
    static CommandLine commandLine(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new Main(terminal));
        // Building a command is a good part of a short run, so only the one that is named is built.
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, words) -> usageError(failure, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
    }

    /** Runs one command, and returns its exit code. */
    static int execute(Terminal terminal, String... arguments) {
        int code;
        try {
            code = commandLine(terminal, arguments).execute(arguments);
        } catch (VirtualMachineError | LinkageError e) {
            code = report(e, terminal);
        }
        if (terminal.out().checkError() && code == Exit.DONE) {
            terminal.error("the output could not be written in full");
            return Exit.BAD_INPUT;
        }
        return code;
    }

    /** Returns the library, with the user's data if any are named. */
    Burnplan burnplan() {
        String named = Objects.requireNonNullElse(System.getenv(DATA_VARIABLE), "");
        Path folder = orekitData != null || named.isEmpty() ? orekitData : Path.of(named);
        return folder == null ? new Burnplan() : new Burnplan(folder);
    }

    Terminal terminal() {
        return terminal;
    }

    private static int usageError(ParameterException failure, Terminal terminal) {
        CommandLine command = failure.getCommandLine();
        terminal.error(String.valueOf(failure.getMessage()));
        if (!UnmatchedArgumentException.printSuggestions(failure, terminal.err())) {
            terminal.err().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return Exit.BAD_INPUT;
    }

    private static int report(Throwable failure, Terminal terminal) {
        if (failure instanceof InputException || failure instanceof OutOfSpanException) {
            terminal.error(String.valueOf(failure.getMessage()));
            return Exit.BAD_INPUT;
        }
        terminal.error("this is a bug in burnplan; please report it with the command, its files and the lines below");
        failure.printStackTrace(terminal.err());
        return Exit.BUG;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"burnplan " + Objects.requireNonNullElse(version, "(development build)")};
        }
    }
}
