package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.core.PhaseProblem.Purpose;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.DefaultBounds;
import dev.burnplan.design.impulsive.Firing;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.motion.Motion;
import dev.burnplan.design.motion.WholeRevolutions;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Monitor;
import dev.burnplan.plan.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Solves for burns that are too long to start from impulses as they are: on a clock that follows the revolutions, and
 * by continuation in thrust.
 *
 * @param solves in the scenario that has the mission's own engine
 */
record LongBurns(LocalSolves solves, Firing engine, Monitor monitor) {

    /** Burns up to this many radians of orbit long are near enough to impulses to start from them. */
    static final double SHORT = 0.5;

    /** Continuation divides the thrust by this at each step, and by the root of the last ratio after a failure. */
    private static final double THRUST_RATIO = 2;

    /** A step that fails at less than this ratio has met a fold: weaker engines have no such plan. */
    private static final double LEAST_THRUST_RATIO = 1.25;

    /**
     * Returns a flight in true time that keeps the limits, or at least all but the windows.
     *
     * @param reach the greatest radius, which stands for the windows, since the nominal clock cannot keep them
     */
    Optional<ImpulsiveFlight> from(ImpulsiveFlight impulsive, double reach) {
        return step(impulsive, 1, reach).or(() -> weakened(impulsive, reach));
    }

    /**
     * Returns a transfer as a solved plan, if it is optimal just as it is. The clocks then agree, and the first-order
     * conditions mean the same on both; in true time, rounding would hide that they hold.
     */
    Optional<Candidate> confirmed(ImpulsiveFlight flight) {
        Scenario nominal = scenario(1, clock(flight), solves.scenario().bounds());
        return solve(nominal, flight.burnSequence())
                .filter(plan -> plan.isOptimal()
                        && plan.solution().evaluations() == 1
                        && plan.burns() == nominal.burns(flight.burnSequence()));
    }

    private Optional<ImpulsiveFlight> weakened(ImpulsiveFlight impulsive, double reach) {
        double strength = BurnSplit.none(impulsive).greatestAngle() / SHORT;
        Optional<ImpulsiveFlight> known = strength > 1 ? step(impulsive, strength, reach) : Optional.empty();
        double ratio = THRUST_RATIO;
        while (known.isPresent() && strength > 1) {
            ratio = Math.min(ratio, strength);
            Optional<ImpulsiveFlight> next = step(known.get(), strength / ratio, reach);
            if (next.isPresent()) {
                known = next;
                strength /= ratio;
            } else if (ratio < LEAST_THRUST_RATIO) {
                return next;
            } else {
                ratio = Math.sqrt(ratio);
            }
        }
        return known;
    }

    /** Solves near a flight, for an engine some times as strong as the mission's. */
    private Optional<ImpulsiveFlight> step(ImpulsiveFlight known, double strength, double reach) {
        if (monitor.shouldStop()) {
            return Optional.empty();
        }
        DefaultBounds bounds = solves.scenario().bounds();
        Scenario real = scenario(strength, solves.scenario().motion(), bounds);
        ImpulsiveFlight start = ImpulsiveFlight.of(real, FiniteStart.near(known, real));
        if (!start.isFinite()) {
            return Optional.empty();
        }
        Limit ceiling = bounds.ceiling();
        Limit lowered = new Limit(ceiling.key(), ceiling.side(), ceiling.dimension(), reach, ceiling.isDefault());
        WholeRevolutions clock = clock(start);
        Optional<Candidate> solved = solve(
                scenario(
                        strength,
                        clock,
                        new DefaultBounds(bounds.defaults(), bounds.schedule(), lowered, bounds.gap(), bounds.pace())),
                start.burnSequence());
        return solved.map(plan -> ImpulsiveFlight.of(real, inTrueTime(plan.flight(), clock)));
    }

    /** Prefers a plan whose firings are all real, but for a start any will do. */
    private Optional<Candidate> solve(Scenario scenario, BurnSequence start) {
        Pool real = new Pool();
        List<Candidate> found =
                new LocalSolves(scenario, Purpose.OPTIMIZE, solves.context(), solves.stage()).finish(start, monitor);
        found.stream().filter(plan -> NeedlessFirings.in(plan).isEmpty()).forEach(real::add);
        return real.best().or(() -> found.stream().findFirst());
    }

    /** Returns the clock of a flight's coasts. Where the time itself counts, that is the true one. */
    private WholeRevolutions clock(ImpulsiveFlight flight) {
        Scenario scenario = solves.scenario();
        boolean timeless = scenario.destination() instanceof TargetOrbit
                && scenario.mission().minimize() == ImpulsiveMission.Objective.DV;
        List<WholeRevolutions.Span> spans = new ArrayList<>();
        for (int k = 0; timeless && k < flight.last(); k++) {
            double period = scenario.elements(State.of(flight.after(k))).period(scenario.mu());
            // Burns lie near the apsides, so a coast has whole halves.
            double revolutions = Math.rint(2
                            * (flight.burnSequence().time(k + 1)
                                    - flight.burnSequence().time(k))
                            / period)
                    / 2;
            if (revolutions > 0) {
                spans.add(new WholeRevolutions.Span(flight.ends(k) + flight.duration(k) / 2, revolutions, period));
            }
        }
        return new WholeRevolutions(scenario.motion(), scenario.mu(), spans);
    }

    private static BurnSequence inTrueTime(ImpulsiveFlight flight, WholeRevolutions clock) {
        List<Impulse> stops = new ArrayList<>();
        double lag = 0;
        for (int k = 0; k <= flight.last(); k++) {
            lag += k == 0 ? 0 : clock.lag(flight.ends(k - 1), flight.after(k - 1), flight.duration(k - 1));
            Impulse stop = flight.burnSequence().stops().get(k);
            stops.add(new Impulse(stop.time() + lag, stop.deltaV()));
        }
        return new BurnSequence(flight.burnSequence().anomaly(), stops);
    }

    private Scenario scenario(double strength, Motion motion, DefaultBounds bounds) {
        Scenario full = solves.scenario();
        Firing stronger = new Firing(engine.motion(), strength * engine.thrust(), engine.exhaustSpeed());
        return new Scenario(full.mission(), full.environment(), bounds, full.ends(), full.trueEnds(), motion, stronger);
    }
}
