package dev.burnplan.design.tour;

import dev.burnplan.design.motion.JetVector;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.optim.search.NormSum;
import java.util.ArrayList;
import java.util.List;

/** What the burns of a tour cost. */
public final class TourCost {

    /** The speed that counts as one, to a search and to a solver. */
    public static final double UNIT = 1000;

    private TourCost() {}

    /** Returns the sum of all costs, in {@link #UNIT}s. */
    public static NormSum total(BodySequence sequence, TourFlight flight) {
        NormSum sum = new NormSum();
        add(sum, sequence.launch(), flight.first().leaving(), 1);
        flight.legs().forEach(leg -> add(sum, BurnCost.WHOLE, leg.burn(), 1));
        add(sum, sequence.arrival(), flight.last().arriving(), 1);
        return sum;
    }

    /** Adds a multiple of the cost of a jump, in {@link #UNIT}s, in a way that shows where its kink is. */
    public static void add(NormSum sum, BurnCost burnCost, JetVector jump, double weight) {
        double scale = weight / UNIT;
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

    /** Returns the costs, in m/s, of the launch, of each leg's burn if it is to have one, and of the arrival. */
    static List<Jet> each(BodySequence sequence, TourFlight flight, List<Boolean> burning) {
        List<Jet> costs = new ArrayList<>();
        costs.add(of(sequence.launch(), flight.first().leaving()));
        for (int k = 0; k < burning.size(); k++) {
            costs.add(burning.get(k) ? flight.legs().get(k).burn().norm() : Jet.ZERO);
        }
        costs.add(of(sequence.arrival(), flight.last().arriving()));
        return costs;
    }

    private static Jet of(BurnCost burnCost, JetVector jump) {
        Jet size = jump.norm();
        double cost = burnCost.cost(size.value());
        if (burnCost instanceof BurnCost.Hyperbola hyperbola) {
            return size.map(cost, size.value() / hyperbola.periapsisSpeed(size.value()));
        }
        return cost > 0 ? size.map(cost, 1) : Jet.ZERO;
    }
}
