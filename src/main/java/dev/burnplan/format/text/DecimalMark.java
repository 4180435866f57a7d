package dev.burnplan.format.text;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a file's own numbers show of its decimal mark, which decides what {@code 1,500} means. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** No number shows the mark, or some show each. */
    UNSETTLED;

    /** Returns the mark on which these texts agree. Those that are no numbers count for nothing. */
    static DecimalMark of(Stream<String> texts) {
        Set<DecimalMark> shown = texts.map(Numerals::markShownBy)
                .filter(mark -> mark != UNSETTLED)
                .collect(Collectors.toSet());
        return shown.size() == 1 ? shown.iterator().next() : UNSETTLED;
    }
}
