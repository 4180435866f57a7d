package dev.burnplan.optim.transform;

import dev.burnplan.optim.linear.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/** The linear condition lower &le; normal &middot; x &le; upper. Either end may be infinite, or both may be equal. */
@SuppressWarnings("ArrayRecordComponent")
record Slab(double[] normal, double lower, double upper) {

    /** Numbers closer than this, relatively, are taken to differ by the rounding of a constraint's coefficients. */
    static final double SAME = 1e-11;

    /** Returns the same condition with a normal whose last nonzero component is one. */
    Slab normalized() {
        List<Integer> variables = variables();
        double last = normal[variables.get(variables.size() - 1)];
        double[] divided = normal.clone();
        variables.forEach(j -> divided[j] /= last);
        return new Slab(divided, Math.min(lower / last, upper / last), Math.max(lower / last, upper / last));
    }

    /** Returns the indices of the variables that the condition names. */
    List<Integer> variables() {
        return IntStream.range(0, normal.length)
                .filter(j -> normal[j] != 0)
                .boxed()
                .toList();
    }

    /** Returns the condition in the space of the given variables alone. */
    Slab restrictedTo(List<Integer> variables) {
        return new Slab(variables.stream().mapToDouble(j -> normal[j]).toArray(), lower, upper);
    }

    /** Tells whether two normalized slabs have the same normal. */
    boolean isParallelTo(Slab other) {
        for (int j = 0; j < normal.length; j++) {
            if (Math.abs(normal[j] - other.normal[j]) > SAME * Math.abs(normal[j])) {
                return false;
            }
        }
        return true;
    }

    /** Returns what this and a parallel slab share, or this if they share nothing: the penalty then reports that. */
    Slab intersection(Slab other) {
        double from = Math.max(lower, other.lower);
        double to = Math.min(upper, other.upper);
        return from <= to ? new Slab(normal, from, to) : this;
    }

    /** Returns the slab without any end that lies more than a distance beyond a point. */
    Slab near(double[] point, double distance) {
        double height = Vectors.dot(normal, point);
        double reach = distance * Vectors.norm(normal);
        return isEquality()
                ? this
                : new Slab(
                        normal,
                        lower < height - reach ? Double.NEGATIVE_INFINITY : lower,
                        upper > height + reach ? Double.POSITIVE_INFINITY : upper);
    }

    boolean isEquality() {
        return lower == upper;
    }

    boolean limitsAnything() {
        return Double.isFinite(lower) || Double.isFinite(upper);
    }
}
