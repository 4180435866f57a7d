package dev.burnplan.design.core;

import dev.burnplan.optim.Quantity;
import dev.burnplan.plan.Limit;
import java.util.List;

/** What a {@link Transcription} yields at one value of its variables, by which its quantities are differentiated. */
public interface Phase {

    /**
     * A limit that is kept by a bound on a variable.
     *
     * @param value what the limit bounds, in SI
     * @param unit the change in that for a unit change in the variable
     */
    record VariableBound(int variable, Limit limit, double value, double unit) {}

    /** A phase of which nothing more is asked. */
    record Plain(Quantity objective, List<Requirement> requirements, List<VariableBound> variableBounds)
            implements Phase {}

    /** Returns what is minimized, in the transcription's {@linkplain Transcription#objectiveUnit unit}. */
    Quantity objective();

    /** Returns the constraints, defects included. Their number and order do not depend on the variables. */
    List<Requirement> requirements();

    default List<VariableBound> variableBounds() {
        return List.of();
    }
}
