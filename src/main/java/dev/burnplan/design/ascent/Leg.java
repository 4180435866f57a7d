package dev.burnplan.design.ascent;

import dev.burnplan.design.ascent.Program.Command;
import dev.burnplan.mission.AscentMission.PathLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/** One arc, flown. All that it gives has derivatives by the problem's variables. */
final class Leg {

    /** A step's error in metres, and in m/s. A hundred of them are still far inside a plan's tolerance. */
    private static final double POSITION_ERROR = 1e-4;

    private static final double VELOCITY_ERROR = 1e-7;

    /** A peak shows as a change of slope between the ends of a step, so no step may hold a dip as well. */
    private static final double LONGEST_STEP = 0.5;

    /** Enough for a coast of several revolutions. A trial that needs more is crawling through the ground. */
    private static final int MAX_EVALUATIONS = 10_000;

    /** Peaks and crossings are located to this share of the arc, which leaves no trace in their derivatives. */
    private static final double LOCATION = 1e-10;

    /** Exact to the ninth degree, which is more than the integrator's interpolation has. */
    private static final GaussIntegrator QUADRATURE = new GaussIntegratorFactory().legendre(5, 0, 1);

    private final World world;
    private final Command command;
    private final Gradient[] inputs;
    private final double[] values;
    private final List<ODEStateInterpolator> steps = new ArrayList<>();

    /** The ends of the steps. */
    private final List<Instant> marks = new ArrayList<>();

    /**
     * Where a load exceeds a level.
     *
     * @param integral of the excess over time, which is Johnson's error function
     */
    record Violation(Gradient integral, double duration) {

        Violation plus(Violation other) {
            return new Violation(integral.add(other.integral), duration + other.duration);
        }
    }

    /** What a limit bounds, at a share of the arc. */
    private record Reading(double share, Gradient load) {

        double value() {
            return load.getValue();
        }

        double slope() {
            return load.getPartialDerivative(Instant.SHARE);
        }
    }

    /**
     * Flies an arc.
     *
     * @throws org.hipparchus.exception.MathRuntimeException if the integration fails
     */
    Leg(World world, FieldVector3D<Gradient> position, FieldVector3D<Gradient> velocity, Command command) {
        this.world = world;
        this.command = command;
        Gradient[] engine = {command.mass(), command.thrust(), command.flow(), command.duration()};
        inputs = Stream.of(
                        position.toArray(),
                        velocity.toArray(),
                        engine,
                        command.from().toArray(),
                        command.to().toArray())
                .flatMap(Arrays::stream)
                .toArray(Gradient[]::new);
        values = Arrays.stream(inputs).mapToDouble(Gradient::getValue).toArray();
        Equations equations = new Equations(world, values);
        // The derivatives follow the steps that the motion needs.
        double[] errors = new double[equations.getDimension()];
        Arrays.setAll(errors, i -> i < 3 ? POSITION_ERROR : i < 6 ? VELOCITY_ERROR : Double.POSITIVE_INFINITY);
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(0, LONGEST_STEP, errors, new double[errors.length]);
        integrator.setInitialStepSize(LONGEST_STEP);
        integrator.setMaxEvaluations(MAX_EVALUATIONS);
        integrator.addStepHandler(steps::add);
        integrator.integrate(equations, new ODEState(0, equations.initialState()), 1);
        marks.add(new Instant(world, values, steps.get(0).getPreviousState()));
        steps.forEach(step -> marks.add(new Instant(world, values, step.getCurrentState())));
    }

    Command command() {
        return command;
    }

    /** Returns the position at the end. */
    FieldVector3D<Gradient> position() {
        return end(0);
    }

    FieldVector3D<Gradient> velocity() {
        return end(3);
    }

    /** Returns what a limit bounds at a share of the arc, negated for a lower limit. */
    Gradient at(PathLimit limit, Gradient share) {
        Reading reading = read(limit, share.getValue());
        return chained(reading.load()).add(moving(share).multiply(reading.slope()));
    }

    /**
     * Returns the greatest value of the same from a share on. A peak has no slope, so that its time moves with the
     * variables does not show in its derivatives.
     */
    Gradient peak(PathLimit limit, Gradient from) {
        Reading top = Collections.max(readings(limit, from.getValue()), Comparator.comparingDouble(Reading::value));
        return top.share() == from.getValue() ? at(limit, from) : chained(top.load());
    }

    /** Returns the greatest among the peaks and the end, whatever the start is. */
    Gradient peakAfterStart(PathLimit limit) {
        List<Reading> readings = readings(limit, 0);
        Reading top = readings.get(readings.size() - 1);
        for (int i = 1; i < readings.size() - 1; i++) {
            double value = readings.get(i).value();
            top = value > readings.get(i - 1).value() && value > top.value() ? readings.get(i) : top;
        }
        return chained(top.load());
    }

    /** The excess is zero where it begins and ends, so those times do not show in its integral's derivatives either. */
    Violation violation(PathLimit limit, double level, Gradient onset) {
        double shares = 0;
        List<Reading> readings = readings(limit, onset.getValue());
        Gradient sum = readings.get(0).load().getField().getZero();
        for (int i = 1; i < readings.size(); i++) {
            Reading before = readings.get(i - 1);
            Reading after = readings.get(i);
            if (Math.max(before.value(), after.value()) > level) {
                ToDoubleFunction<Reading> excess = reading -> reading.value() - level;
                double from = (before.value() >= level ? before : root(limit, before, after, excess)).share();
                double to = (after.value() >= level ? after : root(limit, before, after, excess)).share();
                shares += to - from;
                for (int j = 0; j < QUADRATURE.getNumberOfPoints(); j++) {
                    Gradient load = read(limit, from + QUADRATURE.getPoint(j) * (to - from))
                            .load();
                    sum = sum.add(load.subtract(level).multiply(QUADRATURE.getWeight(j) * (to - from)));
                }
            }
        }
        Gradient cut = moving(onset).multiply(Math.max(0, readings.get(0).value() - level));
        return new Violation(
                chained(sum).subtract(cut).multiply(command.duration()),
                shares * command.duration().getValue());
    }

    /** Returns readings from a share to the end, between which a load has no peak. */
    private List<Reading> readings(PathLimit limit, double from) {
        List<Reading> readings = new ArrayList<>(List.of(read(limit, from)));
        for (Instant mark : marks) {
            if (mark.share() > from) {
                Reading last = readings.get(readings.size() - 1);
                Reading next = new Reading(mark.share(), mark.load(limit));
                // On the pad every slope is zero but for rounding.
                if (next.slope() < 0 && last.slope() > LOCATION * -next.slope()) {
                    readings.add(root(limit, last, next, Reading::slope));
                }
                readings.add(next);
            }
        }
        return readings;
    }

    private Reading root(PathLimit limit, Reading before, Reading after, ToDoubleFunction<Reading> function) {
        // Brent's method multiplies two values, and those of a thin atmosphere would underflow. A power of two is
        // exact.
        double scale =
                Math.scalb(1.0, -Math.getExponent(function.applyAsDouble(before) - function.applyAsDouble(after)));
        double share = new BrentSolver(LOCATION, LOCATION, 0)
                .solve(
                        MAX_EVALUATIONS,
                        at -> scale
                                * function.applyAsDouble(
                                        at == before.share() ? before : at == after.share() ? after : read(limit, at)),
                        before.share(),
                        after.share());
        return read(limit, share);
    }

    private Reading read(PathLimit limit, double share) {
        if (share == 0) {
            return new Reading(0, marks.get(0).load(limit));
        }
        int step = 0;
        while (step < steps.size() - 1 && marks.get(step + 1).share() < share) {
            step++;
        }
        return new Reading(share, new Instant(world, values, steps.get(step).getInterpolatedState(share)).load(limit));
    }

    private FieldVector3D<Gradient> end(int first) {
        Instant end = marks.get(marks.size() - 1);
        return new FieldVector3D<>(
                chained(end.state(first)), chained(end.state(first + 1)), chained(end.state(first + 2)));
    }

    /** Returns the derivatives of something, with a value of zero. */
    private static Gradient moving(Gradient share) {
        return share.subtract(share.getValue());
    }

    private Gradient chained(Gradient local) {
        return chain(local.getValue(), local.getGradient(), inputs);
    }

    /** Applies the chain rule to a value whose derivatives by some inputs are known. */
    static Gradient chain(double value, double[] byInputs, Gradient[] inputs) {
        double[] slopes = new double[inputs[0].getFreeParameters()];
        for (int i = 0; i < inputs.length; i++) {
            for (int j = 0; j < slopes.length; j++) {
                slopes[j] += byInputs[i] * inputs[i].getPartialDerivative(j);
            }
        }
        return new Gradient(value, slopes);
    }
}
