package dev.burnplan.design.impulsive.search;

import dev.burnplan.design.core.PhaseProblem;
import dev.burnplan.design.core.SearchContext;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.BurnTranscription;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.impulsive.SphereOfInfluence;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finishes a start: solves it, and solves again without the burns that turn out not to be wanted. */
record LocalSolves(Scenario scenario, PhaseProblem.Purpose purpose, SearchContext context, String stage) {

    /** A problem is scaled to its start. Where the solve ends far from that, it is posed afresh, this often at most. */
    private static final int MAX_ROUNDS = 3;

    /** The scales still serve while the jumps stay within this factor of the start's. */
    private static final double SCALE_DRIFT = 3;

    /** A solve that ends further than this from feasible is not worth another round. */
    private static final double FAR_FROM_FEASIBLE = 0.05;

    /** Returns the feasible candidates that a start leads to. */
    List<Candidate> finish(BurnSequence start, Monitor monitor) {
        return finish(start, problem -> context.descend(stage, problem, monitor));
    }

    /** Does the same for a start that matters, on which further methods are worth trying if the first fails. */
    List<Candidate> persist(BurnSequence start, Monitor monitor) {
        return finish(start, problem -> context.solve(stage, problem, monitor));
    }

    private List<Candidate> finish(BurnSequence start, Function<PhaseProblem, Solution> solver) {
        List<Candidate> found = new ArrayList<>();
        Optional<BurnSequence> next = Optional.of(start);
        for (int edits = 0; next.isPresent() && edits <= start.size(); edits++) {
            Optional<Candidate> solved = solve(next.get(), solver);
            Optional<SphereOfInfluence> misused = solved.filter(candidate -> purpose == PhaseProblem.Purpose.OPTIMIZE)
                    .flatMap(Candidate::misusedSphere);
            solved.filter(candidate -> candidate.isFeasible() && misused.isEmpty())
                    .ifPresent(found::add);
            next = solved.filter(candidate -> candidate.solution().residuals().feasibility() < FAR_FROM_FEASIBLE)
                    .flatMap(candidate -> misused.isPresent()
                            ? new Edits(scenario).movedToPlanet(candidate.flight(), misused.get())
                            : new Edits(scenario).simplified(candidate.flight()));
        }
        return found;
    }

    private Optional<Candidate> solve(BurnSequence start, Function<PhaseProblem, Solution> solver) {
        Candidate best = null;
        ImpulsiveFlight flight = ImpulsiveFlight.of(scenario, start);

        for (int round = 0; round < MAX_ROUNDS && flight.isFinite(); round++) {
            BurnTranscription shooting = new BurnTranscription(flight);
            PhaseProblem problem = new PhaseProblem(shooting, purpose);
            Solution solution = solver.apply(problem);
            ImpulsiveFlight ended = shooting.flight(solution.x());
            if (!ended.isFinite()) {
                break;
            }
            Candidate candidate = new Candidate(shooting, problem, solution, ended, objective(solution, ended));
            if (best == null || !best.isFeasible() || (candidate.isFeasible() && improves(candidate, best))) {
                best = candidate;
            }
            double drift =
                    ended.burnSequence().totalJump() / flight.burnSequence().totalJump();
            boolean settled = candidate.isOptimal() && drift < SCALE_DRIFT && drift > 1 / SCALE_DRIFT;
            boolean futile = Arrays.equals(solution.x(), problem.start())
                    || solution.stop() == Solution.Stop.INFEASIBLE
                    || solution.stop() == Solution.Stop.INTERRUPTED
                    || !(solution.residuals().feasibility() < FAR_FROM_FEASIBLE);
            if (settled || futile) {
                break;
            }
            flight = ended;
        }
        return Optional.ofNullable(best);
    }

    private static boolean improves(Candidate later, Candidate earlier) {
        return later.isOptimal() || later.gainsOver(earlier, 0);
    }

    private double objective(Solution solution, ImpulsiveFlight flight) {
        if (purpose == PhaseProblem.Purpose.RELAX) {
            return 1 + solution.objective();
        }
        return scenario.mission().minimize() == ImpulsiveMission.Objective.TIME
                ? flight.arrival() - scenario.schedule().depart().low()
                : flight.toTrajectory().totalDv();
    }
}
