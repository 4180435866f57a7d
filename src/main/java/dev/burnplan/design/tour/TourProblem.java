package dev.burnplan.design.tour;

import dev.burnplan.mission.ImpulsiveMission.Objective;
import dev.burnplan.mission.Tariff;
import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Evaluation;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tour as a smooth problem, once it is settled which legs have a burn. That of any other leg is held at zero by three
 * equalities, and what a launcher leaves to the engine is one more variable, so the costs have no kink left.
 */
final class TourProblem implements Problem {

    /** A burn that is held at zero is left out of the plan. At 0.01 mm/s, that moves the arrival by kilometres. */
    private static final Tolerances TOLERANCES = new Tolerances(1e-8, 1e-5);

    /** A bound that a rule keeps is moved out by this much, so that the rule gets the multiplier. */
    private static final double CLEARANCE = 0.01;

    /** The arc of a leg with no burn spans at most this angle, far from the half turn at which it has no plane. */
    private static final double SHORT_ARC = 0.5;

    private final Tour tour;
    private final Course course;
    private final Layout layout;
    private final List<Rule> rules;
    private final List<Boolean> burning;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    TourProblem(Tour tour, double[] start, List<Boolean> burning) {
        this.tour = tour;
        this.burning = List.copyOf(burning);
        course = tour.course();
        layout = new Layout(course);
        rules = Rules.of(tour);
        addVariables(start);
        for (Rule rule : rules) {
            String key = rule.limit().key();
            constraints.add(
                    rule.limit().side() == Limit.Side.FIXED ? Constraint.equality(key) : Constraint.inequality(key));
        }
        for (int k = 0; k < burning.size(); k++) {
            for (int axis = 0; axis < 3 && !burning.get(k); axis++) {
                constraints.add(Constraint.equality("no burn in leg " + (k + 1)));
            }
        }
        if (hasLauncher()) {
            constraints.add(Constraint.inequality("departure.free_c3"));
        }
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
        return TOLERANCES;
    }

    @Override
    public boolean isScaled() {
        return true;
    }

    @Override
    public Evaluation evaluate(double[] point) {
        Jet[] x = Jet.variables(point);
        Voyage voyage = Voyage.at(course, layout, x);
        List<Jet> costs = new ArrayList<>(Fares.each(course, voyage, burning));
        if (hasLauncher()) {
            costs.set(0, x[layout.size()].times(Fares.UNIT));
        }
        Rule.Reading reading = new Rule.Reading(voyage, burning, costs);
        List<Jet> rows = new ArrayList<>();
        rules.forEach(rule -> rows.add(rule.excess(reading)));
        for (int k = 0; k < burning.size(); k++) {
            if (!burning.get(k)) {
                rows.addAll(List.of(
                        voyage.legs().get(k).burn().times(1 / Fares.UNIT).parts()));
            }
        }
        if (course.launch() instanceof Tariff.Launcher launcher) {
            Jet unpaid = layout.read(x, Layout.LAUNCH_SPEED)
                    .plus(-Math.sqrt(launcher.freeC3()))
                    .minus(costs.get(0));
            rows.add(unpaid.times(1 / Fares.UNIT));
        }
        Jet objective = (minimizesTime() ? voyage.last().to().time() : reading.total()).times(1 / objectiveUnit());
        return new Evaluation(
                objective.value(),
                objective.gradient(x.length),
                rows.stream().mapToDouble(Jet::value).toArray(),
                rows.stream().map(row -> row.gradient(x.length)).toArray(double[][]::new));
    }

    /** Returns the flight at a point, which a solver may have left outside its bounds by a rounding error. */
    Trajectory trajectory(double[] point) {
        return tour.trajectory(voyage(point), burning);
    }

    /** Returns how each limit stands at a point; with their prices, if that is the optimum of a solution. */
    List<Margin> margins(double[] point, @Nullable Solution optimum) {
        Rule.Reading reading = Rule.Reading.of(course, voyage(point), burning);
        Map<Limit, Margin> margins = new LinkedHashMap<>();
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            double multiplier = optimum == null ? 0 : optimum.multipliers().get(i);
            boolean binds = Math.abs(multiplier) > 10 * TOLERANCES.optimality();
            double price = binds ? -multiplier * rule.factor() * objectiveUnit() : 0;
            margins.merge(
                    rule.limit(),
                    new Margin(rule.limit(), rule.measure().apply(reading).value(), price),
                    Margin::and);
        }
        return margins.values().stream()
                .filter(margin -> !margin.limit().isDefault() || margin.binds() || margin.isBroken())
                .toList();
    }

    private Voyage voyage(double[] point) {
        return Voyage.at(course, layout, Jet.constants(layout.inside(point)));
    }

    private void addVariables(double[] point) {
        double[] start = layout.inside(point);
        double[] lower = layout.lower();
        double[] upper = layout.upper();
        Voyage voyage = voyage(start);
        for (int k = 0; k < burning.size(); k++) {
            lower[Layout.tilt(k)] -= CLEARANCE;
            lower[Layout.duration(k)] -= CLEARANCE;
            upper[Layout.duration(k)] += CLEARANCE;
            if (!burning.get(k)) {
                JetState end = voyage.legs().get(k).arc().end();
                double arc = SHORT_ARC
                        * end.position().norm().value()
                        / end.velocity().norm().value();
                layout.write(start, Layout.share(k), Math.max(0.5, 1 - arc / layout.read(start, Layout.duration(k))));
                lower[Layout.share(k)] = start[Layout.share(k)];
                upper[Layout.share(k)] = start[Layout.share(k)];
            }
        }
        lower[Layout.DEPARTURE] -= CLEARANCE;
        upper[Layout.DEPARTURE] += CLEARANCE;
        upper[Layout.LAUNCH_SPEED] += CLEARANCE;
        for (int i = 0; i < start.length; i++) {
            variables.add(new Variable(Layout.name(i), start[i], lower[i], upper[i]));
        }
        if (hasLauncher()) {
            double paid = course.launch().cost(layout.read(start, Layout.LAUNCH_SPEED)) / Fares.UNIT;
            variables.add(new Variable("launch cost", paid, 0, Double.POSITIVE_INFINITY));
        }
    }

    private boolean hasLauncher() {
        return course.launch() instanceof Tariff.Launcher;
    }

    private boolean minimizesTime() {
        return tour.mission().minimize() == Objective.TIME;
    }

    private double objectiveUnit() {
        return minimizesTime() ? Layout.TIME : Fares.UNIT;
    }
}
