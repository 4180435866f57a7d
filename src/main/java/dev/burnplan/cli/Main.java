package dev.burnplan.cli;

import dev.burnplan.Burnplan;
import dev.burnplan.format.text.TextFiles;
import dev.burnplan.mission.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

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
            " 2:bad input or usage, or too little memory or disk",
            "70:a bug in burnplan",
            "130:a sweep was interrupted, and can be resumed"
        })
public final class Main {

    private static final String DATA_VARIABLE = "BURNPLAN_OREKIT_DATA";

    /** What a decoder puts for bytes that it cannot read. */
    private static final char UNDECODED = '\uFFFD';

    /** One line here registers a command. */
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            SweepCommand.class,
            VerifyCommand.class,
            ExportCommand.class,
            StateCommand.class,
            NewCommand.class,
            CheckCommand.class);

    private static final String FIRST_STEPS = """

            To start (docs/tutorial.md goes on from here):
              burnplan new geostationary > geo.json
              burnplan run geo.json --out geo
              burnplan export geo -o geo.opm""";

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
        Terminal terminal = Terminal.standard();
        // Left to itself, a worker that dies prints a stack trace, and its command waits for it for ever.
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> Runtime.getRuntime().halt(Failures.report(failure, terminal)));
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
        // Set last, so that the commands do not inherit it.
        line.getCommandSpec().usageMessage().footer(FIRST_STEPS.split("\n"));
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, words) -> Failures.usage(failure, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, terminal));
    }

    /** Runs one command, and returns its exit code. */
    static int execute(Terminal terminal, String... arguments) {
        int code;
        try {
            checkDecoded(arguments, terminal);
            String[] words = helpAsOption(arguments);
            code = commandLine(terminal, words).execute(words);
        } catch (InputException | VirtualMachineError | LinkageError e) {
            code = Failures.report(e, terminal);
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

    /** Java decodes the arguments and the current folder's name by the locale, and loses what that cannot spell. */
    private static void checkDecoded(String[] arguments, Terminal terminal) {
        for (String argument : arguments) {
            if (argument.indexOf(UNDECODED) >= 0) {
                throw new InputException(argument + ": " + TextFiles.UNSPELLABLE);
            }
        }
        String folder = System.getProperty("user.dir");
        if (!new File(folder).exists()) {
            terminal.warn("the current folder, " + folder + ", is gone or " + TextFiles.UNSPELLABLE);
        }
    }

    /** Takes {@code help run} for {@code run --help}. */
    private static String[] helpAsOption(String[] arguments) {
        return arguments.length > 0 && arguments[0].equals("help")
                ? Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : arguments;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"burnplan " + Objects.requireNonNullElse(version, "(development build)")};
        }
    }
}
