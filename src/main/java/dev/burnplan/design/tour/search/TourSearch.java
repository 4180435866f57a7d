package dev.burnplan.design.tour.search;

import dev.burnplan.design.core.Rule;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.tour.BodySequence;
import dev.burnplan.design.tour.Layout;
import dev.burnplan.design.tour.Tour;
import dev.burnplan.design.tour.TourCost;
import dev.burnplan.design.tour.TourFlight;
import dev.burnplan.design.tour.TourPath;
import dev.burnplan.design.tour.TourRules;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.ImpulsiveMission.Objective;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.search.BasinHopping;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.optim.search.Minimum;
import dev.burnplan.optim.search.NormDescent;
import dev.burnplan.optim.search.NormSum;
import dev.burnplan.optim.search.Workers;
import dev.burnplan.plan.Limit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The global search of one tour, a race at a time. It seeks the least cost, with an exact penalty for each limit that is
 * broken. For the least time it does so under a deadline, which it moves up whenever a tour meets it.
 */
final class TourSearch {

    /** The penalty for each unit by which a rule is broken, in km/s: well above what a limit is usually worth. */
    private static final double PENALTY = 20;

    /** A rule that is broken by less than this many units is left for the solver to mend. */
    private static final double NEARLY_KEPT = 1e-3;

    /** A burn under this size, in m/s, is taken to be none. */
    private static final double NO_BURN = 2;

    /** Before a solver takes over, burns are resolved to this, in km/s, so that it is plain which are zero. */
    private static final double SHARP = 1e-6;

    /** A new deadline is earlier than the best arrival by this share of the flight. */
    private static final double EARLIER = 0.003;

    private static final int HALVINGS = 12;

    /** How many of the minima of a race are hastened. */
    private static final int HASTENED = 6;

    /**
     * A point, by what the mission wants of it.
     *
     * @param value the objective if it keeps the limits, and otherwise its cost with the penalties
     */
    record Find(Minimum minimum, boolean keepsLimits, double value, double deadline) {
        static final Comparator<Find> BEST_FIRST =
                Comparator.comparing((Find find) -> !find.keepsLimits).thenComparingDouble(Find::value);
    }

    private final Tour tour;
    private final BodySequence sequence;
    private final Layout layout;
    private final List<Rule<TourPath>> rules;
    private final List<Rule<TourPath>> charged;
    private final List<Rule<TourPath>> deferred;
    private final SplittableRandom seeds;
    private final Workers workers;
    private final Monitor monitor;
    private final StageCounter dates;
    private final StageCounter hops;
    private List<Find> finds = List.of();
    private double deadline = Double.POSITIVE_INFINITY;
    private @Nullable BasinHopping hopping;

    /** Whether the races charge for the deferred rules. Until one is broken, the best point without them is the best. */
    private boolean strict;

    /** Takes the tour's sequence on ephemerides that are quick to look up. */
    TourSearch(Tour tour, BodySequence quick, SearchContext context) {
        this.tour = tour;
        this.sequence = quick;
        workers = context.workers();
        monitor = context.monitor();
        dates = context.stage(SearchContext.GUESSES, "dynamic-programming");
        hops = context.stage(SearchContext.GLOBAL, "basin-hopping");
        layout = new Layout(sequence);
        TourRules limits = new TourRules(tour);
        rules = limits.all();
        charged = limits.enforcedBy(TourRules.Enforcement.PENALTY);
        deferred = limits.enforcedBy(TourRules.Enforcement.DEFERRED);
        seeds = new SplittableRandom(context.seed());
    }

    Tour tour() {
        return tour;
    }

    /** Returns the best points so far that are not alike, best first. */
    List<Find> finds() {
        return finds;
    }

    void race(int runners) {
        if (hopping == null) {
            List<DateGraph.Route> routes = DateGraph.routes(sequence.arrivingBy(deadline), workers, monitor, dates);
            hopping =
                    new BasinHopping(landscape(sequence, deadline, routes, strict), seeds.nextLong(), workers, monitor);
        }
        long evaluated = hopping.evaluations();
        int descended = hopping.descents();
        hopping.race(runners);
        hops.countEvaluations(hopping.evaluations() - evaluated);
        hops.countStarts(hopping.descents() - descended);
        if (!strict
                && !monitor.shouldStop()
                && hopping.minima().stream().limit(1).anyMatch(this::breaksDeferred)) {
            strict = true;
            rest();
            race(runners);
            return;
        }
        List<Find> found = hopping.minima().stream()
                .map(minimum -> judged(minimum, deadline))
                .toList();
        if (tour.mission().minimize() == Objective.TIME && found.stream().anyMatch(Find::keepsLimits)) {
            found = workers.map(
                    found.stream().filter(Find::keepsLimits).limit(HASTENED).toList(), this::hastened);
            Find best = found.stream().min(Find.BEST_FIRST).orElseThrow();
            double sooner = best.value()
                    - EARLIER * (best.value() - layout.times(best.minimum().x())[0]);
            if (sooner < deadline
                    && sooner > sequence.reach(sequence.legs().size()).low()) {
                deadline = sooner;
                rest();
            }
        }
        remember(found);
    }

    /** Keeps the finds, and lets go of the routes, which take a megabyte. Another race would begin afresh. */
    void rest() {
        hopping = null;
    }

    /** Hands a find to a solver, on the true ephemerides and with its burns resolved. */
    Candidate finish(Find find, Candidate.Finisher solver) {
        Minimum sharp = descend(tour.sequence(), find.deadline(), find.minimum(), descent -> descent.refine(SHARP));
        return Candidate.finish(tour, sharp.x(), solver);
    }

    /** Returns the tour that arrives soonest in a find's basin, by bisection on the deadline. */
    private Find hastened(Find find) {
        Find best = find;
        double tooSoon = sequence.reach(sequence.legs().size()).low();
        double step = (best.value() - tooSoon) / 16;
        for (int failures = 0; failures < HALVINGS && best.value() > tooSoon && !monitor.shouldStop(); ) {
            double trial = Math.max(tooSoon, best.value() - step);
            Find next = judged(
                    descend(
                            sequence,
                            trial,
                            best.minimum(),
                            descent -> descent.descend(BasinHopping.PRECISION, Double.POSITIVE_INFINITY)),
                    trial);
            if (next.keepsLimits() && next.value() < best.value() - step / 2) {
                best = next;
            } else {
                step /= 2;
                failures++;
            }
        }
        return best;
    }

    private Minimum descend(BodySequence along, double latest, Minimum start, Function<NormDescent, Minimum> how) {
        NormDescent descent = new NormDescent(landscape(along, latest, List.of(), true), start.x());
        Minimum minimum = how.apply(descent);
        hops.countStarts(1);
        hops.countEvaluations(descent.evaluations());
        return minimum;
    }

    private void remember(List<Find> found) {
        TourLandscape landscape = landscape(sequence, deadline, List.of(), strict);
        List<Find> all = new ArrayList<>(finds);
        all.addAll(found);
        all.sort(Find.BEST_FIRST);
        List<Find> kept = new ArrayList<>();
        for (Find find : all) {
            if (kept.stream()
                    .noneMatch(other -> landscape.areAlike(
                            find.minimum().x(), other.minimum().x()))) {
                kept.add(find);
            }
        }
        finds = List.copyOf(kept);
    }

    private boolean breaksDeferred(Minimum minimum) {
        TourFlight flight = TourFlight.at(sequence, layout, Jet.constants(minimum.x()));
        TourPath path = TourPath.of(
                tour, flight, flight.burning(NO_BURN, sequence.legs().size()));
        return deferred.stream().anyMatch(rule -> rule.violation(path) >= NEARLY_KEPT);
    }

    private Find judged(Minimum minimum, double latest) {
        TourFlight flight = TourFlight.at(sequence, layout, Jet.constants(minimum.x()));
        List<Boolean> burning = flight.burning(NO_BURN, sequence.legs().size());
        TourPath path = TourPath.of(tour, flight, burning);
        double arrival = flight.last().to().time().value();
        boolean keepsLimits = rules.stream().allMatch(rule -> rule.violation(path) < NEARLY_KEPT)
                && burning.stream().filter(burns -> burns).count() <= tour.deepSpaceBurns();
        boolean timed = keepsLimits && tour.mission().minimize() == Objective.TIME;
        return new Find(minimum, keepsLimits, timed ? arrival : minimum.value(), latest);
    }

    private TourLandscape landscape(
            BodySequence along, double latest, List<DateGraph.Route> routes, boolean withDeferred) {
        return new TourLandscape(
                along,
                flight -> withDeferred ? chargeDeferred(score(flight, latest), flight) : score(flight, latest),
                routes,
                hops);
    }

    /** Charges each leg as if it had a burn: one of no size moves for free, and the charge then has no jump. */
    private NormSum chargeDeferred(NormSum sum, TourFlight flight) {
        TourPath path =
                TourPath.of(tour, flight, Collections.nCopies(sequence.legs().size(), true));
        deferred.forEach(rule -> sum.addHinge(Jet.of(rule.at(path).residual()).times(PENALTY)));
        return sum;
    }

    private NormSum score(TourFlight flight, double latest) {
        NormSum sum = TourCost.total(sequence, flight);
        int legs = sequence.legs().size();
        if (tour.deepSpaceBurns() < legs) {
            List<Boolean> allowed = flight.burning(0, tour.deepSpaceBurns());
            for (int k = 0; k < legs; k++) {
                TourCost.add(sum, BurnCost.WHOLE, flight.legs().get(k).burn(), allowed.get(k) ? 0 : PENALTY);
            }
        }
        if (!charged.isEmpty()) {
            TourPath path = TourPath.of(tour, flight, flight.burning(NO_BURN, legs));
            for (Rule<TourPath> rule : charged) {
                Jet charge = Jet.of(rule.at(path).residual()).times(PENALTY);
                if (rule.limit().side() == Limit.Side.FIXED) {
                    sum.addNorm(charge);
                } else {
                    sum.addHinge(charge);
                }
            }
        }
        return Double.isFinite(latest)
                ? sum.addHinge(flight.last().to().time().plus(-latest).times(PENALTY / Layout.TIME))
                : sum;
    }
}
