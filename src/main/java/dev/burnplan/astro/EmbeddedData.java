package dev.burnplan.astro;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orekit.data.ClasspathCrawler;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;

/** The files of {@code data/}, which travel in the jar. */
final class EmbeddedData {

    private static final String FOLDER = "dev/burnplan/data/";
    private static final String DE405 = FOLDER + "lnxp1959p2060.405";

    private EmbeddedData() {}

    /** Returns a new Orekit context that has leap seconds and DE405, and before them what a user's folder has. */
    static LazyLoadedDataContext context(@Nullable DataFolder folder) {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        if (folder != null) {
            context.getDataProvidersManager()
                    .addProvider(new DirectoryCrawler(folder.path().toFile()));
            context.getTimeScales().addDefaultUTCTAIOffsetsLoaders();
        }
        context.getDataProvidersManager().addProvider(new ClasspathCrawler(EmbeddedData.class.getClassLoader(), DE405));
        context.getTimeScales().addUTCTAIOffsetsLoader(EmbeddedData::leapSeconds);
        return context;
    }

    /** Returns DE405, which is read at the first call: most missions about the Earth never need it. */
    static Ephemeris de405() {
        return De405.EPHEMERIS;
    }

    private static final class De405 {
        static final Ephemeris EPHEMERIS = new JplEphemeris("de405", ByteBuffer.wrap(read(DE405)));
    }

    /** Returns EGM96, as far as it is embedded. */
    static NormalizedSphericalHarmonicsProvider gravityField(int degree, int order) {
        double[][] cosines = new double[degree + 1][];
        double[][] sines = new double[degree + 1][];
        for (int n = 0; n <= degree; n++) {
            cosines[n] = new double[Math.min(n, order) + 1];
            sines[n] = new double[Math.min(n, order) + 1];
        }
        cosines[0][0] = 1;
        for (String[] row : Egm96.ROWS) {
            int n = Integer.parseInt(row[0]);
            int m = Integer.parseInt(row[1]);
            if (n <= degree && m <= order) {
                cosines[n][m] = Double.parseDouble(row[2]);
                sines[n][m] = Double.parseDouble(row[3]);
            }
        }
        return GravityFieldFactory.getNormalizedProvider(
                Egm96.RADIUS, Body.EARTH.mu(), TideSystem.TIDE_FREE, cosines, sines);
    }

    private static final class Egm96 {
        static final double RADIUS = 6378136.3;
        static final List<String[]> ROWS = rows("egm96-8x8.txt");
    }

    private static List<OffsetModel> leapSeconds() {
        return rows("leap-seconds.txt").stream()
                .map(row -> new OffsetModel(DateComponents.parseDate(row[0]), Integer.parseInt(row[1])))
                .collect(Collectors.toList());
    }

    private static List<String[]> rows(String file) {
        return new String(read(FOLDER + file), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" ", -1))
                .toList();
    }

    private static byte[] read(String resource) {
        try (InputStream in = EmbeddedData.class.getClassLoader().getResourceAsStream(resource)) {
            return Objects.requireNonNull(in, resource).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
