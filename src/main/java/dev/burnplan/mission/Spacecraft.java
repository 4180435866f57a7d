package dev.burnplan.mission;

import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/**
 * The vehicle. What is not known is null.
 *
 * @param mass before the first burn
 * @param isp the specific impulse, in seconds
 * @param dryMass the least mass that may be left
 */
public record Spacecraft(
        double mass,
        @Nullable Double isp,
        @Nullable Double thrust,
        @Nullable Double dryMass,
        @Nullable Double area) {

    /** Returns the speed of the exhaust; null with no isp. */
    public @Nullable Double exhaustSpeed() {
        return isp == null ? null : isp * Constants.G0_STANDARD_GRAVITY;
    }

    /** Returns the mass that is left after burns of this total cost, by the rocket equation; null if unknown. */
    public @Nullable Double massAfter(double cost) {
        Double exhaust = exhaustSpeed();
        if (exhaust == null) {
            return cost == 0 ? mass : null;
        }
        return mass * Math.exp(-cost / exhaust);
    }

    /** Returns the propellant of a burn of this cost, after earlier ones that cost {@code spent}; null with no isp. */
    public @Nullable Double propellant(double spent, double cost) {
        Double exhaust = exhaustSpeed();
        return exhaust == null ? null : -mass * Math.exp(-spent / exhaust) * Math.expm1(-cost / exhaust);
    }

    /** Returns how long that burn takes at full thrust; null with no isp or no thrust. */
    public @Nullable Double burnTime(double spent, double cost) {
        Double exhaust = exhaustSpeed();
        Double propellant = propellant(spent, cost);
        return exhaust == null || propellant == null || thrust == null ? null : propellant * exhaust / thrust;
    }
}
