package dev.burnplan.export;

import static dev.burnplan.export.ExportOption.DURATIONS;
import static dev.burnplan.export.ExportOption.OEM_V1;
import static dev.burnplan.export.ExportOption.RTN;
import static dev.burnplan.export.ExportOption.XML;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.report.PlanReport;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.AscentPlan;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files that a plan can become. One line here registers a format. */
@SuppressWarnings("ImmutableEnumChecker") // The writers are functions, and Set.of is immutable.
public enum ExportFormat {
    OPM(".opm", flown(OpmExport::write, OpmExport::write), XML, RTN, DURATIONS),
    OEM(".oem", flown(OemExport::write, OemExport::write), XML, OEM_V1),
    OCM(".ocm", flown(OcmExport::write, ExportFormat::noAscent), XML, RTN, DURATIONS),
    CSV(".csv", flown((flight, options) -> CsvExport.write(flight), (climb, options) -> ClimbCsv.write(climb))),
    GMAT(".script", flown((flight, options) -> GmatExport.write(flight), ExportFormat::noAscent)),
    STK(".e", flown((flight, options) -> StkExport.write(flight), (climb, options) -> StkExport.write(climb))),
    HTML(".html", (plan, reflight, options, environment) -> PlanReport.write(plan, reflight, environment));

    private interface Writer {
        String write(Plan plan, Reflight reflight, Set<ExportOption> options, SpaceEnvironment environment);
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
    public String write(Plan plan, Reflight reflight, Set<ExportOption> chosen, SpaceEnvironment environment) {
        for (ExportOption option : ExportOption.values()) {
            if (chosen.contains(option) && !options.contains(option)) {
                throw new InputException(key() + " has no " + option.flag() + " form; that is for "
                        + Arrays.stream(values())
                                .filter(format -> format.options.contains(option))
                                .map(ExportFormat::key)
                                .collect(Collectors.joining(", ")));
            }
        }
        return writer.write(
                plan, reflight, chosen, environment.with(plan.mission().ephemeris()));
    }

    private static Writer flown(
            BiFunction<VerifiedFlight, Set<ExportOption>, String> inOrbit,
            BiFunction<Climb, Set<ExportOption>, String> fromGround) {
        return (plan, reflight, options, environment) -> {
            if (plan instanceof OrbitalPlan orbital) {
                Trajectory trajectory = flyable(orbital.trajectory(), plan.verdict(), reflight);
                return inOrbit.apply(new VerifiedFlight(orbital.mission(), trajectory, environment), options);
            }
            if (plan instanceof AscentPlan launch) {
                Ascent ascent = flyable(launch.ascent(), plan.verdict(), reflight);
                return fromGround.apply(new Climb(launch.mission(), ascent, environment), options);
            }
            throw new InputException("this plan is not a flight about a body, so only html can hold it");
        };
    }

    private static <T> T flyable(@Nullable T path, Verdict verdict, Reflight reflight) {
        if (!verdict.isUsable() || path == null) {
            throw unflyable("its status is " + verdict.status().key()
                    + (verdict.reason() == null ? "" : ": " + verdict.reason()));
        }
        if (!reflight.passes()) {
            throw unflyable("it fails its re-flight: " + reflight.faults().get(0));
        }
        return path;
    }

    private static String noAscent(Climb climb, Set<ExportOption> options) {
        throw new InputException("this format cannot hold a rocket's stages; oem, stk and csv give the ascent, and opm"
                + " its injection");
    }

    private static UnflyableException unflyable(String why) {
        return new UnflyableException("the plan is not exported, as " + why + "; html shows it all the same");
    }
}
