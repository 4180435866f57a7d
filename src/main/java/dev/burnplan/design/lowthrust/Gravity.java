package dev.burnplan.design.lowthrust;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.optim.linear.Vectors;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** What pulls besides the centre's point mass, in the model's units and axes: the Earth's J2, and other bodies. */
public final class Gravity {

    /** An acceleration at one place and time, with its derivatives. */
    static final class Pull {

        private final double[] acceleration = new double[3];
        private final double[][] byPosition = new double[3][3];
        private final double[] byTime = new double[3];

        double[] acceleration() {
            return acceleration;
        }

        double[] byTime() {
            return byTime;
        }

        /** Returns what a small move changes. */
        double[] along(double[] move) {
            return Vectors.times(byPosition, move);
        }
    }

    private final OrbitalMission mission;
    private final SpaceEnvironment environment;
    private final Units units;
    private final Forces forces;
    private final Rotation fromIcrf;

    Gravity(OrbitalMission mission, SpaceEnvironment environment, Units units) {
        this.mission = mission;
        this.environment = environment;
        this.units = units;
        forces = mission.spacecraftForces(environment);
        fromIcrf = units.axes()
                .applyTo(environment.rotation(
                        new ReferenceFrame(mission.center(), Axes.ICRF), mission.frame(), mission.epoch()));
    }

    public boolean isKepler() {
        return forces.dynamics().isKepler();
    }

    /** Returns the Earth's pole, which moves too little within a segment to matter; zero if J2 is left out. */
    double[] pole(double time) {
        return forces.dynamics().degree() == 0
                ? new double[3]
                : units.axes().applyTo(forces.pole(date(time))).toArray();
    }

    /**
     * Returns the pull at a position.
     *
     * @throws OutOfSpanException if the ephemeris does not cover the time
     */
    public Pull at(double[] position, double time, double[] pole) {
        Pull pull = new Pull();
        if (forces.dynamics().degree() > 0) {
            addFlattening(pull, position, pole);
        }
        for (Body body : forces.dynamics().bodies()) {
            PVCoordinates icrf = environment.relative(body, mission.center(), date(time));
            double[] place = Vectors.times(
                    1 / units.length(), fromIcrf.applyTo(icrf.getPosition()).toArray());
            double[] velocity = Vectors.times(
                    1 / units.speed(), fromIcrf.applyTo(icrf.getVelocity()).toArray());
            double mu = body.mu() / mission.center().mu();
            // The body pulls the centre too, and only the difference shows.
            double[][] tide = addPointMass(pull, mu, Vectors.minus(place, position), velocity);
            addPointMass(pull, -mu, place, velocity);
            for (int i = 0; i < 3; i++) {
                Vectors.addTo(pull.byPosition[i], 1, tide[i]);
            }
        }
        return pull;
    }

    /** Adds the acceleration of J2 (Vallado 2013, eq. 8-30, for any pole) and its gradient. */
    private void addFlattening(Pull pull, double[] position, double[] pole) {
        double radius = Vectors.norm(position);
        double[] up = Vectors.times(1 / radius, position);
        double sine = Vectors.dot(up, pole);
        double ratio = mission.center().radius() / units.length() / radius;
        double size = -1.5 * Forces.J2 * ratio * ratio / (radius * radius);
        Vectors.addTo(pull.acceleration, size * (1 - 5 * sine * sine), up);
        Vectors.addTo(pull.acceleration, size * 2 * sine, pole);
        for (int i = 0; i < 3; i++) {
            pull.byPosition[i][i] += size / radius * (1 - 5 * sine * sine);
            Vectors.addTo(
                    pull.byPosition[i], size / radius * ((35 * sine * sine - 5) * up[i] - 10 * sine * pole[i]), up);
            Vectors.addTo(pull.byPosition[i], size / radius * (2 * pole[i] - 10 * sine * up[i]), pole);
        }
    }

    /** Adds the acceleration towards a moving mass and its rate, and returns its gradient by the place that is pulled. */
    private static double[][] addPointMass(Pull pull, double mu, double[] towards, double[] velocity) {
        double distance = Vectors.norm(towards);
        double size = mu / (distance * distance * distance);
        double[][] tide = Vectors.identity(3, -size);
        Vectors.addOuter(tide, 3 * size / (distance * distance), towards, towards);
        Vectors.addTo(pull.acceleration, size, towards);
        Vectors.addTo(pull.byTime, -1, Vectors.times(tide, velocity));
        return tide;
    }

    private AbsoluteDate date(double time) {
        return mission.date(time * units.time());
    }
}
