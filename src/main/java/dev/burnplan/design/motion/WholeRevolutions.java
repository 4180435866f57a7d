package dev.burnplan.design.motion;

import java.util.List;
import org.hipparchus.util.MathUtils;

/**
 * A motion on a nominal clock, by which given revolutions take a fixed time whatever their true period. On a long
 * ellipse a metre per second moves the next periapsis by hours, so a solver whose variables are true times must follow a
 * narrow, curved valley. On this clock a later burn keeps its place on the orbit when an earlier one changes.
 *
 * <p>The clock is true for as long as each orbit has its nominal period.
 */
public record WholeRevolutions(Motion motion, double mu, List<Span> spans) implements Motion {

    /** Some revolutions of a nominal period, which belong to the coast that passes a nominal time. */
    public record Span(double time, double revolutions, double period) {}

    public WholeRevolutions {
        spans = List.copyOf(spans);
    }

    /** Returns by how much a coast truly lasts longer than by the nominal clock; NaN if its orbit should close and is open. */
    public double lag(double time, double[] state, double duration) {
        return within(time, duration).stream()
                .mapToDouble(span -> span.revolutions() * (period(state) - span.period()))
                .sum();
    }

    @Override
    public Arc coast(double time, double[] state, double mass, double duration) {
        double revolutions =
                within(time, duration).stream().mapToDouble(Span::revolutions).sum();
        if (revolutions == 0) {
            return motion.coast(time, state, mass, duration);
        }
        double lasts = duration + lag(time, state, duration);
        // dP = (3 P / mu) a dE, with E = v^2 / 2 - mu / r; the arc's start holds the acceleration, which is -dE/dr.
        double byEnergy = revolutions * 3 * period(state) * axis(state) / mu;
        return new Stretched(
                motion.coast(time, state, mass, lasts), lasts / duration, byEnergy, ConicArc.withGravity(mu, state));
    }

    private List<Span> within(double time, double duration) {
        return spans.stream()
                .filter(span -> time < span.time() && span.time() < time + duration)
                .toList();
    }

    private double period(double[] state) {
        double axis = axis(state);
        return MathUtils.TWO_PI * axis * Math.sqrt(axis / mu);
    }

    private double axis(double[] s) {
        double radius = Math.sqrt(s[0] * s[0] + s[1] * s[1] + s[2] * s[2]);
        return 1 / (2 / radius - (s[3] * s[3] + s[4] * s[4] + s[5] * s[5]) / mu);
    }

    /**
     * An arc whose duration depends on its start.
     *
     * @param ratio of its true duration to its nominal one
     * @param byEnergy the derivative of its true duration by the energy
     * @param conic position, velocity and central acceleration at the start
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Stretched(Arc arc, double ratio, double byEnergy, double[] conic) implements Arc {

        @Override
        public double[] start() {
            return arc.start();
        }

        @Override
        public double[] end() {
            return arc.end();
        }

        @Override
        public double[][] transition() {
            double[][] matrix = new double[6][];
            for (int i = 0; i < 6; i++) {
                matrix[i] = arc.transition()[i].clone();
                double rate = byEnergy * arc.end()[3 + i];
                for (int j = 0; j < 3; j++) {
                    matrix[i][j] -= rate * conic[6 + j];
                    matrix[i][3 + j] += rate * conic[3 + j];
                }
            }
            return matrix;
        }

        @Override
        public Arc until(double elapsed) {
            return arc.until(elapsed * ratio);
        }

        @Override
        public double timeToApsis(boolean lowest) {
            return arc.timeToApsis(lowest) / ratio;
        }
    }
}
