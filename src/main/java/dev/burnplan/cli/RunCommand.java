package dev.burnplan.cli;

import dev.burnplan.Burnplan;
import dev.burnplan.cli.summary.PlanSummary;
import dev.burnplan.cli.summary.TerminalText;
import dev.burnplan.export.ExportFormat;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.OutputFiles;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Mission;
import dev.burnplan.optim.Solvers;
import dev.burnplan.plan.Plan;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Find the best plan for a mission, and fly it again.", sortOptions = false)
final class RunCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Mixin
    MissionArguments arguments;

    @Option(names = "--json", description = "Print the plan as JSON, and nothing else.")
    boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Write plan.json and report.html into this folder.")
    @Nullable
    Path out;

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "The local solver: auto, projection, easy-r, dfp-penalty, transform or sqp.")
    @Nullable
    String solver;

    @Mixin
    SearchArguments search;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Stop searching after this long, as in 30s, and keep the best plan so far, as Ctrl-C does.")
    @Nullable
    String timeLimit;

    @Override
    public Integer call() {
        Terminal terminal = main.terminal();
        double seconds = timeLimit == null
                ? Double.POSITIVE_INFINITY
                : Quantities.positive(Node.argument("--time-limit", timeLimit), Dimension.DURATION);
        if (solver != null) {
            arguments.overrides.add(
                    0,
                    "solver={name: " + Node.argument("--solver", solver).choice(Solvers.names(), name -> name) + "}");
        }
        Burnplan burnplan = main.burnplan();
        Mission mission = arguments.read(burnplan);
        if (out != null) {
            OutputFiles.prepareFolder(out);
        }
        Plan plan;
        try (ProgressBar progress = new ProgressBar(terminal, seconds)) {
            plan = burnplan.plan(mission, search.options(progress));
        }
        plan.warnings().forEach(terminal::warn);
        terminal.out().print(json ? burnplan.toJson(plan) : PlanSummary.of(plan, burnplan.environment()));
        if (out != null) {
            OutputFiles.write(List.of(
                    new OutputFiles.Output(out.resolve("plan.json"), burnplan.toJson(plan)),
                    new OutputFiles.Output(out.resolve("report.html"), burnplan.export(plan, ExportFormat.HTML))));
            if (!json) {
                terminal.out()
                        .print("\nWrote plan.json and report.html in " + TerminalText.printable(out.toString()) + "\n");
            }
        }
        if (json && !plan.verdict().isUsable()) {
            terminal.error(plan.verdict().status().key() + ": " + plan.verdict().reason());
        }
        return plan.verdict().isUsable() ? Exit.DONE : Exit.NO_PLAN;
    }
}
