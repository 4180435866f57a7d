package dev.burnplan.design.core;

import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A transcription whose constructor declares its variables one by one, as it finds out which it needs. */
public abstract class AbstractTranscription<P extends Phase> implements Transcription<P> {

    private final List<Variable> variables = new ArrayList<>();
    private final Tolerances tolerances;
    private final double objectiveUnit;

    protected AbstractTranscription(Tolerances tolerances, double objectiveUnit) {
        this.tolerances = tolerances;
        this.objectiveUnit = objectiveUnit;
    }

    protected final void declare(Variable variable) {
        variables.add(variable);
    }

    @Override
    public final List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    @Override
    public final Tolerances tolerances() {
        return tolerances;
    }

    @Override
    public final double objectiveUnit() {
        return objectiveUnit;
    }
}
