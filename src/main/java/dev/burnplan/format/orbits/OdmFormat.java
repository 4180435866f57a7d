package dev.burnplan.format.orbits;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.format.orbits.entry.Vehicle;
import dev.burnplan.format.orbits.parts.OrekitParsers;
import dev.burnplan.format.orbits.parts.Placement;
import dev.burnplan.format.orbits.parts.Row;
import dev.burnplan.format.orbits.parts.TableBuilder;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.format.text.TextStream;
import dev.burnplan.format.text.Xml;
import dev.burnplan.mission.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orekit.files.ccsds.ndm.NdmConstituent;
import org.orekit.files.ccsds.ndm.ParsedUnitsBehavior;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.OdmCommonMetadata;
import org.orekit.files.ccsds.ndm.odm.SpacecraftParameters;
import org.orekit.files.ccsds.ndm.odm.ocm.Ocm;
import org.orekit.files.ccsds.ndm.odm.ocm.OcmMetadata;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitPhysicalProperties;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryStateHistory;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryStateHistoryMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.files.ccsds.utils.lexical.ParseToken;
import org.orekit.files.ccsds.utils.lexical.TokenType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.CartesianDerivativesFilter;
import org.orekit.utils.Constants;
import org.orekit.utils.TimeStampedPVCoordinates;

/** CCSDS orbit data messages (OPM, OEM and OCM) in KVN or XML, through Orekit's parsers. */
final class OdmFormat implements Format {

    private static final Pattern KVN = Pattern.compile("(?im)^[ \\t]*+CCSDS_(OPM|OEM|OCM)_VERS\\b");
    private static final Pattern XML = Pattern.compile("<(opm|oem|ocm)[\\s>]");

    /** How many maneuvers a warning dates. */
    private static final int LISTED = 5;

    @Override
    public Optional<Cursor> open(TextStream text, SpaceEnvironment environment) {
        boolean isXml = text.head().stripLeading().startsWith("<");
        Matcher kind = (isXml ? XML : KVN).matcher(text.head());
        if (!kind.find()) {
            return Optional.empty();
        }
        String file = text.name();
        String whole = text.rest();
        boolean endsInMidLine = !isXml && !whole.endsWith("\n") && !whole.endsWith("\r");
        String message = isXml ? whole.strip() : plain(whole, kind.start());
        if (isXml) {
            Xml.refuseDocumentType(file, message);
            Xml.check(file, message);
        }
        String root =
                isXml && text.head().contains("<ndm") ? "ndm" : kind.group(1).toLowerCase(Locale.ROOT);
        List<Entry> entries = new ArrayList<>();
        for (NdmConstituent<?, ?> part : parse(file, message, root, environment)) {
            if (part.getSegments().isEmpty()
                    || part.getSegments().stream()
                            .anyMatch(segment -> segment.getMetadata() == null || segment.getData() == null)) {
                throw new InputException(file + ": is cut short: a message lacks its metadata or its data");
            }
            if (part instanceof Opm opm) {
                entries.add(Row.entry(1, names(opm.getMetadata()), () -> state(file, opm, environment))
                        .of(vehicle(opm, message)));
            } else if (part instanceof Ocm ocm) {
                OcmMetadata about = ocm.getMetadata();
                Names names = Names.of(
                        about.getObjectName(), about.getObjectDesignator(), about.getInternationalDesignator());
                entries.add(Row.entry(1, names, () -> trajectories(file, ocm, environment))
                        .of(vehicle(ocm)));
            } else if (part instanceof Oem oem) {
                Map<Names, List<OemSegment>> byObject = oem.getSegments().stream()
                        .collect(Collectors.groupingBy(
                                segment -> names(segment.getMetadata()), LinkedHashMap::new, Collectors.toList()));
                byObject.forEach((names, segments) ->
                        entries.add(Row.entry(1, names, () -> ephemeris(file, segments, endsInMidLine, environment))
                                .of(named(segments.get(0).getMetadata()))));
            }
        }
        return Optional.of(Cursor.over(entries));
    }

    /** Orekit wants the version first and nothing typographic. Lines keep their numbers. */
    private static String plain(String text, int start) {
        return "\n".repeat((int) text.substring(0, start).lines().count())
                + text.substring(start).lines().map(Numerals::plain).collect(Collectors.joining("\n"));
    }

    private static List<? extends NdmConstituent<?, ?>> parse(
            String file, String text, String root, SpaceEnvironment environment) {
        // A parser must have a GM and a mass to fall back on. Neither is used here.
        ParserBuilder builder = new ParserBuilder(environment.context())
                .withConventions(SpaceEnvironment.CONVENTIONS)
                .withMu(Body.EARTH.mu())
                .withDefaultMass(1)
                .withEquatorialRadius(Constants.WGS84_EARTH_EQUATORIAL_RADIUS)
                .withFlattening(Constants.WGS84_EARTH_FLATTENING)
                .withParsedUnitsBehavior(ParsedUnitsBehavior.CONVERT_COMPATIBLE)
                .withFilter(OdmFormat::forgiven);
        return OrekitParsers.<List<? extends NdmConstituent<?, ?>>>parse(file, text, source -> switch (root) {
            case "opm" -> List.of(builder.buildOpmParser().parseMessage(source));
            case "oem" -> List.of(builder.buildOemParser().parseMessage(source));
            case "ocm" -> List.of(builder.buildOcmParser().parseMessage(source));
            default -> builder.buildNdmParser().parseMessage(source).getConstituents();
        });
    }

    /** Real files put comments where the standard allows none, and misspell or leave empty what says nothing of the orbit. */
    private static List<ParseToken> forgiven(ParseToken token) {
        String name = Objects.requireNonNullElse(token.getName(), "");
        boolean isEmpty = token.getRawContent() == null || token.getRawContent().isBlank();
        if (name.equals("COMMENT")) {
            return List.of();
        }
        if (name.equals("TIME_SYSTEM")
                && !isEmpty
                && token.getRawContent().strip().matches("(?i)MET|MRT|SCLK")) {
            throw new InputException("its TIME_SYSTEM is a mission's own clock, which gives no dates; get it in UTC");
        }
        if (token.getType() == TokenType.ENTRY && name.equals("CREATION_DATE")) {
            return List.of(with(token, "2000-01-01T00:00:00"));
        }
        if (token.getType() == TokenType.ENTRY && isEmpty && name.matches("ORIGINATOR|OBJECT_NAME|OBJECT_ID")) {
            return List.of(with(token, "UNKNOWN"));
        }
        return List.of(token);
    }

    private static ParseToken with(ParseToken token, String content) {
        return new ParseToken(
                token.getType(),
                token.getName(),
                content,
                token.getUnits(),
                token.getLineNumber(),
                token.getFileName());
    }

    private static Motion state(String file, Opm opm, SpaceEnvironment environment) {
        List<String> dates = opm.getManeuvers().stream()
                .limit(LISTED)
                .map(burn -> environment.utc(burn.getEpochIgnition()))
                .toList();
        List<String> notes = dates.isEmpty()
                ? List.of()
                : List.of("its maneuvers (" + opm.getNbManeuvers() + ", at " + String.join(", ", dates)
                        + (opm.getNbManeuvers() > LISTED ? ", ..." : "") + ") are not applied: only its state is used");
        return new TableBuilder(file, environment)
                .add(List.of(opm.getPVCoordinates()), placement(opm.getMetadata(), environment))
                .build(notes);
    }

    private static Motion ephemeris(
            String file, List<OemSegment> segments, boolean endsInMidLine, SpaceEnvironment environment) {
        TableBuilder table = new TableBuilder(file, environment);
        for (OemSegment segment : segments) {
            OemMetadata about = segment.getMetadata();
            table.add(
                    segment.getCoordinates(),
                    placement(about, environment),
                    about.getUseableStartTime(),
                    about.getUseableStopTime());
        }
        OemSegment last = segments.get(segments.size() - 1);
        AbsoluteDate stop = last.getMetadata().getStopTime();
        if (last.getCoordinates().stream().anyMatch(row -> stop.durationFrom(row) < 1)) {
            return table.build(List.of());
        }
        String shortfall = "its states end before its STOP_TIME, " + environment.utc(stop);
        if (endsInMidLine) {
            throw new InputException("is cut short: " + shortfall + ", in the middle of a line");
        }
        return table.build(List.of(shortfall + ", so it may be cut short"));
    }

    private static Motion trajectories(String file, Ocm ocm, SpaceEnvironment environment) {
        TableBuilder table = new TableBuilder(file, environment);
        List<TrajectoryStateHistory> blocks =
                Objects.requireNonNullElse(ocm.getData().getTrajectoryBlocks(), List.of());
        for (TrajectoryStateHistory block : blocks) {
            TrajectoryStateHistoryMetadata about = block.getMetadata();
            String averaging = Objects.requireNonNullElse(about.getOrbAveraging(), "OSCULATING");
            if (!averaging.equalsIgnoreCase("OSCULATING")) {
                throw new InputException("its elements are means (ORB_AVERAGING = " + averaging + "), not osculating");
            }
            if (block.getTrajectoryStates().stream()
                    .anyMatch(row -> row.getAvailableDerivatives() == CartesianDerivativesFilter.USE_P)) {
                throw new InputException("its TRAJ_TYPE " + about.getTrajType() + " has no velocities");
            }
            // The frame's epoch defaults to the message's, even for a frame that is of date.
            AbsoluteDate frozen = about.getTrajFrameEpoch();
            Placement placement = Placement.named(
                    about.getCenter().getName(),
                    about.getTrajReferenceFrame().getName(),
                    ocm.getMetadata().getEpochT0().equals(frozen) ? null : frozen,
                    environment);
            boolean hasGm = ocm.getData().getPerturbationsBlock() != null
                    && Double.isFinite(ocm.getData().getPerturbationsBlock().getGm());
            double mu = hasGm
                    ? ocm.getData().getPerturbationsBlock().getGm()
                    : placement.center().mu();
            List<TimeStampedPVCoordinates> states = OrekitParsers.parse(
                    file,
                    "",
                    unused -> block.getTrajectoryStates().stream()
                            .map(row -> row.toCartesian(block.getBody(), mu))
                            .toList());
            table.add(states, placement, about.getUseableStartTime(), about.getUseableStopTime());
        }
        int maneuvers = Objects.requireNonNullElse(ocm.getData().getManeuverBlocks(), List.of())
                .size();
        return table.build(
                maneuvers == 0
                        ? List.of()
                        : List.of("its maneuver blocks (" + maneuvers
                                + ") are not applied: its states are used as they stand"));
    }

    private static Vehicle vehicle(Opm opm, String message) {
        OdmCommonMetadata about = opm.getMetadata();
        SpacecraftParameters craft = opm.getData().getSpacecraftParametersBlock();
        // The comment with which burnplan exports a plan that has no mass.
        return craft == null || message.contains("MASS is a placeholder")
                ? named(about)
                : new Vehicle(
                        about.getObjectName(),
                        about.getObjectID(),
                        craft.getMass(),
                        craft.getDragArea(),
                        craft.getSolarRadArea());
    }

    private static Vehicle vehicle(Ocm ocm) {
        String name = ocm.getMetadata().getObjectName();
        String id = ocm.getMetadata().getInternationalDesignator();
        OrbitPhysicalProperties craft = ocm.getData().getPhysicBlock();
        return craft == null
                ? Vehicle.named(name, id)
                : new Vehicle(name, id, craft.getWetMass(), craft.getDragConstantArea(), craft.getSrpConstantArea());
    }

    private static Vehicle named(OdmCommonMetadata about) {
        return Vehicle.named(about.getObjectName(), about.getObjectID());
    }

    private static Names names(OdmCommonMetadata about) {
        return Names.of(about.getObjectName(), about.getObjectID());
    }

    private static Placement placement(OdmCommonMetadata about, SpaceEnvironment environment) {
        return Placement.named(
                about.getCenter().getName(), about.getReferenceFrame().getName(), about.getFrameEpoch(), environment);
    }
}
