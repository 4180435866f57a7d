package dev.burnplan.export.page;

import dev.burnplan.format.text.Json;
import dev.burnplan.mission.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Filled and labelled contours over a grid, which need not be even. The reader chooses among its layers. */
public final class ContourMap {

    /** With three layers, a grid of this many lines each way takes half a megabyte. */
    public static final int MAX_LINES = 140;

    private final Json block;
    private final List<Json> layers = new ArrayList<>();

    public ContourMap(String title, Axis across, List<Double> xs, Axis up, List<Double> ys, String note) {
        block = new Json()
                .put("type", "map")
                .put("title", title)
                .put("note", note)
                .put("x", across.json())
                .put("xs", xs)
                .put("y", up.json())
                .put("ys", ys);
    }

    /** Returns indices below {@code count}: about {@code most} that are evenly spread, ends included, and those to keep. */
    public static List<Integer> lines(int count, int most, Collection<Integer> kept) {
        SortedSet<Integer> lines = new TreeSet<>(kept);
        int even = Math.min(count, most);
        for (int i = 0; i < even; i++) {
            lines.add((int) Math.round((double) i * (count - 1) / Math.max(1, even - 1)));
        }
        return List.copyOf(lines);
    }

    /** Adds values that run along y first, with NaN where there is none. A layer with no value at all is left out. */
    public ContourMap layer(Axis measure, List<Double> values) {
        if (values.stream().anyMatch(Double::isFinite)) {
            layers.add(measure.json().put("values", values));
        }
        return this;
    }

    /** Says that x is a date of departure and y a flight time in this unit, so that arrival dates can be shown too. */
    public ContourMap porkchop(Unit flightTime) {
        block.put("arrival", Axis.dates("Arrival").json().put("millisPerUnit", flightTime.toSi(1000)));
        return this;
    }

    public ContourMap higherIsBetter(boolean isSo) {
        block.put("maximize", isSo);
        return this;
    }

    public ContourMap best(double x, double y, String label) {
        block.put("best", new Json().put("x", x).put("y", y).put("label", label));
        return this;
    }

    public ContourMap band(@Nullable Band band) {
        block.put("band", band == null ? null : band.json());
        return this;
    }

    /** Adds it to a page, unless it has no layer. */
    public void addTo(Page page) {
        if (!layers.isEmpty()) {
            page.add(block.put("layers", layers));
        }
    }
}
