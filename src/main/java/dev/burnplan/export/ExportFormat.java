package dev.burnplan.export;

import static dev.burnplan.export.ExportOption.DURATIONS;
import static dev.burnplan.export.ExportOption.OEM_V1;
import static dev.burnplan.export.ExportOption.RTN;
import static dev.burnplan.export.ExportOption.XML;

import dev.burnplan.astro.Sky;
import dev.burnplan.export.report.PlanReport;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Verdict;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The files that a plan can become. One line here registers a format. */
@SuppressWarnings("ImmutableEnumChecker") // The writers are functions, and Set.of is immutable.
public enum ExportFormat {
    OPM(".opm", flown(OpmExport::write), XML, RTN, DURATIONS),
    OEM(".oem", flown(OemExport::write), XML, OEM_V1),
    OCM(".ocm", flown(OcmExport::write), XML, RTN, DURATIONS),
    CSV(".csv", flown((flight, options) -> CsvExport.write(flight))),
    GMAT(".script", flown((flight, options) -> GmatExport.write(flight))),
    STK(".e", flown((flight, options) -> StkExport.write(flight))),
    HTML(".html", (plan, reflight, options, sky) -> PlanReport.write(plan, reflight, sky));

    private interface Writer {
        String write(Plan plan, Reflight reflight, Set<ExportOption> options, Sky sky);
    }

    private final String extension;
    private final Writer writer;
    private final Set<ExportOption> options;

    ExportFormat(String extension, Writer writer, ExportOption... options) {
        this.extension = extension;
        this.writer = writer;
        this.options = Set.of(options);
    }

    /** Returns the format that a file's name implies: {@code plan.oem} and {@code plan.oem.xml} are both an OEM. */
    public static Optional<ExportFormat> ofFile(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.xml$", "");
        return Arrays.stream(values())
                .filter(format -> plain.endsWith(format.extension))
                .findFirst();
    }

    /** Returns its name on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the usual ending of its files, with the dot. */
    public String extension() {
        return extension;
    }

    /**
     * Returns a plan in this format.
     *
     * @param reflight what a new flight of the plan found
     * @throws InputException if the format cannot hold the plan, or does not take an option
     * @throws UnflyableException if the format is for flying, and the plan does not do what its mission asks
     */
    public String write(Plan plan, Reflight reflight, Set<ExportOption> chosen, Sky sky) {
        for (ExportOption option : ExportOption.values()) {
            if (chosen.contains(option) && !options.contains(option)) {
                throw new InputException(key() + " has no " + option.flag() + " form; that is for "
                        + Arrays.stream(values())
                                .filter(format -> format.options.contains(option))
                                .map(ExportFormat::key)
                                .collect(Collectors.joining(", ")));
            }
        }
        return writer.write(plan, reflight, chosen, sky.with(plan.mission().ephemeris()));
    }

    private static Writer flown(BiFunction<Flight, Set<ExportOption>, String> writer) {
        return (plan, reflight, options, sky) -> {
            if (!(plan instanceof OrbitalPlan orbital)) {
                throw new InputException("this plan is not a flight about a body, so only html can hold it");
            }
            Verdict verdict = plan.verdict();
            if (!verdict.isUsable() || orbital.trajectory() == null) {
                throw unflyable("its status is " + verdict.status().key()
                        + (verdict.reason() == null ? "" : ": " + verdict.reason()));
            }
            if (!reflight.passes()) {
                throw unflyable("it fails its re-flight: " + reflight.faults().get(0));
            }
            return writer.apply(new Flight(orbital.mission(), orbital.trajectory(), sky), options);
        };
    }

    private static UnflyableException unflyable(String why) {
        return new UnflyableException("the plan is not exported, as " + why + "; html shows it all the same");
    }
}
