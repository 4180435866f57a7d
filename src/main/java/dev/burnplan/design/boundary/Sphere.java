package dev.burnplan.design.boundary;

import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.PathFunction;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Rule;
import dev.burnplan.mission.Dimension;
import dev.burnplan.optim.Quantity;
import dev.burnplan.plan.Limit;
import dev.burnplan.plan.Limit.Side;
import java.util.function.Function;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The sphere of influence of a planet that a flight leaves, passes or meets. Patched conics leave out the planet's pull
 * there, so no deep-space burn may lie inside. As a function, it is the distance from the planet.
 */
public record Sphere(Track planet, double radius) implements PathFunction {

    @Override
    public Gradient at(FlightState state) {
        double[] body = planet.at(state.time());
        double[] apart = state.state()
                .position()
                .subtract(new Vector3D(body[0], body[1], body[2]))
                .toArray();
        double distance = Math.sqrt(apart[0] * apart[0] + apart[1] * apart[1] + apart[2] * apart[2]);
        double[] gradient = new double[ARGUMENTS];
        for (int i = 0; i < 3 && distance > 0; i++) {
            gradient[i] = apart[i] / distance;
            gradient[TIME] -= gradient[i] * body[3 + i];
        }
        return new Gradient(distance, gradient);
    }

    /** Returns the rule that a burn's {@code distance} from the planet be no less than the radius. */
    public <P> Rule<P> outside(Function<P, Quantity> distance) {
        return new Rule<>(
                new Limit("sphere_of_influence", Side.MIN, Dimension.LENGTH, radius, true),
                Kind.HARD,
                radius,
                distance);
    }
}
