package dev.burnplan.export;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.Sky;
import dev.burnplan.astro.State;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Trajectory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.files.ccsds.definitions.BodyFacade;
import org.orekit.files.ccsds.definitions.FrameFacade;
import org.orekit.files.ccsds.definitions.OrekitCcsdsFrameMapper;
import org.orekit.files.ccsds.definitions.TimeSystem;
import org.orekit.files.ccsds.ndm.WriterBuilder;
import org.orekit.files.ccsds.ndm.odm.OdmCommonMetadata;
import org.orekit.files.ccsds.ndm.odm.OdmHeader;
import org.orekit.files.ccsds.ndm.odm.SpacecraftParameters;
import org.orekit.files.ccsds.ndm.odm.StateVector;
import org.orekit.files.ccsds.ndm.odm.opm.Maneuver;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.files.ccsds.ndm.odm.opm.OpmData;
import org.orekit.files.ccsds.ndm.odm.opm.OpmWriter;
import org.orekit.files.ccsds.section.Segment;
import org.orekit.files.ccsds.utils.generation.Generator;
import org.orekit.files.ccsds.utils.generation.KvnGenerator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** Writes a plan as a CCSDS Orbit Parameter Message (CCSDS 502.0-B-3): the start and every maneuver. */
public final class OpmExport {

    private static final int UNITS_COLUMN = 50;

    /** An OPM with maneuvers must have a mass, and each must spend some. These stand in where none is known. */
    private static final Spacecraft NOMINAL = new Spacecraft(1000, 300.0, null, null, null);

    private OpmExport() {}

    public static String write(ImpulsiveMission mission, Trajectory path, Sky sky) {
        Axes axes = mission.center() == Body.EARTH ? Axes.EME2000 : Axes.ICRF;
        Rotation rotation = sky.rotation(mission.frame(), new ReferenceFrame(mission.center(), axes), mission.epoch());
        FrameFacade frame = new FrameFacade(null, null, null, null, axes.name());

        OdmHeader header = new OdmHeader();
        header.setOriginator("burnplan");
        header.setCreationDate(new AbsoluteDate(
                Instant.now().truncatedTo(ChronoUnit.SECONDS), sky.timeScales().getUTC()));
        OdmCommonMetadata metadata = new OdmCommonMetadata(new OrekitCcsdsFrameMapper());
        metadata.setObjectName(mission.name().replaceAll("[^ -~]", "?"));
        metadata.setObjectID("UNKNOWN");
        metadata.setCenter(new BodyFacade(mission.center().name(), null));
        metadata.setReferenceFrame(frame);
        metadata.setTimeSystem(TimeSystem.UTC);

        Spacecraft given = mission.spacecraft();
        boolean known = given != null && given.isp() != null;
        Spacecraft craft = given != null && known ? given : NOMINAL;
        SpacecraftParameters parameters = new SpacecraftParameters();
        if (!known) {
            parameters.addComment("The mission has no engine: masses are for a nominal 1000 kg at 300 s");
        }
        parameters.setMass(craft.mass());
        List<Maneuver> maneuvers = new ArrayList<>();
        for (Burn burn : path.burns()) {
            Maneuver maneuver = new Maneuver();
            maneuver.setEpochIgnition(mission.date(burn.time()));
            maneuver.setDuration(0);
            Double propellant = craft.propellant(path.costOfFirst(maneuvers.size()), burn.cost());
            maneuver.setDeltaMass(propellant == null ? 0 : -propellant);
            maneuver.setReferenceFrame(frame);
            double[] jump = rotation.applyTo(burn.deltaV()).toArray();
            for (int i = 0; i < 3; i++) {
                maneuver.setDV(i, jump[i]);
            }
            maneuvers.add(maneuver);
        }
        StateVector start = stateVector(
                mission.date(path.start().time()), path.start().state().rotated(rotation));
        OpmData data = new OpmData(start, null, parameters, null, maneuvers, null, craft.mass());
        Opm opm = new Opm(
                header,
                List.of(new Segment<>(metadata, data)),
                Sky.CONVENTIONS,
                sky.context(),
                mission.center().mu());
        StringBuilder text = new StringBuilder();
        try (Generator generator =
                new KvnGenerator(text, OpmWriter.KVN_PADDING_WIDTH, "opm", Constants.JULIAN_DAY, UNITS_COLUMN)) {
            new WriterBuilder(sky.context()).buildOpmWriter().writeMessage(generator, opm);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static StateVector stateVector(AbsoluteDate date, State state) {
        StateVector vector = new StateVector();
        vector.setEpoch(date);
        for (int i = 0; i < 3; i++) {
            vector.setP(i, state.position().toArray()[i]);
            vector.setV(i, state.velocity().toArray()[i]);
        }
        return vector;
    }
}
