package dev.burnplan.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.ClasspathCrawler;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The other side of an export: it knows Orekit and the text of the plan file, and none of burnplan's code. */
final class Receiver {

    static final DataContext CONTEXT = context();

    /** Sixteen digits and dates to the microsecond allow far better; a plan itself promises only 1e-6. */
    private static final double ARRIVAL = 1e-9;

    private final JsonNode plan;
    private final Rotation fromPlanAxes;

    Receiver(Plans plans) {
        plan = plans.json();
        // The Moon's pole at J2000, from the IAU's 2009 report.
        Vector3D pole = new Vector3D(Math.toRadians(266.8577), Math.toRadians(65.6411));
        fromPlanAxes = switch (center()) {
            case "earth" -> Rotation.IDENTITY;
            case "sun" ->
                new Rotation(
                        Vector3D.PLUS_I,
                        84381.448 * Constants.ARC_SECONDS_TO_RADIANS,
                        RotationConvention.VECTOR_OPERATOR);
            default -> new Rotation(Vector3D.PLUS_K, Vector3D.PLUS_I, pole, Vector3D.PLUS_K.crossProduct(pole));
        };
    }

    private static DataContext context() {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        context.getDataProvidersManager().addProvider(new ClasspathCrawler("dev/burnplan/data/lnxp1959p2060.405"));
        context.getTimeScales()
                .addUTCTAIOffsetsLoader(() -> List.of(
                        new OffsetModel(new DateComponents(2015, 7, 1), 36),
                        new OffsetModel(new DateComponents(2017, 1, 1), 37)));
        return context;
    }

    static DataSource source(String text) {
        DataSource.StreamOpener opener =
                () -> (InputStream) new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return new DataSource("export", opener);
    }

    static AbsoluteDate utc(String text) {
        return new AbsoluteDate(text, CONTEXT.getTimeScales().getUTC());
    }

    String center() {
        return plan.at("/center/name").asText();
    }

    String axes() {
        return center().equals("earth") ? "EME2000" : "ICRF";
    }

    double mu() {
        return plan.at("/center/mu_km3_s2").asDouble() * 1e9;
    }

    /** Returns the burns and the assists, which other tools fly as burns, in time order. */
    List<JsonNode> burns() {
        return Stream.concat(plan.get("burns").valueStream(), plan.get("flybys").valueStream())
                .sorted(Comparator.comparingDouble(jump -> jump.get("t_s").asDouble()))
                .toList();
    }

    /** Returns the number of times at which the velocity or the thrust jumps. */
    long jumps() {
        DoubleStream.Builder times = DoubleStream.builder();
        burns().forEach(burn -> times.add(burn.get("t_s").asDouble()));
        plan.get("segments")
                .forEach(arc -> times.add(arc.get("t_s").asDouble())
                        .add(arc.get("t_s").asDouble() + arc.get("duration_s").asDouble()));
        return times.build()
                .mapToLong(time -> Math.round(time * 1000))
                .distinct()
                .count();
    }

    double startMass() {
        return plan.at("/start/mass_kg").asDouble();
    }

    double endMass() {
        return plan.at("/end/mass_kg").asDouble();
    }

    AbsoluteDate date(JsonNode event) {
        return utc(plan.get("epoch").asText()).shiftedBy(event.get("t_s").asDouble());
    }

    /** Returns a vector of the plan in SI, and in the axes of an export. */
    Vector3D vector(JsonNode km) {
        return fromPlanAxes.applyTo(new Vector3D(
                        km.get(0).asDouble(), km.get(1).asDouble(), km.get(2).asDouble())
                .scalarMultiply(1000));
    }

    TimeStampedPVCoordinates state(String key) {
        JsonNode point = plan.get(key);
        return new TimeStampedPVCoordinates(
                date(point), vector(point.get("position_km")), vector(point.get("velocity_km_s")));
    }

    static TimeStampedPVCoordinates coast(TimeStampedPVCoordinates from, AbsoluteDate to, double mu) {
        Frame inertial = CONTEXT.getFrames().getGCRF();
        TimeStampedPVCoordinates bare =
                new TimeStampedPVCoordinates(from.getDate(), from.getPosition(), from.getVelocity());
        return new CartesianOrbit(bare, inertial, mu)
                .shiftedBy(to.accurateDurationFrom(from.getDate()))
                .getPVCoordinates();
    }

    static TimeStampedPVCoordinates kick(TimeStampedPVCoordinates state, Vector3D jump) {
        return new TimeStampedPVCoordinates(
                state.getDate(), state.getPosition(), state.getVelocity().add(jump));
    }

    /** Coasts from a state after the last burn to the plan's end, and must be there. */
    void assertArrives(TimeStampedPVCoordinates state, double mu) {
        TimeStampedPVCoordinates end = state("end");
        assertSame(end, coast(state, end.getDate(), mu));
    }

    static void assertSame(PVCoordinates expected, PVCoordinates actual) {
        Vector3D position = expected.getPosition();
        Vector3D velocity = expected.getVelocity();
        assertEquals(0, position.distance(actual.getPosition()), ARRIVAL * position.getNorm(), "position");
        assertEquals(0, velocity.distance(actual.getVelocity()), ARRIVAL * velocity.getNorm(), "velocity");
    }
}
