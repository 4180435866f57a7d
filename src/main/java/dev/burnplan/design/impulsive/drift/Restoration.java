package dev.burnplan.design.impulsive.drift;

import dev.burnplan.design.core.OrbitalPhase;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Transcription;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.linear.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The problem of the point nearest to a transcription's start that meets its constraints, with those that were
 * active at an optimum held as equalities. A solve for the optimum itself would creep along each flat valley, and
 * so change the defects that it is meant to remove.
 */
record Restoration(DriftTranscription transcription, Set<Integer> active) implements Transcription<OrbitalPhase> {

    @Override
    public List<Variable> variables() {
        return transcription.variables();
    }

    @Override
    public Tolerances tolerances() {
        return transcription.tolerances();
    }

    @Override
    public double objectiveUnit() {
        return 1;
    }

    @Override
    public Optional<OrbitalPhase> at(double[] x) {
        double[] step = Vectors.minus(x, start());
        return transcription
                .at(x)
                .map(phase -> new OrbitalPhase(
                        phase.path(),
                        Quantity.of(Vectors.dot(step, step) / 2, step),
                        IntStream.range(0, phase.requirements().size())
                                .mapToObj(i -> held(phase.requirements().get(i), active.contains(i)))
                                .toList()));
    }

    private static Requirement held(Requirement own, boolean isActive) {
        return !isActive
                ? own
                : new Requirement(
                        own.constraint(), Kind.SATURATED, own.residual(), own.limit(), own.value(), own.byBound());
    }
}
