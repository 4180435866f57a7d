package dev.burnplan.mission;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.MeanSun;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/** Where a flight must end. */
public sealed interface Goal {

    /**
     * Any point of any orbit that has the given elements; the others are free.
     *
     * <p>A shape that is wholly given is held as periapsis and eccentricity. The constructor removes the angles that
     * do not exist and keeps what they meant: an equatorial orbit has its node at zero, a circular one no argument.
     *
     * @param windows of the elements that may lie anywhere within one
     * @param axes those to which the angles refer, as they stand at {@code axesEpoch}; but see {@link #followsDate}
     * @param mean whether the elements are mean ones under the mission's dynamics
     * @param localTime whether the node counts from the meridian of mean midnight, and so is its local time
     */
    record Transfer(
            Map<Element, Double> elements,
            Map<Element, Window> windows,
            Drift drift,
            Axes axes,
            AbsoluteDate axesEpoch,
            boolean mean,
            boolean localTime)
            implements Goal {

        public Transfer {
            Map<Element, Double> held = new EnumMap<>(Element.class);
            held.putAll(elements);
            Map<Element, Window> within = new EnumMap<>(Element.class);
            within.putAll(windows);
            if (held.getOrDefault(Element.ECCENTRICITY, 1.0) < Elements.SINGULAR) {
                held.put(Element.ECCENTRICITY, 0.0);
                held.remove(Element.ARGUMENT);
                within.remove(Element.ARGUMENT);
            }
            Double inclination = held.get(Element.INCLINATION);
            if (inclination != null && Math.sin(inclination) < Elements.SINGULAR) {
                double turn = Math.signum(Math.cos(inclination)) * held.getOrDefault(Element.NODE, 0.0);
                held.computeIfPresent(Element.ARGUMENT, (element, argument) -> argument + turn);
                within.computeIfPresent(Element.ARGUMENT, (element, window) -> window.plus(new Window(turn, turn)));
                held.put(Element.NODE, 0.0);
                within.remove(Element.NODE);
            }
            elements = Collections.unmodifiableMap(held);
            windows = Collections.unmodifiableMap(within);
        }

        /** Makes a goal of fixed, osculating elements. */
        public Transfer(Map<Element, Double> elements, Axes axes, AbsoluteDate axesEpoch) {
            this(elements, Map.of(), Drift.FREE, axes, axesEpoch, false, false);
        }

        /** Tells whether the goal itself says how low the orbit may go. If not, the least altitude holds on it. */
        public boolean boundsPeriapsis() {
            return elements.containsKey(Element.PERIAPSIS)
                    || Double.isFinite(
                            windows.getOrDefault(Element.PERIAPSIS, Window.OPEN).low());
        }

        /** Tells whether no choice is left of the size, the eccentricity and the inclination. */
        public boolean fixesShapeAndInclination() {
            Set<Element> held = drift.elements();
            held.addAll(elements.keySet());
            return held.contains(Element.INCLINATION)
                    && held.stream().filter(Element::isOfShape).count() >= 2;
        }

        /** Tells whether the axes are those of the arrival, as a mean orbit keeps to the true equator under J2. */
        public boolean followsDate(Dynamics dynamics) {
            return mean && dynamics.degree() > 0 && (axes == Axes.TOD || axes == Axes.TEME);
        }

        /** Returns the key of an element's window in a mission file. */
        public String key(Element element) {
            return localTime && element == Element.NODE ? "ltan" : element.key();
        }

        /** Returns the rotation from a mission's axes into those of the angles, for an arrival at a date. */
        public Rotation axesAt(AbsoluteDate arrival, OrbitalMission mission, SpaceEnvironment environment) {
            AbsoluteDate date = followsDate(mission.dynamics()) ? arrival : axesEpoch;
            Rotation rotation = environment.rotation(mission.frame(), new ReferenceFrame(mission.center(), axes), date);
            return localTime
                    ? new Rotation(
                                    Vector3D.PLUS_K,
                                    MeanSun.midnight(date, environment),
                                    RotationConvention.FRAME_TRANSFORM)
                            .applyTo(rotation)
                    : rotation;
        }

        /** Returns the goal that is all of one orbit. */
        public static Transfer onto(Elements orbit, Axes axes, AbsoluteDate axesEpoch) {
            Map<Element, Double> held = new EnumMap<>(Element.class);
            Element.OF_A_WHOLE_ORBIT.forEach(element -> held.put(element, element.of(orbit)));
            return new Transfer(held, axes, axesEpoch);
        }
    }

    /**
     * The first descent through an altitude, at the end of a de-orbit. Each window may be open, or fix its angle.
     *
     * @param flightPathAngle of the inertial velocity above the plane normal to the radius, and so negative
     * @param latitude geodetic
     * @param longitude east
     */
    record Entry(double altitude, Window flightPathAngle, Window latitude, Window longitude) implements Goal {

        /** Tells whether it matters where over the ground the entry is. */
        public boolean hasPlace() {
            return !(latitude.equals(Window.OPEN) && longitude.equals(Window.OPEN));
        }
    }

    /**
     * A moving target. A geostationary positioning is the rendezvous with a slot.
     *
     * @param offset the hold point to meet, in the target's RTN frame; zero for the target itself
     */
    record Rendezvous(Orbit.Moving target, Arrival arrival, Vector3D offset) implements Goal {}
}
