package dev.burnplan.verify;

import dev.burnplan.astro.Breakpoints;
import dev.burnplan.astro.State;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.sampling.OrekitStepHandler;
import org.orekit.propagation.sampling.OrekitStepInterpolator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;

/** Dormand and Prince's integrator, whose steps can be made to end at the {@link Breakpoints} of the forces. */
final class BreakpointIntegrator extends DormandPrince853Integrator {

    private final double[] absolute;
    private final double[] relative;

    BreakpointIntegrator(double[] absolute, double[] relative) {
        super(0, Double.POSITIVE_INFINITY, absolute, relative);
        this.absolute = absolute;
        this.relative = relative;
    }

    /** Returns the handler that limits each next step, for the propagator that uses this integrator. */
    OrekitStepHandler endingStepsAt(Breakpoints breakpoints, ExtendedPositionProvider sun) {
        return new OrekitStepHandler() {
            @Override
            public void init(SpacecraftState start, AbsoluteDate end) {
                limit(start, end.isAfter(start));
            }

            @Override
            public void handleStep(OrekitStepInterpolator step) {
                limit(step.getCurrentState(), step.isForward());
            }

            private void limit(SpacecraftState from, boolean forward) {
                setMaxStep(breakpoints.longestStep(
                        State.of(from.getPVCoordinates()),
                        forward,
                        () -> sun.getPosition(from.getDate(), from.getFrame())));
            }
        };
    }

    private void setMaxStep(double seconds) {
        setStepSizeControl(0, seconds, absolute, relative);
        // New settings have no dimension until this check gives them one, and would measure no error.
        sanityChecks(new ODEState(0, absolute), 1);
    }
}
