package dev.burnplan.design.core;

import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Mission;
import dev.burnplan.optim.SolverChoice;
import java.util.Set;

/** The default of {@code max_evaluations}, which holds for each local solve. */
enum EvaluationBudget {
    /** A good start converges well within this, and a bad one must not hold up the hundreds of others. */
    IMPULSIVE(200, 4000),
    /** A solve starts next to its optimum, so one that takes longer is stuck. */
    TOUR(400, 4000),
    /** The augmented Lagrangian method has done most of the work, and each evaluation integrates the whole flight. */
    LOW_THRUST(150, 2000),
    /** Ascents, segments and problems make few solves, from starts that may be poor. */
    OTHER(5000, 20000);

    private final int usual;
    private final int penaltyMethods;

    EvaluationBudget(int usual, int penaltyMethods) {
        this.usual = usual;
        this.penaltyMethods = penaltyMethods;
    }

    static EvaluationBudget of(Mission mission) {
        if (mission instanceof ImpulsiveMission impulsive) {
            return impulsive.via() == null ? IMPULSIVE : TOUR;
        }
        return mission instanceof LowThrustMission ? LOW_THRUST : OTHER;
    }

    /** The three penalty methods need many times the evaluations of the others. */
    int evaluations(String method) {
        return Set.of(SolverChoice.AUTO.name(), SolverSequence.PROJECTION, SolverSequence.SQP)
                        .contains(method)
                ? usual
                : penaltyMethods;
    }
}
