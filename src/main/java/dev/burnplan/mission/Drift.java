package dev.burnplan.mission;

import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.SecularTheory;
import dev.burnplan.astro.SpaceEnvironment;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an operator asks of the secular drift of an Earth orbit. Each condition ties mean elements to others.
 *
 * @param sunSynchronous the node keeps pace with the mean Sun, which sets the inclination
 * @param frozen the periapsis stands still, which sets the eccentricity and the argument
 * @param repeat the ground track closes, which sets the semi-major axis
 */
public record Drift(
        boolean sunSynchronous, boolean frozen, @Nullable Repeat repeat) {

    /** No condition. */
    public static final Drift FREE = new Drift(false, false, null);

    /** So many crossings of the ascending node while the Earth turns so often under it. */
    public record Repeat(int days, int revolutions) {

        public double revolutionsPerDay() {
            return (double) revolutions / days;
        }
    }

    /** Returns the elements that the conditions set. */
    public Set<Element> elements() {
        Set<Element> set = EnumSet.noneOf(Element.class);
        if (repeat != null) {
            set.add(Element.SEMI_MAJOR_AXIS);
        }
        if (frozen) {
            set.addAll(List.of(Element.ECCENTRICITY, Element.ARGUMENT));
        }
        if (sunSynchronous) {
            set.add(Element.INCLINATION);
        }
        return set;
    }

    /** Returns the forces that turn the node: a mission's, or J2 if those have no gravity field. */
    public static Dynamics turning(Dynamics dynamics) {
        return dynamics.degree() > 0 ? dynamics : Dynamics.J2;
    }

    /** Returns the forces that freeze an orbit: a mission's, or the embedded zonal harmonics if those end before J3. */
    public static Dynamics freezing(Dynamics dynamics) {
        return dynamics.degree() > 2 ? dynamics : new Dynamics(Dynamics.EMBEDDED_DEGREE, 0, List.of(), 0, 0);
    }

    /** Returns the conditions under some dynamics. */
    public Relations under(Dynamics dynamics, SpaceEnvironment environment) {
        return new Relations(
                this,
                SecularTheory.of(equals(FREE) ? Dynamics.KEPLER : turning(dynamics), environment),
                SecularTheory.of(frozen ? freezing(dynamics) : Dynamics.KEPLER, environment));
    }

    /** The conditions as functions of the mean elements. */
    public record Relations(Drift drift, SecularTheory turning, SecularTheory freezing) {

        /** Returns a better value of each element that a condition sets. An orbit that meets it gets its own back. */
        public Map<Element, Double> at(double semiMajorAxis, double eccentricity, double inclination) {
            Map<Element, Double> set = new EnumMap<>(Element.class);
            if (drift.repeat != null) {
                set.put(
                        Element.SEMI_MAJOR_AXIS,
                        turning.repeatingAxis(
                                drift.repeat.revolutionsPerDay(), semiMajorAxis, eccentricity, inclination));
            }
            if (drift.frozen) {
                double north = freezing.frozenEccentricity(semiMajorAxis, inclination);
                set.put(Element.ECCENTRICITY, Math.abs(north));
                set.put(Element.ARGUMENT, north < 0 ? 1.5 * Math.PI : Math.PI / 2);
            }
            if (drift.sunSynchronous) {
                set.put(
                        Element.INCLINATION,
                        turning.sunSynchronousInclination(semiMajorAxis, eccentricity, inclination));
            }
            return set;
        }
    }
}
