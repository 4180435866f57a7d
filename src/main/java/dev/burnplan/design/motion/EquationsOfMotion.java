package dev.burnplan.design.motion;

import dev.burnplan.astro.force.Perturbations;
import dev.burnplan.astro.force.PointMass;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The accelerations along one arc, by the time from its start.
 *
 * @param start the time of the start
 * @param mass at the start; it falls at the rate {@code flow}
 * @param thrust fixed in the frame; null on a coast
 */
record EquationsOfMotion(
        double mu,
        Perturbations perturbations,
        double start,
        double mass,
        @Nullable Vector3D thrust,
        double flow) {

    double mass(double elapsed) {
        return mass - flow * elapsed;
    }

    /** Returns all but the centre's point mass. Derivatives by the state are added to {@code partials}, if any. */
    double[] perturbation(double elapsed, double[] state, double @Nullable [][] partials) {
        double now = mass(elapsed);
        double[] sum = perturbations.acceleration(start + elapsed, state, now, partials);
        if (thrust != null) {
            sum[0] += thrust.getX() / now;
            sum[1] += thrust.getY() / now;
            sum[2] += thrust.getZ() / now;
        }
        return sum;
    }

    /** Returns velocity and acceleration. The latter's derivatives by the state are added to {@code partials}, if any. */
    double[] rates(double elapsed, double[] state, double @Nullable [][] partials) {
        double[] sum = perturbation(elapsed, state, partials);
        PointMass.add(mu, state[0], state[1], state[2], sum, partials);
        return new double[] {state[3], state[4], state[5], sum[0], sum[1], sum[2]};
    }
}
