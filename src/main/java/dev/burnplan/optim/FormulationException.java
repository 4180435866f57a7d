package dev.burnplan.optim;

/** A fault in a {@link Formulation}: where it is, what is wrong and how to cure it. */
public final class FormulationException extends IllegalArgumentException {

    private final Place place;
    private final int column;
    private final String fault;

    /** The parts of a formulation. */
    public enum Part {
        VARIABLE,
        DEFINITION,
        OBJECTIVE,
        CONSTRAINT,
        TABLE
    }

    /**
     * One entry of a formulation.
     *
     * @param index its position among the entries of its part, from zero
     * @param name the name of the variable, the definition or the table's column; otherwise empty
     */
    public record Place(Part part, int index, String name) {
        @Override
        public String toString() {
            return switch (part) {
                case VARIABLE -> "variable '" + name + "'";
                case DEFINITION -> "definition '" + name + "'";
                case OBJECTIVE -> "objective";
                case CONSTRAINT -> "constraint " + (index + 1);
                case TABLE -> "table heading '" + name + "'";
            };
        }
    }

    /** Reports a fault; see the accessors for the meaning of each argument. */
    public FormulationException(Place place, int column, String fault) {
        super(place + (column > 0 ? ", column " + column : "") + ": " + fault);
        this.place = place;
        this.column = column;
        this.fault = fault;
    }

    /** Returns the entry that is wrong. */
    public Place place() {
        return place;
    }

    /** Returns the column in the entry's expression, from one; zero if the fault is not inside an expression. */
    public int column() {
        return column;
    }

    /** Returns what is wrong and its cure, without the place. */
    public String fault() {
        return fault;
    }
}
