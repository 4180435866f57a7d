package dev.burnplan.optim;

import java.util.List;

/** A polynomial of degree at most two in a problem's variables, which are named by their index. */
public record Quadratic(double constant, List<Term> terms, List<Product> products) {

    /** The term {@code coefficient * x[variable]}. */
    public record Term(int variable, double coefficient) {}

    /** The term {@code coefficient * x[first] * x[second]}. */
    public record Product(int first, int second, double coefficient) {}

    public Quadratic {
        terms = List.copyOf(terms);
        products = List.copyOf(products);
    }

    /** Returns a polynomial of degree one. */
    public static Quadratic linear(double constant, List<Term> terms) {
        return new Quadratic(constant, terms, List.of());
    }
}
