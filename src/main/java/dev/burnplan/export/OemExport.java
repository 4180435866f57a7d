package dev.burnplan.export;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.List;
import java.util.Set;
import org.orekit.files.ccsds.definitions.OrekitCcsdsFrameMapper;
import org.orekit.files.ccsds.ndm.WriterBuilder;
import org.orekit.files.ccsds.ndm.odm.OdmHeader;
import org.orekit.files.ccsds.ndm.odm.oem.InterpolationMethod;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemData;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Writes a CCSDS Orbit Ephemeris Message, with a new segment at each impulse, ignition and cutoff. */
final class OemExport {

    private OemExport() {}

    static String write(Flown flight, Set<ExportOption> options) {
        Ccsds ccsds = new Ccsds(flight, options);
        OdmHeader header = ccsds.header();
        if (options.contains(ExportOption.OEM_V1)) {
            if (options.contains(ExportOption.XML)) {
                throw new InputException("--oem-v1 is written only in KVN, as GMAT reads it; leave out one of the two");
            }
            // Version 1.0 has no place for comments in its header.
            header = new OdmHeader();
            header.setFormatVersion(1);
            header.setOriginator(ccsds.header().getOriginator());
        }
        List<OemSegment> segments =
                flight.arcs().stream().map(arc -> segment(flight, ccsds, arc)).toList();
        return ccsds.write(
                WriterBuilder::buildOemWriter,
                new Oem(
                        header,
                        segments,
                        SpaceEnvironment.CONVENTIONS,
                        flight.environment().context(),
                        flight.mu()));
    }

    private static OemSegment segment(Flown flight, Ccsds ccsds, FlownPath.Arc arc) {
        OemMetadata metadata = ccsds.describe(new OemMetadata(FlownPath.DEGREE, new OrekitCcsdsFrameMapper()));
        metadata.setStartTime(flight.date(arc.first().time()));
        metadata.setStopTime(flight.date(arc.last().time()));
        // GMAT refuses any other method.
        metadata.setInterpolationMethod(InterpolationMethod.LAGRANGE);
        OemData data = new OemData();
        for (Waypoint point : arc.states()) {
            data.addData(
                    new TimeStampedPVCoordinates(
                            flight.date(point.time()), point.state().toCoordinates()),
                    false);
        }
        return new OemSegment(metadata, data, flight.mu());
    }
}
