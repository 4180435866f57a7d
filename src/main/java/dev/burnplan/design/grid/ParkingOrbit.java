package dev.burnplan.design.grid;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * The orbit about the Earth of a flight that names the Earth as one end and the Moon as the other. Its size is given,
 * and its plane and phase are free, as a launch chooses them. It lies in the Moon's plane, where the speed relative to
 * the Moon is least, and is phased so that the burn at its periapsis is tangential.
 *
 * @param isStart whether the flight leaves this orbit, or else ends on it
 */
public record ParkingOrbit(boolean isStart, double periapsis, double eccentricity) {

    private static final double MU = Body.EARTH.mu();

    /** An open window of departure is closed after a sidereal month, in which the Moon has been at every distance. */
    private static final double MONTH = 27.32 * Constants.JULIAN_DAY;

    /** An open flight time is closed after twice that of a Hohmann transfer, as between planets. */
    private static final double LONGEST_FLIGHT = 10 * Constants.JULIAN_DAY;

    /** Halvings of the transfer angle that leave less than a millimetre at the parking orbit. */
    private static final int BISECTIONS = 40;

    /** Returns the mission's free parking orbit, if it has one. */
    public static Optional<ParkingOrbit> of(ImpulsiveMission mission) {
        Orbit center = new Orbit.Planet(mission.center());
        if (mission.from().equals(center) && mission.departure().burnCost() instanceof BurnCost.Hyperbola orbit) {
            return Optional.of(new ParkingOrbit(true, orbit.periapsis(), orbit.eccentricity()));
        }
        return mission.goal() instanceof Goal.Rendezvous goal
                        && goal.target().equals(center)
                        && goal.arrival() instanceof Arrival.Capture capture
                ? Optional.of(new ParkingOrbit(
                        false,
                        capture.burnCost().periapsis(),
                        capture.burnCost().eccentricity()))
                : Optional.empty();
    }

    /** Returns a mission's windows, closed where they are open and narrowed to what the others allow. */
    static Schedule windows(Schedule given) {
        Schedule tight = given.tightened();
        Window flight = closed(tight.flightTime(), LONGEST_FLIGHT);
        tight = new Schedule(tight.depart(), tight.arrive(), flight).tightened();
        return new Schedule(closed(tight.depart(), MONTH), tight.arrive(), flight).tightened();
    }

    private static Window closed(Window window, double width) {
        return Double.isFinite(window.high()) ? window : new Window(window.low(), window.low() + width);
    }

    /** Returns the state at the burn, given the Moon's at the other end of the flight. */
    State at(State moon, double flightTime) {
        double angle = transferAngle(moon.position().getNorm(), flightTime);
        Vector3D normal = moon.momentum().normalize();
        Vector3D radial = new Rotation(normal, isStart ? -angle : angle, RotationConvention.VECTOR_OPERATOR)
                .applyTo(moon.position().normalize());
        return new State(
                radial.scalarMultiply(periapsis),
                normal.crossProduct(radial).scalarMultiply(Math.sqrt(MU * (1 + eccentricity) / periapsis)));
    }

    /** Returns the mission with the one orbit that suits a departure and a flight time in place of the free one. */
    public ImpulsiveMission fixed(
            ImpulsiveMission mission, double departure, double flightTime, SpaceEnvironment environment) {
        AbsoluteDate leaving = mission.date(departure);
        AbsoluteDate arriving = mission.date(departure + flightTime);
        State moon = State.of(environment.coordinates(Body.MOON, isStart ? arriving : leaving, mission.frame()));
        Orbit.Coasting orbit = new Orbit.Coasting(isStart ? leaving : arriving, at(moon, flightTime));
        return isStart
                ? mission.between(orbit, Departure.PLAIN, mission.goal())
                : mission.between(
                        mission.from(), mission.departure(), new Goal.Rendezvous(orbit, Arrival.MATCH, Vector3D.ZERO));
    }

    /** Returns the period of the orbit. */
    public double period() {
        return new Elements(periapsis, eccentricity, 0, 0, 0, 0).period(MU);
    }

    /** Of the conics with this periapsis, those that reach a distance later do so at a greater true anomaly. */
    private double transferAngle(double distance, double flightTime) {
        // The limits are a straight line outwards, and a parabola on its way back.
        double low = Math.acos(periapsis / distance);
        double high = MathUtils.TWO_PI - Math.acos(2 * periapsis / distance - 1);
        for (int i = 0; i < BISECTIONS; i++) {
            double angle = (low + high) / 2;
            Elements conic = new Elements(
                    periapsis,
                    (distance - periapsis) / (periapsis - distance * Math.cos(angle)),
                    0,
                    0,
                    0,
                    MathUtils.normalizeAngle(angle, 0));
            double time = conic.timeSincePeriapsis(MU);
            if ((time < 0 ? time + conic.period(MU) : time) < flightTime) {
                low = angle;
            } else {
                high = angle;
            }
        }
        return (low + high) / 2;
    }
}
