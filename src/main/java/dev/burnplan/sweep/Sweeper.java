package dev.burnplan.sweep;

import dev.burnplan.astro.DataFolder;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.PlanWriter;
import dev.burnplan.format.text.OutputFiles;
import dev.burnplan.format.text.OutputFiles.Output;
import dev.burnplan.format.text.TextFiles;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.SweepRequest;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Sweep;
import dev.burnplan.sweep.run.Pipeline;
import dev.burnplan.sweep.run.Runner;
import dev.burnplan.sweep.run.SweepFolder;
import dev.burnplan.sweep.run.Task;
import dev.burnplan.sweep.run.TaskResult;
import dev.burnplan.sweep.run.TaskSpec;
import dev.burnplan.sweep.run.Threads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs one sweep into a folder, going on from whatever earlier runs left there. */
public final class Sweeper {

    private final SweepRequest request;
    private final SpaceEnvironment environment;
    private final SearchOptions options;
    private final BiFunction<Sweep, Path, String> report;

    private long done;
    private long solving;
    private long writing;

    private Sweeper(
            SweepRequest request,
            SpaceEnvironment environment,
            SearchOptions options,
            BiFunction<Sweep, Path, String> report) {
        this.request = request;
        this.environment = environment;
        this.options = options;
        this.report = report;
    }

    /**
     * Runs a sweep.
     *
     * @param skips told of each row of a catalog that cannot be used
     * @param report makes the page of a sweep and the file of its table
     * @throws CancellationException if the monitor asks to stop
     */
    public static Sweep sweep(
            SweepRequest request,
            Path folder,
            SpaceEnvironment environment,
            SearchOptions options,
            Consumer<String> skips,
            BiFunction<Sweep, Path, String> report) {
        Job<?> job;
        if (request.scope() instanceof SweepRequest.Dates dates) {
            job = new PorkchopJob(request, dates, environment);
        } else if (request.scope() instanceof SweepRequest.Targets targets) {
            job = new CatalogJob(request, targets, environment, options.monitor(), skips);
        } else {
            job = new StudyJob(request, (SweepRequest.Keys) request.scope(), environment, options);
        }
        try {
            return new Sweeper(request, environment, options, report).run(job, folder);
        } catch (IOException e) {
            throw unwritable(folder, e);
        } catch (UncheckedIOException e) {
            throw unwritable(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    private <T extends Task> Sweep run(Job<T> job, Path path) throws IOException {
        if (SweepFolder.holdsAnother(path, fingerprint(job))) {
            // A table must not mix two models, so one that began on conics is finished on them. Any other is refused.
            job.solveOnConics();
        }
        try (SweepFolder folder = SweepFolder.open(path, fingerprint(job))) {
            Sweep.Effort effort = fill(job, folder);
            folder.finishTable();
            Job.Outcome outcome = job.finish(folder, options);
            // A plan whose search was cut short is not the one that an unbroken run ends with.
            Pipeline.checkNotStopped(options.monitor());
            Plan plan = outcome.plan();
            List<String> warnings = Stream.concat(
                            outcome.warnings().stream(), plan == null ? Stream.empty() : plan.warnings().stream())
                    .distinct()
                    .toList();
            Sweep sweep = new Sweep(outcome.mission(), outcome.cells(), outcome.findings(), plan, warnings, effort);
            List<Output> outputs = new ArrayList<>();
            if (plan != null) {
                outputs.add(new Output(
                        path.resolve(SweepFolder.PLAN),
                        PlanWriter.write(plan, environment).write()));
            }
            outputs.add(new Output(path.resolve(SweepFolder.REPORT), report.apply(sweep, folder.table())));
            OutputFiles.write(outputs);
            folder.tidy();
            return sweep;
        }
    }

    private String fingerprint(Job<?> job) {
        Fingerprint fingerprint = new Fingerprint().add(options.seed());
        DataFolder data = environment.folder();
        fingerprint.add(data == null ? "embedded" : data.sha256());
        job.identify(fingerprint);
        return fingerprint.finish();
    }

    private <T extends Task> Sweep.Effort fill(Job<T> job, SweepFolder folder) throws IOException {
        try (Stream<T> all = job.tasks()) {
            Iterator<T> tasks = all.iterator();
            folder.resume(job.header(), summary -> collect(job, tasks.next(), summary, folder));
            long resumed = done;
            if (!tasks.hasNext()) {
                return new Sweep.Effort(resumed, 0, 0);
            }
            try (Runner<T> runner = runner(job.spec())) {
                options.monitor().progress("cells", done, job.cells());
                long began = System.nanoTime();
                new Pipeline<>(runner, options.monitor())
                        .run(tasks, job.cells() - done, (task, result) -> record(job, task, result, folder));
                double seconds = (System.nanoTime() - began) / 1e9;
                double share = (double) writing / (double) Math.max(1, solving + writing);
                return new Sweep.Effort(resumed, seconds * (1 - share), seconds * share);
            }
        }
    }

    private <T extends Task> void record(Job<T> job, T task, TaskResult result, SweepFolder folder) {
        try {
            folder.append(result.rows(), collect(job, task, result.summary(), folder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        solving += result.solving();
        writing += result.writing();
        options.monitor().progress("cells", done, job.cells());
    }

    private <T extends Task> byte[] collect(Job<T> job, T task, byte[] summary, SweepFolder folder) {
        Pipeline.checkNotStopped(options.monitor());
        done += task.cells();
        try {
            return job.collect(task, summary, folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private <T extends Task> Runner<T> runner(TaskSpec<T> spec) {
        String master = request.spark();
        if (master == null) {
            return new Threads<>(spec.prepare(environment), options.threads());
        }
        return ServiceLoader.load(Runner.Cluster.class, Sweeper.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "--spark: this build has no Spark; run the launcher, ./burnplan, which builds one that has, or build with mvn -Dquick -Pspark package"))
                .connect(master, spec, environment);
    }

    private static InputException unwritable(Path folder, IOException failure) {
        return new InputException(
                folder + ": cannot be written: " + TextFiles.cause(failure)
                        + "; the finished work is kept, so fix that and run the same command again",
                failure);
    }
}
