package dev.burnplan.export;

import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.present.ForceModelFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orekit.files.ccsds.definitions.BodyFacade;
import org.orekit.files.ccsds.definitions.OnOff;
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
import org.orekit.files.ccsds.ndm.odm.ocm.ShadowModel;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryState;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryStateHistory;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryStateHistoryMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.InterpolationMethod;
import org.orekit.files.ccsds.section.Segment;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** Writes a CCSDS Orbit Comprehensive Message: a trajectory block for each arc, the maneuvers and the forces. */
final class OcmExport {

    private static final OrbitElementsType STATES = OrbitElementsType.CARTPV;
    private static final List<ManeuverFieldType> IMPULSE =
            List.of(ManeuverFieldType.DV_X, ManeuverFieldType.DV_Y, ManeuverFieldType.DV_Z);
    private static final List<ManeuverFieldType> THRUST = List.of(
            ManeuverFieldType.THR_X,
            ManeuverFieldType.THR_Y,
            ManeuverFieldType.THR_Z,
            ManeuverFieldType.THR_EFFIC,
            ManeuverFieldType.THR_INTERP,
            ManeuverFieldType.THR_ISP);

    private final VerifiedFlight flight;
    private final Ccsds ccsds;
    private final AbsoluteDate epoch;

    private OcmExport(VerifiedFlight flight, Set<ExportOption> options) {
        this.flight = flight;
        ccsds = new Ccsds(flight, options);
        epoch = flight.date(flight.start().time());
    }

    static String write(VerifiedFlight flight, Set<ExportOption> options) {
        return new OcmExport(flight, options).message();
    }

    private String message() {
        OcmMetadata metadata = new OcmMetadata(flight.environment().context(), new OrekitCcsdsFrameMapper());
        metadata.setObjectName(ccsds.text(flight.objectName()));
        String id = flight.identity().id();
        if (id != null && id.matches("\\d{4}-\\d{3}[A-Z]{1,3}")) {
            metadata.setInternationalDesignator(id);
        } else {
            metadata.setObjectDesignator(ccsds.text(id));
        }
        metadata.setEpochT0(epoch);
        OcmData data = new OcmData(
                flight.arcs().stream().map(this::trajectory).toList(),
                physics(flight.spacecraft()),
                List.of(),
                maneuverBlocks(),
                perturbations(),
                null,
                null);
        return ccsds.write(
                WriterBuilder::buildOcmWriter,
                new Ocm(
                        ccsds.header(),
                        List.of(new Segment<>(metadata, data)),
                        SpaceEnvironment.CONVENTIONS,
                        flight.environment().context(),
                        flight.center().mu()));
    }

    private TrajectoryStateHistory trajectory(FlownPath.Arc arc) {
        TrajectoryStateHistoryMetadata metadata =
                new TrajectoryStateHistoryMetadata(epoch, flight.environment().context(), new OrekitCcsdsFrameMapper());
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

    private @Nullable OrbitPhysicalProperties physics(@Nullable Spacecraft craft) {
        if (craft == null) {
            return null;
        }
        OrbitPhysicalProperties block = new OrbitPhysicalProperties(epoch, new OrekitCcsdsFrameMapper());
        block.setOebParentFrameEpoch(epoch);
        block.setWetMass(craft.mass());
        if (craft.dryMass() != null) {
            block.setDryMass(craft.dryMass());
        }
        ForceModelFacts forceModel = flight.forceModel();
        if (forceModel.dynamics().reflectivity() > 0) {
            block.setSrpConstantArea(forceModel.area());
            block.setSrpCoefficient(forceModel.dynamics().reflectivity());
        }
        if (forceModel.dynamics().drag() > 0) {
            block.setDragConstantArea(forceModel.area());
            block.setDragCoefficient(forceModel.dynamics().drag());
        }
        return block;
    }

    private Perturbations perturbations() {
        ForceModelFacts forceModel = flight.forceModel();
        Dynamics dynamics = forceModel.dynamics();
        Perturbations block = new Perturbations(flight.environment().context().getCelestialBodies());
        block.setGm(flight.center().mu());
        if (dynamics.degree() > 0) {
            block.setGravityModel(forceModel.gravityModel(), dynamics.degree(), dynamics.order());
        }
        block.setNBodyPerturbations(dynamics.bodies().stream()
                .map(body -> new BodyFacade(body.name(), null))
                .toList());
        if (dynamics.reflectivity() > 0) {
            block.setSrpModel("CANNONBALL");
            block.setShadowModel(ShadowModel.DUAL_CONE);
            block.setShadowBodies(List.of(ccsds.center()));
        }
        if (dynamics.drag() > 0) {
            block.setAtmosphericModel(forceModel.atmosphereModel());
        }
        return block;
    }

    /** A block has one frame and one set of columns, so each run of like maneuvers gets its own. */
    private List<OrbitManeuverHistory> maneuverBlocks() {
        List<Ccsds.Maneuver> all = ccsds.maneuvers(flight.firings());
        List<OrbitManeuverHistory> blocks = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= all.size(); next++) {
            if (next == all.size() || !areAlike(all.get(first), all.get(next))) {
                blocks.add(maneuvers("PLAN-" + (blocks.size() + 1), all.subList(first, next)));
                first = next;
            }
        }
        return blocks;
    }

    private static boolean areAlike(Ccsds.Maneuver one, Ccsds.Maneuver other) {
        return one.isRtn() == other.isRtn()
                && (one.firing().arc() == null) == (other.firing().arc() == null);
    }

    private OrbitManeuverHistory maneuvers(String id, List<Ccsds.Maneuver> maneuvers) {
        Ccsds.Maneuver first = maneuvers.get(0);
        List<ManeuverFieldType> fields =
                new ArrayList<>(List.of(ManeuverFieldType.TIME_ABSOLUTE, ManeuverFieldType.MAN_DURA));
        if (maneuvers.stream().anyMatch(maneuver -> maneuver.deltaMass() != 0)) {
            fields.add(ManeuverFieldType.DELTA_MASS);
        }
        fields.addAll(first.firing().arc() == null ? IMPULSE : THRUST);
        OrbitManeuverHistoryMetadata metadata = new OrbitManeuverHistoryMetadata(epoch, new OrekitCcsdsFrameMapper());
        maneuvers.forEach(maneuver -> metadata.addComment(maneuver.firing().remark()));
        metadata.setManID(id);
        metadata.setManBasis(ManBasis.PLANNED);
        metadata.setManDeviceID("ALL");
        metadata.setManReferenceFrame(ccsds.frame(
                first, first.firing().turns() ? OrbitRelativeFrame.RSW_ROTATING : OrbitRelativeFrame.RSW_INERTIAL));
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
        ThrustArc arc = maneuver.firing().arc();
        if (arc == null) {
            IntStream.range(0, 3).forEach(i -> line.setDv(i, maneuver.deltaV().toArray()[i]));
        } else {
            IntStream.range(0, 3).forEach(i -> line.setThrust(i, arc.thrust().toArray()[i]));
            line.setThrustEfficiency(1);
            line.setThrustInterpolation(OnOff.OFF);
            line.setThrustIsp(arc.exhaustSpeed() / Constants.G0_STANDARD_GRAVITY);
        }
        return line;
    }
}
