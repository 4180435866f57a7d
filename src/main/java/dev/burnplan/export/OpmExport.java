package dev.burnplan.export;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.Trajectory.Waypoint;
import dev.burnplan.present.ForceModelFacts;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orekit.files.ccsds.definitions.OrbitRelativeFrame;
import org.orekit.files.ccsds.definitions.OrekitCcsdsFrameMapper;
import org.orekit.files.ccsds.ndm.WriterBuilder;
import org.orekit.files.ccsds.ndm.odm.KeplerianElements;
import org.orekit.files.ccsds.ndm.odm.OdmCommonMetadata;
import org.orekit.files.ccsds.ndm.odm.SpacecraftParameters;
import org.orekit.files.ccsds.ndm.odm.StateVector;
import org.orekit.files.ccsds.ndm.odm.opm.Maneuver;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.files.ccsds.ndm.odm.opm.OpmData;
import org.orekit.files.ccsds.section.Segment;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;

/** Writes a CCSDS Orbit Parameter Message: one state, and every maneuver after it. */
final class OpmExport {

    private OpmExport() {}

    static String write(VerifiedFlight flight, Set<ExportOption> options) {
        Ccsds ccsds = new Ccsds(flight, options);
        List<Ccsds.Maneuver> maneuvers = ccsds.maneuvers(flight.firings());
        // Readers differ on whether a state at the instant of a burn is the one before it, and an event detector does
        // not see an event at the instant at which it starts.
        Waypoint start = maneuvers.isEmpty()
                ? flight.start()
                : flight.before(maneuvers.get(0).ignition() - VerifiedFlight.MARGIN);
        return write(flight, ccsds, start, parameters(flight.spacecraft(), flight.forceModel()), maneuvers);
    }

    /** Writes the state at injection, from which the payload flies on. */
    static String write(Climb climb, Set<ExportOption> options) {
        Ascent ascent = climb.ascent();
        SpacecraftParameters parameters = new SpacecraftParameters();
        parameters.addComment(
                ascent.payload() > 0
                        ? "The payload at injection; with the last stage it weighs " + Text.brief(ascent.finalMass())
                                + " kg"
                        : "The last stage at injection");
        parameters.setMass(ascent.payload() > 0 ? ascent.payload() : ascent.finalMass());
        return write(climb, new Ccsds(climb, options), ascent.end(), parameters, List.of());
    }

    private static String write(
            Flown flight,
            Ccsds ccsds,
            Waypoint start,
            SpacecraftParameters parameters,
            List<Ccsds.Maneuver> maneuvers) {
        OpmData data = new OpmData(
                stateVector(flight, start),
                elements(flight, start),
                parameters,
                null,
                maneuvers.stream().map(maneuver -> block(ccsds, maneuver)).toList(),
                null,
                parameters.getMass());
        OdmCommonMetadata metadata = ccsds.describe(new OdmCommonMetadata(new OrekitCcsdsFrameMapper()));
        return ccsds.write(
                WriterBuilder::buildOpmWriter,
                new Opm(
                        ccsds.header(),
                        List.of(new Segment<>(metadata, data)),
                        SpaceEnvironment.CONVENTIONS,
                        flight.environment().context(),
                        flight.mu()));
    }

    private static StateVector stateVector(Flown flight, Waypoint point) {
        StateVector vector = new StateVector();
        vector.setEpoch(flight.date(point.time()));
        double[] state = point.state().toArray();
        for (int i = 0; i < 3; i++) {
            vector.setP(i, state[i]);
            vector.setV(i, state[3 + i]);
        }
        return vector;
    }

    /** Only this block tells a reader the gravitational parameter. A parabola has none, as it has no semi-major axis. */
    private static @Nullable KeplerianElements elements(Flown flight, Waypoint point) {
        Elements orbit = Elements.of(point.state(), flight.mu());
        if (!Double.isFinite(orbit.semiMajorAxis()) || orbit.periapsis() == 0) {
            return null;
        }
        KeplerianElements block = new KeplerianElements();
        block.setEpoch(flight.date(point.time()));
        block.setA(orbit.semiMajorAxis());
        block.setE(orbit.eccentricity());
        block.setI(orbit.inclination());
        block.setRaan(orbit.node());
        block.setPa(orbit.argument());
        block.setAnomaly(orbit.trueAnomaly());
        block.setAnomalyType(PositionAngleType.TRUE);
        block.setMu(flight.mu());
        return block;
    }

    /** A message with maneuvers must have a mass. */
    private static SpacecraftParameters parameters(@Nullable Spacecraft craft, ForceModelFacts forceModel) {
        SpacecraftParameters parameters = new SpacecraftParameters();
        if (craft == null) {
            parameters.addComment(
                    "The mission gives no mass: MASS is a placeholder, and mass changes are left at zero");
        } else if (craft.isp() == null) {
            parameters.addComment("The mission gives no specific impulse: mass changes are left at zero");
        }
        parameters.setMass(craft == null ? SpacecraftState.DEFAULT_MASS : craft.mass());
        if (forceModel.dynamics().reflectivity() > 0) {
            parameters.setSolarRadArea(forceModel.area());
            parameters.setSolarRadCoeff(forceModel.dynamics().reflectivity());
        }
        if (forceModel.dynamics().drag() > 0) {
            parameters.setDragArea(forceModel.area());
            parameters.setDragCoeff(forceModel.dynamics().drag());
        }
        return parameters;
    }

    private static Maneuver block(Ccsds ccsds, Ccsds.Maneuver maneuver) {
        Maneuver block = new Maneuver();
        block.addComment(maneuver.firing().remark());
        block.setEpochIgnition(ccsds.ignition(maneuver));
        block.setDuration(maneuver.duration());
        block.setDeltaMass(maneuver.deltaMass());
        block.setReferenceFrame(ccsds.frame(maneuver, OrbitRelativeFrame.RTN));
        for (int i = 0; i < 3; i++) {
            block.setDV(i, maneuver.deltaV().toArray()[i]);
        }
        return block;
    }
}
