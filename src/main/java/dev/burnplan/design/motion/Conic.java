package dev.burnplan.design.motion;

import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.optim.search.Jet;
import java.util.Arrays;

/** A coast between two states, with exact derivatives from the transition matrix. */
public record Conic(JetState start, JetState end) {

    /** Returns the coast from a state until a time. */
    public static Conic from(double mu, JetState start, Jet until) {
        Jet duration = until.minus(start.time());
        Kepler kepler = new Kepler(mu, start.toArray(), duration.value());
        double[] end = kepler.end();
        if (duration.isConstant()) {
            return new Conic(start, new JetState(until, constant(end, 0), constant(end, 3)));
        }
        double[][] rows = byStartAndDuration(mu, kepler);
        Jet[] causes = causes(start.position(), start.velocity(), duration);
        return new Conic(start, new JetState(until, chain(end, 0, rows, causes), chain(end, 3, rows, causes)));
    }

    /**
     * Returns the solution of Lambert's problem between two places, given its velocities. Their derivatives follow from
     * holding the coast's end on the second place: the block of the transition matrix that gives the end's position by
     * the start's velocity is inverted (Battin 1999, section 9.5).
     */
    public static Conic between(double mu, JetState from, JetState to, double[] leaving, double[] arriving) {
        Jet duration = to.time().minus(from.time());
        JetState start = from.moving(constant(leaving, 0));
        if (duration.isConstant()) {
            return new Conic(start, to.moving(constant(arriving, 0)));
        }
        double[][] rows = byStartAndDuration(mu, new Kepler(mu, start.toArray(), duration.value()));
        double[][] inverse = inverseOfVelocityBlock(rows);
        double[][] byEnds = new double[6][7];
        for (int i = 0; i < 3; i++) {
            for (int k = 0; k < 3; k++) {
                byEnds[i][3 + k] = inverse[i][k];
                byEnds[i][6] -= inverse[i][k] * rows[k][6];
                for (int j = 0; j < 3; j++) {
                    byEnds[i][j] -= inverse[i][k] * rows[k][j];
                }
            }
        }
        for (int i = 3; i < 6; i++) {
            for (int j = 0; j < 7; j++) {
                byEnds[i][j] = j < 3 || j == 6 ? rows[i][j] : 0;
                for (int k = 0; k < 3; k++) {
                    byEnds[i][j] += rows[i][3 + k] * byEnds[k][j];
                }
            }
        }
        double[] velocities = {leaving[0], leaving[1], leaving[2], arriving[0], arriving[1], arriving[2]};
        Jet[] causes = causes(from.position(), to.position(), duration);
        return new Conic(
                from.moving(chain(velocities, 0, byEnds, causes)), to.moving(chain(velocities, 3, byEnds, causes)));
    }

    /** Returns the same coast with its ends exchanged. */
    public Conic reversed() {
        return new Conic(end, start);
    }

    /** Returns the least distance from the centre. */
    public Jet lowest(double mu) {
        return extreme(mu, 1);
    }

    /** Returns the greatest distance from the centre. */
    public Jet highest(double mu) {
        return extreme(mu, -1);
    }

    /** Returns the apsis on one side, 1 for the periapsis, if the coast passes it; otherwise the end nearer to it. */
    private Jet extreme(double mu, int side) {
        Jet first = start.position().norm();
        Jet last = end.position().norm();
        Jet inverseAxis = Jet.constant(2)
                .over(first)
                .minus(start.velocity().dot(start.velocity()).times(1 / mu));
        double alpha = inverseAxis.value();
        double climb = start.position().dot(start.velocity()).value();
        boolean passes;
        if (alpha > 0) {
            double sine = climb * Math.sqrt(alpha / mu);
            double meanAnomaly = Math.atan2(sine, 1 - first.value() * alpha) - sine;
            double ahead = side > 0 ? (meanAnomaly > 0 ? 2 * Math.PI : 0) - meanAnomaly : Math.PI - meanAnomaly;
            passes = ahead
                    < alpha
                            * Math.sqrt(mu * alpha)
                            * (end.time().value() - start.time().value());
        } else {
            passes = side > 0 && climb < 0 && end.position().dot(end.velocity()).value() > 0;
        }
        if (!passes) {
            return side * first.value() < side * last.value() ? first : last;
        }
        JetVector momentum = start.position().cross(start.velocity());
        Jet parameter = momentum.dot(momentum).times(1 / mu);
        Jet eccentricity = parameter.times(inverseAxis).times(-1).plus(1).sqrt();
        return parameter.over(eccentricity.times(side).plus(1));
    }

    /** Returns the transition matrix, with the rate of the end state as a seventh column. */
    private static double[][] byStartAndDuration(double mu, Kepler kepler) {
        double[] end = ConicArc.withGravity(mu, kepler.end());
        double[][] rows = kepler.transitionMatrix();
        for (int i = 0; i < 6; i++) {
            rows[i] = Arrays.copyOf(rows[i], 7);
            rows[i][6] = end[3 + i];
        }
        return rows;
    }

    private static double[][] inverseOfVelocityBlock(double[][] rows) {
        double[][] inverse = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double[] next = rows[(i + 1) % 3];
                double[] last = rows[(i + 2) % 3];
                inverse[j][i] =
                        next[3 + (j + 1) % 3] * last[3 + (j + 2) % 3] - next[3 + (j + 2) % 3] * last[3 + (j + 1) % 3];
            }
        }
        double determinant = rows[0][3] * inverse[0][0] + rows[0][4] * inverse[1][0] + rows[0][5] * inverse[2][0];
        for (double[] row : inverse) {
            for (int j = 0; j < 3; j++) {
                row[j] /= determinant;
            }
        }
        return inverse;
    }

    private static Jet[] causes(JetVector first, JetVector second, Jet duration) {
        return new Jet[] {first.x(), first.y(), first.z(), second.x(), second.y(), second.z(), duration};
    }

    private static JetVector chain(double[] values, int index, double[][] rows, Jet[] causes) {
        return new JetVector(
                Jet.chain(values[index], rows[index], causes),
                Jet.chain(values[index + 1], rows[index + 1], causes),
                Jet.chain(values[index + 2], rows[index + 2], causes));
    }

    private static JetVector constant(double[] values, int index) {
        return new JetVector(
                Jet.constant(values[index]), Jet.constant(values[index + 1]), Jet.constant(values[index + 2]));
    }
}
