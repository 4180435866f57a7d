package dev.burnplan.design.ascent;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.OrdinaryDifferentialEquation;

/**
 * The motion along one arc, and its variational equations. The independent variable is the share of the arc that has
 * been flown, so the duration is one more input.
 *
 * <p>The state is the position and the velocity, followed by their derivatives by each input in turn. These are written
 * out because differences of a penalty function take thousands of flights.
 */
final class Equations implements OrdinaryDifferentialEquation {

    // The inputs: the position and the velocity at the start, and then these.
    static final int MASS = 6;
    static final int THRUST = 7;
    static final int FLOW = 8;
    static final int DURATION = 9;
    static final int FROM = 10;
    static final int TO = 13;
    static final int INPUTS = 16;

    private final World world;
    private final double[] inputs;
    private final Vector3D spin;
    private final Vector3D from;
    private final Vector3D to;

    Equations(World world, double[] inputs) {
        this.world = world;
        this.inputs = inputs;
        spin = world.spin();
        from = vector(inputs, FROM);
        to = vector(inputs, TO);
    }

    /** Returns where the derivatives of the position and the velocity by an input begin in the state. */
    static int column(int input) {
        return 6 + 6 * input;
    }

    @Override
    public int getDimension() {
        return column(INPUTS);
    }

    double[] initialState() {
        double[] state = new double[getDimension()];
        for (int i = 0; i < 6; i++) {
            state[i] = inputs[i];
            state[column(i) + i] = 1;
        }
        return state;
    }

    @Override
    public double[] computeDerivatives(double share, double[] state) {
        double duration = inputs[DURATION];
        double mass = inputs[MASS] - inputs[FLOW] * duration * share;
        Vector3D position = vector(state, 0);
        Vector3D velocity = vector(state, 3);
        double radius = position.getNorm();
        double altitude = radius - world.earth().radius();
        double pull = world.earth().mu() / (radius * radius * radius);
        Vector3D airflow = minusSpin(velocity, position);
        double airspeed = airflow.getNorm();
        double friction = world.density(altitude) * world.dragArea() / (2 * mass);
        Vector3D aim = sum(1 - share, from, share, to);
        double length = aim.getNorm();
        Vector3D direction = aim.scalarMultiply(1 / length);
        Vector3D felt = sum(inputs[THRUST] / mass, direction, -friction * airspeed, airflow);
        Vector3D acceleration = sum(1, felt, -pull, position);

        double[] rates = new double[state.length];
        add(rates, 0, duration, velocity);
        add(rates, 3, duration, acceleration);
        double thinning = world.thinning(altitude);
        for (int at = column(0); at < state.length; at += 6) {
            Vector3D dr = vector(state, at);
            Vector3D dv = vector(state, at + 3);
            Vector3D dw = minusSpin(dv, dr);
            double climb = dot(position, dr) / radius;
            double faster = airspeed == 0 ? 0 : dot(airflow, dw) / airspeed;
            add(rates, at, duration, dv);
            add(rates, at + 3, duration * pull, sum(3 * climb / radius, position, -1, dr));
            add(rates, at + 3, -duration * friction, sum(airspeed, dw, faster + airspeed * thinning * climb, airflow));
        }

        add(rates, column(MASS) + 3, -duration / mass, felt);
        add(rates, column(THRUST) + 3, duration / mass, direction);
        add(rates, column(FLOW) + 3, duration * duration * share / mass, felt);
        add(rates, column(DURATION), 1, velocity);
        add(rates, column(DURATION) + 3, 1, sum(1, acceleration, duration * inputs[FLOW] * share / mass, felt));
        double swing = duration * inputs[THRUST] / (mass * length);
        double[] parts = direction.toArray();
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double across = swing * ((i == j ? 1 : 0) - parts[i] * parts[j]);
                rates[column(FROM + i) + 3 + j] += (1 - share) * across;
                rates[column(TO + i) + 3 + j] += share * across;
            }
        }
        return rates;
    }

    // Vector3D's own sums and products carry twice the precision, at ten times the cost.

    private Vector3D minusSpin(Vector3D velocity, Vector3D position) {
        return new Vector3D(
                velocity.getX() - spin.getY() * position.getZ() + spin.getZ() * position.getY(),
                velocity.getY() - spin.getZ() * position.getX() + spin.getX() * position.getZ(),
                velocity.getZ() - spin.getX() * position.getY() + spin.getY() * position.getX());
    }

    private static double dot(Vector3D u, Vector3D v) {
        return u.getX() * v.getX() + u.getY() * v.getY() + u.getZ() * v.getZ();
    }

    private static Vector3D sum(double a, Vector3D u, double b, Vector3D v) {
        return new Vector3D(a * u.getX() + b * v.getX(), a * u.getY() + b * v.getY(), a * u.getZ() + b * v.getZ());
    }

    private static void add(double[] values, int at, double factor, Vector3D vector) {
        values[at] += factor * vector.getX();
        values[at + 1] += factor * vector.getY();
        values[at + 2] += factor * vector.getZ();
    }

    private static Vector3D vector(double[] values, int at) {
        return new Vector3D(values[at], values[at + 1], values[at + 2]);
    }
}
