package dev.burnplan.optim.safeguard;

import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Solution.Stop;
import dev.burnplan.optim.core.Point;
import dev.burnplan.optim.core.Run;
import dev.burnplan.optim.core.Run.Ending;
import java.util.Optional;

/**
 * Runs a method, and starts it again from a lower point for as long as it ends on a saddle or an inflection. If it
 * seems to follow a valley without end, that is tested too.
 */
public final class Safeguards {

    /** Each escape leaves all the saddles that one direction can, so few problems need a second. */
    private static final int MAX_ESCAPES = 20;

    private final Run run;
    private final Run.Method method;
    private final Trail trail;
    private final Divergence divergence;

    private Safeguards(Run run, Run.Method method) {
        this.run = run;
        this.method = method;
        trail = new Trail(run.region());
        divergence = new Divergence(run.region());
    }

    public static Solution minimize(Run run, Run.Method method) {
        return new Safeguards(run, method).minimize();
    }

    private Solution minimize() {
        Ending end = descend();
        for (int escapes = 0; end.solution().stop() == Stop.OPTIMAL; escapes++) {
            Point stationary = end.point();
            // If the evaluations run out among the probes, the point has not been shown to be a minimum.
            run.withholdOptimal(true);
            Point lower = new CurvatureProbe(run, stationary, end.solution())
                    .lowerPoint(trail.points())
                    .orElse(null);
            run.withholdOptimal(false);
            if (lower == null) {
                return run.evaluations() == end.solution().evaluations() ? end.solution() : run.finish(stationary);
            }
            run.note("a saddle point or an inflection was left behind");
            run.startAt(lower.x());
            end = descend();
            if (end.solution().stop() != Stop.UNBOUNDED
                    && (escapes == MAX_ESCAPES || !hasLeft(end.point(), stationary, lower))) {
                run.withholdOptimal(true);
                return run.finish(run.best());
            }
        }
        return end.solution();
    }

    /** The lower point is feasible only to the tolerance, and so may be a little lower than the minimum beside it. */
    private boolean hasLeft(Point end, Point stationary, Point lower) {
        return run.isFeasible(end) && end.objective() < (lower.objective() + stationary.objective()) / 2;
    }

    private Ending descend() {
        Ending end = run.attempt(method, point -> {
            trail.add(point);
            return divergence.interrupts(point, run.evaluations());
        });
        Stop stop = end.solution().stop();
        boolean interrupted = divergence.hasInterrupted();
        Optional<Divergence.Suspect> suspect = interrupted || stop == Stop.STALLED || stop == Stop.INFEASIBLE
                ? divergence.takeSuspect()
                : Optional.empty();
        if (suspect.isEmpty()) {
            return end;
        }
        Valley valley = new Valley(run, method, suspect.get());
        if (valley.isEndless()) {
            return endAt(
                    valley.lowest(),
                    Stop.UNBOUNDED,
                    "the objective is unbounded: it keeps falling along a curved valley");
        }
        boolean isBelow = valley.isBelow(end.point());
        if (!interrupted && !isBelow) {
            return endAt(end.point(), stop, end.reason());
        }
        run.startAt((isBelow ? valley.lowest() : end.point()).x());
        return descend();
    }

    private Ending endAt(Point point, Stop stop, String reason) {
        return new Ending(run.finish(point, stop, reason), point, reason);
    }
}
