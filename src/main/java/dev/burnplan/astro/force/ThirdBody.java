package dev.burnplan.astro.force;

import org.jspecify.annotations.Nullable;

/** A body's attraction of the spacecraft, less its attraction of the centre (Montenbruck and Gill 2000, eq. 3.37). */
record ThirdBody(double mu, BodyPosition position) implements Force {

    @Override
    public void add(double time, double[] state, double mass, double[] sum, double @Nullable [][] partials) {
        double[] body = position.at(time);
        PointMass.add(mu, state[0] - body[0], state[1] - body[1], state[2] - body[2], sum, partials);
        PointMass.add(mu, body[0], body[1], body[2], sum, null);
    }
}
