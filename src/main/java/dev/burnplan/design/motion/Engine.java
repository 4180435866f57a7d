package dev.burnplan.design.motion;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.ParameterDriver;

/**
 * A constant thrust on a falling mass. Unlike in Orekit's maneuvers, the thrust's parts and the first mass are
 * parameters, so Orekit gives the derivatives by them.
 */
final class Engine implements ForceModel {

    private final AbsoluteDate ignition;
    private final double flow;
    private final List<ParameterDriver> drivers;

    Engine(AbsoluteDate ignition, Vector3D thrust, double mass, double flow) {
        this.ignition = ignition;
        this.flow = flow;
        double[] values = {thrust.getX(), thrust.getY(), thrust.getZ(), mass};
        // Orekit sorts the columns by name.
        drivers = IntStream.range(0, values.length)
                .mapToObj(i -> new ParameterDriver(
                        "engine " + i, values[i], 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .toList();
        drivers.forEach(driver -> driver.setSelected(true));
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return drivers;
    }

    @Override
    public boolean dependsOnPositionOnly() {
        return true;
    }

    @Override
    public Vector3D acceleration(SpacecraftState state, double[] parameters) {
        double mass = parameters[3] - flow * state.getDate().durationFrom(ignition);
        return new Vector3D(parameters[0] / mass, parameters[1] / mass, parameters[2] / mass);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] parameters) {
        T mass = parameters[3].subtract(state.getDate().durationFrom(ignition).multiply(flow));
        return new FieldVector3D<>(parameters[0], parameters[1], parameters[2]).scalarMultiply(mass.reciprocal());
    }
}
