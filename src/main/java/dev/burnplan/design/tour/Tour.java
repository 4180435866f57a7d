package dev.burnplan.design.tour;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.boundary.Boundaries;
import dev.burnplan.design.boundary.Sphere;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.motion.JetState;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Via;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/**
 * A mission with one sequence of its assists.
 *
 * @param sequence on the true tracks, with defaults where the mission leaves a window open
 * @param pole of the departure planet
 * @param spheres of the stops that are planets, by their index
 */
public record Tour(
        ImpulsiveMission mission,
        Via via,
        List<Via.Assist> assists,
        BodySequence sequence,
        Vector3D pole,
        SortedMap<Integer, Sphere> spheres) {

    /** How long an open {@code depart} lasts: the Earth, Venus and Mars each line up at least once in that time. */
    private static final double USUAL_WAIT = 4 * Constants.JULIAN_YEAR;

    /** A burn keeps this share of its leg away from either planet, whose pull the model leaves out. */
    private static final Window BURN_SHARE = new Window(0.01, 0.99);

    /** A launch has a direction only if it has a speed. In m/s. */
    private static final double LEAST_LAUNCH = 0.01;

    /** Returns the tour of each sequence that fits the mission's windows, and refuses a mission that has none. */
    public static List<Tour> all(ImpulsiveMission mission, Via via, SpaceEnvironment environment) {
        Map<Orbit.Moving, Track> tracks = new HashMap<>();
        List<Tour> tours = new ArrayList<>();
        List<String> obstacles = new ArrayList<>();
        for (List<Via.Assist> sequence : via.sequences()) {
            Tour tour = of(mission, via, sequence, tracks, environment);
            String obstacle = tour.obstacle(environment);
            if (obstacle.isEmpty()) {
                tours.add(tour);
            } else {
                obstacles.add(obstacle);
            }
        }
        if (tours.isEmpty()) {
            throw new InputException("via: " + obstacles.get(0));
        }
        return tours;
    }

    private static Tour of(
            ImpulsiveMission mission,
            Via via,
            List<Via.Assist> assists,
            Map<Orbit.Moving, Track> known,
            SpaceEnvironment environment) {
        Goal.Rendezvous goal = (Goal.Rendezvous) mission.goal();
        List<Orbit.Moving> stops = new ArrayList<>(List.of((Orbit.Moving) mission.from()));
        assists.forEach(assist -> stops.add(new Orbit.Planet(assist.body())));
        stops.add(goal.target());
        Schedule schedule = closed(mission, goal, environment);
        List<Track> tracks = new ArrayList<>();
        stops.forEach(stop ->
                tracks.add(known.computeIfAbsent(stop, orbit -> Track.of(orbit, mission, Window.OPEN, environment))));
        SortedMap<Integer, Sphere> spheres = new TreeMap<>();
        for (int k = 0; k < stops.size(); k++) {
            if (stops.get(k) instanceof Orbit.Planet planet) {
                spheres.put(k, new Sphere(tracks.get(k), planet.body().sphereOfInfluence()));
            }
        }
        tracks.add(tracks.remove(tracks.size() - 1).holdPoint(goal.offset()));

        double mu = mission.center().mu();
        double start = schedule.tightened().depart().low();
        List<Window> usual = IntStream.rangeClosed(0, assists.size())
                .mapToObj(k -> LegWindows.usual(
                        tracks.get(k).state(start),
                        tracks.get(k + 1).state(start),
                        stops.get(k).equals(stops.get(k + 1)),
                        mu))
                .toList();
        BodySequence sequence = new BodySequence(
                mu,
                tracks,
                schedule,
                LegWindows.closed(
                                givenLegs(via, assists),
                                usual,
                                schedule.tightened().flightTime())
                        .stream()
                        .map(window -> new BodySequence.Leg(window, BURN_SHARE))
                        .toList(),
                assists.stream().map(Tour::pass).toList(),
                new Window(
                        LEAST_LAUNCH,
                        Math.max(LEAST_LAUNCH, Math.sqrt(mission.departure().maxC3()))),
                mission.departure().burnCost(),
                goal.arrival() instanceof Arrival.Flyby ? BodySequence.FREE : mission.burnCost(1, 2),
                BodySequence.Arcs.ANY);
        return new Tour(
                mission,
                via,
                assists,
                sequence,
                Boundaries.of(mission, schedule, environment).pole(),
                Collections.unmodifiableSortedMap(spheres));
    }

    /** Returns the mission's windows, with a last departure, and with no date for which an end has no data. */
    private static Schedule closed(ImpulsiveMission mission, Goal.Rendezvous goal, SpaceEnvironment environment) {
        Schedule known = Boundaries.known(mission, environment);
        Schedule given = mission.schedule().intersect(known.opening());
        Window depart = given.tightened().depart();
        Window covered = Window.before(
                environment.date(environment.ephemeris().end()).durationFrom(mission.epoch()) - Via.SHORTEST_LEG);
        return given.intersect(new Schedule(
                        Double.isFinite(depart.high()) ? Window.OPEN : Window.before(depart.low() + USUAL_WAIT),
                        goal.target() instanceof Orbit.Planet ? covered : Window.OPEN,
                        Window.OPEN))
                .intersect(known);
    }

    private static List<Window> givenLegs(Via via, List<Via.Assist> assists) {
        List<Window> windows =
                new ArrayList<>(assists.stream().map(Via.Assist::flightTime).toList());
        windows.add(via.lastLeg());
        return windows;
    }

    private static BodySequence.Pass pass(Via.Assist assist) {
        Body body = assist.body();
        return new BodySequence.Pass(body.mu(), new Window(body.radius() + assist.floor(), body.sphereOfInfluence()));
    }

    /** Returns the window of each leg as the mission gives it. */
    List<Window> givenLegs() {
        return givenLegs(via, assists);
    }

    /** Returns how many legs may have a burn. */
    public int deepSpaceBurns() {
        Integer most = mission.burns().most();
        return most == null ? sequence.legs().size() : Math.min(sequence.legs().size(), most - (burnsAtEnd() ? 2 : 1));
    }

    boolean burnsAtEnd() {
        return !(mission.arrival() instanceof Arrival.Flyby);
    }

    /** Returns a flight as a plan has it, with the burns of only some legs. */
    public Trajectory trajectory(TourFlight flight, List<Boolean> burning) {
        TourFlight.Leg last = flight.last();
        JetState start = flight.first().from();
        List<Burn> burns = new ArrayList<>(List.of(burn(start, flight.first().leaving(), sequence.launch())));
        List<Flyby> flybys = new ArrayList<>();
        for (int k = 0; k < burning.size(); k++) {
            TourFlight.Leg leg = flight.legs().get(k);
            if (burning.get(k)) {
                burns.add(burn(leg.coast().end(), leg.burn(), BurnCost.WHOLE));
            }
            if (k < assists.size()) {
                flybys.add(new Flyby(
                        leg.to().time().value(),
                        assists.get(k).body(),
                        leg.arc().end().value(),
                        flight.legs().get(k + 1).leaving().minus(leg.arriving()).value(),
                        leg.arriving().value()));
            }
        }
        if (burnsAtEnd()) {
            burns.add(burn(last.arc().end(), last.arriving().times(-1), sequence.arrival()));
        }
        JetState end = burnsAtEnd() ? last.to() : last.arc().end();
        return Trajectory.of(
                        waypoint(start),
                        burns,
                        waypoint(end),
                        last.arriving().value().getNorm())
                .with(flybys);
    }

    private static Burn burn(JetState before, JetVector jump, BurnCost burnCost) {
        return new Burn(
                before.time().value(),
                before.value(),
                jump.value(),
                burnCost.cost(jump.value().getNorm()));
    }

    private static Trajectory.Waypoint waypoint(JetState state) {
        return new Trajectory.Waypoint(state.time().value(), state.value());
    }

    /** Says why no flight fits the windows; empty if some may. */
    private String obstacle(SpaceEnvironment environment) {
        Window legs = sequence.span(0, sequence.legs().size());
        Window given = mission.schedule().tightened().flightTime();
        if (legs.intersect(given).isEmpty()) {
            boolean tooLong = legs.low() > given.high();
            return "the legs take " + (tooLong ? "at least " : "at most ")
                    + Dimension.DURATION.show(tooLong ? legs.low() : legs.high())
                    + ", but depart, arrive and flight_time " + (tooLong ? "leave only " : "ask for ")
                    + Dimension.DURATION.show(tooLong ? given.high() : given.low()) + "; change one of them";
        }
        Schedule fitted = sequence.schedule().intersect(new Schedule(Window.OPEN, Window.OPEN, legs));
        boolean covered = !fitted.isEmpty()
                && IntStream.rangeClosed(0, sequence.legs().size())
                        .noneMatch(k -> Double.isNaN(
                                sequence.tracks().get(k).at(sequence.reach(k).low())[0]));
        if (!covered) {
            return "even the earliest tour meets a planet outside the ephemeris "
                    + environment.ephemeris().name()
                    + ", which ends on "
                    + environment
                            .utc(environment.date(environment.ephemeris().end()))
                            .replaceFirst("T.*", "")
                    + "; depart earlier, or shorten the legs";
        }
        return deepSpaceBurns() < 0 ? "the departure and the arrival each count as a burn; allow at least 2 burns" : "";
    }
}
