package dev.burnplan.format.orbits.parts;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.spk.Naif;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.mission.InputException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.jspecify.annotations.Nullable;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * The origin and the axes of a file's states, however the file names them.
 *
 * @param toIcrf takes a state of the file to one about {@code center} in ICRF axes
 * @param axesEpoch the date at which axes of date stand still, if they do
 */
public record Placement(
        Body center,
        BiFunction<State, AbsoluteDate, State> toIcrf,
        @Nullable AbsoluteDate axesEpoch) {

    /** The Moon's part of the mass of the Earth and the Moon. */
    private static final double MOON_SHARE = Body.MOON.mu() / (Body.MOON.mu() + Body.EARTH.mu());

    /**
     * Finds a centre by its name or NAIF number, and axes by any name that CCSDS or STK gives them.
     *
     * @param frozen the date at which axes of date stand still, if they do
     */
    public static Placement named(
            String center, String axes, @Nullable AbsoluteDate frozen, SpaceEnvironment environment) {
        int number = number(center);
        Body body = body(number)
                .orElseThrow(() -> new InputException("the centre \"" + center
                        + "\" is not the Sun, a planet, the Moon or a barycentre; get the file about one of those"));
        BiFunction<State, AbsoluteDate, State> turn = turn(axes, body, frozen, environment);
        Placement placement = new Placement(body, turn, axes.matches("(?i)(TOD|TEME|MOD|MEAN|TRUE).*") ? frozen : null);
        return number == Naif.EARTH_MOON_BARYCENTRE
                ? placement.moved(date -> earthMoonBarycentre(date, environment))
                : placement;
    }

    /** Returns the body about which states are kept that a file gives about a NAIF number. */
    public static Optional<Body> body(int number) {
        return number == Naif.EARTH_MOON_BARYCENTRE ? Optional.of(Body.EARTH) : Naif.body(number);
    }

    /** Returns the barycentre of the Earth and the Moon about the Earth, in ICRF axes. */
    public static PVCoordinates earthMoonBarycentre(AbsoluteDate date, SpaceEnvironment environment) {
        return new PVCoordinates(MOON_SHARE, environment.relative(Body.MOON, Body.EARTH, date));
    }

    /** Returns the placement whose origin lies off the centre, by a vector in ICRF axes. */
    public Placement moved(Function<AbsoluteDate, PVCoordinates> origin) {
        return new Placement(
                center,
                (state, date) -> State.of(
                        new PVCoordinates(1, toIcrf.apply(state, date).toCoordinates(), 1, origin.apply(date))),
                axesEpoch);
    }

    private static int number(String center) {
        if (center.matches("\\d{1,3}")) {
            return Integer.parseInt(center);
        }
        String key = Names.key(center).replace("barycentre", "barycenter");
        return switch (key) {
            case "solarsystembarycenter" -> 0;
            case "earthmoonbarycenter", "earthbarycenter", "earthmoon", "emb" -> Naif.EARTH_MOON_BARYCENTRE;
            case "luna" -> Naif.number(Body.MOON);
            default ->
                Body.named(key.replace("barycenter", "")).map(Naif::number).orElse(-1);
        };
    }

    private static BiFunction<State, AbsoluteDate, State> turn(
            String name, Body center, @Nullable AbsoluteDate frozen, SpaceEnvironment environment) {
        String key = name.toUpperCase(Locale.ROOT).replaceAll("[-_ ]", "");
        ReferenceFrame icrf = new ReferenceFrame(center, Axes.ICRF);
        if (center == Body.EARTH && key.matches("ITRF\\d*|EFG|GRC|GTOD|TDR|ECEF|ECF|WGS84|FIXED")) {
            // With no Earth orientation data there is no polar motion, which is all that tells these apart.
            return (state, date) -> environment.convert(state, date, new ReferenceFrame(center, Axes.ITRF), icrf);
        }
        Function<AbsoluteDate, Rotation> rotation;
        if (key.matches("MOD(EARTH)?|MEANOF(DATE|EPOCH)")) {
            rotation = date ->
                    toIcrf(environment.context().getFrames().getMOD(SpaceEnvironment.CONVENTIONS), date, environment);
        } else if (key.equals("BODYEQUATOROFDATE")) {
            rotation = date -> MeanEquator.toIcrf(center, date, environment);
        } else {
            ReferenceFrame given = new ReferenceFrame(center, axes(name, key, center));
            if (frozen == null) {
                return (state, date) -> environment.convert(state, date, given, icrf);
            }
            rotation = date -> environment.rotation(given, icrf, date);
        }
        return (state, date) -> state.rotated(rotation.apply(frozen == null ? date : frozen));
    }

    private static Rotation toIcrf(Frame frame, AbsoluteDate date, SpaceEnvironment environment) {
        return frame.getStaticTransformTo(environment.context().getFrames().getGCRF(), date)
                .getRotation();
    }

    private static Axes axes(String name, String key, Body center) {
        if (key.matches("[IG]CRF\\d*") || (center == Body.EARTH && key.equals("INERTIAL"))) {
            return Axes.ICRF;
        }
        if (center == Body.MARS && key.equals("MCI")) {
            return Axes.EQUATOR;
        }
        return switch (key) {
            case "EME2000", "J2000", "MJ2000EQ" -> Axes.EME2000;
            case "ECLIPJ2000", "J2000ECLIPTIC", "MJ2000EC" -> Axes.ECLIPJ2000;
            case "TOD", "TODEARTH", "TRUEOFDATE", "TRUEOFEPOCH" -> Axes.TOD;
            case "TEME", "TEMEOFDATE", "TEMEOFEPOCH" -> Axes.TEME;
            default ->
                throw new InputException("the frame \"" + name + "\" is not known about " + center.key()
                        + "; get the file in ICRF or EME2000");
        };
    }
}
