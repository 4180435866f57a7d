package dev.burnplan.cli;

import dev.burnplan.export.ExportFormat;
import dev.burnplan.export.ExportOption;
import dev.burnplan.export.UnflyableException;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.OutputFiles;
import dev.burnplan.mission.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "export",
        description = "Write a plan in another tool's format, if it passes its re-flight, or as a report.",
        sortOptions = false)
final class ExportCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Mixin
    PlanArgument plan;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "opm, oem, ocm, csv, gmat, stk or html (default: by the extension of -o).")
    @Nullable
    String format;

    @Option(names = "-o", paramLabel = "FILE", description = "Write here, not to standard output.")
    @Nullable
    Path output;

    @Option(names = "--xml", description = "opm, oem, ocm: XML, not KVN; as does a file name that ends in .xml.")
    boolean xml;

    @Option(names = "--rtn", description = "opm, ocm: radial, transverse and normal components, not inertial ones.")
    boolean rtn;

    @Option(names = "--durations", description = "opm, ocm: the engine's time for each burn, centred on its impulse.")
    boolean durations;

    @Option(names = "--oem-v1", description = "oem: version 1.0, which GMAT reads.")
    boolean oemV1;

    @Override
    public Integer call() {
        Path file = plan.file();
        String name = output == null ? "" : output.toString();
        Map<ExportOption, Boolean> asked = Map.of(
                ExportOption.XML, xml || name.toLowerCase(Locale.ROOT).endsWith(".xml"),
                ExportOption.RTN, rtn,
                ExportOption.DURATIONS, durations,
                ExportOption.OEM_V1, oemV1);
        ExportOption[] options = asked.keySet().stream()
                .filter(option -> asked.getOrDefault(option, false))
                .toArray(ExportOption[]::new);
        ExportFormat chosen = format(name);
        if (output != null && OutputFiles.isSame(output, file)) {
            throw new InputException("-o " + output + ": is the plan itself; name another file");
        }
        String text;
        try {
            text = main.burnplan().export(file, chosen, main.terminal()::warn, options);
        } catch (UnflyableException e) {
            main.terminal().error(file + ": " + e.getMessage());
            return Exit.NO_PLAN;
        }
        if (output == null) {
            main.terminal().out().print(text);
        } else {
            OutputFiles.write(output, text);
        }
        return Exit.DONE;
    }

    private ExportFormat format(String fileName) {
        if (format != null) {
            return Node.argument("--format", format).choice(List.of(ExportFormat.values()), ExportFormat::key);
        }
        return ExportFormat.ofFile(fileName)
                .orElseThrow(() -> new InputException("give --format, or -o with its extension: "
                        + Arrays.stream(ExportFormat.values())
                                .map(known -> known.key() + " (" + known.extension() + ")")
                                .collect(Collectors.joining(", "))));
    }
}
