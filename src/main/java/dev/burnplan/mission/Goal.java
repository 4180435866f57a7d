package dev.burnplan.mission;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Elements;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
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
     * @param axes those to which the angles refer, as they stand at {@code axesEpoch}
     */
    record Transfer(Map<Element, Double> elements, Axes axes, AbsoluteDate axesEpoch) implements Goal {

        public Transfer {
            Map<Element, Double> held = new EnumMap<>(elements);
            if (held.getOrDefault(Element.ECCENTRICITY, 1.0) < Elements.SINGULAR) {
                held.put(Element.ECCENTRICITY, 0.0);
                held.remove(Element.ARGUMENT);
            }
            Double inclination = held.get(Element.INCLINATION);
            if (inclination != null && Math.sin(inclination) < Elements.SINGULAR) {
                double turn = Math.signum(Math.cos(inclination)) * held.getOrDefault(Element.NODE, 0.0);
                held.computeIfPresent(Element.ARGUMENT, (element, argument) -> argument + turn);
                held.put(Element.NODE, 0.0);
            }
            elements = Collections.unmodifiableMap(held);
        }

        /** Returns the goal that is all of one orbit. */
        public static Transfer onto(Elements orbit, Axes axes, AbsoluteDate axesEpoch) {
            Map<Element, Double> held = new EnumMap<>(Element.class);
            Element.OF_A_WHOLE_ORBIT.forEach(element -> held.put(element, element.of(orbit)));
            return new Transfer(held, axes, axesEpoch);
        }
    }

    /**
     * A moving target. A geostationary positioning is the rendezvous with a slot.
     *
     * @param offset the hold point to meet, in the target's RTN frame; zero for the target itself
     */
    record Rendezvous(Orbit.Moving target, Arrival arrival, Vector3D offset) implements Goal {}
}
