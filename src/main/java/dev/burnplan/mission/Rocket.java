package dev.burnplan.mission;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/**
 * A launch vehicle, without its payload. Names are the user's text.
 *
 * @param stages from the bottom up; each is dropped when it burns out, but for the last
 * @param area to which the drag coefficient refers
 */
public record Rocket(List<Stage> stages, double dragCoefficient, double area) {

    /** The most stages, and the most entries in a stage's list of boosters or of jettisons. */
    public static final int CEILING = 8;

    /** Events closer than this, in seconds, are one: it is far above the rounding of a burn time. */
    public static final double SIMULTANEOUS = 1e-6;

    /** A constant thrust, with its specific impulse in seconds. */
    public record Engine(double thrust, double isp) {

        /** Returns the mass that it burns in a second. */
        public double flow() {
            return thrust / (isp * Constants.G0_STANDARD_GRAVITY);
        }
    }

    /**
     * One stage, and what is strapped to it. The times of its boosters and jettisons count from its ignition.
     *
     * @param propellant the masses that it may be loaded with: one, unless the plan sizes it
     * @param dryMass the part of its structure that does not grow with the propellant
     * @param dryFraction the fraction of structure in the rest of its mass
     * @param minThrottle the least fraction of its thrust at which the engine runs
     * @param coast how long it may wait before it lights; null if not at all
     * @param restart how long it may pause, once, after its last booster and jettison; null if not at all
     */
    public record Stage(
            String name,
            Engine engine,
            Window propellant,
            double dryMass,
            double dryFraction,
            double minThrottle,
            @Nullable Window coast,
            @Nullable Window restart,
            List<Booster> boosters,
            List<Jettison> jettisons) {

        public Stage {
            boosters = List.copyOf(boosters);
            jettisons = List.copyOf(jettisons);
        }

        /** Tells whether the plan chooses its propellant. */
        public boolean isSized() {
            return propellant.width() > 0;
        }

        /** Returns the structure that each kilogram of propellant needs. */
        public double tankage() {
            return dryFraction / (1 - dryFraction);
        }

        /** Returns its mass when empty, if it is built for a load of propellant. */
        public double structure(double load) {
            return dryMass + tankage() * load;
        }

        /** Returns its mass on the pad with a load of propellant, boosters and jettisons included. */
        public double grossMass(double load) {
            return structure(load) + load + attachedMass(Double.NEGATIVE_INFINITY);
        }

        /** Returns the mass of its boosters and jettisons at a time. What leaves at that very time is gone. */
        public double attachedMass(double time) {
            double mass = 0;
            for (Booster booster : boosters) {
                double burnt = booster.engine.flow() * Math.max(0, time - booster.ignition);
                double each = booster.dryMass + Math.max(0, booster.propellant - burnt);
                mass += time < booster.separation - SIMULTANEOUS ? booster.count * each : 0;
            }
            for (Jettison jettison : jettisons) {
                mass += time < jettison.time - SIMULTANEOUS ? jettison.mass : 0;
            }
            return mass;
        }

        /** Returns the boosters that burn just after a time. */
        public List<Booster> burning(double time) {
            return boosters.stream()
                    .filter(booster ->
                            booster.ignition - SIMULTANEOUS <= time && time < booster.burnout() - SIMULTANEOUS)
                    .toList();
        }

        /** Returns the times at which a booster lights, burns out or drops, or something is jettisoned. */
        public DoubleStream events() {
            return DoubleStream.concat(
                    boosters.stream()
                            .flatMapToDouble(booster ->
                                    DoubleStream.of(booster.ignition, booster.burnout(), booster.separation)),
                    jettisons.stream().mapToDouble(Jettison::time));
        }
    }

    /** Identical strap-on motors that light together. The engine and the masses are those of one. */
    public record Booster(
            String name,
            int count,
            Engine engine,
            double propellant,
            double dryMass,
            double ignition,
            double separation) {

        public double burnout() {
            return ignition + propellant / engine.flow();
        }

        /** Returns the thrust of them all. */
        public double thrust() {
            return count * engine.thrust;
        }

        /** Returns the mass that they all burn in a second. */
        public double flow() {
            return count * engine.flow();
        }
    }

    /** A mass that is carried from the pad and dropped at a time, such as a fairing. */
    public record Jettison(String name, double mass, double time) {}

    public Rocket {
        stages = List.copyOf(stages);
    }

    /** Returns the full thrust on the pad. */
    public double liftOffThrust() {
        Stage first = stages.get(0);
        return first.engine.thrust
                + first.burning(0).stream().mapToDouble(Booster::thrust).sum();
    }
}
