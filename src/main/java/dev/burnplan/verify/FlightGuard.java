package dev.burnplan.verify;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.plan.OrbitalPlan;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Step;
import dev.burnplan.plan.Trajectory;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.ode.ODEIntegrator;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.sampling.OrekitStepHandler;
import org.orekit.propagation.sampling.OrekitStepInterpolator;
import org.orekit.time.AbsoluteDate;

/** Ends an integration that would go on for hours, as that of an edited plan may, with an {@link OrekitException}. */
public final class FlightGuard implements OrekitStepHandler {

    /** Over three years of a low orbit, which no search under perturbations could follow. */
    private static final int MAX_REVOLUTIONS = 20_000;

    /** An integration of this many revolutions takes seconds. */
    private static final int FEW_REVOLUTIONS = 100;

    /** Some ten times what a revolution of an eccentric orbit takes under all forces. */
    private static final int EVALUATIONS_PER_REVOLUTION = 20_000;

    /** Enough for centuries of an orbit about the Sun, whose steps follow Mercury's period and not its own. */
    static final int LEAST_EVALUATIONS = 1_000_000;

    /**
     * Below this share of the body's radius the force models mean nothing, and the steps shrink without end. Above it a
     * flight goes on, so that its fault can say how deep it went.
     */
    private static final double DEEPEST = 0.5;

    private final Body center;
    private final ODEIntegrator integrator;

    FlightGuard(Body center, ODEIntegrator integrator) {
        this.center = center;
        this.integrator = integrator;
    }

    /** Tells whether a plan's times are such that its re-flight may take more than seconds. */
    public static boolean isSlow(Plan plan) {
        if (!(plan instanceof OrbitalPlan orbital) || orbital.trajectory() == null) {
            return false;
        }
        Trajectory path = orbital.trajectory();
        double furthest = DoubleStream.concat(
                        DoubleStream.of(path.start().time(), path.end().time()),
                        path.steps().stream().mapToDouble(Step::end))
                .map(Math::abs)
                .max()
                .orElseThrow();
        double mu = orbital.mission().center().mu();
        boolean integrated =
                !orbital.mission().dynamics().isKepler() || !path.arcs().isEmpty();
        return integrated
                && furthest
                        > FEW_REVOLUTIONS
                                * Elements.of(path.start().state(), mu).period(mu);
    }

    @Override
    public void init(SpacecraftState start, AbsoluteDate end) {
        double period =
                Elements.of(State.of(start.getPVCoordinates()), center.mu()).period(center.mu());
        double revolutions = Math.abs(end.durationFrom(start.getDate())) / period;
        requireNotInside(start);
        if (revolutions > MAX_REVOLUTIONS) {
            throw refusal("one arc takes more than the limit of " + MAX_REVOLUTIONS + " revolutions");
        }
        integrator.setMaxEvaluations(LEAST_EVALUATIONS + (int) (EVALUATIONS_PER_REVOLUTION * revolutions));
    }

    @Override
    public void handleStep(OrekitStepInterpolator step) {
        requireNotInside(step.getCurrentState());
    }

    private void requireNotInside(SpacecraftState state) {
        if (state.getPosition().getNorm() < DEEPEST * center.radius()) {
            throw refusal("it goes deep under the surface of " + center.key());
        }
    }

    private static OrekitException refusal(String reason) {
        return new OrekitException(LocalizedCoreFormats.SIMPLE_MESSAGE, reason);
    }
}
