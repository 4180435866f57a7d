package dev.burnplan.optim.transform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Recognizes linear conditions that put variables in order (eq. 15). */
final class Chain {

    /** The condition x[variable] &ge; ratio &middot; (the variable before) + gap. */
    private record Successor(int variable, double ratio, double gap) {}

    private Chain() {}

    /**
     * Returns the ordered map of variables that the slabs tie together, if those form one chain with room to move.
     *
     * @param slabs normalized
     * @param box the range of every variable. The map keeps all upper ends and the first variable's lower end.
     */
    static Optional<Product.Factor> of(List<Integer> variables, List<Slab> slabs, List<Slab> box, IntervalMap shape) {
        Map<Integer, Successor> successors = new HashMap<>();
        List<Integer> order = new ArrayList<>(variables);
        for (Slab slab : slabs) {
            List<Integer> pair = slab.variables();
            double ratio = -slab.normal()[pair.get(0)];
            if (pair.size() != 2 || ratio <= 0 || Double.isFinite(slab.upper() - slab.lower())) {
                return Optional.empty();
            }
            boolean rising = Double.isFinite(slab.lower());
            Successor next = rising
                    ? new Successor(pair.get(1), ratio, slab.lower())
                    : new Successor(pair.get(0), 1 / ratio, -slab.upper() / ratio);
            if (successors.put(pair.get(rising ? 0 : 1), next) != null
                    || !order.remove(Integer.valueOf(next.variable()))) {
                return Optional.empty();
            }
        }
        if (order.size() != 1) {
            return Optional.empty();
        }
        List<Successor> steps = new ArrayList<>();
        for (Successor next = successors.get(order.get(0)); next != null; next = successors.get(next.variable())) {
            order.add(next.variable());
            steps.add(next);
        }
        return map(order, steps, box, shape);
    }

    private static Optional<Product.Factor> map(
            List<Integer> order, List<Successor> steps, List<Slab> box, IntervalMap shape) {
        List<Ordered.Link> links = new ArrayList<>();
        double ceiling = box.get(order.get(steps.size())).upper();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Successor step = steps.get(i);
            links.add(0, new Ordered.Link(step.ratio(), step.gap(), ceiling));
            ceiling = Math.min(box.get(order.get(i)).upper(), (ceiling - step.gap()) / step.ratio());
        }
        double floor = box.get(order.get(0)).lower();
        return floor < ceiling
                ? Optional.of(
                        new Product.Factor(order, new Ordered(Interval.onto(floor, ceiling, shape), links, shape)))
                : Optional.empty();
    }
}
