package dev.burnplan.astro;

import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.data.DataContext;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.FramesFactory;
import org.orekit.frames.Transform;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/** The time scales, frames and ephemeris that a computation uses. Orekit's default context is never touched. */
public final class SpaceEnvironment {

    /** The precession and nutation behind TOD and ITRF. */
    public static final IERSConventions CONVENTIONS = IERSConventions.IERS_2010;

    /** From ICRF axes to those of the ecliptic of J2000, at any date. */
    public static final Transform ICRF_TO_ECLIPTIC = new Transform(
            AbsoluteDate.ARBITRARY_EPOCH,
            new Rotation(
                    Vector3D.PLUS_I, 84381.448 * Constants.ARC_SECONDS_TO_RADIANS, RotationConvention.FRAME_TRANSFORM));

    /** A microsecond is centimetres of any path in the solar system. */
    private static final int UTC_DECIMALS = 6;

    private final DataContext context;
    private final Supplier<Ephemeris> ephemeris;
    private final EarthModels earth;
    private final @Nullable DataFolder folder;
    private final RecentResults recent = new RecentResults();

    private SpaceEnvironment(
            DataContext context, Supplier<Ephemeris> ephemeris, EarthModels earth, @Nullable DataFolder folder) {
        this.context = context;
        this.ephemeris = ephemeris;
        this.earth = earth;
        this.folder = folder;
    }

    /** Returns the environment of the embedded leap seconds and DE405, in which UT1 is UTC. */
    public static SpaceEnvironment embedded() {
        return of(null);
    }

    /**
     * Returns the environment that uses a folder's leap seconds, Earth orientation, gravity field and space weather.
     */
    public static SpaceEnvironment of(@Nullable DataFolder folder) {
        LazyLoadedDataContext context = EmbeddedData.context(folder);
        return new SpaceEnvironment(context, EmbeddedData::de405, new EarthModels(context), folder);
    }

    public @Nullable DataFolder folder() {
        return folder;
    }

    /** Returns the same environment with the planets of a file, if there is one. */
    public SpaceEnvironment with(@Nullable EphemerisFile planets) {
        return planets == null ? this : new SpaceEnvironment(context, planets::data, earth, folder);
    }

    public DataContext context() {
        return context;
    }

    public TimeScales timeScales() {
        return context.getTimeScales();
    }

    public Ephemeris ephemeris() {
        return ephemeris.get();
    }

    public EarthModels earth() {
        return earth;
    }

    public RecentResults recent() {
        return recent;
    }

    /** Writes a date in ISO 8601 and UTC, to the microsecond. */
    public String utc(AbsoluteDate date) {
        return date.toStringWithoutUtcOffset(timeScales().getUTC(), UTC_DECIMALS) + "Z";
    }

    /** Returns the TDB seconds from J2000, by which ephemerides count. */
    public double ephemerisTime(AbsoluteDate date) {
        TimeScales scales = timeScales();
        return date.durationFrom(scales.getJ2000Epoch())
                + scales.getTDB().offsetFromTAI(date).toDouble()
                - scales.getTT().offsetFromTAI(date).toDouble();
    }

    /** Returns the date at a count of TDB seconds from J2000. */
    public AbsoluteDate date(double ephemerisTime) {
        AbsoluteDate near = timeScales().getJ2000Epoch().shiftedBy(ephemerisTime);
        return near.shiftedBy(ephemerisTime - ephemerisTime(near));
    }

    /**
     * Returns a body's position, velocity and acceleration.
     *
     * @throws OutOfSpanException if the ephemeris does not cover the date
     */
    public PVCoordinates coordinates(Body body, AbsoluteDate date, ReferenceFrame frame) {
        return fromIcrf(frame, date).transformPVCoordinates(relative(body, frame.center(), date));
    }

    /**
     * Returns a body's position and velocity about another, and its acceleration, in ICRF axes.
     *
     * @throws OutOfSpanException if the ephemeris does not cover the date
     */
    public PVCoordinates relative(Body body, Body center, AbsoluteDate date) {
        if (body == center) {
            return PVCoordinates.ZERO;
        }
        Ephemeris data = ephemeris();
        double time = ephemerisTime(date);
        if (!(data.start() <= time && time <= data.end())) {
            throw new OutOfSpanException(
                    day(date), "the ephemeris " + data.name(), day(date(data.start())), day(date(data.end())));
        }
        return new PVCoordinates(data.barycentric(center, time), data.barycentric(body, time));
    }

    /** Returns the same state in another frame. */
    public State convert(State state, AbsoluteDate date, ReferenceFrame from, ReferenceFrame to) {
        return from.equals(to) ? state : State.of(convert(state.toCoordinates(), date, from, to));
    }

    /** Returns the same position, velocity and acceleration in another frame. */
    public PVCoordinates convert(PVCoordinates motion, AbsoluteDate date, ReferenceFrame from, ReferenceFrame to) {
        PVCoordinates icrf = fromIcrf(from, date).getInverse().transformPVCoordinates(motion);
        PVCoordinates moved = new PVCoordinates(1, icrf, 1, relative(from.center(), to.center(), date));
        return fromIcrf(to, date).transformPVCoordinates(moved);
    }

    /** Returns the rotation that takes a vector's parts along one frame's axes to its parts along another's. */
    public Rotation rotation(ReferenceFrame from, ReferenceFrame to, AbsoluteDate date) {
        return fromIcrf(to, date)
                .getRotation()
                .applyTo(fromIcrf(from, date).getRotation().revert());
    }

    private Transform fromIcrf(ReferenceFrame frame, AbsoluteDate date) {
        Frames frames = context.getFrames();
        return switch (frame.axes()) {
            case ICRF -> Transform.IDENTITY;
            case ECLIPJ2000 -> ICRF_TO_ECLIPTIC;
            case EQUATOR -> toEquator(frame.center(), date);
            case EME2000 -> fromGcrf(frames.getEME2000(), date);
            case TEME -> fromGcrf(frames.getTEME(), date);
            case TOD -> fromGcrf(frames.getTOD(CONVENTIONS, true), date);
            case ITRF -> fromGcrf(frames.getITRF(CONVENTIONS, true), date);
        };
    }

    private Transform toEquator(Body body, AbsoluteDate date) {
        if (body == Body.EARTH || body == Body.SSB) {
            return fromGcrf(context.getFrames().getEME2000(), date);
        }
        Vector3D node = Vector3D.PLUS_K.crossProduct(body.pole());
        return new Transform(date, new Rotation(body.pole(), node, Vector3D.PLUS_K, Vector3D.PLUS_I));
    }

    private Transform fromGcrf(Frame frame, AbsoluteDate date) {
        // Interpolation would make the last digits depend on earlier queries.
        return FramesFactory.getNonInterpolatingTransform(context.getFrames().getGCRF(), frame, date);
    }

    private String day(AbsoluteDate date) {
        return date.toStringWithoutUtcOffset(timeScales().getTDB(), 0).replaceFirst("T.*", "");
    }
}
