package dev.burnplan.optim;

import dev.burnplan.optim.descent.Gradient;
import dev.burnplan.optim.dfp.DfpPenalty;
import dev.burnplan.optim.dfp.JohnsonSearch;
import dev.burnplan.optim.easyr.EasyR;
import dev.burnplan.optim.projection.ProjectionRestoration;
import dev.burnplan.optim.sqp.Sqp;
import dev.burnplan.optim.transform.IntervalMap;
import dev.burnplan.optim.transform.Transform;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The solvers by name. A solver's classes are loaded only when it is created. */
public final class Solvers {

    private static final Amount MAX_EVALUATIONS = new Amount("max_evaluations", "20000", "1", "1000000000", true);
    private static final Words DIRECTION = new Words("direction", List.of("variable_metric", "conjugate_gradient"));
    private static final Amount GROWTH = new Amount("growth", "1.1", "1.01", "1000", false);
    private static final Words LINE_SEARCH =
            new Words("line_search", List.of("cubic_slope", "cubic", "golden_section"));
    private static final Words GRADIENT = new Words("gradient", List.of("exact", "forward", "central"));
    private static final Amount MISS = new Amount("miss", "0.001", "1e-12", "1", false);
    private static final Words INTERVAL_MAP = new Words("interval_map", List.of("sine", "rational", "exponential"));

    private static final List<Entry> ENTRIES = List.of(
            new Entry(
                    "auto",
                    List.of(),
                    c -> new AutoSolver(
                            sqp(c),
                            new ProjectionRestoration(ProjectionRestoration.Direction.VARIABLE_METRIC, budget(c)))),
            new Entry(
                    "projection",
                    List.of(DIRECTION),
                    c -> new ProjectionRestoration(DIRECTION.in(c, ProjectionRestoration.Direction.class), budget(c))),
            new Entry("easy-r", List.of(GROWTH), c -> new EasyR(GROWTH.in(c), budget(c))),
            new Entry(
                    "dfp-penalty",
                    List.of(LINE_SEARCH, GRADIENT, MISS),
                    c -> new DfpPenalty(
                            LINE_SEARCH.in(c, JohnsonSearch.class),
                            GRADIENT.in(c, Gradient.class),
                            MISS.in(c),
                            budget(c))),
            new Entry(
                    "transform",
                    List.of(INTERVAL_MAP, MISS),
                    c -> new Transform(INTERVAL_MAP.in(c, IntervalMap.class), MISS.in(c), budget(c))),
            new Entry("sqp", List.of(), Solvers::sqp));

    private record Entry(String name, List<Option> options, Function<SolverChoice, Solver> factory) {}

    private sealed interface Option {
        String name();

        List<String> words();

        default IllegalArgumentException refusal(SolverChoice choice, String found, String allowed) {
            return new IllegalArgumentException(
                    "option " + name() + " of solver " + choice.name() + " is '" + found + "'; use " + allowed);
        }
    }

    /** An option that is one of some words, by default the first. */
    private record Words(String name, List<String> words) implements Option {

        <E extends Enum<E>> E in(SolverChoice choice, Class<E> type) {
            String word = choice.options().getOrDefault(name, words.get(0));
            if (!words.contains(word)) {
                throw refusal(choice, word, "one of " + String.join(", ", words));
            }
            return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
        }
    }

    /** An option that is a number in a range. */
    private record Amount(String name, String usual, String least, String greatest, boolean whole) implements Option {

        @Override
        public List<String> words() {
            return List.of();
        }

        double in(SolverChoice choice) {
            String text = choice.options().getOrDefault(name, usual);
            double value = parse(text);
            if (value >= parse(least) && value <= parse(greatest) && (!whole || value == Math.rint(value))) {
                return value;
            }
            throw refusal(choice, text, (whole ? "a whole number" : "a number") + " from " + least + " to " + greatest);
        }

        private static double parse(String text) {
            try {
                // Unlike Double.parseDouble, this takes neither "5d" nor "0x1p3".
                return new BigDecimal(text.strip()).doubleValue();
            } catch (NumberFormatException notANumber) {
                return Double.NaN;
            }
        }
    }

    private Solvers() {}

    /** Returns the name of every solver. */
    public static List<String> names() {
        return ENTRIES.stream().map(Entry::name).toList();
    }

    /**
     * Returns a solver's options, each with the words that it allows (the default first), or none if it is a number.
     *
     * @throws IllegalArgumentException with a message for the user, if there is no such solver
     */
    public static Map<String, List<String>> options(String name) {
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (Option option : entry(name).options()) {
            options.put(option.name(), option.words());
        }
        options.put(MAX_EVALUATIONS.name(), MAX_EVALUATIONS.words());
        return Collections.unmodifiableMap(options);
    }

    /**
     * Returns the chosen solver.
     *
     * @throws IllegalArgumentException with a message for the user, if the name, an option or a value is unknown
     */
    public static Solver create(SolverChoice choice) {
        Map<String, List<String>> known = options(choice.name());
        for (String option : choice.options().keySet()) {
            if (!known.containsKey(option)) {
                throw new IllegalArgumentException("solver " + choice.name() + " has no option '" + option
                        + "'; it takes " + String.join(", ", known.keySet()));
            }
        }
        return entry(choice.name()).factory().apply(choice);
    }

    private static Entry entry(String name) {
        for (Entry entry : ENTRIES) {
            if (entry.name().equals(name)) {
                return entry;
            }
        }
        throw new IllegalArgumentException(
                "there is no solver '" + name + "'; use one of " + String.join(", ", names()));
    }

    private static Solver sqp(SolverChoice choice) {
        return choice.options().isEmpty() ? new Sqp() : new Sqp(budget(choice));
    }

    private static int budget(SolverChoice choice) {
        return (int) MAX_EVALUATIONS.in(choice);
    }
}
