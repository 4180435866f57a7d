package dev.burnplan.optim.transform;

import dev.burnplan.optim.descent.Transformation;
import dev.burnplan.optim.linear.Vectors;
import java.util.List;

/**
 * The map onto a chain in which each variable is at least a multiple of the one before, plus a gap (eq. 16).
 *
 * <p>The paper adds z&sup2; at each link. Where a variable also has an upper limit, we take an interval map of the room
 * that is left instead, so that the limit needs no penalty.
 *
 * @param head the map of the first variable
 */
record Ordered(Transformation head, List<Link> links, IntervalMap shape) implements Transformation {

    /** The condition ratio &middot; (the variable before) + gap &le; x &le; ceiling. The ratio is positive. */
    record Link(double ratio, double gap, double ceiling) {

        private double floor(double before) {
            return ratio * before + gap;
        }
    }

    @Override
    public int dimension() {
        return 1 + links.size();
    }

    @Override
    public Image at(double[] z) {
        double[] x = new double[z.length];
        double[][] jacobian = new double[z.length][z.length];
        Image first = head.at(new double[] {z[0]});
        x[0] = first.x()[0];
        jacobian[0][0] = first.jacobian()[0][0];
        for (int i = 1; i < z.length; i++) {
            Link link = links.get(i - 1);
            Image next = room(link, x[i - 1]).at(new double[] {z[i]});
            double byFloor = Double.isFinite(link.ceiling()) ? (1 - shape.value(z[i])) / 2 : 1;
            x[i] = next.x()[0];
            jacobian[i] = Vectors.times(byFloor * link.ratio(), jacobian[i - 1]);
            jacobian[i][i] = next.jacobian()[0][0];
        }
        return new Image(x, jacobian);
    }

    @Override
    public double[] preimage(double[] x) {
        double[] z = new double[x.length];
        double before = 0;
        for (int i = 0; i < x.length; i++) {
            Transformation map = i == 0 ? head : room(links.get(i - 1), before);
            double[] own = map.preimage(new double[] {x[i]});
            z[i] = own[0];
            before = map.at(own).x()[0];
        }
        return z;
    }

    private Transformation room(Link link, double before) {
        return Double.isFinite(link.ceiling())
                ? new Interval(shape, link.floor(before), link.ceiling())
                : new HalfLine(link.floor(before), 1);
    }
}
