package dev.burnplan.cli;

import dev.burnplan.Burnplan;
import dev.burnplan.format.ImpulsivePlanWriter;
import dev.burnplan.plan.Reflight;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "verify", description = "Fly a plan again in Orekit, and hold it to its mission.")
final class VerifyCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Parameters(paramLabel = "PLAN", description = "A plan file, as run --out writes.")
    Path file;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() {
        Reflight reflight = new Burnplan().verify(file);
        PrintWriter out = main.terminal().out();
        if (json) {
            out.print(ImpulsivePlanWriter.reflight(reflight).write());
        } else {
            out.println(reflight.passes() ? "The plan does what its mission asks." : "The plan fails:");
            reflight.faults().forEach(fault -> out.println("  " + Terminal.printable(fault)));
            PlanSummary.miss(reflight).ifPresent(miss -> out.println("The re-flight " + miss + "."));
        }
        return reflight.passes() ? Exit.DONE : Exit.NO_PLAN;
    }
}
