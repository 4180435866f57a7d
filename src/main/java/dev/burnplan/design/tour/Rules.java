package dev.burnplan.design.tour;

import dev.burnplan.astro.Elements;
import dev.burnplan.design.LimitRows;
import dev.burnplan.design.motion.Conic;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.design.tour.Rule.Keeper;
import dev.burnplan.design.tour.Rule.Reading;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Limits;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Via;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Meaning;
import dev.burnplan.plan.Limit.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.orekit.utils.Constants;

/** Turns every limit of a mission into rules on a tour. */
public final class Rules {

    /** The share of a bound on the path, on the mass or on C3 that counts as one: about what a km/s changes. */
    private static final double SHARE = 0.2;

    /** The angle by which a km/s turns a usual launch. */
    private static final double ANGLE = 0.3;

    /** Where burns are capped and the mission gives no gap, it is this share of the shorter period of the two ends. */
    private static final double GAP_SHARE = 0.1;

    /** That default is at most this long: time enough to determine the orbit and plan the next burn. */
    private static final double LONGEST_GAP = 10 * Constants.JULIAN_DAY;

    private final Tour tour;
    private final ImpulsiveMission mission;
    private final int legs;
    private final List<Rule> rules = new ArrayList<>();

    private Rules(Tour tour) {
        this.tour = tour;
        mission = tour.mission();
        legs = tour.sequence().legs().size();
    }

    public static List<Rule> of(Tour tour) {
        Rules all = new Rules(tour);
        all.addTimes();
        all.addGaps();
        all.addSpheres();
        all.addAltitudes();
        all.addCosts();
        all.addEnds();
        all.addPath();
        return List.copyOf(all.rules);
    }

    private void addTimes() {
        Schedule given = mission.schedule();
        Schedule closed = tour.sequence().schedule();
        addWindow("depart", Meaning.DATE, given.depart(), closed.depart(), Keeper.BOUNDS, at -> time(at, 0));
        addWindow("arrive", Meaning.DATE, given.arrive(), closed.arrive(), Keeper.PENALTY, at -> time(at, legs));
        addWindow(
                "flight_time",
                Meaning.DURATION,
                given.flightTime(),
                closed.flightTime(),
                Keeper.PENALTY,
                at -> time(at, legs).minus(time(at, 0)));
        for (int k = 0; k < legs; k++) {
            int leg = k;
            addWindow(
                    k == legs - 1 ? "last_leg" : tour.via().key(tour.assists(), k) + ".flight_time",
                    Meaning.DURATION,
                    tour.givenLegs().get(k),
                    tour.sequence().legs().get(k).duration(),
                    Keeper.BOUNDS,
                    at -> time(at, leg + 1).minus(time(at, leg)));
        }
    }

    private void addGaps() {
        boolean isDefault = mission.limits().gap() == 0;
        double gap = isDefault ? defaultGap() : mission.limits().gap();
        Limit spacing = new Limit("limits.gap", Side.MIN, Dimension.DURATION, gap, isDefault);
        boolean reachesEnd = tour.burnsAtEnd() || (isDefault && Double.isFinite(greatestArrivalSpeed()));
        for (int k = 0; gap > 0 && k < (reachesEnd ? legs + 1 : legs); k++) {
            int slot = k;
            rules.add(new Rule(
                    spacing,
                    isDefault ? Keeper.DEFERRED : Keeper.PENALTY,
                    isDefault ? gap : Layout.TIME,
                    at -> gapBefore(at, slot, gap)));
        }
    }

    /** Without a gap, a second burn at once would make up what a cap withholds. */
    private double defaultGap() {
        boolean capped = DoubleStream.of(
                        mission.limits().burn(),
                        mission.departure().maxC3(),
                        mission.departure().maxDeclination(),
                        greatestArrivalSpeed())
                .anyMatch(Double::isFinite);
        return capped ? Math.min(LONGEST_GAP, GAP_SHARE * Math.min(period(0), period(legs))) : 0;
    }

    private double period(int stop) {
        BodySequence sequence = tour.sequence();
        Elements orbit = Elements.of(
                sequence.tracks().get(stop).state(sequence.reach(stop).low()), sequence.mu());
        return orbit.isClosed() ? orbit.period(sequence.mu()) : Double.POSITIVE_INFINITY;
    }

    private double greatestArrivalSpeed() {
        return mission.arrival() instanceof Arrival.Flyby flyby ? flyby.maxSpeed() : Double.POSITIVE_INFINITY;
    }

    /** The model leaves out the pull of the planets, so no burn may lie where that of a leg's own planet dominates. */
    private void addSpheres() {
        for (Sphere sphere : tour.spheres()) {
            double radius = sphere.planet().sphereOfInfluence();
            Limit outside = new Limit("sphere_of_influence", Side.MIN, Dimension.LENGTH, radius, true);
            // A return to the same planet needs only the constraint of its arrival.
            boolean leaves = sphere.stop() < legs && !tour.sequence().returns(sphere.stop());
            for (int k = Math.max(0, sphere.stop() - 1); k < sphere.stop() + (leaves ? 1 : 0); k++) {
                int leg = k;
                rules.add(new Rule(
                        outside,
                        Keeper.DEFERRED,
                        radius,
                        at -> at.burning().get(leg)
                                ? sphere.distance(
                                        at.flight().legs().get(leg).coast().end())
                                : Jet.constant(2 * radius)));
            }
        }
    }

    private static Jet time(Reading at, int stop) {
        return stop == 0
                ? at.flight().first().from().time()
                : at.flight().legs().get(stop - 1).to().time();
    }

    /** Returns the time since the burn before that of a leg, or before the arrival; with no burn, more than any gap. */
    private Jet gapBefore(Reading at, int slot, double gap) {
        if (slot < legs && !at.burning().get(slot)) {
            return Jet.constant(gap + tour.sequence().span(0, legs).high());
        }
        int earlier = at.burning().subList(0, slot).lastIndexOf(true);
        return (slot == legs ? time(at, legs) : burnTime(at, slot))
                .minus(earlier < 0 ? time(at, 0) : burnTime(at, earlier));
    }

    private static Jet burnTime(Reading at, int leg) {
        return at.flight().legs().get(leg).coast().end().time();
    }

    private void addWindow(
            String key, Meaning meaning, Window given, Window closed, Keeper keeper, Function<Reading, Jet> time) {
        List<Limit> limits = closed.width() <= 0
                ? List.of(Limit.onTime(key, Side.FIXED, meaning, closed.low(), false))
                : LimitRows.sides(key, meaning, given, closed);
        limits.stream()
                .filter(limit -> Double.isFinite(limit.bound()))
                .forEach(limit -> rules.add(new Rule(limit, keeper, Layout.TIME, time)));
    }

    private void addAltitudes() {
        for (int k = 0; k < tour.assists().size(); k++) {
            int pass = k;
            Via.Assist assist = tour.assists().get(k);
            double radius = assist.body().radius();
            String key = tour.via().key(tour.assists(), k) + ".min_altitude";
            Limit floor = Limit.onAltitude(key, Side.MIN, assist.floor(), assist.minAltitude() == null);
            rules.add(new Rule(
                    floor,
                    Keeper.BOUNDS,
                    radius + assist.floor(),
                    at -> at.flight().periapsis(pass).plus(-radius)));
        }
    }

    private void addCosts() {
        Limits limits = mission.limits();
        for (int k = 0; k < legs + 2; k++) {
            int slot = k;
            addMost(
                    "limits.burn",
                    Dimension.SPEED,
                    limits.burn(),
                    Keeper.PENALTY,
                    TourCost.UNIT,
                    at -> at.costs().get(slot));
        }
        addMost("limits.total_dv", Dimension.SPEED, limits.totalDv(), Keeper.THRIFT, TourCost.UNIT, Reading::total);
        Spacecraft craft = mission.spacecraft();
        if (craft != null && craft.dryMass() != null && craft.exhaustSpeed() != null) {
            double exhaust = craft.exhaustSpeed();
            rules.add(new Rule(
                    new Limit("spacecraft.dry_mass", Side.MIN, Dimension.MASS, craft.dryMass(), false),
                    Keeper.THRIFT,
                    SHARE * craft.dryMass(),
                    at -> at.total().times(-1 / exhaust).exp().times(craft.mass())));
        }
    }

    private void addEnds() {
        double c3 = mission.departure().maxC3();
        addMost("departure.max_c3", Dimension.SPEED_SQUARED, c3, Keeper.BOUNDS, SHARE * c3, at -> {
            JetVector excess = at.flight().first().leaving();
            return excess.dot(excess);
        });
        for (int side : new int[] {1, -1}) {
            JetVector pole = JetVector.constant(tour.pole().scalarMultiply(side));
            double most = mission.departure().maxDeclination();
            addMost("departure.max_declination", Dimension.ANGLE, most, Keeper.PENALTY, ANGLE, at -> {
                Jet sine = at.flight().first().leaving().unit().dot(pole);
                return sine.map(Math.asin(sine.value()), 1 / Math.sqrt(1 - sine.value() * sine.value()));
            });
        }
        addMost(
                "arrival.max_speed",
                Dimension.SPEED,
                greatestArrivalSpeed(),
                Keeper.PENALTY,
                TourCost.UNIT,
                at -> at.flight().last().arriving().norm());
    }

    /** No cheap tour goes through the Sun, so the search spends nothing on that. */
    private void addPath() {
        double mu = tour.sequence().mu();
        double radius = mission.center().radius();
        double altitude = mission.limits().minAltitude();
        double ceiling = mission.limits().maxRadius();
        Limit floor = Limit.onAltitude("limits.min_altitude", Side.MIN, altitude, altitude == 0);
        for (int k = 0; k < legs; k++) {
            int leg = k;
            for (Function<TourFlight.Leg, Conic> part :
                    List.<Function<TourFlight.Leg, Conic>>of(TourFlight.Leg::coast, TourFlight.Leg::arc)) {
                Function<Reading, Conic> conic =
                        at -> part.apply(at.flight().legs().get(leg));
                rules.add(new Rule(
                        floor,
                        altitude == 0 ? Keeper.THRIFT : Keeper.PENALTY,
                        SHARE * (radius + altitude),
                        at -> conic.apply(at).lowest(mu).plus(-radius)));
                addMost(
                        "limits.max_radius",
                        Dimension.LENGTH,
                        ceiling,
                        Keeper.PENALTY,
                        SHARE * ceiling,
                        at -> conic.apply(at).highest(mu));
            }
        }
    }

    private void addMost(
            String key, Dimension dimension, double bound, Keeper keeper, double unit, Function<Reading, Jet> measure) {
        if (Double.isFinite(bound)) {
            rules.add(new Rule(new Limit(key, Side.MAX, dimension, bound, false), keeper, unit, measure));
        }
    }
}
