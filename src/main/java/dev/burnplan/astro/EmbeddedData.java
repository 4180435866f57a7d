package dev.burnplan.astro;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.orekit.data.ClasspathCrawler;
import org.orekit.data.DataContext;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;

/** The files of {@code data/}, which travel in the jar. */
final class EmbeddedData {

    private static final String FOLDER = "dev/burnplan/data/";
    private static final String DE405 = FOLDER + "lnxp1959p2060.405";

    private EmbeddedData() {}

    /** Returns a new Orekit context that has leap seconds and DE405, and no Earth orientation data. */
    static DataContext context() {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        context.getDataProvidersManager().addProvider(new ClasspathCrawler(EmbeddedData.class.getClassLoader(), DE405));
        context.getTimeScales().addUTCTAIOffsetsLoader(EmbeddedData::leapSeconds);
        return context;
    }

    /** Returns DE405, which is read at the first call: most missions about the Earth never need it. */
    static Ephemeris de405() {
        return De405.EPHEMERIS;
    }

    private static final class De405 {
        static final Ephemeris EPHEMERIS =
                new JplEphemeris("de405", ByteBuffer.wrap(read(DE405)).order(ByteOrder.LITTLE_ENDIAN));
    }

    private static List<OffsetModel> leapSeconds() {
        List<OffsetModel> offsets = new ArrayList<>();
        for (String line : new String(read(FOLDER + "leap-seconds.txt"), StandardCharsets.UTF_8).split("\\R", -1)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] fields = line.split(" ", 2);
                offsets.add(new OffsetModel(DateComponents.parseDate(fields[0]), Integer.parseInt(fields[1])));
            }
        }
        return offsets;
    }

    private static byte[] read(String resource) {
        try (InputStream in = EmbeddedData.class.getClassLoader().getResourceAsStream(resource)) {
            return Objects.requireNonNull(in, resource).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
