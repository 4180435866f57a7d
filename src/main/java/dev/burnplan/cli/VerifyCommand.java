package dev.burnplan.cli;

import dev.burnplan.Burnplan;
import dev.burnplan.cli.summary.TerminalText;
import dev.burnplan.format.plan.EntryWriter;
import dev.burnplan.format.plan.ReflightEntry;
import dev.burnplan.format.text.Node;
import dev.burnplan.plan.Omissions;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.present.Description;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "verify", description = "Fly a plan again in Orekit, and check it against its mission.")
final class VerifyCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Mixin
    PlanArgument plan;

    @Option(
            names = "--dynamics",
            paramLabel = "full",
            description =
                    "Fly its maneuvers under all the forces that burnplan models, and tell how far they would miss.")
    @Nullable
    String dynamics;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() {
        Path file = plan.file();
        if (dynamics != null) {
            Node.argument("--dynamics", dynamics).choice("full");
        }
        Burnplan burnplan = main.burnplan();
        Reflight reflight = dynamics == null ? burnplan.verify(file) : burnplan.verifyInFull(file);
        reflight.warnings().forEach(main.terminal()::warn);
        PrintWriter out = main.terminal().out();
        Omissions omitted = dynamics != null
                        && burnplan.readPlan(file) instanceof OrbitalPlan orbital
                        && orbital.trajectory() != null
                ? Omissions.inFull(orbital.mission(), orbital.trajectory())
                : Omissions.NONE;
        if (json) {
            out.print(EntryWriter.write(ReflightEntry.of(reflight))
                    .put("leaves_out", dynamics == null ? null : omitted.phrases())
                    .write());
        } else {
            String success = dynamics == null ? "does what its mission asks" : "arrives in the full model";
            out.println("The plan "
                    + (reflight.passes() ? success + omitted.qualifier() + "." : "fails" + omitted.qualifier() + ":"));
            reflight.faults().forEach(fault -> out.println("  " + TerminalText.printable(fault)));
            Description.miss(reflight).ifPresent(miss -> out.println("The re-flight " + miss.text() + "."));
        }
        return reflight.passes() ? Exit.DONE : Exit.NO_PLAN;
    }
}
