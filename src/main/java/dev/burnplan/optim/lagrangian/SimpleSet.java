package dev.burnplan.optim.lagrangian;

import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * A product of intervals and second-order cones, with a diagonal metric. It is simple in the usual sense: a linear
 * function plus the squared distance from a point has its minimum over the set in closed form.
 */
public final class SimpleSet {

    private final List<Block> blocks;

    /** The block of each variable, and the index of each block's first variable. */
    private final Block[] owners;

    private final int[] starts;

    /** Makes the set whose variables are those of the blocks, in order. */
    public SimpleSet(List<Block> blocks) {
        this.blocks = List.copyOf(blocks);
        starts = new int[blocks.size()];
        List<Block> each = new ArrayList<>();
        for (int k = 0; k < starts.length; k++) {
            starts[k] = each.size();
            for (int j = 0; j < blocks.get(k).size(); j++) {
                each.add(blocks.get(k));
            }
        }
        owners = each.toArray(Block[]::new);
    }

    /** Returns the block that holds a variable. */
    public Block block(int variable) {
        return owners[variable];
    }

    /** Returns the length of a move in the metric. */
    public double norm(double[] move) {
        double sum = 0;
        for (int k = 0; k < starts.length; k++) {
            Block block = blocks.get(k);
            sum += block.weight() * squares(move, starts[k], block.dimension());
        }
        return Math.sqrt(sum);
    }

    /** Returns the length of a gradient: about the most that a move of length one changes its function. */
    public double dualNorm(double[] gradient) {
        double sum = 0;
        for (int k = 0; k < starts.length; k++) {
            Block block = blocks.get(k);
            sum += block.isFixed() ? 0 : squares(gradient, starts[k], block.size()) / block.weight();
        }
        return Math.sqrt(sum);
    }

    private static double squares(double[] vector, int first, int count) {
        double sum = 0;
        for (int j = first; j < first + count; j++) {
            sum += vector[j] * vector[j];
        }
        return sum;
    }

    /** Returns the x in the set that minimizes gradient &middot; x + damping |x - centre|&sup2; / 2. */
    double[] proximalPoint(double[] gradient, double[] centre, double damping) {
        double[] x = new double[centre.length];
        for (int k = 0; k < starts.length; k++) {
            blocks.get(k).minimize(starts[k], gradient, centre, damping, x);
        }
        return x;
    }

    /**
     * Returns A D A', where D is the derivative of the {@link #proximalPoint} by minus its gradient, or at a kink one of
     * the derivatives on either side.
     */
    double[][] sensitivity(double[][] rows, double[] gradient, double[] centre, double damping) {
        double[][] sum = new double[rows.length][rows.length];
        double[] column = new double[rows.length];
        for (int k = 0; k < starts.length; k++) {
            int first = starts[k];
            blocks.get(k).differentiate(first, gradient, centre, damping, (factor, direction) -> {
                for (int i = 0; i < rows.length; i++) {
                    column[i] = 0;
                    for (int j = 0; j < direction.length; j++) {
                        column[i] += rows[i][first + j] * direction[j];
                    }
                }
                Vectors.addOuter(sum, factor, column, column);
            });
        }
        return sum;
    }

    /**
     * Returns a gradient that holds each cone at its apex or its rim, if x is there, against any move of less than one
     * under a damping of one.
     */
    double[] holdingGradient(double[] x) {
        double[] gradient = new double[x.length];
        for (int k = 0; k < starts.length; k++) {
            if (blocks.get(k) instanceof Block.Cone cone) {
                int length = starts[k] + cone.dimension();
                gradient[length] = x[length] == 0 ? cone.weight() : x[length] == 1 ? -cone.weight() : 0;
            }
        }
        return gradient;
    }
}
