package dev.burnplan.cli;

import dev.burnplan.Burnplan;
import dev.burnplan.cli.summary.SweepSummary;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.SweepRequest;
import dev.burnplan.mission.SweepRequest.Grid;
import dev.burnplan.mission.SweepRequest.Keep;
import dev.burnplan.plan.Findings;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Sweep;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "sweep",
        description = "Sweep launch dates, a catalog of targets, or any keys of a mission.",
        sortOptions = false)
final class SweepCommand implements Callable<Integer> {

    private static final Pattern GRID = Pattern.compile("\\s*(\\d+)\\s*[xX×]\\s*(\\d+)\\s*");
    private static final Grid USUAL_GRID = new Grid(200, 200);

    @ParentCommand
    Main main;

    @Mixin
    MissionArguments arguments;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description =
                    "The folder for sweep.csv, best.plan.json and report.html. A sweep that was cut short goes on there.")
    Path out;

    @Option(
            names = "--grid",
            paramLabel = "NxM",
            description = "Departures x flight times, ends included (default: 200x200).")
    @Nullable
    String grid;

    @Option(
            names = "--launch-period",
            paramLabel = "TIME",
            description = "Find the best run of departures of this length, as in 21d.")
    @Nullable
    String period;

    @Option(
            names = "--targets",
            paramLabel = "FILE",
            description = "Rank the objects of a catalog, each in place of the mission's target.")
    @Nullable
    Path targets;

    @Option(
            names = "--keep",
            paramLabel = "all|best",
            description =
                    "A row for every cell, or for the best of each departure or target (default: all; with --targets, best).")
    @Nullable
    String keep;

    @Option(
            names = "--vary",
            paramLabel = "key.path=LOW..HIGH:COUNT",
            description = "Optimize the mission for each of these values, in place of a grid. May be repeated.")
    List<String> ranges = new ArrayList<>();

    @Option(names = "--json", description = "Print the summary as JSON, and nothing else.")
    boolean json;

    @Mixin
    SearchArguments search;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark, as in spark://host:7077 or local[8].")
    @Nullable
    String spark;

    @Override
    public Integer call() {
        Terminal terminal = main.terminal();
        SweepRequest request = new SweepRequest(arguments.file, arguments.overrides, scope(), spark);
        Burnplan burnplan = main.burnplan();
        Sweep sweep;
        try (ProgressBar progress = new ProgressBar(terminal, Double.POSITIVE_INFINITY)) {
            sweep = burnplan.sweep(request, out, search.options(progress), progress::warn);
        } catch (CancellationException e) {
            terminal.error(
                    "interrupted; the finished work is kept in " + out + ", and the same command goes on from there");
            return Exit.INTERRUPTED;
        }
        sweep.warnings().forEach(terminal::warn);
        if (sweep.findings() instanceof Findings.Ranking ranking && ranking.skipped() > 0) {
            terminal.warn(targets + ": " + ranking.skipped() + " of " + (ranking.skipped() + ranking.targets())
                    + " objects skipped");
        }
        terminal.out().print(json ? burnplan.toJson(sweep) : SweepSummary.of(sweep, out, burnplan.environment()));
        Plan plan = sweep.plan();
        if (plan == null) {
            terminal.error("no row keeps every limit; the status column of sweep.csv says why");
        } else if (!plan.verdict().isUsable()) {
            terminal.error(
                    "the best row could not be finished: " + plan.verdict().reason());
        }
        return plan != null && plan.verdict().isUsable() ? Exit.DONE : Exit.NO_PLAN;
    }

    private SweepRequest.Scope scope() {
        if (!ranges.isEmpty()) {
            String reason = "--vary, whose rows are whole optimizations";
            refuse("--grid", grid, reason);
            refuse("--targets", targets, reason);
            refuse("--launch-period", period, reason);
            refuse("--keep best", keep(Keep.ALL) == Keep.BEST ? keep : null, reason);
            return new SweepRequest.Keys(ranges);
        }
        if (targets != null) {
            refuse("--launch-period", period, "--targets; sweep one target for its period");
            return new SweepRequest.Targets(targets, grid(), keep(Keep.BEST));
        }
        return new SweepRequest.Dates(
                grid(),
                keep(Keep.ALL),
                period == null
                        ? null
                        : Quantities.positive(Node.argument("--launch-period", period), Dimension.DURATION));
    }

    private static void refuse(String option, @Nullable Object value, String other) {
        if (value != null) {
            throw new InputException(option + " does not go with " + other);
        }
    }

    private Keep keep(Keep usual) {
        return keep == null
                ? usual
                : Node.argument("--keep", keep)
                        .choice(List.of(Keep.values()), choice -> choice.name().toLowerCase(Locale.ROOT));
    }

    /** A side too great for an int becomes the greatest, and is refused with the limits. */
    private Grid grid() {
        if (grid == null) {
            return USUAL_GRID;
        }
        Matcher sides = GRID.matcher(grid);
        if (!sides.matches()) {
            throw Node.argument("--grid", grid).error("expected departures x flight times, such as 200x100");
        }
        return new Grid((int) Double.parseDouble(sides.group(1)), (int) Double.parseDouble(sides.group(2)));
    }
}
