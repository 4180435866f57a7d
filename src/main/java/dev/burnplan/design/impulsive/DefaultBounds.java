package dev.burnplan.design.impulsive;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.boundary.Boundaries;
import dev.burnplan.design.boundary.OrbitalLimits;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.NearestOrbit;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Limit;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.util.MathUtils;
import org.orekit.utils.Constants;

/**
 * How far in time and in space a plan may reach. Many missions grow ever cheaper with either, so defaults close what
 * the mission leaves open; {@code docs/missions.md} states them.
 *
 * @param defaults the windows that burnplan adds to the mission's own
 * @param schedule both together, tightened
 * @param ceiling the limit on the radius: the mission's, or the default
 * @param gap the least time between two burns: the mission's, or the default
 * @param pace the shorter period of the two ends, on which the cost varies with the dates
 */
public record DefaultBounds(Schedule defaults, Schedule schedule, Limit ceiling, Limit gap, double pace) {

    /** The most revolutions of the quicker end that are searched. */
    public static final int MAX_REVOLUTIONS = 1000;

    /** The same where every trial flight must be integrated. */
    public static final int MAX_PERTURBED_REVOLUTIONS = 100;

    /** A window that is left open closes after this many revolutions. */
    public static final int DEFAULT_PERIODS = 10;

    private static final int DEFAULT_REACH = 10;

    /** An orbit about the Sun that goes further than this takes a thousand years. */
    private static final double FARTHEST = 200 * Body.AU;

    /**
     * One end's orbit at the start of the windows.
     *
     * @param size the semi-major axis, or on an open or very long orbit a bound by the present distance
     */
    private record End(double size, double reach, double period) {

        static End of(State state, Body center) {
            double mu = center.mu();
            Elements orbit = Elements.of(state, mu);
            double far = DEFAULT_REACH * state.position().getNorm();
            double size = orbit.isClosed() && orbit.semiMajorAxis() < far
                    ? orbit.semiMajorAxis()
                    : state.position().getNorm();
            return new End(size, returns(orbit.apoapsis(), center) ? orbit.apoapsis() : far, periodOf(size, mu));
        }
    }

    /** Tells whether an orbit comes back from an apoapsis. One that leaves its planet counts as open, like a parabola. */
    private static boolean returns(double apoapsis, Body center) {
        return apoapsis < Math.min(FARTHEST, 2 * center.sphereOfInfluence());
    }

    static DefaultBounds of(ImpulsiveMission mission, SpaceEnvironment environment) {
        // Between a satellite and the Moon, the revolutions are those of a wait, which is integrated only once.
        boolean isQuick =
                mission.dynamics().isKepler() || (mission.center() != Body.SUN && Boundaries.meetsPlanet(mission));
        return of(mission, isQuick ? MAX_REVOLUTIONS : MAX_PERTURBED_REVOLUTIONS, environment);
    }

    /** Returns the bounds of a search that follows a target for so many revolutions of the quicker end. */
    public static DefaultBounds of(ImpulsiveMission mission, int revolutions, SpaceEnvironment environment) {
        Schedule known = Boundaries.known(mission, environment);
        // Where the data end is added last: it must not pass for a date that the mission names.
        Schedule defaults =
                known.opening().intersect(new Schedule(aboveGround(mission, environment), Window.OPEN, Window.OPEN));
        Schedule given = mission.schedule().intersect(defaults).tightened();
        End from = end(mission.from(), given.depart().low(), mission, environment);
        End to = mission.goal() instanceof Goal.Rendezvous goal
                ? end(goal.target(), given.arrive().low(), mission, environment)
                : from;
        double pace = Math.min(from.period(), to.period());
        Limit gap = gap(mission, Math.min(pace, given.flightTime().high()));
        double reach = to.reach();
        if (mission.goal() instanceof Goal.Rendezvous goal) {
            double gaps = (Objects.requireNonNullElse(mission.burns().most(), Burns.USUAL) - 1) * gap.bound();
            boolean bodies = mission.center() == Body.SUN
                    || mission.from() instanceof Orbit.Planet
                    || goal.target() instanceof Orbit.Planet;
            Window searched = Window.before(given.arrive().low() + revolutions * pace);
            defaults = defaults.intersect(new Schedule(Window.OPEN, searched, Window.OPEN))
                    .intersect(
                            bodies
                                    ? betweenBodies(mission, given, from, to, gaps)
                                    : betweenSatellites(mission, given, from, to, gaps));
        } else if (mission.goal() instanceof Goal.Entry entry) {
            defaults = defaults.intersect(beforeEntry(mission, entry, given, from, gap.bound()));
        } else {
            Goal.Transfer goal = (Goal.Transfer) mission.goal();
            Map<Element, Double> nearest = NearestOrbit.to(
                            new Elements(from.size(), 0, 1, 0, 0, 0),
                            goal,
                            goal.drift().under(mission.dynamics(), environment))
                    .orElse(goal.elements());
            reach = reach(nearest, from.reach(), mission.center());
            defaults =
                    defaults.intersect(new Schedule(transferDeparture(mission, given, from), Window.OPEN, Window.OPEN));
        }
        defaults = defaults.intersect(known);
        return new DefaultBounds(
                defaults,
                given.intersect(defaults).tightened(),
                ceiling(mission, Math.max(from.reach(), reach)),
                gap,
                pace);
    }

    /** Returns these bounds with further default windows. */
    public DefaultBounds within(Schedule windows) {
        return new DefaultBounds(
                defaults.intersect(windows), schedule.intersect(windows).tightened(), ceiling, gap, pace);
    }

    /** Between bodies: one synodic period to leave in, and twice the time of a Hohmann transfer to get there. */
    private static Schedule betweenBodies(ImpulsiveMission mission, Schedule given, End from, End to, double gaps) {
        double mu = mission.center().mu();
        double synodic = 1 / Math.abs(1 / from.period() - 1 / to.period());
        double wait = Math.min(synodic, DEFAULT_PERIODS * Math.min(from.period(), to.period()));
        double opens =
                Math.max(given.depart().low(), mission.burns().entry(0).time().low());
        double shortest = Math.max(
                given.flightTime().low(),
                lastOpening(mission, given) - given.depart().low());
        return new Schedule(
                closing(given.depart(), opens + wait),
                Window.OPEN,
                closing(given.flightTime(), shortest + gaps + periodOf((from.size() + to.size()) / 2, mu)));
    }

    /** Between satellites: ten periods of the slower one, after the last date that the mission names. */
    private static Schedule betweenSatellites(ImpulsiveMission mission, Schedule given, End from, End to, double gaps) {
        double lastNamed = Double.isFinite(given.depart().high())
                ? given.depart().high() + given.flightTime().low()
                : given.arrive().low();
        double lastListed = mission.burns().entries().stream()
                .mapToDouble(entry -> entry.time().high())
                .filter(Double::isFinite)
                .reduce(lastOpening(mission, given), Math::max);
        double latest = Math.max(lastNamed, lastListed) + gaps + DEFAULT_PERIODS * Math.max(from.period(), to.period());
        return new Schedule(Window.OPEN, closing(given.arrive(), latest), Window.OPEN);
    }

    /**
     * A de-orbit needs a revolution to reach its burn and one to descend, or more where the burns must keep apart. It
     * takes the Earth a day to bring any longitude under the orbit.
     */
    private static Schedule beforeEntry(
            ImpulsiveMission mission, Goal.Entry entry, Schedule given, End from, double gap) {
        boolean waits = !entry.longitude().equals(Window.OPEN);
        double lastNamed = mission.burns().entries().stream()
                .mapToDouble(burn -> burn.time().high())
                .filter(Double::isFinite)
                .reduce(lastOpening(mission, given), Math::max);
        double latest = Math.max(
                        lastNamed,
                        Double.isFinite(given.depart().high()) ? given.depart().high() : lastNamed)
                + (waits ? Constants.JULIAN_DAY : 0)
                + (gap > 0 ? DEFAULT_PERIODS * Math.max(gap, from.period()) : 2 * from.period());
        return new Schedule(
                waits ? Window.OPEN : transferDeparture(mission, given, from),
                closing(given.arrive(), latest),
                Window.OPEN);
    }

    /** Returns the last time at which the window of the arrival or of a burn opens. */
    private static double lastOpening(ImpulsiveMission mission, Schedule given) {
        return mission.burns().entries().stream()
                .mapToDouble(entry -> entry.time().low())
                .reduce(given.arrive().low(), Math::max);
    }

    private static Limit gap(ImpulsiveMission mission, double period) {
        Departure departure = mission.departure();
        boolean capped = Double.isFinite(mission.limits().burn())
                || mission.burns().entries().stream().anyMatch(entry -> Double.isFinite(entry.max()))
                || (!(mission.from() instanceof Orbit.Planet)
                        && Double.isFinite(Math.min(departure.maxC3(), departure.maxDeclination())))
                || limitsApproach(mission);
        return new OrbitalLimits(mission).gap(capped, period);
    }

    /** Tells whether a burn at the very encounter could meet the limit on its speed. At a planet none is allowed. */
    static boolean limitsApproach(ImpulsiveMission mission) {
        return mission.goal() instanceof Goal.Rendezvous goal
                && goal.arrival() instanceof Arrival.Flyby flyby
                && Double.isFinite(flyby.maxSpeed())
                && !(goal.target() instanceof Orbit.Planet);
    }

    private static Window closing(Window given, double latest) {
        return Double.isFinite(given.high()) ? Window.OPEN : Window.before(latest);
    }

    /**
     * A conic looks the same on every revolution, so a transfer needs no long wait, and from a free point none at all,
     * unless a later window asks for one.
     */
    private static Window transferDeparture(ImpulsiveMission mission, Schedule given, End from) {
        double low = given.depart().low();
        double lastNamed = mission.burns().entries().stream()
                .mapToDouble(entry -> entry.time().low())
                .reduce(Math.max(low, mission.schedule().arrive().low()), Math::max);
        if (mission.from() instanceof Orbit.Anywhere) {
            return lastNamed > low ? Window.OPEN : new Window(low, low);
        }
        if (mission.from() instanceof Orbit.Coasting coasting) {
            Elements orbit = Elements.of(coasting.state(), mission.center().mu());
            return orbit.isClosed() && !returns(orbit.apoapsis(), mission.center())
                    ? Window.before(lastNamed + DEFAULT_PERIODS * from.period())
                    : Window.OPEN;
        }
        return Window.before(lastNamed + 2 * from.period());
    }

    /** On an orbit that dips below the surface, the spacecraft cannot wait through a periapsis. */
    private static Window aboveGround(ImpulsiveMission mission, SpaceEnvironment environment) {
        Window depart = mission.schedule().tightened().depart();
        Body center = mission.center();
        if (!(mission.from() instanceof Orbit.Coasting from)) {
            return Window.OPEN;
        }
        Elements orbit = Elements.of(from.state(), center.mu());
        if (orbit.periapsis() >= center.radius() || orbit.apoapsis() <= center.radius()) {
            return Window.OPEN;
        }
        double underground = orbit.at(orbit.anomalyAtRadius(center.radius())).timeSincePeriapsis(center.mu());
        double since = orbit.timeSincePeriapsis(center.mu());
        double periapsis = from.epoch().durationFrom(mission.epoch()) - since;
        double period = orbit.period(center.mu());
        Window aloft = since < -underground
                ? new Window(periapsis - period + underground, periapsis - underground)
                : new Window(periapsis + underground, periapsis + period - underground);
        if (aloft.intersect(depart).isEmpty()) {
            boolean tooLate = aloft.high() < depart.low();
            throw new InputException("from: the orbit " + (tooLate ? "hits" : "is under") + " the surface of "
                    + center.key() + (tooLate ? " at " : " until ")
                    + environment.utc(mission.date(tooLate ? aloft.high() : aloft.low()))
                    + ", so no time in the window of depart is possible; move the window or raise the orbit");
        }
        return aloft;
    }

    private static Limit ceiling(ImpulsiveMission mission, double reach) {

        double sphere = mission.center().sphereOfInfluence();
        // An end that already lies beyond the sphere of influence must still be reached.
        double closed = Math.min(DEFAULT_REACH * reach, reach < sphere ? sphere : 2 * reach);
        return new OrbitalLimits(mission).ceiling(closed);
    }

    /** Returns the apoapsis of a transfer's goal, as far as its given elements tell. */
    private static double reach(Map<Element, Double> held, double fromReach, Body center) {
        double eccentricity = held.getOrDefault(Element.ECCENTRICITY, 0.0);
        double periapsis = held.getOrDefault(Element.PERIAPSIS, held.containsKey(Element.ECCENTRICITY) ? fromReach : 0);
        double apoapsis = periapsis * (1 + eccentricity) / (1 - eccentricity);
        return Math.max(
                eccentricity < 1 && returns(apoapsis, center) ? apoapsis : DEFAULT_REACH * periapsis,
                Math.max(
                        held.getOrDefault(Element.APOAPSIS, 0.0), 2 * held.getOrDefault(Element.SEMI_MAJOR_AXIS, 0.0)));
    }

    private static End end(Orbit orbit, double time, ImpulsiveMission mission, SpaceEnvironment environment) {
        double mu = mission.center().mu();
        if (orbit instanceof Orbit.Slot) {
            return new End(GeostationaryRing.RADIUS, GeostationaryRing.RADIUS, periodOf(GeostationaryRing.RADIUS, mu));
        }
        if (orbit instanceof Orbit.Anywhere anywhere) {
            Elements elements = anywhere.elements();
            return End.of(
                    elements.at(returns(elements.apoapsis(), mission.center()) ? Math.PI : 0)
                            .toState(mu),
                    mission.center());
        }
        if (orbit instanceof Orbit.Coasting coasting) {
            return End.of(
                    Kepler.propagate(mu, coasting.state(), mission.date(time).durationFrom(coasting.epoch())),
                    mission.center());
        }
        return End.of(
                Track.of((Orbit.Moving) orbit, mission, new Window(time, time), environment)
                        .state(time),
                mission.center());
    }

    private static double periodOf(double semiMajorAxis, double mu) {
        return MathUtils.TWO_PI * semiMajorAxis * Math.sqrt(semiMajorAxis / mu);
    }
}
