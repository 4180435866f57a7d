package dev.burnplan.sweep.spark;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.InputException;
import dev.burnplan.sweep.run.Runner;
import dev.burnplan.sweep.run.Task;
import dev.burnplan.sweep.run.TaskSpec;
import java.security.CodeSource;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Connects to a Spark master. Any setting that spark-submit or a system property gives is left as it is. */
public final class SparkCluster implements Runner.Cluster {

    /** A master on this machine needs no port that other machines can reach. */
    private static final Pattern LOOPBACK = Pattern.compile("local(\\[.*)?|spark://(localhost|127\\.0\\.0\\.1):\\d+");

    @Override
    public <T extends Task> Runner<T> connect(String master, TaskSpec<T> spec, SpaceEnvironment environment) {
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "burnplan sweep")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        if (LOOPBACK.matcher(master).matches()) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        }
        ownJar().ifPresent(jar -> settings.setIfMissing("spark.jars", jar));
        JavaSparkContext spark;
        try {
            spark = new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new InputException(
                    "--spark " + master + ": cannot start: " + SparkRunner.firstLine(e)
                            + "; name a running master, as in spark://host:7077, or local[8]",
                    e);
        }
        return new SparkRunner<>(spark, new BroadcastSpec<>(spec, environment));
    }

    /** The jar of this class also holds Orekit and the ephemeris, so executors need nothing else. */
    private static Optional<String> ownJar() {
        CodeSource source = SparkCluster.class.getProtectionDomain().getCodeSource();
        return Optional.ofNullable(source)
                .map(found -> found.getLocation().toString())
                .filter(url -> url.endsWith(".jar"));
    }
}
