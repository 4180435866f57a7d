package dev.burnplan.format.plan;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Converts between lists of a plan and those of its file. */
final class Entries {

    private Entries() {}

    static <A, B> List<B> map(List<A> list, Function<? super A, B> conversion) {
        return list.stream().map(conversion).toList();
    }

    /** Makes a row from each index of some lists, which must be of one length. */
    static <T> List<T> rows(IntFunction<T> row, List<?>... columns) {
        for (List<?> column : columns) {
            requireSize(column, columns[0].size(), "the list above it");
        }
        return IntStream.range(0, columns[0].size()).mapToObj(row).toList();
    }

    static <T> List<T> requireSize(List<T> list, int size, String example) {
        if (list.size() != size) {
            throw new Refusal(list, "expected a list of " + size + ", such as " + example);
        }
        return list;
    }
}
