package dev.burnplan.design.motion;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.State;
import dev.burnplan.astro.force.Perturbations;
import dev.burnplan.optim.Cancellation;
import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.orekit.time.AbsoluteDate;

/** The motion under any forces, by numerical integration. */
public final class Integration implements Motion {

    /** The most revolutions of one arc: about a year of a low orbit. */
    public static final int MAX_REVOLUTIONS = 5000;

    /**
     * The error of one step, within {@link #FEW_REVOLUTIONS} of the epoch. An error grows with each revolution that
     * follows, and a long flight may be flown as many short arcs, so it is tightened from there on.
     */
    private static final double LOOSEST = 1e-12;

    private static final double FEW_REVOLUTIONS = 10;

    /** Beyond this, rounding matters more. */
    private static final double TIGHTEST = 1e-13;

    /** A solver's trial has gone astray if it needs more steps than this, and the following for each revolution flown. */
    private static final int LEAST_STEPS = 40_000;

    private static final int STEPS_PER_REVOLUTION = 1000;

    /** In radians of a circular orbit. The control of the error finds the right size within a step or two. */
    private static final double FIRST_STEP = 0.1;

    /** Equinoctial elements are singular at a parabola and at an inclination of 180 degrees. */
    private static final double MAX_ECCENTRICITY = 0.98;

    private static final double MAX_INCLINATION = Math.toRadians(179);

    /** Below this radius, in metres, the Moon's attraction is too weak to bring an orbit to either singularity. */
    private static final double FAR_FROM_MOON = 1.5e8;

    private final Forces forces;
    private final Perturbations perturbations;

    public Integration(Forces forces, AbsoluteDate epoch) {
        this.forces = forces;
        perturbations = new Perturbations(forces, epoch);
    }

    public Forces forces() {
        return forces;
    }

    @Override
    public IntegratedArc coast(double time, double[] state, double mass, double duration) {
        return fly(time, state, mass, duration, null, 0);
    }

    /** Returns the arc under a thrust that is fixed in the frame, while the mass falls at a steady rate. */
    public Arc burn(double time, double[] state, double mass, double duration, Vector3D thrust, double flow) {
        return fly(time, state, mass, duration, thrust, flow);
    }

    private IntegratedArc fly(
            double time, double[] state, double mass, double duration, @Nullable Vector3D thrust, double flow) {
        double mu = forces.center().mu();
        EquationsOfMotion equations = new EquationsOfMotion(mu, perturbations, time, mass, thrust, flow);
        State from = State.of(state);
        if (!(Double.isFinite(time + duration + from.momentum().getNorm())
                && mass > 0
                && equations.mass(duration) > 0)) {
            return new IntegratedArc(new Steps(new Coordinates.Cowell(equations), List.of()), duration);
        }
        Elements orbit = Elements.of(from, mu);
        // Elements take steps more than twice as long as Cartesian coordinates do, where they are regular.
        Coordinates coordinates = thrust == null && staysRegular(orbit)
                ? new EquinoctialEquations(equations)
                : new Coordinates.Cowell(equations);
        return new IntegratedArc(
                new Steps(coordinates, integrate(coordinates, state, duration, orbit.period(mu))), duration);
    }

    private boolean staysRegular(Elements orbit) {
        boolean undisturbed = forces.dynamics().bodies().isEmpty()
                || (forces.center() == Body.EARTH && orbit.apoapsis() < FAR_FROM_MOON);
        return undisturbed && orbit.eccentricity() < MAX_ECCENTRICITY && orbit.inclination() < MAX_INCLINATION;
    }

    /** Returns the start and the end of each step, for as far as the path is defined. */
    private List<ODEState> integrate(Coordinates coordinates, double[] state, double span, double period) {
        List<ODEState> nodes = new ArrayList<>();
        if (Math.abs(span) > MAX_REVOLUTIONS * period) {
            return nodes;
        }
        double revolutions = (Math.abs(coordinates.equations().start()) + Math.abs(span)) / period;
        double error = Math.max(TIGHTEST, LOOSEST / Math.max(1, revolutions / FEW_REVOLUTIONS));
        RungeKutta method = new RungeKutta(Vectors.times(error, coordinates.scales(state)));
        double radius = State.of(state).position().getNorm();
        double size = FIRST_STEP * radius * Math.sqrt(radius / forces.center().mu());
        double time = 0;
        double[] y = coordinates.fromState(state);
        nodes.add(new ODEState(time, y));
        try {
            for (int tried = 0;
                    time != span && tried < LEAST_STEPS + STEPS_PER_REVOLUTION * Math.abs(time) / period;
                    tried++) {
                Cancellation.check();
                double smooth = perturbations.longestStep(
                        coordinates.equations().start() + time, State.of(coordinates.toState(y)), span > 0);
                double step = Math.min(size, smooth);
                double next = step < Math.abs(span - time) ? time + Math.copySign(step, span) : span;
                RungeKutta.Trial trial = method.attempt(coordinates, time, y, next);
                if (next == time || Double.isNaN(trial.error())) {
                    break;
                }
                double proposed = Math.abs(next - time) * method.growth(trial.error());
                // A step that was cut short at a breakpoint says little of how long the next may be.
                size = trial.error() < 1 && smooth < size ? Math.max(size, proposed) : proposed;
                if (trial.error() < 1) {
                    time = next;
                    y = trial.end();
                    nodes.add(new ODEState(time, y));
                }
            }
        } catch (OrekitException | OutOfSpanException e) {
            // The path has left the data or the atmosphere's model. What lies beyond its last step is undefined.
        }
        return nodes;
    }
}
