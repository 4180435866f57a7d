package dev.burnplan.design.impulsive;

import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * When each of a number of stops can be: within its own window, with room for the gaps to the others.
 *
 * @param gaps the least duration of each coast
 */
public record StopWindows(List<Window> windows, List<Double> gaps, Window flightTime) {

    /** Windows that are fixed and agree may differ by rounding; this many seconds of that are forgiven. */
    private static final double ROUNDING = 1e-6;

    /** The best plan so often uses all the time it has that this share of the draws lies on a window's edge. */
    private static final double ON_EDGE = 0.4;

    public static StopWindows of(Scenario scenario, int stops) {
        Schedule schedule = scenario.schedule();
        int burns = stops - scenario.encounters();
        Window[] windows = new Window[stops];
        Arrays.setAll(
                windows, k -> k < burns ? scenario.mission().burns().entry(k).time() : Window.OPEN);
        windows[0] = windows[0].intersect(schedule.depart());
        windows[stops - 1] = windows[stops - 1].intersect(schedule.arrive());
        List<Double> gaps = IntStream.range(0, stops - 1)
                .mapToObj(k -> scenario.leastCoast(k, burns))
                .toList();
        return tightened(windows, gaps, schedule.flightTime());
    }

    /** The constraints form one cycle, so two passes along it in each direction tighten every window. */
    private static StopWindows tightened(Window[] windows, List<Double> gaps, Window flightTime) {
        int last = windows.length - 1;
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < last; k++) {
                windows[k + 1] = windows[k + 1].intersect(Window.after(windows[k].low() + gaps.get(k)));
            }
            windows[0] = windows[0].intersect(windows[last].minus(flightTime));
            windows[last] = windows[last].intersect(windows[0].plus(flightTime));
            for (int k = last; k > 0; k--) {
                windows[k - 1] = windows[k - 1].intersect(Window.before(windows[k].high() - gaps.get(k - 1)));
            }
        }
        return new StopWindows(List.of(windows), gaps, flightTime);
    }

    public int size() {
        return windows.size();
    }

    public Window get(int stop) {
        return windows.get(stop);
    }

    /** Tells whether no times fit. */
    public boolean isEmpty() {
        double shortest = gaps.stream().mapToDouble(Double::doubleValue).sum();
        return shortest > flightTime.high() + ROUNDING
                || (size() == 1 && flightTime.low() > ROUNDING)
                || windows.stream().anyMatch(window -> window.width() < -ROUNDING);
    }

    /** Returns these windows, with the last closed a time after it opens if it is open. */
    public StopWindows closedAfter(double span) {
        Window[] narrowed = windows.toArray(Window[]::new);
        Window end = narrowed[size() - 1];
        narrowed[size() - 1] = Double.isFinite(end.high()) ? end : new Window(end.low(), end.low() + span);
        return tightened(narrowed, gaps, flightTime);
    }

    /** Draws the times of all the stops, from windows that are closed. */
    public double[] draw(SplittableRandom random) {
        int last = size() - 1;
        double[] times = new double[size()];
        times[0] = get(0).at(random.nextDouble() < ON_EDGE ? 0 : random.nextDouble());
        StopWindows left = fixing(0, times[0]);
        times[last] = left.get(last).at(random.nextDouble() < ON_EDGE ? 1 : random.nextDouble());
        left = left.fixing(last, times[last]);
        for (int k = 1; k < last; k++) {
            // The first of the uniform times that are still to be drawn.
            times[k] = left.get(k).at(1 - Math.pow(random.nextDouble(), 1.0 / (last - k)));
            left = left.fixing(k, times[k]);
        }
        return times;
    }

    /** Returns what is left for the others when one stop is at a time, or as near to it as its window allows. */
    public StopWindows fixing(int stop, double time) {
        Window[] narrowed = windows.toArray(Window[]::new);
        double within = narrowed[stop].clamp(time);
        narrowed[stop] = new Window(within, within);
        return tightened(narrowed, gaps, flightTime);
    }
}
