package dev.burnplan.format.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Node;
import dev.burnplan.format.text.Numerals;
import dev.burnplan.format.text.Overrides;
import dev.burnplan.format.text.Quantities;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Findings.Varied;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orekit.time.AbsoluteDate;

/** Reads the ranges of a study's keys, each {@code key.path=LOW..HIGH:COUNT}. */
public final class Ranges {

    public static final String OPTION = "--vary";

    /** Each row is a whole optimization, so this many take hours of a core at the least. */
    static final int MAX_ROWS = 100_000;

    private static final Pattern RANGE = Pattern.compile("([^=]+)=(.+?)\\.\\.(.+):([^:]+)");
    private static final Pattern QUANTITY = Pattern.compile("([-+]?(?:\\d[\\d.,]*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*)");
    private static final Pattern LONGITUDE = Pattern.compile(".*(?:deg|°)\\s*[EW]", Pattern.CASE_INSENSITIVE);

    /** Few enough that a tenth of the way from 0 to 3 is written 0.3. */
    private static final MathContext DIGITS = new MathContext(13);

    /** One end of a range of numbers. */
    private record End(double number, Unit unit) {}

    private Ranges() {}

    public static List<Varied> read(List<String> ranges, SpaceEnvironment environment) {
        List<Varied> keys = new ArrayList<>();
        long rows = 1;
        for (String range : ranges) {
            Node whole = Node.argument(OPTION, range);
            Matcher parts = RANGE.matcher(Numerals.plain(range));
            if (!parts.matches()) {
                throw whole.error("expected key.path=LOW..HIGH:COUNT, such as limits.burn=\"400..900 m/s:11\"");
            }
            String key = parts.group(1).strip();
            if (keys.stream().anyMatch(other -> Overrides.steps(other.key()).equals(Overrides.steps(key)))) {
                throw whole.error("this key is already varied; give it one range");
            }
            int count = part(key + ", the count", parts.group(4)).integer(1, MAX_ROWS);
            rows *= count;
            if (rows > MAX_ROWS) {
                throw whole.error("a study has at most " + MAX_ROWS + " rows, each an optimization; take fewer values");
            }
            keys.add(read(key, part(key, parts.group(2)), part(key, parts.group(3)), count, environment));
        }
        return keys;
    }

    private static Node part(String path, String text) {
        return new Node(OPTION, path, new Node.Scalar(text.strip()));
    }

    private static Varied read(String key, Node low, Node high, int count, SpaceEnvironment environment) {
        Optional<End> first = end(low);
        Optional<End> last = end(high);
        if (first.isPresent() != last.isPresent()) {
            throw (first.isPresent() ? high : low)
                    .error("expected a number, with its unit if it has one, as at the other end");
        }
        if (first.isEmpty()) {
            AbsoluteDate start = Dates.read(low, environment);
            double width = Dates.read(high, environment).durationFrom(start);
            return new Varied(key, null, spread(count, share -> environment.utc(start.shiftedBy(share * width))));
        }
        // A unit at one end serves both.
        Unit unit =
                first.get().unit() == Unit.ONE ? last.get().unit() : first.get().unit();
        Unit other = last.get().unit() == Unit.ONE ? unit : last.get().unit();
        if (other.dimension() != unit.dimension()) {
            throw high.error("does not measure what " + low.text() + " does; give both ends the same unit");
        }
        BigDecimal start = BigDecimal.valueOf(first.get().number());
        double stop = other == unit
                ? last.get().number()
                : unit.fromSi(other.toSi(last.get().number()));
        if (!Double.isFinite(stop)) {
            throw high.error("is too large; check the number and its unit");
        }
        List<String> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            BigDecimal sum = BigDecimal.valueOf(stop).subtract(start).multiply(BigDecimal.valueOf(i));
            BigDecimal steps = BigDecimal.valueOf(Math.max(1, count - 1));
            values.add(start.multiply(steps)
                    .add(sum)
                    .divide(steps, DIGITS)
                    .stripTrailingZeros()
                    .toPlainString());
        }
        return new Varied(key, unit, values);
    }

    private static List<String> spread(int count, DoubleFunction<String> atShare) {
        return IntStream.range(0, count)
                .mapToObj(i -> atShare.apply(i / Math.max(1.0, count - 1)))
                .toList();
    }

    /** Reads a number and its unit; empty if the text is something else, which can only be a date. */
    private static Optional<End> end(Node node) {
        if (LONGITUDE.matcher(node.text()).matches()) {
            return Optional.of(new End(Unit.DEGREE.fromSi(Quantities.longitude(node)), Unit.DEGREE));
        }
        Matcher quantity = QUANTITY.matcher(node.text());
        return quantity.matches()
                ? Unit.spelled(quantity.group(2))
                        .map(unit ->
                                new End(part(node.path(), quantity.group(1)).number(), unit))
                : Optional.empty();
    }
}
