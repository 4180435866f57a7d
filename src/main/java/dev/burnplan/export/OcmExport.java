package dev.burnplan.export;

import dev.burnplan.astro.Sky;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.verify.FlownPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orekit.files.ccsds.definitions.OrbitRelativeFrame;
import org.orekit.files.ccsds.definitions.OrekitCcsdsFrameMapper;
import org.orekit.files.ccsds.ndm.WriterBuilder;
import org.orekit.files.ccsds.ndm.odm.ocm.ManBasis;
import org.orekit.files.ccsds.ndm.odm.ocm.ManeuverFieldType;
import org.orekit.files.ccsds.ndm.odm.ocm.Ocm;
import org.orekit.files.ccsds.ndm.odm.ocm.OcmData;
import org.orekit.files.ccsds.ndm.odm.ocm.OcmMetadata;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitElementsType;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitManeuver;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitManeuverHistory;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitManeuverHistoryMetadata;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitPhysicalProperties;
import org.orekit.files.ccsds.ndm.odm.ocm.Perturbations;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryState;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryStateHistory;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryStateHistoryMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.InterpolationMethod;
import org.orekit.files.ccsds.section.Segment;
import org.orekit.time.AbsoluteDate;

/** Writes a CCSDS Orbit Comprehensive Message: a trajectory block for each arc, the maneuvers and the constants. */
final class OcmExport {

    private static final OrbitElementsType STATES = OrbitElementsType.CARTPV;

    private final Flight flight;
    private final Ccsds ccsds;
    private final AbsoluteDate epoch;

    private OcmExport(Flight flight, Set<ExportOption> options) {
        this.flight = flight;
        ccsds = new Ccsds(flight, options);
        epoch = flight.date(flight.start().time());
    }

    static String write(Flight flight, Set<ExportOption> options) {
        return new OcmExport(flight, options).message();
    }

    private String message() {
        OcmMetadata metadata = new OcmMetadata(flight.sky().context(), new OrekitCcsdsFrameMapper());
        metadata.setObjectName(ccsds.text(flight.objectName()));
        String id = flight.objectId();
        if (id != null && id.matches("\\d{4}-\\d{3}[A-Z]{1,3}")) {
            metadata.setInternationalDesignator(id);
        } else {
            metadata.setObjectDesignator(ccsds.text(id));
        }
        metadata.setEpochT0(epoch);
        Perturbations constants = new Perturbations(flight.sky().context().getCelestialBodies());
        constants.setGm(flight.center().mu());
        List<Ccsds.Maneuver> maneuvers = ccsds.maneuvers();
        OcmData data = new OcmData(
                flight.arcs().stream().map(this::trajectory).toList(),
                masses(flight.spacecraft()),
                List.of(),
                maneuvers.isEmpty() ? List.of() : List.of(maneuvers(maneuvers)),
                constants,
                null,
                null);
        return ccsds.write(
                WriterBuilder::buildOcmWriter,
                new Ocm(
                        ccsds.header(),
                        List.of(new Segment<>(metadata, data)),
                        Sky.CONVENTIONS,
                        flight.sky().context(),
                        flight.center().mu()));
    }

    private TrajectoryStateHistory trajectory(FlownPath.Arc arc) {
        TrajectoryStateHistoryMetadata metadata =
                new TrajectoryStateHistoryMetadata(epoch, flight.sky().context(), new OrekitCcsdsFrameMapper());
        metadata.setTrajBasis("PREDICTED");
        metadata.setInterpolationMethod(InterpolationMethod.LAGRANGE);
        metadata.setInterpolationDegree(FlownPath.DEGREE);
        metadata.setCenter(ccsds.center());
        metadata.setTrajReferenceFrame(ccsds.frame());
        metadata.setTrajType(STATES);
        metadata.setTrajUnits(STATES.getUnits());
        List<TrajectoryState> states = arc.states().stream()
                .map(point -> new TrajectoryState(
                        STATES, flight.date(point.time()), point.state().toArray()))
                .toList();
        return new TrajectoryStateHistory(
                metadata, states, null, flight.center().mu());
    }

    private @Nullable OrbitPhysicalProperties masses(@Nullable Spacecraft craft) {
        if (craft == null) {
            return null;
        }
        OrbitPhysicalProperties block = new OrbitPhysicalProperties(epoch, new OrekitCcsdsFrameMapper());
        block.setOebParentFrameEpoch(epoch);
        block.setWetMass(craft.mass());
        if (craft.dryMass() != null) {
            block.setDryMass(craft.dryMass());
        }
        return block;
    }

    private OrbitManeuverHistory maneuvers(List<Ccsds.Maneuver> maneuvers) {
        List<ManeuverFieldType> fields =
                new ArrayList<>(List.of(ManeuverFieldType.TIME_ABSOLUTE, ManeuverFieldType.MAN_DURA));
        if (maneuvers.stream().anyMatch(maneuver -> maneuver.deltaMass() != 0)) {
            fields.add(ManeuverFieldType.DELTA_MASS);
        }
        fields.addAll(List.of(ManeuverFieldType.DV_X, ManeuverFieldType.DV_Y, ManeuverFieldType.DV_Z));
        OrbitManeuverHistoryMetadata metadata = new OrbitManeuverHistoryMetadata(epoch, new OrekitCcsdsFrameMapper());
        maneuvers.forEach(maneuver -> metadata.addComment(maneuver.remark()));
        metadata.setManID("PLAN");
        metadata.setManBasis(ManBasis.PLANNED);
        metadata.setManDeviceID("ALL");
        metadata.setManReferenceFrame(ccsds.maneuverFrame(OrbitRelativeFrame.RSW_INERTIAL));
        metadata.setManComposition(fields);
        metadata.setManUnits(
                fields.stream().skip(1).map(ManeuverFieldType::getUnit).toList());
        return new OrbitManeuverHistory(
                metadata, maneuvers.stream().map(this::line).toList());
    }

    private OrbitManeuver line(Ccsds.Maneuver maneuver) {
        OrbitManeuver line = new OrbitManeuver();
        line.setDate(ccsds.ignition(maneuver));
        line.setDuration(maneuver.duration());
        line.setDeltaMass(maneuver.deltaMass());
        for (int i = 0; i < 3; i++) {
            line.setDv(i, maneuver.deltaV().toArray()[i]);
        }
        return line;
    }
}
