package dev.burnplan.export;

import static dev.burnplan.export.Receiver.CONTEXT;
import static dev.burnplan.export.Receiver.coast;
import static dev.burnplan.export.Receiver.kick;
import static dev.burnplan.export.Receiver.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.attitudes.LofOffset;
import org.orekit.files.ccsds.definitions.FrameFacade;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.ocm.Ocm;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitManeuver;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitManeuverHistory;
import org.orekit.files.ccsds.ndm.odm.opm.Maneuver;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.forces.maneuvers.ImpulseManeuver;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.propagation.analytical.KeplerianPropagator;
import org.orekit.propagation.events.DateDetector;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Flies the formats that list burns, as their readers would. */
class ManeuverExportsTest {

    static Stream<Arguments> forms() {
        return Plans.flyable()
                .flatMap(plan ->
                        Stream.of("", " --xml", " --rtn", " --rtn --xml").map(options -> Arguments.of(plan, options)));
    }

    static Stream<Plans> plans() {
        return Plans.flyable();
    }

    static Opm opm(String text) {
        return new ParserBuilder(CONTEXT).buildOpmParser().parseMessage(source(text));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void anOpmArrivesWithOrekitsOwnManeuvers(Plans plan, String options) {
        Receiver receiver = new Receiver(plan);
        Opm opm = opm(plan.export("opm" + options));
        assertEquals(
                receiver.center().toUpperCase(Locale.ROOT),
                opm.getMetadata().getCenter().getName());
        assertEquals(receiver.axes(), opm.getMetadata().getReferenceFrame().getName());
        assertEquals(receiver.burns().size(), opm.getNbManeuvers());
        Receiver.assertSame(opm.getPVCoordinates(), opm.generateKeplerianOrbit().getPVCoordinates());

        CartesianOrbit orbit = opm.generateCartesianOrbit();
        Frame frame = orbit.getFrame();
        KeplerianPropagator propagator = new KeplerianPropagator(orbit, new FrameAlignedProvider(frame));
        for (Maneuver maneuver : opm.getManeuvers()) {
            assertEquals(0, maneuver.getDuration());
            assertEquals(
                    options.contains("rtn") ? "RTN" : receiver.axes(),
                    maneuver.getReferenceFrame().getName());
            propagator.addEventDetector(new ImpulseManeuver(
                    new DateDetector(maneuver.getEpochIgnition()),
                    options.contains("rtn") ? new LofOffset(frame, LOFType.QSW) : new FrameAlignedProvider(frame),
                    maneuver.getDV(),
                    Double.POSITIVE_INFINITY));
        }
        AbsoluteDate after = receiver.state("end").getDate().shiftedBy(1);
        receiver.assertArrives(propagator.propagate(after).getPVCoordinates(), orbit.getMu());
    }

    @Test
    void anOpmHasTheMassesAndOnRequestTheDurations() {
        Opm opm = opm(Plans.GEOCENTRIC.export("opm --durations"));
        assertEquals("RELAY 1", opm.getMetadata().getObjectName());
        assertEquals("2027-012A", opm.getMetadata().getObjectID());
        Receiver receiver = new Receiver(Plans.GEOCENTRIC);
        TimeStampedPVCoordinates state = opm.getPVCoordinates();
        double mass = opm.getData().getMass();
        for (Maneuver maneuver : opm.getManeuvers()) {
            assertTrue(maneuver.getEpochIgnition().isAfter(state));
            double flow = 4000 / (321 * Constants.G0_STANDARD_GRAVITY);
            assertEquals(-maneuver.getDeltaMass() / flow, maneuver.getDuration(), 1e-9);
            AbsoluteDate middle = maneuver.getEpochIgnition().shiftedBy(maneuver.getDuration() / 2);
            state = kick(coast(state, middle, receiver.mu()), maneuver.getDV());
            mass += maneuver.getDeltaMass();
        }
        receiver.assertArrives(state, receiver.mu());
        assertEquals(receiver.endMass(), mass, 1e-9);
    }

    @Test
    void anEscapeSpendsWhatTheEnginePaysAndNotItsJump() {
        Maneuver escape = opm(Plans.HELIOCENTRIC.export("opm")).getManeuver(0);
        // Vis-viva on the hyperbola and on the parking orbit, and the rocket equation.
        double circularSquared = 3.986004418e14 / 6578137;
        double paid = Math.sqrt(escape.getDV().getNormSq() + 2 * circularSquared) - Math.sqrt(circularSquared);
        assertEquals(9000 * Math.expm1(-paid / (320 * 9.80665)), escape.getDeltaMass(), 1e-6);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void anOcmsManeuversTakeItsFirstStateToTheEnd(Plans plan, String options) {
        Ocm ocm = new ParserBuilder(CONTEXT).buildOcmParser().parseMessage(source(plan.export("ocm" + options)));
        double mu = ocm.getData().getPerturbationsBlock().getGm();
        TimeStampedPVCoordinates state =
                ocm.getData().getTrajectoryBlocks().get(0).getCoordinates().get(0);
        List<OrbitManeuverHistory> blocks = ocm.getData().getManeuverBlocks();
        for (OrbitManeuverHistory block : blocks == null ? List.<OrbitManeuverHistory>of() : blocks) {
            FrameFacade frame = block.getMetadata().getManReferenceFrame();
            for (OrbitManeuver maneuver : block.getManeuvers()) {
                state = coast(state, maneuver.getDate(), mu);
                state = kick(
                        state,
                        frame.asOrbitRelativeFrame() == null
                                ? maneuver.getDv()
                                : frame.asOrbitRelativeFrame()
                                        .getLofType()
                                        .rotationFromInertial(state)
                                        .applyInverseTo(maneuver.getDv()));
            }
        }
        new Receiver(plan).assertArrives(state, mu);
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aCsvArrivesFromEachOfItsFrames(Plans plan) {
        Receiver receiver = new Receiver(plan);
        List<String> lines = plan.export("csv").lines().toList();
        List<String> header = List.of(lines.get(0).split(",", -1));
        for (String first : List.of("dv_x_km_s", "dv_rtn_r_km_s", "dv_vnb_v_km_s")) {
            TimeStampedPVCoordinates state = receiver.state("start");
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                Function<String, Vector3D> vector = column -> vector(i -> cells[header.indexOf(column) + i]);
                state = coast(state, Receiver.utc(cells[header.indexOf("utc")]), receiver.mu());
                Receiver.assertSame(
                        state,
                        new TimeStampedPVCoordinates(state.getDate(), vector.apply("x_km"), vector.apply("vx_km_s")));
                Vector3D parts = vector.apply(first);
                Vector3D n = state.getMomentum().normalize();
                Vector3D r = state.getPosition().normalize();
                Vector3D v = state.getVelocity().normalize();
                state = kick(
                        state,
                        switch (first) {
                            case "dv_x_km_s" -> parts;
                            case "dv_rtn_r_km_s" ->
                                new Vector3D(parts.getX(), r, parts.getY(), n.crossProduct(r), parts.getZ(), n);
                            default -> new Vector3D(parts.getX(), v, parts.getY(), n, parts.getZ(), v.crossProduct(n));
                        });
            }
            receiver.assertArrives(state, receiver.mu());
        }
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aGmatScriptArrivesWhenItsCommandsAreFollowed(Plans plan) {
        Receiver receiver = new Receiver(plan);
        GmatReader script = new GmatReader(plan.export("gmat"));
        String body = Map.of("earth", "Earth", "sun", "Sun", "moon", "Luna").get(receiver.center());
        assertEquals("{" + body + "}", script.text("Forces.PointMasses"));
        Simulator flight = script.run();
        Receiver.assertSame(receiver.state("end"), flight.state());
        assertEquals(0, flight.state().durationFrom(receiver.state("end")), 2e-6, "the resolution of a Julian date");
        if (receiver.endMass() > 0) {
            assertEquals(receiver.endMass(), flight.mass(), 1e-6);
        }
    }

    private static Vector3D vector(Function<Integer, String> km) {
        return new Vector3D(
                        Double.parseDouble(km.apply(0)),
                        Double.parseDouble(km.apply(1)),
                        Double.parseDouble(km.apply(2)))
                .scalarMultiply(1000);
    }
}
