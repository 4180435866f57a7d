package dev.burnplan.design.tour;

import dev.burnplan.design.motion.JetCost;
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

    /** Adds a multiple of the cost of a jump, in {@link #UNIT}s. */
    public static void add(NormSum sum, BurnCost burnCost, JetVector jump, double weight) {
        JetCost.add(sum, burnCost, jump, weight / UNIT);
    }

    /** Returns the costs, in m/s, of the launch, of each leg's burn if it is to have one, and of the arrival. */
    static List<Jet> each(BodySequence sequence, TourFlight flight, List<Boolean> burning) {
        List<Jet> costs = new ArrayList<>();
        costs.add(JetCost.of(sequence.launch(), flight.first().leaving()));
        for (int k = 0; k < burning.size(); k++) {
            costs.add(burning.get(k) ? flight.legs().get(k).burn().norm() : Jet.ZERO);
        }
        costs.add(JetCost.of(sequence.arrival(), flight.last().arriving()));
        return costs;
    }
}
