package dev.burnplan.design.lowthrust.search;

import dev.burnplan.design.lowthrust.ControlHistory;
import dev.burnplan.design.lowthrust.problem.Metric;
import dev.burnplan.optim.core.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * A flight's problem with its objective and its constraints made linear, while the bound and the cost of each thrust stay
 * exact. A step minimizes the augmented Lagrangian of that, plus a damping of the distance from a centre.
 *
 * <p>Given the multipliers, each segment's best control has a closed form: along the primer vector, and off where that
 * is too weak. So the step is found by Newton's method on the few multipliers, in time that is linear in the segments.
 */
final class Linearization {

    private static final int MAX_ITERATIONS = 60;
    private static final int MAX_HALVINGS = 40;

    /** Dependent constraints are kept apart by this share of their curvature. */
    private static final double APART = 1e-13;

    /** Newton's method also ends when an iteration gains this share of what all of them did. */
    private static final double SETTLED = 1e-14;

    /**
     * One constraint.
     *
     * @param multiplier the estimate so far
     * @param inversePenalty by how much the constraint yields for each unit that its multiplier changes
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Row(double value, double[] gradient, boolean isEquality, double multiplier, double inversePenalty) {}

    /** The values that a step leads to, the constraints' new multipliers, and their predicted values. */
    @SuppressWarnings("ArrayRecordComponent")
    record Step(double[] values, double[] multipliers, double[] rows) {}

    private final ControlHistory controls;
    private final Metric metric;
    private final double[] gradient;
    private final List<Row> rows;
    private final double[] centre;
    private final double damping;

    private Linearization(
            ControlHistory controls,
            Metric metric,
            double[] gradient,
            List<Row> rows,
            double[] centre,
            double damping) {
        this.controls = controls;
        this.metric = metric;
        this.gradient = gradient;
        this.rows = rows;
        this.centre = centre;
        this.damping = damping;
    }

    static Step step(
            ControlHistory controls,
            Metric metric,
            double[] gradient,
            List<Row> rows,
            double[] centre,
            double damping) {
        return new Linearization(controls, metric, gradient, rows, centre, damping).maximizeDual();
    }

    private Step maximizeDual() {
        Response now = new Response(rows.stream().mapToDouble(Row::multiplier).toArray());
        double gained = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] direction = now.newton();
            double merit = Vectors.dot(direction, now.slopes);
            gained += merit;
            if (!(merit > SETTLED * gained)) {
                break;
            }
            Response next = search(now, direction);
            if (next == null) {
                break;
            }
            now = next;
        }
        return new Step(now.values, now.multipliers, now.predicted);
    }

    /** The dual is concave, so where rounding hides its rise, a slope that is still positive shows it. */
    private @Nullable Response search(Response from, double[] direction) {
        double share = 1;
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            double[] multipliers = Vectors.plus(from.multipliers, share, direction);
            for (int i = 0; i < multipliers.length; i++) {
                multipliers[i] = rows.get(i).isEquality() ? multipliers[i] : Math.max(0, multipliers[i]);
            }
            Response trial = new Response(multipliers);
            if (trial.dual > from.dual || Vectors.dot(Vectors.minus(multipliers, from.multipliers), trial.slopes) > 0) {
                return trial;
            }
            share /= 2;
        }
        return null;
    }

    /** The best values for given multipliers. */
    private final class Response {

        private final double[] multipliers;
        private final double[] lagrangian;
        private final double[] values = controls.values().clone();
        private final double[] predicted = new double[rows.size()];

        /** The derivatives of the dual by the multipliers. */
        private final double[] slopes = new double[rows.size()];

        private double dual;

        Response(double[] multipliers) {
            this.multipliers = multipliers;
            lagrangian = Vectors.plus(
                    gradient, multipliers, rows.stream().map(Row::gradient).toArray(double[][]::new));
            for (int j = 0; j < ControlHistory.SCALARS; j++) {
                values[j] = metric.bounds(j).clamp(centre[j] - lagrangian[j] / stiffness(j));
            }
            for (int k = metric.firstSegment(); k < controls.segments(); k++) {
                Vector3D pull = pull(k);
                ControlHistory.set(values, k, pull, Math.max(0, Math.min(1, wantedThrottle(k, pull))));
            }
            double[] move = Vectors.minus(values, controls.values());
            dual = Vectors.dot(gradient, move)
                    + damping / 2 * Math.pow(metric.length(Vectors.minus(values, centre)), 2);
            for (int i = 0; i < slopes.length; i++) {
                Row row = rows.get(i);
                double change = multipliers[i] - row.multiplier();
                predicted[i] = row.value() + Vectors.dot(row.gradient(), move);
                slopes[i] = predicted[i] - row.inversePenalty() * change;
                dual += multipliers[i] * predicted[i] - row.inversePenalty() * change * change / 2;
            }
        }

        /** Returns the control that a segment would take, were it free of cost and of its bound. */
        private Vector3D pull(int segment) {
            return ControlHistory.vector(centre, segment)
                    .subtract(1 / stiffness(ControlHistory.at(segment)), ControlHistory.vector(lagrangian, segment));
        }

        private double wantedThrottle(int segment, Vector3D pull) {
            return pull.getNorm()
                    - lagrangian[ControlHistory.at(segment) + ControlHistory.THROTTLE]
                            / stiffness(ControlHistory.at(segment));
        }

        /** Returns Newton's step in the multipliers that are not held at zero. */
        double[] newton() {
            int[] free = IntStream.range(0, slopes.length)
                    .filter(i -> rows.get(i).isEquality() || multipliers[i] > 0 || slopes[i] > 0)
                    .toArray();
            double[][] curvature = new double[free.length][free.length];
            double[] column = new double[free.length];
            for (int j = 0; j < ControlHistory.SCALARS; j++) {
                if (values[j] > metric.bounds(j).low()
                        && values[j] < metric.bounds(j).high()) {
                    int scalar = j;
                    Arrays.setAll(column, i -> rows.get(free[i]).gradient()[scalar]);
                    Vectors.addOuter(curvature, 1 / stiffness(j), column, column);
                }
            }
            for (int k = metric.firstSegment(); k < controls.segments(); k++) {
                addCurvature(curvature, free, k);
            }
            double[] wanted = new double[free.length];
            for (int i = 0; i < free.length; i++) {
                curvature[i][i] =
                        curvature[i][i] * (1 + APART) + rows.get(free[i]).inversePenalty();
                wanted[i] = slopes[free[i]];
            }
            RealVector solved = new LUDecomposition(new Array2DRowRealMatrix(curvature, false), 0)
                    .getSolver()
                    .solve(new ArrayRealVector(wanted, false));
            double[] direction = new double[slopes.length];
            for (int i = 0; i < free.length; i++) {
                direction[free[i]] = solved.getEntry(i);
            }
            return direction;
        }

        /** A control turns with its pull, and grows with it unless it is off or full. */
        private void addCurvature(double[][] curvature, int[] free, int segment) {
            int at = ControlHistory.at(segment);
            double throttle = values[at + ControlHistory.THROTTLE];
            if (throttle == 0) {
                return;
            }
            Vector3D pull = pull(segment);
            Vector3D along = pull.normalize();
            Vector3D across = along.orthogonal();
            double[] column = new double[free.length];
            for (Vector3D side : List.of(across, along.crossProduct(across))) {
                Arrays.setAll(
                        column,
                        i -> ControlHistory.vector(rows.get(free[i]).gradient(), segment)
                                .dotProduct(side));
                Vectors.addOuter(curvature, throttle / pull.getNorm() / stiffness(at), column, column);
            }
            if (throttle < 1) {
                Arrays.setAll(
                        column,
                        i -> ControlHistory.vector(rows.get(free[i]).gradient(), segment)
                                        .dotProduct(along)
                                + rows.get(free[i]).gradient()[at + ControlHistory.THROTTLE]);
                Vectors.addOuter(curvature, 1 / stiffness(at), column, column);
            }
        }
    }

    private double stiffness(int index) {
        return damping * metric.weight(index);
    }
}
