package dev.burnplan.design.lowthrust;

import static dev.burnplan.design.lowthrust.Equinoctial.F;
import static dev.burnplan.design.lowthrust.Equinoctial.G;
import static dev.burnplan.design.lowthrust.Equinoctial.H;
import static dev.burnplan.design.lowthrust.Equinoctial.K;
import static dev.burnplan.design.lowthrust.Equinoctial.MASS;
import static dev.burnplan.design.lowthrust.Equinoctial.P;
import static dev.burnplan.design.lowthrust.Equinoctial.SIZE;
import static dev.burnplan.design.lowthrust.Equinoctial.TIME;

import dev.burnplan.mission.ThrustFrame;
import dev.burnplan.optim.linear.Vectors;
import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.OrdinaryDifferentialEquation;

/**
 * Gauss's equations for the {@link Equinoctial} elements (Betts 2010, section 6.3) over the true longitude, and their
 * variational equations. The state is followed by its derivatives, a column for each of the {@link #CAUSES}.
 */
public final class GaussEquations implements OrdinaryDifferentialEquation {

    /** The state at the start, then the control: three parts of the thrust, and the throttle that sets the flow. */
    static final int CAUSES = SIZE + ControlHistory.CONTROL;

    private static final int RADIAL = 0;
    private static final int TRANSVERSE = 1;
    private static final int NORMAL = 2;

    private final Engine engine;
    private final double[] control;
    private final Gravity gravity;
    private final double origin;
    private final double[] pole;

    /** The derivatives of the latest rates: a row for each cause. */
    private final double[][] slopes = new double[CAUSES][SIZE];

    private final double[][] identity = Vectors.identity(3, 1);
    private final double[][] byAcceleration = new double[3][SIZE];

    /** The state's time counts from {@code origin}. */
    public GaussEquations(Engine engine, double[] control, Gravity gravity, double origin) {
        this.gravity = gravity;
        this.origin = origin;
        pole = gravity.pole(origin);
        this.engine = engine;
        this.control = control;
    }

    @Override
    public int getDimension() {
        return SIZE * (1 + CAUSES);
    }

    @Override
    public double[] computeDerivatives(double longitude, double[] y) {
        double[] all = Arrays.copyOf(rates(longitude, y), y.length);
        for (int cause = 0; cause < CAUSES; cause++) {
            int column = SIZE * (1 + cause);
            if (cause >= SIZE) {
                System.arraycopy(slopes[cause], 0, all, column, SIZE);
            }
            for (int j = 0; j < SIZE; j++) {
                double change = y[column + j];
                double[] slope = slopes[j];
                for (int i = 0; i < SIZE; i++) {
                    all[column + i] += slope[i] * change;
                }
            }
        }
        return all;
    }

    /** Returns the derivatives of the latest {@link #rates} by one part of the thrust. */
    public double[] response(int axis) {
        return slopes[SIZE + axis].clone();
    }

    /** Returns the rate of the state for each radian of longitude; NaN where the longitude no longer grows. */
    public double[] rates(double longitude, double[] y) {
        double sin = Math.sin(longitude);
        double cos = Math.cos(longitude);
        double[][] rtn = axes(y, sin, cos);
        double[][] axes = engine.frame() == ThrustFrame.RTN ? identity : rtn;
        double push = engine.thrust() / y[MASS];
        double[] thrust = Vectors.times(push, Vectors.times(axes, control));
        double p = y[P];
        double f = y[F];
        double g = y[G];
        double w = 1 + f * cos + g * sin;
        Gravity.Pull pull = gravity.isKepler() || !(w > 0 && Double.isFinite(y[TIME]))
                ? null
                : gravity.at(Vectors.times(p / w, rtn[RADIAL]), origin + y[TIME], pole);
        double[] a = pull == null ? thrust : Vectors.plus(thrust, 1, Vectors.times(rtn, pull.acceleration()));
        double z = y[H] * sin - y[K] * cos;
        double tilt = (1 + y[H] * y[H] + y[K] * y[K]) / 2;
        double root = Math.sqrt(p);
        double flow = engine.flow() * control[ControlHistory.THROTTLE];

        // Each rate is a numerator over `turning`: both are rates in time, multiplied by w / sqrt(p).
        double kepler = w * w * w / (p * p);
        double turning = kepler + z * a[NORMAL];
        double pace = w > 0 && turning > 0 && y[MASS] > 0 ? 1 / turning : Double.NaN;
        double alongF = (w + 1) * cos + f;
        double alongG = (w + 1) * sin + g;
        double[] rates = {
            pace * 2 * p * a[TRANSVERSE],
            pace * (w * sin * a[RADIAL] + alongF * a[TRANSVERSE] - g * z * a[NORMAL]),
            pace * (-w * cos * a[RADIAL] + alongG * a[TRANSVERSE] + f * z * a[NORMAL]),
            pace * tilt * cos * a[NORMAL],
            pace * tilt * sin * a[NORMAL],
            pace * w / root,
            -flow * pace * w / root
        };

        // The derivatives of the numerators of p, f, g, h, k and the time, and then that of `turning`.
        double an = a[NORMAL];
        double at = a[TRANSVERSE];
        double fByW = sin * a[RADIAL] + cos * at;
        double gByW = sin * at - cos * a[RADIAL];
        Quotient rule = new Quotient(rates, pace, flow);
        rule.fill(slopes[P], 2 * at, 0, 0, 0, 0, -w / (2 * p * root), -2 * kepler / p);
        rule.fill(slopes[F], 0, fByW * cos + at, gByW * cos + z * an, 0, 0, cos / root, 3 * kepler * cos / w);
        rule.fill(slopes[G], 0, fByW * sin - z * an, gByW * sin + at, 0, 0, sin / root, 3 * kepler * sin / w);
        rule.fill(slopes[H], 0, -g * sin * an, f * sin * an, y[H] * cos * an, y[H] * sin * an, 0, sin * an);
        rule.fill(slopes[K], 0, g * cos * an, -f * cos * an, y[K] * cos * an, y[K] * sin * an, 0, -cos * an);
        rule.fill(byAcceleration[RADIAL], 0, w * sin, -w * cos, 0, 0, 0, 0);
        rule.fill(byAcceleration[TRANSVERSE], 2 * p, alongF, alongG, 0, 0, 0, 0);
        rule.fill(byAcceleration[NORMAL], 0, -g * z, f * z, tilt * cos, tilt * sin, 0, z);

        Arrays.fill(slopes[MASS], 0);
        addThrough(slopes[MASS], -1 / y[MASS], thrust);
        for (int j = 0; j < 3; j++) {
            Arrays.fill(slopes[SIZE + j], 0);
            addThrough(slopes[SIZE + j], push, new double[] {axes[RADIAL][j], axes[TRANSVERSE][j], axes[NORMAL][j]});
        }
        slopes[SIZE + ControlHistory.THROTTLE][MASS] = -engine.flow() * rates[TIME];
        // A change of h or k turns the RTN axes, by these rotation vectors, under what is fixed in space.
        Vector3D byH = new Vector3D(cos / tilt, -sin / tilt, y[K] / tilt);
        Vector3D byK = new Vector3D(sin / tilt, cos / tilt, -y[H] / tilt);
        Vector3D fixed = new Vector3D(engine.frame() == ThrustFrame.RTN ? Vectors.minus(a, thrust) : a);
        addThrough(slopes[H], 1, fixed.crossProduct(byH).toArray());
        addThrough(slopes[K], 1, fixed.crossProduct(byK).toArray());
        if (pull != null) {
            double[] upwards = Vectors.times(rtn, pull.along(Vectors.times(p / w, rtn[RADIAL])));
            addThrough(slopes[P], 1 / p, upwards);
            addThrough(slopes[F], -cos / w, upwards);
            addThrough(slopes[G], -sin / w, upwards);
            addThrough(slopes[H], p / w, Vectors.times(rtn, pull.along(swing(rtn, byH))));
            addThrough(slopes[K], p / w, Vectors.times(rtn, pull.along(swing(rtn, byK))));
            Arrays.fill(slopes[TIME], 0);
            addThrough(slopes[TIME], 1, Vectors.times(rtn, pull.byTime()));
        }
        return rates;
    }

    /** Returns how a turn of the RTN axes moves the radial one. */
    private static double[] swing(double[][] rtn, Vector3D turn) {
        return Vectors.plus(Vectors.times(turn.getZ(), rtn[TRANSVERSE]), -turn.getY(), rtn[NORMAL]);
    }

    /** The quotient rule for the rates at one point. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Quotient(double[] rates, double pace, double flow) {

        void fill(double[] slope, double p, double f, double g, double h, double k, double time, double turning) {
            slope[P] = pace * (p - rates[P] * turning);
            slope[F] = pace * (f - rates[F] * turning);
            slope[G] = pace * (g - rates[G] * turning);
            slope[H] = pace * (h - rates[H] * turning);
            slope[K] = pace * (k - rates[K] * turning);
            slope[TIME] = pace * (time - rates[TIME] * turning);
            slope[MASS] = -flow * slope[TIME];
        }
    }

    /** Adds what a change of the acceleration does to the rates. */
    private void addThrough(double[] slope, double factor, double[] change) {
        for (int i = 0; i < SIZE; i++) {
            slope[i] += factor
                    * (change[RADIAL] * byAcceleration[RADIAL][i]
                            + change[TRANSVERSE] * byAcceleration[TRANSVERSE][i]
                            + change[NORMAL] * byAcceleration[NORMAL][i]);
        }
    }

    /** Returns the radial, transverse and normal directions, in the model's axes. */
    private static double[][] axes(double[] y, double sin, double cos) {
        double h = y[H];
        double k = y[K];
        double scale = 1 / (1 + h * h + k * k);
        double[] first = {scale * (1 + h * h - k * k), scale * 2 * h * k, scale * -2 * k};
        double[] second = {scale * 2 * h * k, scale * (1 - h * h + k * k), scale * 2 * h};
        return new double[][] {
            Vectors.plus(Vectors.times(cos, first), sin, second),
            Vectors.plus(Vectors.times(cos, second), -sin, first),
            {scale * 2 * k, scale * -2 * h, scale * (1 - h * h - k * k)}
        };
    }
}
