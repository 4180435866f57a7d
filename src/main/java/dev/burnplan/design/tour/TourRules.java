package dev.burnplan.design.tour;

import dev.burnplan.astro.Elements;
import dev.burnplan.design.boundary.OrbitalLimits;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Rule;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Via;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Meaning;
import dev.burnplan.plan.Limit.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/** Every limit of a mission as rules on a tour, and how the global search enforces each. */
public final class TourRules {

    /** The share of a bound on the path, on the mass or on C3 that counts as one: about what a km/s changes. */
    private static final double SHARE = 0.2;

    /** The angle by which a km/s turns a usual launch. */
    private static final double ANGLE = 0.3;

    /** How the global search enforces a rule. A solver gets each as a constraint. */
    public enum Enforcement {
        /** By the bounds of the {@link Layout}. */
        BOUNDS,
        /** By an exact penalty. */
        PENALTY,
        /** It seldom binds, so it is penalized only after the search's best point has broken it. */
        DEFERRED,
        /** By nothing but the objective, as the least cost is the best way to keep it. */
        OBJECTIVE
    }

    private record Entry(Rule<TourPath> rule, Enforcement enforcement) {}

    private final Tour tour;
    private final ImpulsiveMission mission;
    private final OrbitalLimits limits;
    private final int legs;
    private final List<Entry> entries = new ArrayList<>();

    public TourRules(Tour tour) {
        this.tour = tour;
        mission = tour.mission();
        limits = new OrbitalLimits(mission);
        legs = tour.sequence().legs().size();
        addTimes();
        addGaps();
        addSpheres();
        addAltitudes();
        addCosts();
        addEnds();
        addPath();
    }

    public List<Rule<TourPath>> all() {
        return entries.stream().map(Entry::rule).toList();
    }

    public List<Rule<TourPath>> enforcedBy(Enforcement enforcement) {
        return entries.stream()
                .filter(entry -> entry.enforcement() == enforcement)
                .map(Entry::rule)
                .toList();
    }

    private void addTimes() {
        add(Enforcement.BOUNDS, limits.depart(tour.sequence().schedule(), Layout.TIME));
        add(Enforcement.PENALTY, limits.arrive(tour.sequence().schedule(), Layout.TIME));
        for (int k = 0; k < legs; k++) {
            int leg = k;
            List<Limit> window = OrbitalLimits.window(
                    k == legs - 1 ? "last_leg" : tour.via().key(tour.assists(), k) + ".flight_time",
                    Meaning.DURATION,
                    tour.givenLegs().get(k),
                    tour.sequence().legs().get(k).duration());
            add(
                    Enforcement.BOUNDS,
                    OrbitalLimits.timing(
                            window, Layout.TIME, path -> path.time(leg + 1).minus(path.time(leg))));
        }
    }

    private void addGaps() {
        boolean capped = DoubleStream.of(
                        mission.limits().burn(),
                        mission.departure().maxC3(),
                        mission.departure().maxDeclination(),
                        limits.greatestArrivalSpeed())
                .anyMatch(Double::isFinite);
        Limit gap = limits.gap(capped, Math.min(period(0), period(legs)));
        boolean reachesEnd = tour.burnsAtEnd() || (gap.isDefault() && Double.isFinite(limits.greatestArrivalSpeed()));
        for (int k = 0; gap.bound() > 0 && k < (reachesEnd ? legs + 1 : legs); k++) {
            int slot = k;
            add(
                    gap.isDefault() ? Enforcement.DEFERRED : Enforcement.PENALTY,
                    OrbitalLimits.timing(
                            List.of(gap),
                            gap.isDefault() ? gap.bound() : Layout.TIME,
                            path -> gapBefore(path, slot, gap.bound())));
        }
    }

    private double period(int stop) {
        BodySequence sequence = tour.sequence();
        Elements orbit = Elements.of(
                sequence.tracks().get(stop).state(sequence.reach(stop).low()), sequence.mu());
        return orbit.isClosed() ? orbit.period(sequence.mu()) : Double.POSITIVE_INFINITY;
    }

    /** Returns the time since the burn before that of a leg, or before the arrival; with no burn, more than any gap. */
    private Quantity gapBefore(TourPath path, int slot, double gap) {
        if (slot < legs && !path.burning().get(slot)) {
            return Jet.constant(gap + tour.sequence().span(0, legs).high());
        }
        int earlier = path.burning().subList(0, slot).lastIndexOf(true);
        return (slot == legs ? path.time(legs) : path.burnTime(slot))
                .minus(earlier < 0 ? path.time(0) : path.burnTime(earlier));
    }

    private void addSpheres() {
        tour.spheres().forEach((stop, sphere) -> {
            // A return to the same planet needs only the constraint of its arrival.
            boolean leaves = stop < legs && !tour.sequence().returns(stop);
            for (int k = Math.max(0, stop - 1); k < stop + (leaves ? 1 : 0); k++) {
                int leg = k;
                add(
                        Enforcement.DEFERRED,
                        List.of(sphere.outside(path -> path.burning().get(leg)
                                ? path.distance(leg, sphere.planet())
                                : Jet.constant(2 * sphere.radius()))));
            }
        });
    }

    private void addAltitudes() {
        for (int k = 0; k < tour.assists().size(); k++) {
            int pass = k;
            Via.Assist assist = tour.assists().get(k);
            double radius = assist.body().radius();
            String key = tour.via().key(tour.assists(), k) + ".min_altitude";
            Limit floor = Limit.onAltitude(key, Side.MIN, assist.floor(), assist.minAltitude() == null);
            add(
                    Enforcement.BOUNDS,
                    List.of(new Rule<>(
                            floor,
                            Kind.SOFT,
                            radius + assist.floor(),
                            path -> path.flight().periapsis(pass).plus(-radius))));
        }
    }

    private void addCosts() {
        for (int k = 0; k < legs + 2; k++) {
            int slot = k;
            add(
                    Enforcement.PENALTY,
                    OrbitalLimits.atMost(
                            "limits.burn",
                            Dimension.SPEED,
                            mission.limits().burn(),
                            path -> path.costs().get(slot)),
                    size -> TourCost.UNIT);
        }
        add(Enforcement.OBJECTIVE, limits.totalDv(), size -> TourCost.UNIT);
        add(Enforcement.OBJECTIVE, limits.dryMass(0), size -> SHARE * size);
    }

    private void addEnds() {
        add(Enforcement.BOUNDS, limits.c3(), size -> SHARE * size);
        add(Enforcement.PENALTY, limits.declination(tour.pole()), size -> ANGLE);
        add(Enforcement.PENALTY, limits.arrivalSpeed(), size -> TourCost.UNIT);
    }

    /** No cheap tour goes through the Sun, so the search spends nothing on the default. */
    private void addPath() {
        for (int arc = 0; arc < 2 * legs; arc++) {
            for (IntFunction<Rule<TourPath>> onArc : limits.<TourPath>path()) {
                Rule<TourPath> rule = onArc.apply(arc);
                add(
                        rule.limit().isDefault() ? Enforcement.OBJECTIVE : Enforcement.PENALTY,
                        List.of(rule),
                        size -> SHARE * size);
            }
        }
    }

    private void add(Enforcement enforcement, List<Rule<TourPath>> rules) {
        add(enforcement, rules, size -> size);
    }

    private void add(Enforcement enforcement, List<Rule<TourPath>> rules, DoubleUnaryOperator unit) {
        rules.forEach(rule -> entries.add(new Entry(rule.withUnit(unit.applyAsDouble(rule.unit())), enforcement)));
    }
}
