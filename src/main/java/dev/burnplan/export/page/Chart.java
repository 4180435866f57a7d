package dev.burnplan.export.page;

import dev.burnplan.format.text.Json;
import dev.burnplan.present.Show;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Curves and points over two axes. */
public final class Chart {

    /** A curve is cut into at most this many stretches, about one for each pixel. */
    private static final int STRETCHES = 700;

    /** How a series is drawn. */
    public enum Style {
        LINE,
        POINTS,
        BOTH;

        /** Shows the points of a curve if they are few enough to be told apart. */
        public static Style suiting(int points) {
            return points > 60 ? LINE : BOTH;
        }
    }

    private final Json block;
    private final Axis across;
    private final List<Json> series = new ArrayList<>();
    private final List<Json> levels = new ArrayList<>();
    private final List<Json> events = new ArrayList<>();
    private final List<Json> spans = new ArrayList<>();
    private final List<Json> marks = new ArrayList<>();

    public Chart(String title, Axis across, Axis up, @Nullable String note) {
        this.across = across;
        block = new Json()
                .put("type", "chart")
                .put("title", title)
                .put("note", note)
                .put("x", across.json())
                .put("y", up.json());
    }

    /** Lets it share a row of the page. */
    public Chart half() {
        block.put("half", true);
        return this;
    }

    /** Adds a series, which has a gap where {@code y} is NaN. A long one is thinned. */
    public <T> Chart series(String name, Style style, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        series.add(drawn(name, style, thinned(items, y), x, y));
        return this;
    }

    /** Adds loose points, each with the name that the pointer shows. */
    public <T> Chart points(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Function<T, String> name) {
        series.add(drawn("", Style.POINTS, items, x, y)
                .put("names", items.stream().map(name).toList()));
        return this;
    }

    /** Adds a horizontal line. */
    public Chart level(double y, String label) {
        levels.add(new Json().put("y", y).put("label", label));
        return this;
    }

    /** Adds a vertical line. */
    public Chart event(double x, String label) {
        events.add(new Json().put("x", x).put("label", label));
        return this;
    }

    /** Shades a stretch of the horizontal axis. */
    public Chart span(double from, double to) {
        spans.add(new Json().put("from", from).put("to", to));
        return this;
    }

    public Chart mark(double x, double y, String label) {
        marks.add(new Json().put("x", x).put("y", y).put("label", label));
        return this;
    }

    public Chart band(@Nullable Band band) {
        block.put("band", band == null ? null : band.json());
        return this;
    }

    public Json block() {
        return block.put("series", series)
                .put("levels", levels)
                .put("events", events)
                .put("spans", spans)
                .put("marks", marks);
    }

    private <T> Json drawn(String name, Style style, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Json()
                .put("name", name)
                .put("style", style.name().toLowerCase(Locale.ROOT))
                .put(
                        "x",
                        items.stream()
                                .map(item -> position(x.applyAsDouble(item)))
                                .toList())
                .put(
                        "y",
                        items.stream()
                                .map(item -> Show.rounded(y.applyAsDouble(item)))
                                .toList());
    }

    private double position(double x) {
        return across.scale() == Axis.Scale.DATE ? x : Show.rounded(x);
    }

    /** Keeps the ends, and the lowest and the highest item of each stretch, so that no extreme is lost. */
    private static <T> List<T> thinned(List<T> items, ToDoubleFunction<T> y) {
        if (items.size() <= 2 * STRETCHES) {
            return items;
        }
        Comparator<Integer> byHeight = Comparator.comparingDouble(i -> y.applyAsDouble(items.get(i)));
        SortedSet<Integer> kept = new TreeSet<>(List.of(0, items.size() - 1));
        int length = (items.size() + STRETCHES - 1) / STRETCHES;
        for (int first = 0; first < items.size(); first += length) {
            List<Integer> stretch = IntStream.range(first, Math.min(first + length, items.size()))
                    .filter(i -> !Double.isNaN(y.applyAsDouble(items.get(i))))
                    .boxed()
                    .toList();
            kept.add(stretch.stream().min(byHeight).orElse(first));
            kept.add(stretch.stream().max(byHeight).orElse(first));
        }
        return kept.stream().map(items::get).toList();
    }
}
