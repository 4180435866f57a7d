package dev.burnplan.design.motion;

import dev.burnplan.astro.Forces;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.State;
import dev.burnplan.optim.core.Cancellation;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.jspecify.annotations.Nullable;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitIllegalArgumentException;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.MatricesHarvester;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.propagation.sampling.OrekitStepInterpolator;
import org.orekit.time.AbsoluteDate;

/** The motion under any forces, with Orekit's numerical propagator and its transition matrices. */
public record Integration(Forces forces, AbsoluteDate epoch) implements Motion {

    /** On a conic the mean longitude grows evenly, so only the perturbations set the step. */
    static final PositionAngleType ANGLE = PositionAngleType.MEAN;

    /** The choice of steps makes the result jump a little; this keeps the jumps well under a solver's tolerance. */
    private static final double RELATIVE_ERROR = 1e-12;

    /** Several hundred revolutions. A solver's trial step that needs more has gone astray. */
    private static final int MAX_EVALUATIONS = 400_000;

    /** Orekit takes no step over no time, so no arc is shorter than this many seconds. */
    private static final double SHORTEST = 1e-9;

    @Override
    public Arc coast(double time, double[] state, double mass, double duration) {
        return fly(time, state, mass, duration, true, null);
    }

    /** Returns the arc under a thrust that is fixed in the frame, while the mass falls at a steady rate. */
    public Arc burn(double time, double[] state, double mass, double duration, Vector3D thrust, double flow) {
        return fly(time, state, mass, duration, true, new Engine(epoch.shiftedBy(time), thrust, mass, flow));
    }

    /** Returns a coast that has no transition matrix, which is several times quicker. */
    public IntegratedArc path(double time, double[] state, double mass, double duration) {
        return fly(time, state, mass, duration, false, null);
    }

    private IntegratedArc fly(
            double time, double[] state, double mass, double duration, boolean matrices, @Nullable Engine engine) {
        List<OrekitStepInterpolator> steps = new ArrayList<>();
        MatricesHarvester harvester = null;
        State from = State.of(state);
        double span = Math.abs(duration) < SHORTEST ? SHORTEST : duration;
        if (Double.isFinite(time + span + from.momentum().getNorm()) && mass > 0) {
            try {
                NumericalPropagator propagator = propagator(from, epoch.shiftedBy(time), mass, engine == null);
                if (engine != null) {
                    propagator.addForceModel(engine);
                }
                if (matrices) {
                    harvester = propagator.setupMatricesComputation("transition", null, null);
                }
                propagator.setStepHandler(step -> {
                    Cancellation.check();
                    steps.add(step);
                });
                propagator.propagate(epoch.shiftedBy(time).shiftedBy(span));
            } catch (OrekitException | OrekitIllegalArgumentException | MathRuntimeException | OutOfSpanException e) {
                // The path has left the data or entered the dense air. What lies beyond its last step is undefined.
            }
        }
        return new IntegratedArc(steps, harvester, span);
    }

    private NumericalPropagator propagator(State state, AbsoluteDate date, double mass, boolean coasting) {
        double mu = forces.center().mu();
        // Elements take steps more than twice as long as Cartesian coordinates do, where they are regular.
        OrbitType type = coasting && forces.suitsElements(state) ? OrbitType.EQUINOCTIAL : OrbitType.CARTESIAN;
        Orbit orbit = type.convertType(new CartesianOrbit(state.toCoordinates(), forces.frame(), date, mu));
        double[][] tolerances = ToleranceProvider.getDefaultToleranceProvider(
                        RELATIVE_ERROR * state.position().getNorm())
                .getTolerances(orbit, type, ANGLE);
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(0, Double.POSITIVE_INFINITY, tolerances[0], tolerances[1]);
        integrator.setMaxEvaluations(MAX_EVALUATIONS);
        NumericalPropagator propagator = new NumericalPropagator(integrator, new FrameAlignedProvider(forces.frame()));
        propagator.setOrbitType(type);
        propagator.setPositionAngleType(ANGLE);
        propagator.setInitialState(new SpacecraftState(orbit).withMass(mass));
        forces.models().forEach(propagator::addForceModel);
        return propagator;
    }
}
