package dev.burnplan.format.orbital;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.cited.CitedOrbit;
import dev.burnplan.format.orbits.entry.Conic;
import dev.burnplan.format.parts.MissionSource;
import dev.burnplan.format.parts.OrbitReader;
import dev.burnplan.format.parts.Setting;
import dev.burnplan.format.parts.Shape;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Holds the two ends of a mission to what their data and its forces can tell of the times in its windows. */
record EndsReview(Setting setting, Dynamics dynamics, Consumer<String> warnings) {

    /** An inclination below this, in radians, is meant as the equator's, and is of the size of its precession. */
    private static final double EQUATORIAL = Math.toRadians(0.5);

    /** A tilt below this, in radians, costs a geostationary satellite half a metre a second. */
    private static final double NOTABLE_TILT = Math.toRadians(0.01);

    /** An orbit within this many metres of the ring is a geostationary, a drift or a graveyard orbit. */
    private static final double NEAR_RING = 1000e3;

    void review(MissionSource source, Orbit from, Goal goal, Schedule schedule) {
        Node root = source.root();
        if (!source.isStored()) {
            new Plausibility(setting, root, warnings).review(from, goal);
            new MeanReview(setting, dynamics, warnings).review(root, from, goal, schedule);
            boolean hasSlot = from instanceof Orbit.Slot
                    || (goal instanceof Goal.Rendezvous rendezvous && rendezvous.target() instanceof Orbit.Slot);
            reviewEquator(root.get("from"), hasSlot, hasSlot);
            root.find("to")
                    .ifPresent(to -> reviewEquator(
                            to,
                            hasSlot || (isNearRing(to) && !isEquatorial(root.get("from"), true)),
                            goal instanceof Goal.Rendezvous));
        }
        Schedule windows = schedule.tightened();
        review(root.get("from"), from, windows.depart());
        if (goal instanceof Goal.Rendezvous rendezvous && root.has("to")) {
            review(root.get("to"), rendezvous.target(), windows.arrive());
        } else {
            root.find("to")
                    .flatMap(setting::cited)
                    .ifPresent(cited ->
                            warn(cited.node(), cited.name(), cited.motion().notes()));
        }
    }

    private void review(Node node, Orbit orbit, Window window) {
        Optional<CitedOrbit> cited = setting.cited(node);
        SpaceEnvironment environment = setting.environment();
        List<String> cautions = new ArrayList<>();
        cited.ifPresent(end -> cautions.addAll(end.cautions(setting.center(), setting.epoch(), window, environment)));
        for (Body body : dynamics.bodies()) {
            if (cited.isPresent() && cited.get().motion().isAt(body, environment)) {
                throw node.error("is " + body.key() + " itself, which pulls under these dynamics; write \"" + body.key()
                        + "\" instead");
            }
        }
        if (orbit instanceof Orbit.Coasting coasting) {
            for (Body body : dynamics.bodies()) {
                try {
                    environment.relative(body, setting.center(), coasting.epoch());
                } catch (OutOfSpanException e) {
                    throw node.error("cannot be carried from its epoch under these dynamics: " + e.getMessage()
                            + "; get elements for a later date, or name a longer ephemeris");
                }
            }
            // Typed elements with no date of their own are an exercise, not a real body.
            boolean isReal = cited.isPresent() || (setting.center() == Body.SUN && node.has("epoch"));
            if (isReal && dynamics.isKepler() && (setting.center() == Body.SUN || Double.isFinite(window.high()))) {
                double since = setting.epoch().durationFrom(coasting.epoch());
                double age = Math.max(Math.abs(since + window.low()), Math.abs(since + window.high()));
                new Conic(setting.frame(), coasting.epoch(), coasting.state(), List.of())
                        .drift(age, environment)
                        .ifPresent(cautions::add);
            }
        }
        warn(node, cited.map(CitedOrbit::name).orElse(""), cautions);
    }

    /** The equator of the default axes is that of the year 2000, and the ring lies in that of the date. */
    private void reviewEquator(Node end, boolean matters, boolean zeroByDefault) {
        if (!matters || setting.center() != Body.EARTH || !isEquatorial(end, zeroByDefault)) {
            return;
        }
        Vector3D pole = setting.environment()
                .rotation(new ReferenceFrame(Body.EARTH, Axes.TOD), setting.frame(), setting.epoch())
                .applyTo(Vector3D.PLUS_K);
        double tilt = Vector3D.angle(pole, Vector3D.PLUS_K);
        if (tilt > NOTABLE_TILT) {
            warnings.accept(end.find("i")
                    .orElse(end)
                    .remark(String.format(
                            Locale.ROOT,
                            "the inclination counts from the equator of J2000, which is %.2f deg from that of the date, where the geostationary ring lies; for that one, give this orbit frame: TOD",
                            Math.toDegrees(tilt))));
        }
    }

    /** Tells whether elements are typed that lie in or near the equator of the default axes. */
    private static boolean isEquatorial(Node end, boolean zeroByDefault) {
        return OrbitReader.isElements(end)
                && !end.has("frame")
                && !OrbitReader.isOfDate(end)
                && end.find("i")
                        .map(angle -> angle.isList() ? angle.items().get(1) : angle)
                        .map(angle -> !angle.isNothing() && Quantities.read(angle, Dimension.ANGLE) < EQUATORIAL)
                        .orElse(zeroByDefault);
    }

    private boolean isNearRing(Node end) {
        return OrbitReader.isElements(end)
                && Shape.samples(end).stream()
                        .flatMap(sample -> Shape.read(sample, setting.center()).entrySet().stream())
                        .anyMatch(size -> size.getKey() != Element.APOAPSIS
                                && Math.abs(size.getValue() - GeostationaryRing.RADIUS) < NEAR_RING);
    }

    private void warn(Node node, String name, List<String> cautions) {
        cautions.forEach(caution -> warnings.accept(node.remark(name.isEmpty() ? caution : name + ": " + caution)));
    }
}
