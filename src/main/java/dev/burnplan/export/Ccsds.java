package dev.burnplan.export;

import dev.burnplan.astro.Body;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.ThrustArc;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.files.ccsds.definitions.BodyFacade;
import org.orekit.files.ccsds.definitions.FrameFacade;
import org.orekit.files.ccsds.definitions.OrbitRelativeFrame;
import org.orekit.files.ccsds.definitions.TimeSystem;
import org.orekit.files.ccsds.ndm.NdmConstituent;
import org.orekit.files.ccsds.ndm.WriterBuilder;
import org.orekit.files.ccsds.ndm.odm.OdmCommonMetadata;
import org.orekit.files.ccsds.ndm.odm.OdmHeader;
import org.orekit.files.ccsds.section.Segment;
import org.orekit.files.ccsds.utils.generation.Generator;
import org.orekit.files.ccsds.utils.generation.KvnGenerator;
import org.orekit.files.ccsds.utils.generation.MessageWriter;
import org.orekit.files.ccsds.utils.generation.XmlGenerator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Formatter;
import org.orekit.utils.TruncatedCcsdsFormatter;

/** What the three Orbit Data Messages of CCSDS 502.0-B-3 share. */
final class Ccsds {

    private static final int KEYWORD_WIDTH = 20;
    private static final int UNITS_COLUMN = 48;

    /** Arcs that follow each other may overlap by this many seconds of rounding. */
    private static final double OVERLAP = 1e-6;

    /** No offset is this small, so every date is written as a date. */
    private static final double NO_RELATIVE_DATES = -1;

    /**
     * A burn as the options ask for it.
     *
     * @param ignition in seconds from the mission's epoch
     * @param deltaMass negative, or zero where it is not known
     * @param isRtn whether {@code deltaV} has radial, transverse and normal parts, and not inertial ones
     */
    record Maneuver(
            Firing firing, double ignition, double duration, double deltaMass, Vector3D deltaV, boolean isRtn) {}

    private final Flown flight;
    private final Set<ExportOption> options;

    Ccsds(Flown flight, Set<ExportOption> options) {
        this.flight = flight;
        this.options = options;
    }

    OdmHeader header() {
        OdmHeader header = new OdmHeader();
        header.addComment("Mission: " + text(flight.title()));
        flight.forces().forEach(header::addComment);
        header.setOriginator("burnplan");
        return header;
    }

    /** Fills in the object, the centre, the frame and the time system. */
    <M extends OdmCommonMetadata> M describe(M metadata) {
        metadata.setObjectName(text(flight.objectName()));
        metadata.setObjectID(text(flight.identity().id()));
        metadata.setCenter(center());
        metadata.setReferenceFrame(frame());
        metadata.setTimeSystem(TimeSystem.UTC);
        return metadata;
    }

    BodyFacade center() {
        return new BodyFacade(
                flight.center() == Body.SSB
                        ? "SOLAR SYSTEM BARYCENTER"
                        : flight.center().name(),
                null);
    }

    FrameFacade frame() {
        return new FrameFacade(null, null, null, null, flight.axes().name());
    }

    /** Returns the frame of a maneuver, given the message's own name for RTN. */
    FrameFacade frame(Maneuver maneuver, OrbitRelativeFrame rtn) {
        return maneuver.isRtn() ? new FrameFacade(null, null, rtn, null, rtn.name()) : frame();
    }

    List<Maneuver> maneuvers(List<Firing> firings) {
        List<Maneuver> maneuvers = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        boolean spreads = options.contains(ExportOption.DURATIONS);
        for (Firing firing : firings) {
            Burn burn = firing.burn();
            ThrustArc arc = firing.arc();
            double duration = arc != null ? arc.duration() : spreads ? duration(firing) : 0;
            double ignition = arc != null ? arc.time() : burn.time() - duration / 2;
            if (spreads && ignition < free - OVERLAP) {
                throw new InputException("--durations: burn " + firing.number()
                        + " would begin before the one before it ends; set limits.gap, or leave the option out");
            }
            free = ignition + duration;
            boolean isRtn = firing.turns() || options.contains(ExportOption.RTN);
            if (isRtn && arc != null && !firing.turns()) {
                throw new InputException(
                        "--rtn: burn " + firing.number() + " keeps one inertial direction while it"
                                + " lasts, which no RTN vector does; leave the option out, or see csv for its parts at ignition");
            }
            double deltaMass = firing.propellant() == null ? 0 : 0 - firing.propellant();
            maneuvers.add(
                    new Maneuver(firing, ignition, duration, deltaMass, isRtn ? burn.rtn() : burn.deltaV(), isRtn));
        }
        return maneuvers;
    }

    private static double duration(Firing firing) {
        if (firing.flyby() != null) {
            return 0;
        }
        if (firing.duration() == null) {
            throw new InputException("--durations: the mission's spacecraft needs mass, isp and thrust");
        }
        if (firing.isPatched()) {
            throw new InputException("--durations: burn " + firing.number()
                    + " stands for a whole hyperbola about a planet, and cannot be spread in time; csv gives the"
                    + " engine's time for it");
        }
        return firing.duration();
    }

    /** Returns users' text as a value. Orekit's generators escape nothing, and KVN reads brackets as a unit. */
    String text(@Nullable String text) {
        String given = text == null ? "" : text;
        String value = options.contains(ExportOption.XML)
                ? Text.line(given)
                        .codePoints()
                        .mapToObj(c -> c > '~' || "<&>".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                        .collect(Collectors.joining())
                : Text.ascii(given).replace('[', '(').replace(']', ')');
        return value.isEmpty() ? "UNKNOWN" : value;
    }

    AbsoluteDate ignition(Maneuver maneuver) {
        return flight.date(maneuver.ignition());
    }

    <S extends Segment<?, ?>, F extends NdmConstituent<OdmHeader, S>> String write(
            Function<WriterBuilder, MessageWriter<OdmHeader, S, F>> writer, F message) {
        StringBuilder text = new StringBuilder();
        try (Generator generator = generator(text)) {
            writer.apply(new WriterBuilder(flight.environment().context())).writeMessage(generator, message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private Generator generator(StringBuilder text) throws IOException {
        // The standard allows 16 digits; Orekit's default writes up to 17.
        Formatter digits = new TruncatedCcsdsFormatter();
        return options.contains(ExportOption.XML)
                ? new XmlGenerator(
                        text,
                        XmlGenerator.DEFAULT_INDENT,
                        "export",
                        NO_RELATIVE_DATES,
                        true,
                        XmlGenerator.NDM_XML_V3_SCHEMA_LOCATION,
                        digits)
                : new KvnGenerator(text, KEYWORD_WIDTH, "export", NO_RELATIVE_DATES, UNITS_COLUMN, digits);
    }
}
