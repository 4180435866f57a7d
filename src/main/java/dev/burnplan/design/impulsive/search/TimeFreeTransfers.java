package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.BurnModel;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.Departure;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Limits;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * The cheapest transfers between a mission's two orbits when neither time nor the size of a burn matters. They bound
 * the mission's cost from below, and {@link Phasing} cuts them into starts.
 */
record TimeFreeTransfers(List<ImpulsiveFlight> transfers) {

    static final TimeFreeTransfers NONE = new TimeFreeTransfers(List.of());

    /** A time-free optimum has at most three burns in all but rare cases (Marec 1979). */
    private static final int MOST_BURNS = 3;

    /** Phasing takes whole revolutions, so it needs windows of at least this many. */
    private static final double LEAST_REVOLUTIONS = 1.2;

    /** The bound is itself the result of a search, so it is not trusted to the last percent. */
    private static final double BOUND_MARGIN = 0.98;

    /** Finds the time-free transfers of a scenario that can use them, with a search of the transfer between its orbits. */
    static TimeFreeTransfers of(Scenario scenario, Function<Scenario, Pool> search) {
        Optional<Scenario> free = timeFree(scenario);
        if (free.isEmpty()) {
            return NONE;
        }
        if (ImpulsiveDesigner.coastsThere(free.get()).isPresent()) {
            return new TimeFreeTransfers(List.of(idle(free.get(), 0), idle(free.get(), Math.PI)));
        }
        Pool pool = search.apply(free.get());
        List<ImpulsiveFlight> transfers = new ArrayList<>();
        Candidate leader = null;
        for (int burns = 1; burns <= MOST_BURNS; burns++) {
            Optional<Candidate> best = pool.bestWith(burns);
            if (best.isPresent() && (leader == null || best.get().gainsOver(leader, Search.LEAST_GAIN))) {
                leader = best.get();
                transfers.add(leader.flight());
            }
        }
        return new TimeFreeTransfers(transfers);
    }

    /** Returns the two best that a number of burns can fly. */
    List<ImpulsiveFlight> within(int burns) {
        List<ImpulsiveFlight> fitting = transfers.stream()
                .filter(transfer -> transfer.burnSequence().size() <= burns)
                .toList();
        return fitting.subList(Math.max(0, fitting.size() - 2), fitting.size());
    }

    /** Returns a cost that the mission cannot beat; zero if none is known. */
    double lowerBound() {
        return BOUND_MARGIN * cheapest();
    }

    /** Tells whether a plan is as cheap as with no limit on time or burns, so that more burns cannot help. */
    boolean isMatchedBy(Candidate plan) {
        return plan.isOptimal()
                && plan.flight().scenario().mission().minimize() == ImpulsiveMission.Objective.DV
                && Math.abs(plan.objective() - cheapest()) <= Search.LEAST_GAIN / 10 * cheapest();
    }

    private double cheapest() {
        return transfers.stream()
                .mapToDouble(transfer -> transfer.burnSequence().totalJump())
                .min()
                .orElse(0);
    }

    /** Between two points of one orbit, the transfer is a burn of no size, anywhere. */
    private static ImpulsiveFlight idle(Scenario free, double anomaly) {
        return ImpulsiveFlight.of(free, new BurnSequence(anomaly, List.of(new Impulse(0, Vector3D.ZERO))));
    }

    private static Optional<Scenario> timeFree(Scenario scenario) {
        ImpulsiveMission mission = scenario.mission();
        Schedule windows = scenario.schedule();
        Elements from =
                scenario.elements(scenario.origin().state(windows.depart().low(), 0));
        double span = windows.arrive().high() - windows.depart().low();
        Goal goal = mission.goal();
        if (scenario.destination() instanceof Destination.Target target) {
            State end = target.track().state(windows.arrive().high());
            if (scenario.hasPlanetEnd()
                    || target.flyby()
                    || !scenario.elements(end).isClosed()) {
                return Optional.empty();
            }
            goal = Goal.Transfer.onto(scenario.elements(end), mission.frame().axes(), mission.epoch());
        } else if (Double.isInfinite(mission.limits().burn())
                && mission.burns().entries().stream().allMatch(entry -> Double.isInfinite(entry.max()))) {
            return Optional.empty();
        }
        if (goal instanceof Goal.Entry
                || !from.isClosed()
                || span < LEAST_REVOLUTIONS * scenario.bounds().pace()) {
            return Optional.empty();
        }
        // No orbit can go higher than the one whose period is all the time there is.
        double reach = 2 * Math.cbrt(scenario.mu() * Math.pow(span / MathUtils.TWO_PI, 2));
        double ceiling = Math.min(scenario.bounds().ceiling().bound(), Math.max(reach, from.apoapsis()));
        double open = Double.POSITIVE_INFINITY;
        ImpulsiveMission transfer = new ImpulsiveMission(
                mission.name(),
                mission.center(),
                mission.epoch(),
                new Orbit.Anywhere(from),
                Departure.PLAIN,
                goal,
                null,
                new Schedule(Window.after(0), Window.OPEN, Window.OPEN),
                new Burns(MOST_BURNS, List.of()),
                new Limits(open, open, 0, mission.limits().minAltitude(), ceiling),
                ImpulsiveMission.Objective.DV,
                Dynamics.KEPLER,
                BurnModel.IMPULSIVE,
                mission.ephemeris(),
                null,
                mission.identity(),
                mission.solver(),
                null,
                List.of());
        return Optional.of(Scenario.of(transfer, scenario.environment()));
    }
}
