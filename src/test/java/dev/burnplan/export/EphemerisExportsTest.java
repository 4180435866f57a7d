package dev.burnplan.export;

import static dev.burnplan.export.Receiver.CONTEXT;
import static dev.burnplan.export.Receiver.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.general.EphemerisFile;
import org.orekit.files.general.EphemerisFile.EphemerisSegment;
import org.orekit.files.stk.STKEphemerisFile.STKCoordinateSystem;
import org.orekit.files.stk.STKEphemerisFileParser;
import org.orekit.frames.Frame;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Reads the formats that list states with Orekit's parsers, and interpolates them. */
class EphemerisExportsTest {

    static Stream<Arguments> forms() {
        return Plans.flyable()
                .flatMap(plan -> Stream.of("oem", "oem --xml", "oem --oem-v1", "ocm", "ocm --xml", "stk")
                        .map(form -> Arguments.of(plan, form)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachBurnIsOneBoundaryAndEveryStepInterpolatesToAMetre(Plans plan, String form) {
        Receiver receiver = new Receiver(plan);
        String text = plan.export(form);
        List<? extends EphemerisSegment<TimeStampedPVCoordinates>> segments = parse(form, text, receiver)
                .getSatellites()
                .values()
                .iterator()
                .next()
                .getSegments();
        assertEquals(receiver.burns().size() + 1, segments.size());
        assertTrue(text.matches("(?is).*(CENTER_NAME|CentralBody)\\W+" + receiver.center() + "\\b.*"));
        assertEquals(form.contains("v1"), text.matches("(?s)CCSDS_OEM_VERS *= 1.0\n.*"));

        TimeStampedPVCoordinates truth = receiver.state("start");
        for (int k = 0; k < segments.size(); k++) {
            EphemerisSegment<TimeStampedPVCoordinates> segment = segments.get(k);
            if (k > 0) {
                JsonNode burn = receiver.burns().get(k - 1);
                assertEquals(0, segment.getStart().durationFrom(receiver.date(burn)), 1e-8);
                assertEquals(segments.get(k - 1).getStop(), segment.getStart());
                truth = Receiver.kick(
                        Receiver.coast(truth, receiver.date(burn), receiver.mu()),
                        receiver.vector(burn.get("dv_km_s")));
            }
            TimeStampedPVCoordinates first = truth;
            assertFollows(date -> Receiver.coast(first, date, receiver.mu()).getPosition(), segment);
        }
        EphemerisSegment<TimeStampedPVCoordinates> last = segments.get(segments.size() - 1);
        List<TimeStampedPVCoordinates> states = last.getCoordinates();
        receiver.assertArrives(states.get(states.size() - 1), receiver.mu());
    }

    /** Orekit interpolates with the velocities; GMAT and STK do as the file says, with the positions alone. */
    static void assertFollows(
            Function<AbsoluteDate, Vector3D> truth, EphemerisSegment<TimeStampedPVCoordinates> segment) {
        Frame frame = segment.getFrame();
        BoundedPropagator orekit = segment.getPropagator(new FrameAlignedProvider(segment.getInertialFrame()));
        List<TimeStampedPVCoordinates> states = segment.getCoordinates();
        int count = segment.getInterpolationSamples();
        for (int i = 0; i + 1 < states.size(); i++) {
            double step = states.get(i + 1).durationFrom(states.get(i));
            AbsoluteDate date = states.get(i).getDate().shiftedBy(0.4 * step);
            Vector3D expected = truth.apply(date);
            HermiteInterpolator lagrange = new HermiteInterpolator();
            int first = Math.max(0, Math.min(i + 1 - count / 2, states.size() - count));
            for (TimeStampedPVCoordinates state : states.subList(first, first + count)) {
                lagrange.addSamplePoint(
                        state.getDate().durationFrom(date), state.getPosition().toArray());
            }
            assertEquals(0, expected.distance(new Vector3D(lagrange.value(0))), 1, "Lagrange");
            assertEquals(0, expected.distance(orekit.getPosition(date, frame)), 1, "Orekit");
        }
    }

    static EphemerisFile<TimeStampedPVCoordinates, ?> parse(String form, String text, Receiver receiver) {
        ParserBuilder parsers = new ParserBuilder(CONTEXT).withMu(receiver.mu());
        if (form.startsWith("oem")) {
            return parsers.buildOemParser().parse(source(text));
        }
        if (form.startsWith("ocm")) {
            return parsers.buildOcmParser().parse(source(text));
        }
        // The parser refuses any coordinate system but the one that it is given.
        return new STKEphemerisFileParser(
                        "plan",
                        receiver.mu(),
                        CONTEXT.getTimeScales().getUTC(),
                        Map.of(
                                receiver.axes().equals("ICRF") ? STKCoordinateSystem.ICRF : STKCoordinateSystem.J2000,
                                CONTEXT.getFrames().getGCRF()))
                .parse(source(text));
    }
}
