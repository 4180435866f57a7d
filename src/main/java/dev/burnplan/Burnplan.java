package dev.burnplan;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.EphemerisFile;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.export.ExportFormat;
import dev.burnplan.export.ExportOption;
import dev.burnplan.export.UnflyableException;
import dev.burnplan.export.report.sweep.SweepReport;
import dev.burnplan.format.DataFolders;
import dev.burnplan.format.MissionReader;
import dev.burnplan.format.PlanReader;
import dev.burnplan.format.PlanWriter;
import dev.burnplan.format.sweep.SweepWriter;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.SweepRequest;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Reflight;
import dev.burnplan.plan.Sweep;
import dev.burnplan.planner.Planner;
import dev.burnplan.sweep.Sweeper;
import dev.burnplan.verify.DegenerateBurns;
import dev.burnplan.verify.FlightGuard;
import dev.burnplan.verify.ReferencePropagator;
import dev.burnplan.verify.Statements;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/**
 * Reads missions, plans them, checks plans and exports them. An instance may be shared between threads.
 *
 * <p>Input that cannot be used throws {@link InputException}. A mission that has no feasible plan does not: its plan
 * says so.
 */
public final class Burnplan {

    private final SpaceEnvironment environment;

    /** Uses the embedded leap seconds and ephemeris. */
    public Burnplan() {
        environment = SpaceEnvironment.embedded();
    }

    /** Uses the leap seconds, Earth orientation, gravity field and space weather that an orekit-data folder has. */
    public Burnplan(Path orekitData) {
        environment = DataFolders.open(orekitData);
    }

    /** Returns the time scales, frames and ephemeris in use. */
    public SpaceEnvironment environment() {
        return environment;
    }

    /** Reads and checks a mission file, after applying each override, written {@code key.path=VALUE}. */
    public Mission readMission(Path file, String... overrides) {
        return MissionReader.read(file, List.of(overrides), environment);
    }

    /** Refuses a mission that {@link #plan} would refuse, without solving it. */
    public void check(Mission mission) {
        Planner.check(mission, environment);
    }

    /** Finds the best plan, with the default seed and on every core. */
    public Plan plan(Mission mission) {
        return plan(mission, SearchOptions.defaults());
    }

    /** Finds the best plan, and flies it again before giving it its status. */
    public Plan plan(Mission mission, SearchOptions options) {
        return Planner.plan(mission, environment, options);
    }

    /**
     * Carries a state about a body to another date, by numerical integration. Both states are in the frame of plans
     * about that body.
     *
     * @param ephemeris null for the embedded one
     */
    public State coast(
            Orbit.Coasting orbit,
            Body center,
            Dynamics dynamics,
            AbsoluteDate date,
            @Nullable EphemerisFile ephemeris) {
        return ReferencePropagator.carry(orbit, center, dynamics, date, environment.with(ephemeris));
    }

    /**
     * Runs a sweep into a folder, going on from whatever an earlier run of the same sweep left there.
     *
     * @param skips told of each row of a catalog that cannot be used
     * @throws java.util.concurrent.CancellationException if the monitor asks to stop; the finished work is kept
     */
    public Sweep sweep(SweepRequest request, Path folder, SearchOptions options, Consumer<String> skips) {
        return Sweeper.sweep(request, folder, environment, options, skips, this::report);
    }

    private String report(Sweep sweep, Path table) {
        Plan plan = sweep.plan();
        return SweepReport.write(
                sweep,
                table,
                plan == null ? null : verify(plan),
                environment.with(sweep.mission().ephemeris()));
    }

    /** Returns the summary of a sweep as JSON. */
    public String toJson(Sweep sweep) {
        return SweepWriter.write(sweep, environment).write();
    }

    /** Returns the text of a plan file. */
    public String toJson(Plan plan) {
        return PlanWriter.write(plan, environment).write();
    }

    /** Reads a plan file, without checking the plan. */
    public Plan readPlan(Path file) {
        return PlanReader.read(file, environment).plan();
    }

    /** Flies a plan again, and checks it against its mission and against what it states of its flight. */
    public Reflight verify(Plan plan) {
        return verify(plan, environment);
    }

    private static Reflight verify(Plan plan, SpaceEnvironment environment) {
        return DegenerateBurns.check(plan, Statements.check(plan, Planner.verify(plan, environment)), environment);
    }

    /** Verifies the plan in a file, and also that the file agrees with itself. */
    public Reflight verify(Path file) {
        return verify(PlanReader.read(file, environment));
    }

    private static Reflight verify(PlanReader.PlanFile read) {
        return ofFile(read, () -> verify(read.plan(), read.environment()));
    }

    /** Flies the maneuvers of the plan in a file under all forces, to tell how far from its goal they would end. */
    public Reflight verifyInFull(Path file) {
        PlanReader.PlanFile read = PlanReader.read(file, environment);
        // The truest data at hand serve here, whatever the plan was made with.
        return ofFile(read, () -> Planner.verifyInFull(read.plan(), environment));
    }

    /** A file that contradicts itself has failed already, and is not worth a long flight. */
    private static Reflight ofFile(PlanReader.PlanFile read, Supplier<Reflight> flight) {
        Reflight flown = read.contradictions().isEmpty() || !FlightGuard.isSlow(read.plan())
                ? flight.get()
                : new Reflight(Double.NaN, Double.NaN, List.of());
        return flown.with(read.contradictions(), read.changes());
    }

    /**
     * Flies a plan again, and returns it in another tool's format or as a report.
     *
     * @throws UnflyableException if the plan does not do what its mission asks; a report is written all the same
     */
    public String export(Plan plan, ExportFormat format, ExportOption... options) {
        return format.write(plan, verify(plan), Set.copyOf(List.of(options)), environment);
    }

    /** Exports the plan in a file, which must also agree with itself. */
    public String export(Path file, ExportFormat format, ExportOption... options) {
        return export(file, format, warning -> {}, options);
    }

    /** Does the same, and passes on each warning of the re-flight. */
    public String export(Path file, ExportFormat format, Consumer<String> warnings, ExportOption... options) {
        PlanReader.PlanFile read = PlanReader.read(file, environment);
        Reflight flown = verify(read);
        flown.warnings().forEach(warnings);
        return format.write(read.plan(), flown, Set.copyOf(List.of(options)), read.environment());
    }
}
