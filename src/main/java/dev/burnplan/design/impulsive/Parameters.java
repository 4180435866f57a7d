package dev.burnplan.design.impulsive;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.optim.SparseRow;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The solver's variables near one flight, scaled to order one, and the chain rule from a flight back to them.
 *
 * <p>Each burn has a time, a size and two coordinates of direction. The cost of a burn has a corner at zero; with the
 * size as a variable that corner is a bound, so a burn that is not wanted ends exactly on it and can be removed.
 */
final class Parameters {

    /** The least size of a burn, as a share of all the jumps. */
    private static final double TOKEN = 1e-6;

    /** A burn's time and aim matter as its size does, but a small burn may grow, so this share is assumed at least. */
    private static final double LEAST_WEIGHT = 0.05;

    /** The unit of speed is never less than this share of the orbital speed, lest rounding reach the tolerances. */
    private static final double LEAST_SPEED = 1e-7;

    /** A time this many seconds from a whole one is rounding error on a window's edge, and is put on it. */
    private static final double TIME_NOISE = 1e-9;

    /** With less authority than this, the tolerance on a miss would fall to the rounding error of a long coast. */
    private static final double LEAST_AUTHORITY = 1e-3;

    /** The same for the error of an integrator. */
    private static final double LEAST_INTEGRATED_AUTHORITY = 0.1;

    /** A coast of more than this share of a revolution is timed by its period, rather than by the clock. */
    private static final double LONG_COAST = 0.25;

    private final Scenario scenario;
    private final BurnSequence near;
    private final int burns;
    private final double speed;
    private final Aim[] aims;
    private final double[] angleUnits;
    private final double[] timeUnits;

    /** The derivative of each stop's time by the variable of each burn's size. */
    private final double[][] delays;

    private final List<Variable> variables = new ArrayList<>();
    private final int anomalyIndex;
    private final int paidIndex;
    private final int firstFreedom;
    private final double authority;

    Parameters(ImpulsiveFlight flight) {
        scenario = flight.scenario();
        near = flight.burnSequence();
        burns = scenario.burns(near);
        speed = Math.max(near.totalJump(), LEAST_SPEED * Math.sqrt(scenario.mu() / flight.radius(0)));
        aims = new Aim[burns];
        angleUnits = new double[near.size()];
        timeUnits = new double[near.size()];
        for (int k = 0; k < near.size(); k++) {
            angleUnits[k] = k < burns ? 1 / Math.sqrt(Math.max(LEAST_WEIGHT, near.jump(k) / speed)) : 1;
            timeUnits[k] = angleUnits[k] * scenario.timeScale(flight.radius(k));
            variables.add(Variable.free("time " + k, 0));
        }
        for (int k = 0; k < burns; k++) {
            aims[k] = new Aim(
                    Aim.Triad.of(flight.before(k)).toLocal(near.stops().get(k).deltaV()));
            variables.add(
                    new Variable("size " + k, Math.max(TOKEN, near.jump(k) / speed), TOKEN, Double.POSITIVE_INFINITY));
            variables.add(Variable.free("yaw " + k, 0));
            variables.add(Variable.free("pitch " + k, 0));
        }
        delays = delays(flight);
        anomalyIndex = scenario.origin() instanceof Origin.Free ? add(Variable.free("anomaly", 0)) : -1;
        // The cost of a launch has a corner at the free C3, so the part that is paid is a variable of its own.
        paidIndex = burnCost(0) instanceof BurnCost.Launcher
                ? add(new Variable("paid", flight.cost(0) / speed, 0, Double.POSITIVE_INFINITY))
                : -1;
        double orbitalSpeed = Math.sqrt(scenario.mu() / flight.radius(flight.last()));
        authority = Math.max(
                scenario.isIntegrated() ? LEAST_INTEGRATED_AUTHORITY : LEAST_AUTHORITY,
                Math.min(1, speed / orbitalSpeed));
        firstFreedom = variables.size();
        for (Variable own : scenario.destination().freedoms(flight.arrival(), flight.after(flight.last()))) {
            add(new Variable(own.name(), own.start() / authority, own.lower() / authority, own.upper() / authority));
        }
    }

    /**
     * A burn changes the period, and at fixed times would move every later burn round the orbit: on a high ellipse, so
     * fast that rounding hides the optimum. Where no target sets the times, they follow the period to first order, by
     * dP/P = 3 a dE/mu.
     */
    private double[][] delays(ImpulsiveFlight flight) {
        double[][] slopes = new double[near.size()][burns];
        boolean follows = scenario.destination() instanceof TargetOrbit && !scenario.isIntegrated();
        for (int k = 0; follows && k < flight.last(); k++) {
            Elements orbit = scenario.elements(State.of(flight.after(k)));
            boolean isLong = flight.duration(k) > LONG_COAST * orbit.period(scenario.mu());
            double byEnergy = isLong ? 3 * flight.duration(k) * orbit.semiMajorAxis() / scenario.mu() : 0;
            for (int burn = 0; burn <= k; burn++) {
                Vector3D jump = near.stops().get(burn).deltaV();
                double power = State.of(flight.after(burn)).velocity().dotProduct(jump);
                slopes[k + 1][burn] = slopes[k][burn] + (power == 0 ? 0 : byEnergy * speed * power / jump.getNorm());
            }
        }
        return slopes;
    }

    /** Returns the share of the orbital speed that the burns command: the relative change that counts as one. */
    double authority() {
        return authority;
    }

    List<Variable> variables() {
        return variables;
    }

    /** Returns the speed that counts as one. */
    double speed() {
        return speed;
    }

    /** Flies the burn sequence that the variables stand for. */
    Point at(double[] x) {
        return new Point(x);
    }

    private int add(Variable variable) {
        variables.add(variable);
        return variables.size() - 1;
    }

    private int sizeIndex(int burn) {
        return near.size() + 3 * burn;
    }

    private BurnCost burnCost(int burn) {
        return scenario.mission().burnCost(burn, burns);
    }

    /** The flight at one value of the variables. */
    final class Point implements ImpulsiveFlight.Steering, BurnPath.ChainRule {

        private final ImpulsiveFlight flight;
        private final double[] costs = new double[burns];
        private final double[] sizes = new double[burns];
        private final Aim.Triad[] triads = new Aim.Triad[burns];
        private final Aim.Direction[] directions = new Aim.Direction[burns];

        private final double[] freedoms;

        private Point(double[] x) {
            freedoms = Vectors.times(authority, Arrays.copyOfRange(x, firstFreedom, variables.size()));
            double[] times = new double[near.size()];
            for (int k = 0; k < times.length; k++) {
                double time = near.time(k) + timeUnits[k] * x[k];
                for (int burn = 0; burn < Math.min(k, burns); burn++) {
                    int index = sizeIndex(burn);
                    time += delays[k][burn] * (x[index] - variables.get(index).start());
                }
                times[k] = Math.abs(time - Math.rint(time)) < TIME_NOISE ? Math.rint(time) + 0.0 : time;
            }
            for (int k = 0; k < burns; k++) {
                int index = sizeIndex(k);
                sizes[k] = speed * x[index];
                costs[k] = k == 0 && paidIndex >= 0
                        ? speed * x[paidIndex]
                        : burnCost(k).cost(sizes[k]);
                directions[k] = aims[k].at(angleUnits[k] * x[index + 1], angleUnits[k] * x[index + 2]);
            }
            flight = new ImpulsiveFlight(
                    scenario, near.anomaly() + (anomalyIndex < 0 ? 0 : x[anomalyIndex]), times, this);
        }

        @Override
        public double size(int stop) {
            return stop < burns ? sizes[stop] : 0;
        }

        @Override
        public Vector3D deltaV(int stop, double[] before) {
            if (stop >= burns) {
                return Vector3D.ZERO;
            }
            triads[stop] = Aim.Triad.of(before);
            return triads[stop].toInertial(directions[stop].unit()).scalarMultiply(sizes[stop]);
        }

        ImpulsiveFlight flight() {
            return flight;
        }

        double[] freedoms() {
            return freedoms;
        }

        double[] costs() {
            return costs;
        }

        @Override
        public void carry(Reading reading, double weight, SparseRow row) {
            new Adjoint(flight, triads, new Scaling(weight, row)).carry(reading);
        }

        /** Turns derivatives by the flight's unknowns into those by the scaled variables. */
        private final class Scaling implements Adjoint.Sink {

            private final double factor;
            private final SparseRow row;

            Scaling(double factor, SparseRow row) {
                this.factor = factor;
                this.row = row;
            }

            @Override
            public void byTime(int stop, double slope) {
                row.add(stop, factor * slope * timeUnits[stop]);
                for (int burn = 0; burn < Math.min(stop, burns); burn++) {
                    row.add(sizeIndex(burn), factor * slope * delays[stop][burn]);
                }
            }

            @Override
            public void bySize(int burn, double slope) {
                row.add(sizeIndex(burn), factor * slope * speed);
            }

            @Override
            public void byCost(int burn, double slope) {
                double marginal = burnCost(burn) instanceof BurnCost.Hyperbola hyperbola
                        ? sizes[burn] / hyperbola.periapsisSpeed(sizes[burn])
                        : 1;
                row.add(burn == 0 && paidIndex >= 0 ? paidIndex : sizeIndex(burn), factor * slope * marginal * speed);
            }

            @Override
            public void byJump(int burn, Vector3D local) {
                Aim.Direction direction = directions[burn];
                double lever = factor * sizes[burn] * angleUnits[burn];
                bySize(burn, local.dotProduct(direction.unit()));
                row.add(sizeIndex(burn) + 1, lever * local.dotProduct(direction.byFirst()));
                row.add(sizeIndex(burn) + 2, lever * local.dotProduct(direction.bySecond()));
            }

            @Override
            public void byAnomaly(double slope) {
                row.add(anomalyIndex, factor * slope);
            }

            @Override
            public void byFreedom(int index, double slope) {
                row.add(firstFreedom + index, factor * slope * authority);
            }
        }
    }
}
