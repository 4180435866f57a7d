package dev.burnplan.design.core;

import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Variable;
import java.util.List;

/** What joins the end of one phase to the start of the next, such as a stay, a staging or a gravity assist. */
@FunctionalInterface
public interface PhaseLink {

    /** Returns any unknowns that the link has of its own. */
    default List<Variable> variables() {
        return List.of();
    }

    /**
     * Returns the linkage constraints, whose number and order do not depend on the variables.
     *
     * @param own the values of the link's {@link #variables}
     */
    List<Requirement> requirements(Boundary end, Boundary start, List<Quantity> own);
}
