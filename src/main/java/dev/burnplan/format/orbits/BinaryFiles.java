package dev.burnplan.format.orbits;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Ephemeris;
import dev.burnplan.astro.EphemerisFile;
import dev.burnplan.astro.JplEphemeris;
import dev.burnplan.astro.ObjectEphemeris;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.spk.Kernel;
import dev.burnplan.astro.spk.Naif;
import dev.burnplan.astro.spk.SpkEphemeris;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.format.orbits.entry.Tabulated;
import dev.burnplan.format.text.Sha256;
import dev.burnplan.format.text.TextFiles;
import dev.burnplan.mission.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Opens SPK files and JPL binary ephemerides. They are mapped, not loaded, so their size costs no heap. */
public final class BinaryFiles {

    private record Planet(Ephemeris data, Body body, Body center, List<Stretch> stretches) implements ObjectEphemeris {

        @Override
        public String name() {
            return body.key() + " in " + data.name();
        }

        @Override
        public PVCoordinates at(AbsoluteDate date, SpaceEnvironment environment) {
            double time = environment.ephemerisTime(date);
            if (time < data.start() - SLACK || time > data.end() + SLACK) {
                throw refusal(date, environment);
            }
            return new PVCoordinates(data.barycentric(center, time), data.barycentric(body, time));
        }
    }

    private BinaryFiles() {}

    /** Opens a file as the ephemeris of the planets. */
    public static EphemerisFile ephemeris(Path file) {
        ByteBuffer bytes = map(file);
        String name = String.valueOf(file.getFileName());
        Ephemeris data = checked(
                file,
                () -> Kernel.begins(bytes) ? new SpkEphemeris(new Kernel(name, bytes)) : new JplEphemeris(name, bytes));
        return new EphemerisFile(
                file.toAbsolutePath().normalize(), new Sha256().add(bytes).hex(), data);
    }

    /** Returns the objects of a file, if it is in one of the two formats. */
    static Optional<List<Entry>> entries(Path file, SpaceEnvironment environment) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        ByteBuffer bytes = map(file);
        String name = String.valueOf(file.getFileName());
        if (Kernel.begins(bytes)) {
            return Optional.of(SpkObjectEphemeris.entries(checked(file, () -> new Kernel(name, bytes)), environment));
        }
        return JplEphemeris.begins(bytes)
                ? Optional.of(planets(checked(file, () -> new JplEphemeris(name, bytes)), environment))
                : Optional.empty();
    }

    private static List<Entry> planets(Ephemeris data, SpaceEnvironment environment) {
        List<ObjectEphemeris.Stretch> span =
                List.of(new ObjectEphemeris.Stretch(environment.date(data.start()), environment.date(data.end())));
        List<Entry> entries = new ArrayList<>();
        for (Body body : Body.values()) {
            if (body != Body.SSB) {
                entries.add(new Entry.Found(
                        entries.size() + 1,
                        Names.of(body.key(), String.valueOf(Naif.number(body))),
                        new Tabulated(
                                body == Body.MOON ? Body.EARTH : Body.SSB,
                                center -> new Planet(data, body, center, span))));
            }
        }
        return entries;
    }

    private static <T> T checked(Path file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    private static ByteBuffer map(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() > Integer.MAX_VALUE) {
                throw new InputException(file + ": is larger than the limit of 2048 MB");
            }
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        } catch (IOException e) {
            throw TextFiles.unreadable(file.toString(), e);
        }
    }
}
