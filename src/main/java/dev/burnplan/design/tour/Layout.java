package dev.burnplan.design.tour;

import dev.burnplan.mission.Window;
import dev.burnplan.optim.search.Jet;
import java.util.Arrays;
import java.util.List;

/**
 * The variables of a body sequence, each of order one: the time and the excess speed of the launch, and then four for each leg.
 * A leg depends only on its own and on those before them.
 */
public final class Layout {

    public static final int DEPARTURE = 0;
    public static final int LAUNCH_SPEED = 1;

    /** The time in which the Earth goes a radian round the Sun, near enough. */
    public static final double TIME = 5e6;

    /** A tenth of the Earth's speed. */
    private static final double SPEED = 3000;

    /** A long leg ends at a slow body, so its unit is this share of its duration if that is more than {@link #TIME}. */
    private static final double LONG_LEG = 0.1;

    private final double[] units;
    private final double[] lower;
    private final double[] upper;

    public Layout(BodySequence sequence) {
        int size = tilt(sequence.legs().size());
        units = new double[size];
        lower = new double[size];
        upper = new double[size];
        set(DEPARTURE, sequence.reach(0), TIME);
        set(LAUNCH_SPEED, sequence.launchSpeed(), SPEED);
        for (int k = 0; k < sequence.legs().size(); k++) {
            BodySequence.Leg leg = sequence.legs().get(k);
            set(
                    tilt(k),
                    k == 0
                            ? Window.OPEN
                            : logarithms(sequence.passes().get(k - 1).periapsis()),
                    1);
            set(swing(k), Window.OPEN, 1);
            set(
                    duration(k),
                    leg.duration(),
                    Math.max(TIME, LONG_LEG * leg.duration().at(0.5)));
            set(share(k), leg.burnShare(), 0.3);
        }
    }

    /** The launch's elevation above the origin's plane; for a flyby, the logarithm of its periapsis over the least. */
    public static int tilt(int leg) {
        return 2 + 4 * leg;
    }

    /** The launch's azimuth from the origin's velocity; for a flyby, the angle of its plane about the way in. */
    public static int swing(int leg) {
        return tilt(leg) + 1;
    }

    public static int duration(int leg) {
        return tilt(leg) + 2;
    }

    /** The share of the leg that comes before its burn. */
    public static int share(int leg) {
        return tilt(leg) + 3;
    }

    public static String name(int index) {
        return index < tilt(0)
                ? List.of("departure", "launch speed").get(index)
                : List.of("tilt", "swing", "duration", "share").get((index - tilt(0)) % 4) + " of leg "
                        + (index + 2) / 4;
    }

    public int size() {
        return units.length;
    }

    public double[] lower() {
        return lower.clone();
    }

    public double[] upper() {
        return upper.clone();
    }

    /** Returns a variable in SI. */
    public Jet read(Jet[] x, int index) {
        return x[index].times(units[index]);
    }

    public double read(double[] x, int index) {
        return x[index] * units[index];
    }

    /** Sets a variable to the value within its bounds that is nearest to one in SI. */
    public void write(double[] x, int index, double value) {
        x[index] = Math.max(lower[index], Math.min(upper[index], value / units[index]));
    }

    /** Returns the point within the bounds that is nearest to one, which may have more variables. */
    double[] inside(double[] x) {
        double[] nearest = new double[size()];
        Arrays.setAll(nearest, i -> Math.max(lower[i], Math.min(upper[i], x[i])));
        return nearest;
    }

    /** Returns the time of each stop. */
    public double[] times(double[] x) {
        double[] times = new double[(size() - 2) / 4 + 1];
        Arrays.setAll(times, k -> read(x, k == 0 ? DEPARTURE : duration(k - 1)));
        for (int k = 1; k < times.length; k++) {
            times[k] += times[k - 1];
        }
        return times;
    }

    private static Window logarithms(Window range) {
        return new Window(0, Math.log(range.high() / range.low()));
    }

    private void set(int index, Window range, double unit) {
        units[index] = unit;
        lower[index] = range.low() / unit;
        upper[index] = range.high() / unit;
    }
}
