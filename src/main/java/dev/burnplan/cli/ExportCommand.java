package dev.burnplan.cli;

import dev.burnplan.Burnplan;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.OutputFiles;
import dev.burnplan.plan.Reflight;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "export", description = "Write a plan in another tool's format, if it passes its re-flight.")
final class ExportCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Parameters(paramLabel = "PLAN", description = "A plan file, as run --out writes.")
    Path file;

    @Option(names = "--format", required = true, paramLabel = "FORMAT", description = "opm")
    String format;

    @Option(names = "-o", paramLabel = "FILE", description = "Write here, not to standard output.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        Node.argument("--format", format).choice("opm");
        Burnplan burnplan = new Burnplan();
        Reflight reflight = burnplan.verify(file);
        if (!reflight.passes()) {
            main.terminal()
                    .error(file + " is not exported, as it fails its re-flight: "
                            + reflight.faults().get(0));
            return Exit.NO_PLAN;
        }
        String text = burnplan.toOpm(burnplan.readPlan(file));
        if (output == null) {
            main.terminal().out().print(text);
        } else {
            OutputFiles.write(output, text);
        }
        return Exit.DONE;
    }
}
