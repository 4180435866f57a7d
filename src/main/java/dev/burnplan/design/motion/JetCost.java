package dev.burnplan.design.motion;

import dev.burnplan.mission.BurnCost;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.optim.search.NormSum;

/** What the engine pays for a jump in velocity, with its derivatives. */
public final class JetCost {

    private JetCost() {}

    /** Returns the cost, in m/s. */
    public static Jet of(BurnCost burnCost, JetVector jump) {
        Jet size = jump.norm();
        double cost = burnCost.cost(size.value());
        if (burnCost instanceof BurnCost.Hyperbola hyperbola) {
            return size.map(cost, size.value() / hyperbola.periapsisSpeed(size.value()));
        }
        return cost > 0 ? size.map(cost, 1) : Jet.ZERO;
    }

    /** Adds a multiple of the cost to a sum, in a way that shows where its kink is. */
    public static void add(NormSum sum, BurnCost burnCost, JetVector jump, double scale) {
        if (burnCost instanceof BurnCost.Hyperbola hyperbola) {
            JetVector scaled = jump.times(scale);
            double escape = hyperbola.periapsisSpeed(0);
            sum.addNorm(scaled.x(), scaled.y(), scaled.z(), Jet.constant(scale * escape))
                    .add(Jet.constant(scale * (hyperbola.cost(0) - escape)));
        } else if (burnCost instanceof BurnCost.Launcher launcher) {
            if (Double.isFinite(launcher.freeC3())) {
                sum.addHinge(jump.norm().plus(-Math.sqrt(launcher.freeC3())).times(scale));
            }
        } else {
            sum.addNorm(jump.times(scale).parts());
        }
    }
}
