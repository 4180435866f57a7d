package dev.burnplan.optim.transform;

import dev.burnplan.optim.Constraint;
import dev.burnplan.optim.Problem;
import dev.burnplan.optim.Quadratic;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.descent.Transformation;
import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds the map that covers as many of a problem's bounds and linear and quadratic constraints as the paper's
 * constructions can. Bounds come first, since a model may be undefined outside them.
 */
final class Structure {

    /** Eq. 13 has a variable for each vertex. With more than this many, a penalty is cheaper. */
    private static final int MAX_VERTICES = 32;

    /** A limit further than this from the start is left to the penalty: measured from there, x would lose digits. */
    private static final double FAR = 1e5;

    private final double[] units;
    private final IntervalMap shape;
    /** The range of each variable. */
    private final List<Slab> box = new ArrayList<>();
    /** The linear conditions on two variables or more. */
    private final List<Slab> slabs = new ArrayList<>();

    private final NavigableSet<Integer> unmapped = new TreeSet<>();
    private final List<Product.Factor> factors = new ArrayList<>();

    private Structure(double[] units, IntervalMap shape) {
        this.units = units;
        this.shape = shape;
    }

    /** Returns the map onto the problem's variables, each measured in its unit, as the start is. */
    static Transformation of(Problem problem, double[] units, double[] start, IntervalMap shape) {
        Structure structure = new Structure(units, shape);
        problem.variables().forEach(structure::addVariable);
        problem.constraints().forEach(structure::addIfLinear);
        structure.box.replaceAll(range -> range.near(start, FAR));
        structure.slabs.replaceAll(slab -> slab.near(start, FAR));
        structure.mapLinearGroups();
        problem.constraints().forEach(structure::mapIfEllipsoid);
        structure.mapRanges();
        return new Product(structure.factors);
    }

    /** Returns the map onto the bounds alone. Those onto other regions are dense, which a large problem cannot afford. */
    static Transformation ofBounds(Problem problem, double[] units, double[] start, IntervalMap shape) {
        List<Product.Factor> factors = new ArrayList<>();
        for (Variable variable : problem.variables()) {
            int j = factors.size();
            Slab range = new Slab(new double[] {1}, variable.lower() / units[j], variable.upper() / units[j])
                    .near(new double[] {start[j]}, FAR);
            factors.add(new Product.Factor(List.of(j), Interval.onto(range.lower(), range.upper(), shape)));
        }
        return new Product(factors);
    }

    private void addVariable(Variable variable) {
        int j = box.size();
        double[] axis = new double[units.length];
        axis[j] = 1;
        box.add(new Slab(axis, variable.lower() / units[j], variable.upper() / units[j]));
        unmapped.add(j);
    }

    private void addIfLinear(Constraint constraint) {
        Quadratic form = constraint.form();
        if (form == null || !form.products().isEmpty()) {
            return;
        }
        double end = -form.constant();
        Slab slab = new Slab(linearPart(form), isEquality(constraint) ? end : Double.NEGATIVE_INFINITY, end);
        if (slab.variables().isEmpty()) {
            return;
        }
        slab = slab.normalized();
        if (!Double.isFinite(Vectors.norm(slab.normal()))) {
            // The coefficients differ too much in size to be factored, so the constraint is left to the penalty.
            return;
        }
        List<Slab> kind = slab.variables().size() == 1 ? box : slabs;
        for (int i = 0; i < kind.size(); i++) {
            if (kind.get(i).isParallelTo(slab)) {
                kind.set(i, kind.get(i).intersection(slab));
                return;
            }
        }
        kind.add(slab);
    }

    private double[] linearPart(Quadratic form) {
        double[] normal = new double[units.length];
        for (Quadratic.Term term : form.terms()) {
            normal[term.variable()] += term.coefficient() * units[term.variable()];
        }
        return normal;
    }

    /** Maps each set of variables that linear conditions tie together. */
    private void mapLinearGroups() {
        List<Slab> left = new ArrayList<>(
                slabs.stream().map(this::beyondBox).filter(Slab::limitsAnything).toList());
        while (!left.isEmpty()) {
            List<Slab> group = new ArrayList<>(List.of(left.remove(0)));
            NavigableSet<Integer> tied = new TreeSet<>();
            for (int i = 0; i < group.size(); i++) {
                tied.addAll(group.get(i).variables());
                for (int k = left.size() - 1; k >= 0; k--) {
                    if (!Collections.disjoint(tied, left.get(k).variables())) {
                        group.add(left.remove(k));
                    }
                }
            }
            List<Integer> variables = List.copyOf(tied);
            add(Chain.of(variables, group, box, shape)
                    .orElseGet(() -> new Product.Factor(variables, polyhedron(variables, group))));
        }
    }

    /** Returns the slab without an end that the variables' own ranges already keep. */
    private Slab beyondBox(Slab slab) {
        double least = 0;
        double greatest = 0;
        for (int j : slab.variables()) {
            double atLower = slab.normal()[j] * box.get(j).lower();
            double atUpper = slab.normal()[j] * box.get(j).upper();
            least += Math.min(atLower, atUpper);
            greatest += Math.max(atLower, atUpper);
        }
        return new Slab(
                slab.normal(),
                least >= slab.lower() ? Double.NEGATIVE_INFINITY : slab.lower(),
                greatest <= slab.upper() ? Double.POSITIVE_INFINITY : slab.upper());
    }

    private Transformation polyhedron(List<Integer> variables, List<Slab> group) {
        List<Slab> all = new ArrayList<>();
        variables.stream().map(box::get).filter(Slab::limitsAnything).forEach(all::add);
        group.stream().sorted(Comparator.comparing(slab -> !slab.isEquality())).forEach(all::add);
        all.replaceAll(slab -> slab.restrictedTo(variables));
        List<Slab> independent = Parallelepiped.independent(all);
        if (independent.size() < all.size()) {
            List<double[]> vertices = Vertices.of(all);
            if (!vertices.isEmpty() && vertices.size() <= MAX_VERTICES) {
                return new Polytope(vertices);
            }
        }
        return Parallelepiped.of(independent, shape);
    }

    private void mapIfEllipsoid(Constraint constraint) {
        Quadratic form = constraint.form();
        if (form == null || form.products().isEmpty()) {
            return;
        }
        NavigableSet<Integer> named = new TreeSet<>();
        form.terms().forEach(term -> named.add(term.variable()));
        form.products().forEach(product -> Collections.addAll(named, product.first(), product.second()));
        boolean surface = isEquality(constraint);
        if (!unmapped.containsAll(named) || (surface && named.size() < 2)) {
            return;
        }
        List<Integer> variables = List.copyOf(named);
        ellipsoid(form, variables, 1)
                .or(() -> surface ? ellipsoid(form, variables, -1) : Optional.empty())
                .filter(ellipsoid -> IntStream.range(0, variables.size()).allMatch(i -> {
                    Slab range = box.get(variables.get(i));
                    return ellipsoid.liesWithin(i, range.lower(), range.upper());
                }))
                .map(ellipsoid -> new Product.Factor(variables, surface ? ellipsoid.surface() : ellipsoid.solid()))
                .ifPresent(this::add);
    }

    private Optional<Ellipsoid> ellipsoid(Quadratic form, List<Integer> variables, int sign) {
        double[][] q = new double[variables.size()][variables.size()];
        for (Quadratic.Product product : form.products()) {
            int i = variables.indexOf(product.first());
            int j = variables.indexOf(product.second());
            double half = sign * product.coefficient() * units[product.first()] * units[product.second()] / 2;
            q[i][j] += half;
            q[j][i] += half;
        }
        double[] linear = linearPart(form);
        double[] a = variables.stream().mapToDouble(j -> sign * linear[j] / 2).toArray();
        return Ellipsoid.of(q, a, sign * form.constant());
    }

    private void mapRanges() {
        for (int j : List.copyOf(unmapped)) {
            add(new Product.Factor(
                    List.of(j), Interval.onto(box.get(j).lower(), box.get(j).upper(), shape)));
        }
    }

    private void add(Product.Factor factor) {
        factors.add(factor);
        factor.variables().forEach(unmapped::remove);
    }

    private static boolean isEquality(Constraint constraint) {
        return constraint.relation() == Constraint.Relation.EQUAL;
    }
}
