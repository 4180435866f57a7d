package dev.burnplan.design.core;

import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Quadratic;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.SparseProblem;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.plan.Limit.Side;
import dev.burnplan.plan.Margin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The nonlinear program of a {@link Transcription}, and the margins and prices of its solution. */
public final class PhaseProblem implements SparseProblem {

    /** A multiplier below this many times the tolerance on stationarity is noise, and its limit has no price. */
    private static final double LEAST_MULTIPLIER = 10;

    /** Relaxing stops once every limit has this much relative room. */
    private static final double ROOM = 0.01;

    /** What to minimize. */
    public enum Purpose {
        /** What the mission asks. */
        OPTIMIZE,
        /** The greatest residual of a soft constraint, which is one more variable: for limits that cannot all be kept. */
        RELAX
    }

    private final Transcription<?> transcription;
    private final Purpose purpose;
    private final List<Variable> variables;
    private final List<Constraint> constraints;

    public PhaseProblem(Transcription<?> transcription) {
        this(transcription, Purpose.OPTIMIZE);
    }

    public PhaseProblem(Transcription<?> transcription, Purpose purpose) {
        this.transcription = transcription;
        this.purpose = purpose;
        List<Requirement> requirements = transcription.initial().requirements();
        double[] start = transcription.start();
        constraints = requirements.stream()
                .map(requirement -> constraint(requirement, start))
                .toList();

        List<Variable> all = new ArrayList<>(transcription.variables());
        if (purpose == Purpose.RELAX) {
            double worst = 0;
            for (Requirement requirement : requirements) {
                double residual = requirement.residual().value();
                worst = isRelaxed(requirement) && residual > worst ? residual : worst;
            }
            all.add(new Variable("excess", Double.isFinite(worst) ? worst : 0, -ROOM, Double.POSITIVE_INFINITY));
        }
        variables = List.copyOf(all);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<Constraint> constraints() {
        return constraints;
    }

    @Override
    public Tolerances tolerances() {
        return transcription.tolerances();
    }

    @Override
    public boolean isScaled() {
        return transcription.isScaled();
    }

    @Override
    public Optional<Functions> functions(double[] x) {
        return transcription.at(own(x)).map(phase -> {
            Quantity objective = purpose == Purpose.RELAX ? Quantity.variable(x, x.length - 1) : phase.objective();
            List<Quantity> residuals = new ArrayList<>(constraints.size());
            for (Requirement requirement : phase.requirements()) {
                residuals.add(
                        isRelaxed(requirement) ? requirement.residual().minus(objective) : requirement.residual());
            }
            return new Functions(objective, residuals);
        });
    }

    /** Returns the point from which a solver starts. */
    public double[] start() {
        return variables.stream().mapToDouble(Variable::start).toArray();
    }

    /** Returns how the phase at which a solver ended stands to each limit, with the prices of an optimum. */
    public List<Margin> margins(Solution solution) {
        return margins(transcription.at(own(solution.x())).orElseThrow(), solution);
    }

    /**
     * Returns how a phase of the transcription stands to each limit.
     *
     * @param solution the solve that ended at that phase, if any; only an optimum gives prices
     */
    public List<Margin> margins(Phase phase, @Nullable Solution solution) {
        boolean priced = solution != null && solution.stop() == Solution.Stop.OPTIMAL && purpose == Purpose.OPTIMIZE;
        List<Double> multipliers = solution != null && priced ? solution.multipliers() : List.of();
        List<Double> boundMultipliers = solution != null && priced ? solution.boundMultipliers() : List.of();
        Pricing pricing = new Pricing(transcription.objectiveUnit());
        List<Requirement> requirements = phase.requirements();
        for (int i = 0; i < requirements.size(); i++) {
            pricing.add(requirements.get(i), significant(multipliers, i));
        }
        for (Phase.VariableBound bound : phase.variableBounds()) {
            double multiplier = significant(boundMultipliers, bound.variable());
            boolean binds = bound.limit().side() != (multiplier > 0 ? Side.MIN : Side.MAX);
            pricing.add(bound.limit(), bound.value(), binds ? -multiplier / bound.unit() : 0);
        }
        return pricing.margins();
    }

    private double significant(List<Double> multipliers, int index) {
        double multiplier = multipliers.isEmpty() ? 0 : multipliers.get(index);
        return Math.abs(multiplier) > LEAST_MULTIPLIER * tolerances().optimality() ? multiplier : 0;
    }

    /** Returns the transcription's variables. */
    private double[] own(double[] x) {
        return purpose == Purpose.RELAX ? Arrays.copyOf(x, x.length - 1) : x;
    }

    private boolean isRelaxed(Requirement requirement) {
        return purpose == Purpose.RELAX && requirement.kind().isSoft();
    }

    private Constraint constraint(Requirement requirement, double[] start) {
        Constraint given = requirement.constraint();
        if (isRelaxed(requirement)) {
            return new Constraint(given.name(), given.relation(), null, given.unit());
        }
        return new Constraint(
                given.name(),
                requirement.kind() == Kind.SATURATED ? Constraint.Relation.EQUAL : given.relation(),
                requirement.kind().isLinear() ? linear(requirement.residual(), start) : given.form(),
                given.unit());
    }

    private static Quadratic linear(Quantity residual, double[] at) {
        double[] gradient = residual.gradient(at.length);
        List<Quadratic.Term> terms = new ArrayList<>();
        double constant = residual.value();
        for (int j = 0; j < at.length; j++) {
            if (gradient[j] != 0) {
                terms.add(new Quadratic.Term(j, gradient[j]));
                constant -= gradient[j] * at[j];
            }
        }
        return Quadratic.linear(constant, terms);
    }
}
