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

/**
 * The sphere of influence of a planet that a flight leaves, passes or meets. Patched conics leave out the planet's pull
 * there, so no deep-space burn may lie inside. As a function, it is the distance from the planet.
 */
public record Sphere(Track planet, double radius) implements PathFunction {

    @Override
    public Gradient at(FlightState state) {
        double[] body = planet.at(state.time());
        double[] own = state.state().toArray();
        double distance = distance(own, body);
        double[] gradient = new double[ARGUMENTS];
        for (int i = 0; i < 3 && distance > 0; i++) {
            gradient[i] = (own[i] - body[i]) / distance;
            gradient[TIME] -= gradient[i] * body[3 + i];
        }
        return new Gradient(distance, gradient);
    }

    /** Returns how far a position is from the planet at a time. */
    public double distance(double time, double[] position) {
        return distance(position, planet.at(time));
    }

    private static double distance(double[] one, double[] other) {
        double squared = 0;
        for (int i = 0; i < 3; i++) {
            squared += (one[i] - other[i]) * (one[i] - other[i]);
        }
        return Math.sqrt(squared);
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
