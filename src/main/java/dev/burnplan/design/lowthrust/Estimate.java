package dev.burnplan.design.lowthrust;

import dev.burnplan.astro.Elements;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.LowThrustMission;
import java.math.BigDecimal;
import java.math.MathContext;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.hipparchus.util.MathUtils;

/**
 * What a flight between two orbits takes at full thrust, roughly. The change of size and plane is Edelbaum's (1961),
 * which is exact for a slow spiral between circles; that of the eccentricity is added in quadrature.
 *
 * @param deltaV what the engine must give
 * @param motion the mean angular rate on the way
 * @param period of the orbit of middle size
 */
public record Estimate(double deltaV, double duration, double motion, double period) {

    /** The speed, as a share of the orbit's, that the best steering spends on a unit of eccentricity (Edelbaum 1961). */
    private static final double ECCENTRICITY_COST = 0.649;

    /** An open or very long orbit counts as this eccentric. */
    private static final double LONGEST = 0.95;

    private static final int SAMPLES = 50;

    /** Estimates a flight that a launcher starts with some speed. */
    public static Estimate of(Elements from, Elements to, double launch, LowThrustMission mission) {
        double mu = mission.center().mu();
        double first = Math.sqrt(mu / size(from));
        double last = Math.sqrt(mu / size(to));
        // The velocity moves along a chord between the two circular speeds, set at pi/2 times the planes' angle.
        double angle = Math.min(Math.PI, Math.PI / 2 * Vector3D.angle(from.normal(), to.normal()));
        Vector2D begin = new Vector2D(first, 0);
        Vector2D chord = new Vector2D(last * Math.cos(angle), last * Math.sin(angle)).subtract(begin);
        double whole = Math.hypot(
                chord.getNorm(),
                ECCENTRICITY_COST * Math.sqrt(first * last) * apse(from).distance(apse(to)));
        double deltaV = Math.max(whole / SAMPLES, whole - launch);
        double exhaust = mission.exhaustSpeed();
        double turned = 0;
        double weights = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double share = (i + 0.5) / SAMPLES;
            double mass = Math.exp(-share * deltaV / exhaust);
            turned += mass * Math.pow(begin.add(share, chord).getNorm(), 3) / mu;
            weights += mass;
        }
        double middle = (size(from) + size(to)) / 2;
        return new Estimate(
                deltaV,
                burnTime(deltaV, mission),
                turned / weights,
                MathUtils.TWO_PI * middle * Math.sqrt(middle / mu));
    }

    /** Returns how long full thrust takes to give a speed. */
    public static double burnTime(double deltaV, LowThrustMission mission) {
        return -Math.expm1(-deltaV / mission.exhaustSpeed())
                * mission.spacecraft().mass()
                * mission.exhaustSpeed()
                / mission.thrust();
    }

    /** Returns the same estimate for a share of the thrust. */
    Estimate throttled(double share) {
        return new Estimate(deltaV, duration / share, motion, period);
    }

    /** Returns how many times over the engine could give the speed in one period. */
    public double strength() {
        return duration > 0 ? period / duration : 0;
    }

    double revolutions() {
        return duration * motion / MathUtils.TWO_PI;
    }

    /**
     * Returns the time that even a strong engine needs, as it must cross the gap between the orbits: that of pushing
     * half the way and braking the rest, up to a Hohmann transfer's.
     */
    public double leastTime() {
        return Math.max(duration, Math.min(period / 2, 2 * Math.sqrt(duration * period / Math.PI)));
    }

    @Override
    public String toString() {
        return "by Edelbaum's estimate the flight takes " + Dimension.SPEED.show(rounded(deltaV)) + ", which is "
                + Dimension.DURATION.show(Dimension.DURATION
                        .unitFor(duration)
                        .toSi(rounded(Dimension.DURATION.unitFor(duration).fromSi(duration))))
                + " at full thrust, over " + Dimension.NONE.show(rounded(revolutions())) + " revolutions";
    }

    private static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }

    private static double size(Elements orbit) {
        return orbit.periapsis() / (1 - Math.min(LONGEST, orbit.eccentricity()));
    }

    /** Returns the direction of the periapsis, times the arcsine of the eccentricity, in which the cost is even. */
    private static Vector3D apse(Elements orbit) {
        return orbit.at(0)
                .toState(1)
                .position()
                .normalize()
                .scalarMultiply(Math.asin(Math.min(LONGEST, orbit.eccentricity())));
    }
}
