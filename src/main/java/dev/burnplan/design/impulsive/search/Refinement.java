package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.Tally;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.impulsive.BurnProblem.Purpose;
import dev.burnplan.design.impulsive.Flight;
import dev.burnplan.design.impulsive.Itinerary;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Optimizes the best plans of the search on conics again: under the mission's forces, and then with finite burns. */
final class Refinement {

    /** Plans that are close on conics may change places, so up to this many are tried. */
    private static final int MAX_TRIED = 4;

    /** Once one has come through, another is tried only if it costs at most this share more on conics. */
    private static final double CLOSE = 0.02;

    /** Nor once this many revolutions have been integrated, which takes about ten seconds. */
    private static final double MAX_REVOLUTIONS = 600;

    /** A slot's drift-free radius depends on the hour. It has settled when the times move less than this, in seconds. */
    private static final double SETTLED = 300;

    private static final int MAX_SETTLINGS = 3;

    private final Scenario conics;
    private final ImpulsiveMission mission;
    private final Solver solver;
    private final Tally tally;
    private final Monitor monitor;
    private final Pool impulses = new Pool();
    private final Pool finished = new Pool();
    private double revolutions;
    private @Nullable String obstacle;

    Refinement(Scenario conics, Solver solver, Tally tally, Monitor monitor) {
        this.conics = conics;
        this.mission = conics.mission();
        this.solver = solver;
        this.tally = tally;
        this.monitor = monitor;
    }

    /** Tells whether a mission asks for more than the search gives. */
    static boolean isNeeded(ImpulsiveMission mission) {
        return !mission.dynamics().isKepler() || mission.burnModel() == BurnModel.FINITE;
    }

    /** Carries the best plans of a pool into the full model. The monitor cannot stop the first, as none is a plan before. */
    void refine(Pool pool) {
        Candidate best = pool.best().orElseThrow();
        List<Candidate> tried = new ArrayList<>(List.of(best));
        pool.ranked().stream()
                .filter(other -> other.isOptimal() && tried.stream().noneMatch(other::repeats))
                .limit(MAX_TRIED - 1)
                .forEachOrdered(tried::add);
        for (int k = 0; k < tried.size(); k++) {
            boolean needless = revolutions > MAX_REVOLUTIONS || best.gainsOver(tried.get(k), CLOSE);
            if ((k > 0 && monitor.shouldStop()) || (finished.best().isPresent() && needless)) {
                break;
            }
            monitor.progress("full model", k, tried.size());
            if (mission.burnModel() != BurnModel.FINITE || fits(tried.get(k))) {
                carry(tried.get(k));
            }
        }
    }

    /** Returns the cost with impulses under the same forces, against which finite burns lose; NaN if there are none. */
    double impulsiveDv() {
        return impulses.best()
                .filter(best -> mission.burnModel() == BurnModel.FINITE)
                .map(best -> best.flight().toTrajectory().totalDv())
                .orElse(Double.NaN);
    }

    /** Returns what to tell the user if no plan came through. */
    String obstacle() {
        return Objects.requireNonNullElse(
                obstacle,
                "plans were found for impulses on conics, but the solver could not make any of them arrive under"
                        + " dynamics and burn_model; shorten the windows, or allow another burn");
    }

    /**
     * Returns the flight in the full model that comes nearest to the limits, starting from a plan on conics. Should that
     * keep them all, it is optimized, and joins the plans that came through.
     */
    Optional<Candidate> relax(Candidate start) {
        Itinerary near = centred(impulses.best().orElse(start).itinerary());
        Optional<Candidate> nearest =
                obstacle != null ? Optional.empty() : settle(near, mission.burnModel(), Purpose.RELAX);
        nearest.filter(flight -> flight.solution().objective() <= 0)
                .flatMap(flight -> settle(flight.itinerary(), mission.burnModel(), Purpose.OPTIMIZE))
                .ifPresent(finished::add);
        return nearest;
    }

    /** Returns the plans in the full model so far. */
    Pool finished() {
        return finished;
    }

    private void carry(Candidate start) {
        Optional<Candidate> result = mission.dynamics().isKepler()
                ? Optional.of(start)
                : settle(start.itinerary(), BurnModel.IMPULSIVE, Purpose.OPTIMIZE);
        result.ifPresent(impulses::add);
        if (mission.burnModel() == BurnModel.FINITE) {
            result = result.flatMap(plan -> settle(centred(plan.itinerary()), BurnModel.FINITE, Purpose.OPTIMIZE));
        }
        result.ifPresent(finished::add);
    }

    private Optional<Candidate> settle(Itinerary start, BurnModel burns, Purpose purpose) {
        Optional<Candidate> result = Optional.empty();
        Itinerary near = start;
        for (int round = 0; round < MAX_SETTLINGS; round++) {
            Flight rough = Flight.of(conics.inFull(near.departure(), near.arrival(), burns), near);
            double departure = rough.begins(0);
            double arrival = rough.arrival();
            long before = tally.evaluations();
            Pool found = new Pool();
            new LocalSolves(conics.inFull(departure, arrival, burns), purpose, solver, tally)
                    .finish(near, finished.best().isPresent() ? monitor : Monitor.NONE)
                    .forEach(found::add);
            revolutions += (tally.evaluations() - before)
                    * (arrival - departure)
                    / conics.horizon().pace();
            result = found.best();
            if (result.isEmpty()) {
                break;
            }
            Flight flight = result.get().flight();
            double moved = Math.max(Math.abs(flight.begins(0) - departure), Math.abs(flight.arrival() - arrival));
            if (moved < SETTLED || !conics.hasPerturbedSlot() || burns != mission.burnModel()) {
                break;
            }
            near = flight.itinerary();
        }
        return result;
    }

    /** A free start is where the first burn begins, so it moves back by half of that burn, and the clock on. */
    private Itinerary centred(Itinerary impulses) {
        if (mission.burnModel() != BurnModel.FINITE || !(conics.origin() instanceof Origin.Free free)) {
            return impulses;
        }
        double half = mission.burnTime(0, impulses.jump(0)) / 2;
        State start = Kepler.propagate(conics.mu(), free.state(0, impulses.anomaly()), -half);
        return new Itinerary(
                free.orbit().anomalyTowards(start.position()),
                impulses.stops().stream()
                        .map(stop -> new Impulse(stop.time() + half, stop.deltaV()))
                        .toList());
    }

    /** A thrust in one direction undoes its own work after half a revolution, and no burn can outlast the windows. */
    private boolean fits(Candidate plan) {
        Flight flight = plan.flight();
        double spent = 0;
        double total = 0;
        for (int k = 0; k < plan.burns(); k++) {
            double duration = mission.isFinite(k, plan.burns()) ? mission.burnTime(spent, flight.cost(k)) : 0;
            double momentum = Math.min(
                    State.of(flight.before(k)).momentum().getNorm(),
                    State.of(flight.after(k)).momentum().getNorm());
            double turn = duration * momentum / (flight.radius(k) * flight.radius(k));
            if (turn > Math.PI) {
                obstacle = "burn " + (k + 1) + " of the impulsive plan, " + Dimension.SPEED.show(flight.cost(k))
                        + ", would take " + Dimension.DURATION.show(duration) + " at spacecraft.thrust, more than half"
                        + " a revolution there; split it with limits.burn, or plan with kind low_thrust";
                return false;
            }
            spent += flight.cost(k);
            total += duration;
        }
        double allowed = conics.schedule().flightTime().high();
        if (total > allowed) {
            obstacle = "the burns of the impulsive plan would take " + Dimension.DURATION.show(total)
                    + " at spacecraft.thrust, and the windows leave " + Dimension.DURATION.show(allowed);
        }
        return total <= allowed;
    }
}
