package dev.burnplan.planner;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.State;
import dev.burnplan.design.Design;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.util.MathUtils;
import org.orekit.utils.Constants;

/** Says where a plan rests on a default, or on a model that is far from the truth. */
final class Cautions {

    /** A burn over this share of a revolution loses about half a percent, more than a plan is usually padded by. */
    private static final double LONG_BURN = 0.05;

    /** The neglected flattening of the Earth is mentioned once it would move the spacecraft this far, in metres. */
    private static final double NOTABLE_DRIFT = 100e3;

    /** A flyby is no instant if the orbit turns by more than this angle meanwhile: at the Earth, under 1 km/s. */
    private static final double SLOW_FLYBY = 0.4;

    /** Station keeping costs about 50 m/s a year, so a week of it is worth a metre a second. */
    private static final double LONG_HOLD = 7 * Constants.JULIAN_DAY;

    /** A burn below this share of the total only marks a time that a window asks for. */
    private static final double TOKEN_SHARE = 1e-4;

    private Cautions() {}

    static List<String> about(OrbitalMission mission, Design design, boolean cutShort) {
        List<String> cautions = new ArrayList<>();
        if (cutShort) {
            cautions.add("the search was cut short, so a better plan may exist, and another run may differ");
        }
        for (Margin margin : design.evidence().limits()) {
            if (margin.limit().isDefault() && margin.binds()) {
                cautions.add(bindingDefault(margin));
            }
        }
        if (hasMoon(mission)) {
            cautions.add(
                    "patched conics are rough at the Moon, whose pull matters over a sixth of the way: expect errors"
                            + " of tens of m/s and of hours");
        }
        if (mission.center() == Body.SUN && hasMoon(mission)) {
            cautions.add(
                    "the Earth's pull is left out, though the Moon lies within it: the true cost of that end differs by hundreds of m/s");
        }
        if (design.trajectory() != null) {
            aboutHold(mission, design.trajectory()).ifPresent(cautions::add);
        }
        if (mission instanceof ImpulsiveMission impulsive && design.trajectory() != null) {
            cautions.addAll(aboutBurnTimes(impulsive, design.trajectory()));
            cautions.addAll(aboutSlowEnds(impulsive, design.trajectory()));
            cautions.addAll(aboutFlybys(design.trajectory()));
            aboutUnusedEntries(impulsive, design.trajectory()).ifPresent(cautions::add);
            if (design.evidence().limits().stream().noneMatch(Cautions::grazes)
                    && !(mission.goal() instanceof Goal.Entry)) {
                aboutAtmosphere(impulsive, design.trajectory()).ifPresent(cautions::add);
            }
        }
        if (mission.center() == Body.EARTH && mission.dynamics().degree() == 0 && design.trajectory() != null) {
            double drift = flatteningDrift(mission, design.trajectory());
            if (drift > NOTABLE_DRIFT) {
                cautions.add(String.format(
                        Locale.ROOT,
                        "the Earth's flattening is left out, and would move the spacecraft by roughly %.0f km; use"
                                + " \"dynamics\": \"j2\"" + (mission instanceof ImpulsiveMission ? " or \"full\"" : ""),
                        Double.parseDouble(String.format(Locale.ROOT, "%.0e", drift / 1000))));
            }
        }
        return cautions;
    }

    /** A slot stays where it is at no cost, and so does whatever flies beside it on a conic. */
    private static Optional<String> aboutHold(OrbitalMission mission, Trajectory path) {
        boolean leaves = mission.from() instanceof Orbit.Slot;
        boolean arrives = mission.goal() instanceof Goal.Rendezvous goal && goal.target() instanceof Orbit.Slot;
        double end = path.end().time();
        List<Maneuver> burns = path.maneuvers().stream()
                .filter(burn -> burn.cost() > TOKEN_SHARE * path.totalDv())
                .toList();
        double held;
        if (burns.isEmpty() || (leaves && arrives && mission.dynamics().isKepler())) {
            held = leaves || arrives ? end : 0;
        } else {
            Maneuver last = burns.get(burns.size() - 1);
            held = (leaves ? Math.max(0, burns.get(0).time()) : 0)
                    + (arrives ? end - last.time() - last.duration() : 0);
        }
        return held > LONG_HOLD
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "holding the slot is not paid for: the plan stays on the ring for %.0f d with no station keeping, which costs about 50 m/s a year",
                        held / Constants.JULIAN_DAY))
                : Optional.empty();
    }

    /** A deep-space burn lets the optimizer make a launch or an arrival as slow as it likes. */
    private static List<String> aboutSlowEnds(ImpulsiveMission mission, Trajectory path) {
        boolean burnsInDeepSpace = mission.center() == Body.SUN
                && path.maneuvers().stream()
                        .anyMatch(burn -> path.start().time() < burn.time()
                                && burn.time() < path.end().time());
        List<String> cautions = new ArrayList<>();
        if ((burnsInDeepSpace || mission.via() != null) && mission.from() instanceof Orbit.Planet planet) {
            double speed = path.maneuvers().get(0).deltaV().getNorm();
            if (isSlow(planet.body(), speed, path.start().state())) {
                cautions.add(tooSlow("the launch", speed)
                        + "; departure.parking_altitude or departure.free_c3 prices a launch as it is flown");
            }
        }
        if (burnsInDeepSpace
                && mission.goal() instanceof Goal.Rendezvous goal
                && goal.target() instanceof Orbit.Planet planet
                && isSlow(planet.body(), path.arrivalSpeed(), path.end().state())) {
            cautions.add(tooSlow("the arrival", path.arrivalSpeed())
                    + "; a capture burn at periapsis may cost less than slowing down in deep space");
        }
        return cautions;
    }

    private static String tooSlow(String event, double excessSpeed) {
        return event + " is too slow for patched conics: at " + Dimension.SPEED.show(excessSpeed)
                + " the spacecraft lingers in the planet's sphere of influence";
    }

    private static Optional<String> aboutUnusedEntries(ImpulsiveMission mission, Trajectory path) {
        int listed = mission.burns().entries().size();
        int flown = path.maneuvers().size();
        return listed > flown
                ? Optional.of("burns lists " + listed + " entries and the plan needs " + flown
                        + ": entries apply to the plan's burns in order, so those from burns[" + flown
                        + "] on go unused")
                : Optional.empty();
    }

    /** With no limits.min_altitude, only the surface keeps a coast up. */
    private static Optional<String> aboutAtmosphere(ImpulsiveMission mission, Trajectory path) {
        Body center = mission.center();
        List<Maneuver> burns = path.maneuvers();
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < burns.size(); k++) {
            boolean last = k == burns.size() - 1;
            State end = last ? path.end().state() : burns.get(k + 1).before();
            double duration = (last ? path.end().time() : burns.get(k + 1).time())
                    - burns.get(k).end();
            lowest = Math.min(lowest, leastRadius(burns.get(k).after(), end, duration, center.mu()) - center.radius());
        }
        return mission.limits().minAltitude() == 0 && entryAltitude(center) > 0 && lowest < entryAltitude(center)
                ? Optional.of("a coast passes through the atmosphere, down to an altitude of "
                        + Dimension.LENGTH.show(100 * Math.rint(lowest / 100))
                        + "; set limits.min_altitude to keep it higher")
                : Optional.empty();
    }

    /** Returns the least radius of a coast, on the conic that osculates at its start. */
    private static double leastRadius(State start, State end, double duration, double mu) {
        Elements orbit = Elements.of(start, mu);
        double since = orbit.timeSincePeriapsis(mu);
        double untilPeriapsis = since < 0 ? -since : orbit.period(mu) - since;
        return untilPeriapsis < duration
                ? orbit.periapsis()
                : Math.min(start.position().getNorm(), end.position().getNorm());
    }

    /** Returns a round altitude of the entry interface, in metres; zero for a body with no atmosphere to speak of. */
    private static double entryAltitude(Body body) {
        return switch (body) {
            case EARTH, MARS -> 125e3;
            case VENUS -> 200e3;
            case JUPITER -> 450e3;
            case SATURN, URANUS, NEPTUNE -> 1000e3;
            case SUN, MERCURY, MOON, PLUTO, SSB -> 0;
        };
    }

    private static List<String> aboutFlybys(Trajectory path) {
        List<String> cautions = new ArrayList<>();
        for (int k = 0; k < path.flybys().size(); k++) {
            Flyby flyby = path.flybys().get(k);
            String name = "flyby " + (k + 1) + ", of " + flyby.body().key() + ",";
            double sphere = flyby.body().sphereOfInfluence();

            if (isSlow(flyby.body(), flyby.excessSpeed(), flyby.before())) {
                cautions.add(name + " is too slow for patched conics: at " + Dimension.SPEED.show(flyby.excessSpeed())
                        + " the planet's pull is no instant turn; try the tour without it");
            } else if (flyby.periapsis() > sphere / 2) {
                cautions.add(name + " passes too far out to help; try the tour without it");
            }
        }
        return cautions;
    }

    private static boolean isSlow(Body body, double excessSpeed, State at) {
        double inside = 2 * body.sphereOfInfluence() / excessSpeed;
        return inside * at.velocity().getNorm() / at.position().getNorm() > SLOW_FLYBY;
    }

    private static List<String> aboutBurnTimes(ImpulsiveMission mission, Trajectory path) {
        List<Maneuver> burns = path.maneuvers();
        if (mission.burnModel() == BurnModel.FINITE) {
            return path.burns().isEmpty()
                    ? List.of()
                    : List.of("a burn at a planet stays an impulse: patched conics have no orbit there to fly it on");
        }
        List<String> cautions = new ArrayList<>();
        for (int k = 0; k < burns.size(); k++) {
            Maneuver burn = burns.get(k);
            double duration = mission.burnTime(path.spentBefore(k), burn.cost());
            double revolutions = duration * angularRate(mission.burnCost(k, burns.size()), burn) / MathUtils.TWO_PI;
            if (revolutions > LONG_BURN) {
                cautions.add(String.format(
                        Locale.ROOT,
                        "burn %d would take %s, over which the orbit turns %.0f deg, so an impulse is a poor model; %s",
                        k + 1,
                        Dimension.DURATION.show(Math.rint(duration)),
                        360 * revolutions,
                        mission.burnCost(k, burns.size()) instanceof BurnCost.Hyperbola || mission.via() != null
                                ? "allow for gravity losses"
                                : "use \"burn_model\": \"finite\""));
            }
        }
        return cautions;
    }

    /** An escape or a capture is burned at the periapsis of its hyperbola. */
    private static double angularRate(BurnCost burnCost, Maneuver burn) {
        return burnCost instanceof BurnCost.Hyperbola hyperbola
                ? hyperbola.periapsisSpeed(burn.deltaV().getNorm()) / hyperbola.periapsis()
                : Math.max(
                                burn.before().momentum().getNorm(),
                                burn.after().momentum().getNorm())
                        / burn.before().position().getNormSq();
    }

    private static String bindingDefault(Margin margin) {
        String key = margin.limit().key();
        if (grazes(margin)) {
            return "the path grazes the surface; set " + key + " to keep it higher";
        }
        if (key.equals("to.entry.altitude")) {
            return "an earlier pass skims the altitude of the entry, and drag would end the flight there; ask for a"
                    + " shallower angle, or give more thrust";
        }
        if (key.equals("sphere_of_influence")) {
            return "a burn is held just outside a planet's sphere of influence, where patched conics are rough";
        }
        return "the mission leaves " + key + " open, and the plan is held by its default, "
                + margin.limit().dimension().show(margin.limit().bound())
                + (margin.limit().meaning() == Limit.Meaning.DATE ? " from the epoch" : "")
                + "; set " + key + " to choose";
    }

    private static boolean grazes(Margin margin) {
        return margin.binds()
                && margin.limit().meaning() == Limit.Meaning.ALTITUDE
                && margin.limit().bound() == 0;
    }

    private static boolean hasMoon(OrbitalMission mission) {
        return isMoon(mission.from()) || (mission.goal() instanceof Goal.Rendezvous goal && isMoon(goal.target()));
    }

    private static boolean isMoon(Orbit orbit) {
        return orbit instanceof Orbit.Planet planet && planet.body() == Body.MOON;
    }

    /** Sums over the coasts the secular turning, 3/2 J2 (R/p)^2 n (Vallado 2013, eq. 9-41), times the orbit's size. */
    private static double flatteningDrift(OrbitalMission mission, Trajectory path) {
        double mu = Body.EARTH.mu();
        double drift = 0;
        if (mission.from() instanceof Orbit.Coasting from) {
            double wait = Math.abs(mission.date(path.start().time()).durationFrom(from.epoch()));
            drift = driftRate(Elements.of(from.state(), mu)) * wait;
        }
        if (mission instanceof LowThrustMission) {
            // The rate on a spiral lies between those at its ends.
            return drift
                    + path.flightTime()
                            * Math.sqrt(driftRate(Elements.of(path.start().state(), mu))
                                    * driftRate(Elements.of(path.end().state(), mu)));
        }
        List<Maneuver> burns = path.maneuvers();
        for (int k = 0; k < burns.size(); k++) {
            double until =
                    k + 1 < burns.size() ? burns.get(k + 1).time() : path.end().time();
            drift += driftRate(Elements.of(burns.get(k).after(), mu))
                    * (until - burns.get(k).time());
        }
        return drift;
    }

    private static double driftRate(Elements orbit) {
        double ratio = Body.EARTH.radius() / orbit.semiLatusRectum();
        return orbit.isClosed()
                ? 1.5 * Forces.J2 * ratio * ratio * Math.sqrt(Body.EARTH.mu() / orbit.semiMajorAxis())
                : 0;
    }
}
