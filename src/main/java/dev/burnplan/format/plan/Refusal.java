package dev.burnplan.format.plan;

import dev.burnplan.format.text.Node;
import dev.burnplan.mission.InputException;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a record or a list that was read. {@link EntryReader} adds where it stands in the file. */
final class Refusal extends RuntimeException {

    private final Object part;
    private final @Nullable String key;

    Refusal(Object part, String problem) {
        this(part, null, problem);
    }

    /** Blames one key of a record. */
    Refusal(Object part, @Nullable String key, String problem) {
        super(problem);
        this.part = part;
        this.key = key;
    }

    static Refusal missing(Object owner, String key) {
        return new Refusal(owner, "the key \"" + key + "\" is missing; add it");
    }

    Object part() {
        return part;
    }

    InputException at(Node node) {
        return (key == null ? node : node.get(key)).error(String.valueOf(getMessage()));
    }
}
