package dev.burnplan.design.core;

import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Phases that are flown one after another and optimized together. The variables are those of each phase and then those
 * of each link, and the constraints follow the same order.
 */
public final class PhaseChain implements Transcription<Phase> {

    private final List<Transcription<OrbitalPhase>> phases;
    private final List<PhaseLink> links;
    private final BiFunction<Boundary, Boundary, Quantity> objective;
    private final double objectiveUnit;
    private final List<List<Variable>> blocks = new ArrayList<>();

    /**
     * Joins phases.
     *
     * @param links one between each phase and the next
     * @param objective in SI, from the start of the first phase and the end of the last
     * @param objectiveUnit its usual size; negative to maximize it
     */
    public PhaseChain(
            List<Transcription<OrbitalPhase>> phases,
            List<PhaseLink> links,
            BiFunction<Boundary, Boundary, Quantity> objective,
            double objectiveUnit) {
        if (links.size() != phases.size() - 1) {
            throw new IllegalArgumentException(links.size() + " links cannot join " + phases.size() + " phases");
        }
        this.phases = List.copyOf(phases);
        this.links = List.copyOf(links);
        this.objective = objective;
        this.objectiveUnit = objectiveUnit;
        phases.forEach(phase -> blocks.add(phase.variables()));
        links.forEach(link -> blocks.add(link.variables()));
    }

    @Override
    public List<Variable> variables() {
        return blocks.stream().flatMap(List::stream).toList();
    }

    @Override
    public double objectiveUnit() {
        return objectiveUnit;
    }

    /** The whole is known no more closely than the roughest of its phases. */
    @Override
    public Tolerances tolerances() {
        return phases.stream()
                .map(Transcription::tolerances)
                .reduce((one, other) -> new Tolerances(
                        Math.max(one.feasibility(), other.feasibility()),
                        Math.max(one.optimality(), other.optimality())))
                .orElseThrow();
    }

    @Override
    public Optional<Phase> at(double[] x) {
        List<Requirement> requirements = new ArrayList<>();
        List<Phase.VariableBound> bounds = new ArrayList<>();
        List<Boundary> starts = new ArrayList<>();
        List<Boundary> ends = new ArrayList<>();
        for (int k = 0; k < phases.size(); k++) {
            OrbitalPhase phase = phases.get(k).at(part(x, k)).orElse(null);
            if (phase == null) {
                return Optional.empty();
            }
            int offset = offset(k);
            UnaryOperator<Quantity> shift = own -> Quantity.of(
                    own.value(),
                    (weight, row) ->
                            own.addGradient(weight, (variable, derivative) -> row.add(offset + variable, derivative)));
            phase.requirements().forEach(own -> requirements.add(own.in(shift, 1)));
            phase.variableBounds()
                    .forEach(own -> bounds.add(
                            new Phase.VariableBound(offset + own.variable(), own.limit(), own.value(), own.unit())));
            starts.add(phase.path().start().in(shift));
            ends.add(phase.path().end().in(shift));
        }
        for (int k = 0; k < links.size(); k++) {
            List<Quantity> own = IntStream.range(offset(phases.size() + k), offset(phases.size() + k + 1))
                    .mapToObj(j -> Quantity.variable(x, j))
                    .toList();
            requirements.addAll(links.get(k).requirements(ends.get(k), starts.get(k + 1), own));
        }
        Quantity whole = objective.apply(starts.get(0), ends.get(links.size()));
        return Optional.of(new Phase.Plain(whole.above(0, 1 / objectiveUnit), requirements, bounds));
    }

    /** Returns the variables of one phase, out of those of the whole. */
    public double[] part(double[] x, int phase) {
        return Arrays.copyOfRange(x, offset(phase), offset(phase + 1));
    }

    private int offset(int block) {
        return blocks.stream().limit(block).mapToInt(List::size).sum();
    }
}
