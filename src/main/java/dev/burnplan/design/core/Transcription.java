package dev.burnplan.design.core;

import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import java.util.List;
import java.util.Optional;

/** A way to describe a phase of flight by finitely many variables (Betts 2010, chapter 4). */
public interface Transcription<P extends Phase> {

    List<Variable> variables();

    /** Returns the phase at a point, which it must not change; nothing where the model is undefined. */
    Optional<P> at(double[] x);

    /** Returns the objective in SI for each unit of {@link Phase#objective}; negative if the mission maximizes it. */
    double objectiveUnit();

    default double[] start() {
        return variables().stream().mapToDouble(Variable::start).toArray();
    }

    /** Returns the phase at the start, which shows what the constraints are. Its values need not be finite. */
    default P initial() {
        return at(start()).orElseThrow();
    }

    /** See {@link Problem#tolerances}. */
    default Tolerances tolerances() {
        return Tolerances.DEFAULT;
    }

    /** See {@link Problem#isScaled}. */
    default boolean isScaled() {
        return true;
    }
}
