package dev.burnplan.design.ascent;

import dev.burnplan.mission.AscentMission.PathLimit;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.ode.ODEStateAndDerivative;

/** One point of an arc. What it gives has derivatives by the arc's inputs and, last, by the share that is flown. */
final class Instant {

    static final int SHARE = Equations.INPUTS;

    private final World world;
    private final double[] inputs;
    private final double share;
    private final double[] state;
    private final double[] rates;

    Instant(World world, double[] inputs, ODEStateAndDerivative point) {
        this.world = world;
        this.inputs = inputs;
        share = point.getTime();
        state = point.getPrimaryState();
        rates = point.getPrimaryDerivative();
    }

    double share() {
        return share;
    }

    /** Returns one of the six parts of the position and the velocity. */
    Gradient state(int part) {
        double[] slopes = new double[SHARE + 1];
        for (int input = 0; input < SHARE; input++) {
            slopes[input] = state[Equations.column(input) + part];
        }
        slopes[SHARE] = rates[part];
        return new Gradient(state[part], slopes);
    }

    /** Returns what a limit bounds, negated for a lower limit: so more is always worse. */
    Gradient load(PathLimit limit) {
        return switch (limit) {
            case DYNAMIC_PRESSURE -> density().multiply(airflow().getNormSq()).divide(2);
            case ACCELERATION -> acceleration();
            case MAX_ALTITUDE -> altitude();
            case MIN_ALTITUDE -> altitude().negate();
        };
    }

    private Gradient altitude() {
        return vector(0).getNorm().subtract(world.earth().radius());
    }

    private Gradient density() {
        Gradient altitude = altitude();
        double density = world.density(altitude.getValue());
        return altitude.compose(density, density * world.thinning(altitude.getValue()));
    }

    private FieldVector3D<Gradient> airflow() {
        return vector(3).subtract(FieldVector3D.crossProduct(world.spin(), vector(0)));
    }

    private Gradient acceleration() {
        Gradient flown = Gradient.variable(SHARE + 1, SHARE, share);
        FieldVector3D<Gradient> from = inputs(Equations.FROM);
        FieldVector3D<Gradient> aim =
                from.add(inputs(Equations.TO).subtract(from).scalarMultiply(flown));
        FieldVector3D<Gradient> airflow = airflow();
        FieldVector3D<Gradient> thrust =
                aim.scalarMultiply(input(Equations.THRUST).divide(length(aim)));
        Gradient friction = density().multiply(length(airflow)).multiply(world.dragArea() / 2);
        Gradient burnt =
                input(Equations.FLOW).multiply(input(Equations.DURATION)).multiply(flown);
        return length(thrust.subtract(airflow.scalarMultiply(friction)))
                .divide(input(Equations.MASS).subtract(burnt));
    }

    private Gradient input(int index) {
        return Gradient.variable(SHARE + 1, index, inputs[index]);
    }

    private FieldVector3D<Gradient> inputs(int first) {
        return new FieldVector3D<>(input(first), input(first + 1), input(first + 2));
    }

    private FieldVector3D<Gradient> vector(int first) {
        return new FieldVector3D<>(state(first), state(first + 1), state(first + 2));
    }

    /** A length has a corner at zero, where any slope will do and NaN will not. */
    static Gradient length(FieldVector3D<Gradient> vector) {
        Gradient square = vector.getNormSq();
        return square.getValue() == 0 ? square : square.sqrt();
    }
}
