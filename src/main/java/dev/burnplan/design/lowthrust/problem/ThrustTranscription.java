package dev.burnplan.design.lowthrust.problem;

import dev.burnplan.design.core.AbstractTranscription;
import dev.burnplan.design.core.OrbitalPhase;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.LowThrustFlight;
import dev.burnplan.design.lowthrust.LowThrustPath;
import dev.burnplan.design.lowthrust.Reading;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.lagrangian.Block;
import dev.burnplan.optim.lagrangian.SimpleSet;
import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Single shooting, posed about a flight that is nearly optimal. Each thrust is two angles from the
 * primer vector and a throttle, all scaled so that the Lagrangian's curvature is about one.
 *
 * <p>What is plainly settled is no variable: a throttle that presses hard on a bound, the direction of a coast, a path
 * constraint that is far from its limit. {@link #overlooks} tells afterwards whether that was right.
 */
public final class ThrustTranscription extends AbstractTranscription<OrbitalPhase> {

    /**
     * The defects are in elements, of which a plan's position may need a hundredth of its own 1e-6. What stationarity leaves
     * of the objective is as its square, for each variable.
     */
    public static final Tolerances TOLERANCES = new Tolerances(1e-8, 1e-5);

    /** A throttle on a bound is settled if its slope there exceeds this share of the primer vector. */
    private static final double SETTLED = 0.03;

    /** A path constraint takes part if it is this near to its limit, in units of its steepness. */
    private static final double NEAR = 0.01;

    /** No primer vector or throttle counts as less than this share of the usual, in the scales. */
    private static final double LEAST_SHARE = 0.05;

    private final Conditions start;
    private final ControlHistory controls;
    private final SimpleSet set;
    private final double scale;

    private final int[] scalars;
    private final List<ThrustVariables> arcVariables = new ArrayList<>();
    private final int[] rows;
    private final double[] rowUnits;

    /**
     * The variables of one control.
     *
     * @param first the index of the first angle, which the second follows, and then the throttle if it is a variable
     * @param perAngle a radian in the units of the variables; likewise {@code perThrottle}, which is zero if it is full
     */
    private record ThrustVariables(
            int segment,
            int first,
            Vector3D along,
            Vector3D across,
            Vector3D above,
            double perAngle,
            double perThrottle) {

        double throttle(double[] x) {
            return perThrottle == 0 ? 1 : x[first + 2] / perThrottle;
        }

        /** Returns the direction, at a length that is never zero. */
        Vector3D aim(double[] x) {
            return new Vector3D(1, along, x[first] / perAngle, across, x[first + 1] / perAngle, above);
        }

        /** Turns a gradient by the control history's values into one by these variables. */
        void chain(double[] x, double[] byValues, double[] gradient) {
            Vector3D aim = aim(x);
            Vector3D direction = aim.normalize();
            Vector3D byThrust = ControlHistory.vector(byValues, segment);
            double forward = byThrust.dotProduct(direction);
            Vector3D byAim =
                    byThrust.subtract(forward, direction).scalarMultiply(throttle(x) / (aim.getNorm() * perAngle));
            gradient[first] = byAim.dotProduct(across);
            gradient[first + 1] = byAim.dotProduct(above);
            if (perThrottle != 0) {
                gradient[first + 2] =
                        (forward + byValues[ControlHistory.at(segment) + ControlHistory.THROTTLE]) / perThrottle;
            }
        }
    }

    /** Poses a flight that starts with the spacecraft's whole mass, given an estimate of each constraint's multiplier. */
    public ThrustTranscription(Conditions start, double[] multipliers) {
        this(start, multipliers, new Window(0, 0));
    }

    /**
     * Poses a flight that may follow another phase.
     *
     * @param spent the bounds of {@link ControlHistory#SPENT}
     */
    public ThrustTranscription(Conditions start, double[] multipliers, Window spent) {
        super(TOLERANCES, start.objectiveScale() * start.objectiveUnit());
        this.start = start;
        controls = start.flight().controls();
        set = ControlSet.of(start.flight());
        scale = start.objectiveScale();
        IntFunction<Window> range = j -> j == ControlHistory.SPENT ? spent : bounds(j);
        scalars = IntStream.range(0, ControlHistory.SCALARS)
                .filter(j -> range.apply(j).width() > 0)
                .toArray();
        for (int j : scalars) {
            Window bounds = range.apply(j);
            double datum = controls.values()[j];
            declare(new Variable(
                    "scalar " + j, 0, (bounds.low() - datum) * perScalar(j), (bounds.high() - datum) * perScalar(j)));
        }
        double[] lagrangian = Vectors.times(1 / scale, start.lagrangianGradient(multipliers));
        for (int k = firstSegment(); k < controls.segments(); k++) {
            addThrust(k, lagrangian);
        }
        rows = IntStream.range(0, multipliers.length)
                .filter(i -> i < start.firstPathConstraint()
                        || multipliers[i] != 0
                        || isNear(start.requirements().get(i)))
                .toArray();
        rowUnits = Arrays.stream(rows)
                .mapToDouble(i -> Math.max(
                        LEAST_SHARE * LEAST_SHARE,
                        Math.min(1, steepness(start.requirements().get(i)))))
                .toArray();
    }

    private Window bounds(int scalar) {
        Block.Interval interval = (Block.Interval) set.block(scalar);
        return new Window(interval.lower(), interval.upper());
    }

    /** Returns the first segment whose control may change: the launch, if there is one. */
    private int firstSegment() {
        return set.block(ControlHistory.at(ControlHistory.LAUNCH)).isFixed() ? 0 : ControlHistory.LAUNCH;
    }

    private boolean isNear(Requirement constraint) {
        double residual = constraint.residual().value();
        return residual > -NEAR && residual > -NEAR * steepness(constraint);
    }

    private double steepness(Requirement constraint) {
        return set.dualNorm(start.gradient(constraint.residual()));
    }

    private double perScalar(int index) {
        return Math.sqrt(set.block(index).weight());
    }

    private void addThrust(int segment, double[] lagrangian) {
        Vector3D primer = ControlHistory.vector(lagrangian, segment).negate();
        double throttle = controls.throttle(segment);
        double switchingFunction = switchingFunction(lagrangian, segment);
        if (throttle == 0 && switchingFunction < -SETTLED * primer.getNorm()) {
            return;
        }
        double weight = set.block(ControlHistory.at(segment)).weight();
        Vector3D along = (throttle > 0
                        ? ControlHistory.vector(controls.values(), segment)
                        : primer.getNormSq() > 0 ? primer : Vector3D.PLUS_J)
                .normalize();
        Vector3D across = along.orthogonal();
        boolean full = throttle == 1 && switchingFunction > SETTLED * primer.getNorm();
        ThrustVariables thrustVariables = new ThrustVariables(
                segment,
                variables().size(),
                along,
                across,
                along.crossProduct(across),
                Math.sqrt(Math.max(LEAST_SHARE, throttle) * Math.max(LEAST_SHARE * weight, primer.getNorm())),
                full ? 0 : Math.sqrt(LEAST_SHARE * weight));
        arcVariables.add(thrustVariables);
        declare(Variable.free("yaw " + segment, 0));
        declare(Variable.free("pitch " + segment, 0));
        if (!full) {
            declare(new Variable(
                    "throttle " + segment, throttle * thrustVariables.perThrottle(), 0, thrustVariables.perThrottle()));
        }
    }

    /** Returns the switching function: what more thrust along the primer vector would gain. */
    private static double switchingFunction(double[] lagrangian, int segment) {
        return ControlHistory.vector(lagrangian, segment).getNorm()
                - lagrangian[ControlHistory.at(segment) + ControlHistory.THROTTLE];
    }

    @Override
    public Optional<OrbitalPhase> at(double[] x) {
        return LowThrustFlight.of(start.flight().scenario(), controls(x), LowThrustFlight.FINE)
                .map(flight -> phase(new Conditions(flight), x));
    }

    @Override
    public OrbitalPhase initial() {
        return phase(start, start());
    }

    private OrbitalPhase phase(Conditions flown, double[] x) {
        UnaryOperator<Quantity> byVariables =
                quantity -> new Reading(quantity.value(), () -> chain(x, flown.gradient(quantity)));
        return new OrbitalPhase(
                new LowThrustPath(flown.flight(), byVariables),
                byVariables.apply(flown.objective().above(0, 1 / scale)),
                IntStream.range(0, rows.length)
                        .mapToObj(i -> flown.requirements().get(rows[i]).in(byVariables, 1 / rowUnits[i]))
                        .toList());
    }

    /** Returns the flight at a solver's point, brought within its bounds. */
    public Optional<LowThrustFlight> flight(double[] point) {
        double[] x = point.clone();
        Arrays.setAll(
                x,
                j -> Math.max(
                        variables().get(j).lower(), Math.min(variables().get(j).upper(), x[j])));
        return LowThrustFlight.of(start.flight().scenario(), controls(x), LowThrustFlight.FINE);
    }

    /** Returns a solver's multipliers, for every constraint of the conditions and in their units. */
    public double[] multipliers(Solution solution) {
        double[] multipliers = new double[start.requirements().size()];
        for (int i = 0; i < rows.length; i++) {
            multipliers[rows[i]] = solution.multipliers().get(i) * scale / rowUnits[i];
        }
        return multipliers;
    }

    /** Tells whether a solver's optimum breaks a constraint that it was not given, or would gain by starting or easing a thrust. */
    public boolean overlooks(Conditions solved, double[] multipliers) {
        double[] lagrangian = Vectors.times(1 / scale, solved.lagrangianGradient(multipliers));
        for (int k = firstSegment(); k < controls.segments(); k++) {
            double throttle = solved.flight().controls().throttle(k);
            double gain = switchingFunction(lagrangian, k)
                    * (switchingFunction(lagrangian, k) > 0 ? 1 - throttle : -throttle);
            if (gain > TOLERANCES.optimality()) {
                return true;
            }
        }
        return solved.violation() > TOLERANCES.feasibility();
    }

    private ControlHistory controls(double[] x) {
        double[] values = controls.values().clone();
        for (int j = 0; j < scalars.length; j++) {
            values[scalars[j]] += x[j] / perScalar(scalars[j]);
        }
        arcVariables.forEach(thrustVariables -> ControlHistory.set(
                values, thrustVariables.segment(), thrustVariables.aim(x), thrustVariables.throttle(x)));
        return controls.with(values);
    }

    private double[] chain(double[] x, double[] byValues) {
        double[] gradient = new double[x.length];
        for (int j = 0; j < scalars.length; j++) {
            gradient[j] = byValues[scalars[j]] / perScalar(scalars[j]);
        }
        arcVariables.forEach(thrustVariables -> thrustVariables.chain(x, byValues, gradient));
        return gradient;
    }
}
