package dev.burnplan.optim.expression;

import dev.burnplan.optim.Formulation;
import dev.burnplan.optim.FormulationException;
import dev.burnplan.optim.FormulationException.Part;
import dev.burnplan.optim.FormulationException.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of a formulation, and the nodes for which they stand. */
final class Scope {

    static final String SUM = "sum";
    private static final String PI = "pi";
    private static final int MAX_NAME_LENGTH = 100;

    private final Tape tape;
    private final Formulation.Table table;
    private final Map<String, Place> declared = new LinkedHashMap<>();
    private final Map<String, Integer> nodes = new HashMap<>();

    /** Declares every name. The definitions have no value until they are {@linkplain #bind bound}. */
    Scope(Tape tape, Formulation formulation) {
        this.tape = tape;
        table = formulation.table();
        bind(PI, tape.constant(Math.PI));
        for (int j = 0; j < formulation.variables().size(); j++) {
            String name = formulation.variables().get(j).name();
            declare(new Place(Part.VARIABLE, j, name));
            bind(name, j);
        }
        for (int k = 0; k < formulation.definitions().size(); k++) {
            declare(new Place(
                    Part.DEFINITION, k, formulation.definitions().get(k).name()));
        }
        for (int k = 0; k < table.columns().size(); k++) {
            declare(new Place(Part.TABLE, k, table.columns().get(k)));
        }
    }

    static boolean beginsName(int c) {
        return Character.isLetter(c) || c == '_';
    }

    static boolean continuesName(int c) {
        return beginsName(c) || Character.isDigit(c);
    }

    static @Nullable Operation function(String name) {
        for (Operation function : Operation.FUNCTIONS) {
            if (function.word().equals(name)) {
                return function;
            }
        }
        return null;
    }

    private void declare(Place place) {
        String name = place.name();
        if (name.isEmpty()
                || name.length() > MAX_NAME_LENGTH
                || !beginsName(name.charAt(0))
                || !name.chars().allMatch(Scope::continuesName)) {
            throw new FormulationException(
                    place,
                    0,
                    "a name is at most " + MAX_NAME_LENGTH
                            + " letters, digits and _, and does not begin with a digit; rename it");
        }
        if (name.equals(PI) || name.equals(SUM) || function(name) != null) {
            throw new FormulationException(place, 0, "the language itself uses this name; rename it");
        }
        Place earlier = declared.putIfAbsent(name, place);
        if (earlier != null) {
            throw new FormulationException(place, 0, "there is already a " + earlier + "; rename one of them");
        }
    }

    void bind(String name, int node) {
        nodes.put(name, node);
    }

    int rows() {
        return table.rows().size();
    }

    /** Returns the node of a name in a row of the table (negative outside a sum), or -1 if it has no value there. */
    int node(String name, int row) {
        Place place = declared.get(name);
        return place != null && place.part() == Part.TABLE && row >= 0
                ? tape.constant(table.rows().get(row).get(place.index()))
                : nodes.getOrDefault(name, -1);
    }

    /** Explains why a name has no value. */
    String whyUnknown(String name) {
        Place place = declared.get(name);
        if (place != null) {
            return place.part() == Part.TABLE
                    ? "'" + name + "' is a column of the table; use it inside sum(...)"
                    : "'" + name + "' is not defined yet; a definition may use only those above it";
        }
        if (name.equals(SUM) || function(name) != null) {
            return "'" + name + "' is a function; write " + name + "(...)";
        }
        List<String> known = new ArrayList<>(declared.keySet());
        known.add(PI);
        return "unknown name '" + name + "'; "
                + Spelling.nearest(name, known)
                        .map(near -> "did you mean '" + near + "'?")
                        .orElse("add it to 'variables' or 'define'");
    }

    /** Explains why a name cannot be called. */
    String whyNoFunction(String name) {
        if (declared.containsKey(name) || name.equals(PI)) {
            return "'" + name + "' is not a function; write a product as " + name + "*(...)";
        }
        List<String> known = new ArrayList<>();
        Operation.FUNCTIONS.forEach(function -> known.add(function.word()));
        known.add(SUM);
        return "unknown function '" + name + "'; "
                + Spelling.nearest(name, known)
                        .map(near -> "did you mean '" + near + "'? ")
                        .orElse("")
                + "(the functions are " + String.join(", ", known) + ")";
    }
}
