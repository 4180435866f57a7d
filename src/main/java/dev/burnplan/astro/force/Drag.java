package dev.burnplan.astro.force;

import dev.burnplan.astro.Body;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Drag on a sphere, in an atmosphere that turns with the Earth (Montenbruck and Gill 2000, eqs. 3.97 and 3.98).
 *
 * @param area times the coefficient of drag
 */
record Drag(double area, Density density, Piecewise<Orientation> earth) implements Force {

    /** Both atmosphere models end at an altitude of 1000 km. */
    private static final double VACUUM = Body.EARTH.radius() + 1000e3;

    /** In metres. Scale heights are from 5 km up, so a forward difference of the density is good to 1e-5. */
    private static final double DIFFERENCE = 0.1;

    /** A model of the atmosphere. */
    interface Density {

        /** Returns the density at a position in ITRF, whose axes are given. */
        double at(double time, double[][] axes, Vector3D position);
    }

    @Override
    public void add(double time, double[] state, double mass, double[] sum, double @Nullable [][] partials) {
        if (state[0] * state[0] + state[1] * state[1] + state[2] * state[2] > VACUUM * VACUUM) {
            return;
        }
        Orientation orientation = earth.at(time);
        double[][] axes = orientation.axes(time);
        double[] spin = orientation.spin();
        double[] flow = {
            state[3] - spin[1] * state[2] + spin[2] * state[1],
            state[4] - spin[2] * state[0] + spin[0] * state[2],
            state[5] - spin[0] * state[1] + spin[1] * state[0]
        };
        double speed = Math.sqrt(flow[0] * flow[0] + flow[1] * flow[1] + flow[2] * flow[2]);
        double factor = -area * speed / (2 * mass);
        double here = density.at(time, axes, Orientation.resolve(axes, state));
        for (int i = 0; i < 3; i++) {
            sum[i] += factor * here * flow[i];
        }
        if (partials == null) {
            return;
        }
        for (int j = 0; j < 3; j++) {
            double[] moved = {state[0], state[1], state[2]};
            moved[j] += DIFFERENCE;
            double there = density.at(time, axes, Orientation.resolve(axes, moved));
            // The step down to a vacuum at the top of the atmosphere is no slope.
            double slope = here == 0 || there == 0 ? 0 : (there - here) / DIFFERENCE;
            int next = (j + 1) % 3;
            int last = (j + 2) % 3;
            for (int i = 0; i < 3; i++) {
                double byFlow = factor * here * (flow[i] * flow[j] / (speed * speed) + (i == j ? 1 : 0));
                partials[i][j] += factor * slope * flow[i];
                partials[i][3 + j] += byFlow;
                partials[i][next] += byFlow * spin[last];
                partials[i][last] -= byFlow * spin[next];
            }
        }
    }
}
