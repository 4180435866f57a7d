package dev.burnplan.design.motion;

import dev.burnplan.optim.search.Jet;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A vector with its derivatives by a problem's variables. */
public record JetVector(Jet x, Jet y, Jet z) {

    public static JetVector constant(Vector3D vector) {
        return new JetVector(Jet.constant(vector.getX()), Jet.constant(vector.getY()), Jet.constant(vector.getZ()));
    }

    /** Returns the vector at an index of an array, whose rate of change with a time comes next in that array. */
    static JetVector moving(double[] motion, int index, Jet time) {
        return new JetVector(
                time.map(motion[index], motion[index + 3]),
                time.map(motion[index + 1], motion[index + 4]),
                time.map(motion[index + 2], motion[index + 5]));
    }

    /** Returns a u + b v + c w. */
    public static JetVector combine(Jet a, JetVector u, Jet b, JetVector v, Jet c, JetVector w) {
        return new JetVector(
                products(a, u.x, b, v.x, c, w.x), products(a, u.y, b, v.y, c, w.y), products(a, u.z, b, v.z, c, w.z));
    }

    public Vector3D value() {
        return new Vector3D(x.value(), y.value(), z.value());
    }

    public Jet[] parts() {
        return new Jet[] {x, y, z};
    }

    public JetVector plus(JetVector other) {
        return new JetVector(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    public JetVector minus(JetVector other) {
        return new JetVector(x.minus(other.x), y.minus(other.y), z.minus(other.z));
    }

    public JetVector times(double factor) {
        return new JetVector(x.times(factor), y.times(factor), z.times(factor));
    }

    public JetVector times(Jet factor) {
        return new JetVector(x.times(factor), y.times(factor), z.times(factor));
    }

    public JetVector over(Jet divisor) {
        return new JetVector(x.over(divisor), y.over(divisor), z.over(divisor));
    }

    public Jet dot(JetVector other) {
        return products(x, other.x, y, other.y, z, other.z);
    }

    public JetVector cross(JetVector other) {
        return new JetVector(
                minor(y, other.z, z, other.y), minor(z, other.x, x, other.z), minor(x, other.y, y, other.x));
    }

    public Jet norm() {
        double norm = Math.sqrt(x.value() * x.value() + y.value() * y.value() + z.value() * z.value());
        return Jet.chain(norm, new double[] {x.value() / norm, y.value() / norm, z.value() / norm}, x, y, z);
    }

    public JetVector unit() {
        return over(norm());
    }

    private static Jet products(Jet a, Jet u, Jet b, Jet v, Jet c, Jet w) {
        double[] partials = {u.value(), a.value(), v.value(), b.value(), w.value(), c.value()};
        return Jet.chain(
                a.value() * u.value() + b.value() * v.value() + c.value() * w.value(), partials, a, u, b, v, c, w);
    }

    private static Jet minor(Jet a, Jet u, Jet b, Jet v) {
        double[] partials = {u.value(), a.value(), -v.value(), -b.value()};
        return Jet.chain(a.value() * u.value() - b.value() * v.value(), partials, a, u, b, v);
    }
}
