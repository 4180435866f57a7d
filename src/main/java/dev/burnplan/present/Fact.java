package dev.burnplan.present;

/**
 * A named statement, which reads as one line: {@code value + rest}.
 *
 * @param value the few words that a report sets in large type; empty for a remark
 * @param rest what follows them, with the punctuation that joins it on
 */
public record Fact(String name, String value, String rest) {

    public Fact(String name, String value) {
        this(name, value, "");
    }

    /** Returns a fact with nothing to emphasize. Consecutive remarks may share a name. */
    public static Fact remark(String name, String text) {
        return new Fact(name, "", text);
    }

    public String text() {
        return value + rest;
    }

    /** Returns the rest as it reads on a line of its own. */
    public String detail() {
        return value.isEmpty() ? rest : rest.replaceFirst("^[,:;]? ", "");
    }
}
