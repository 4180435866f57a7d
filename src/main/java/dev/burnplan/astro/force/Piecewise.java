package dev.burnplan.astro.force;

import org.jspecify.annotations.Nullable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Something that is computed once for each of equal spans of time, so that it does not depend on the order of queries. */
final class Piecewise<T> {

    /** Computes a piece. */
    interface Source<T> {
        T between(double start, double end);
    }

    private record Piece<T>(long index, T value) {}

    private final double span;
    private final Source<T> source;
    private final Map<Long, Piece<T>> known = new ConcurrentHashMap<>();

    /** Saves most look-ups. A piece is immutable, so threads may overwrite each other's. */
    private @Nullable Piece<T> latest;

    Piecewise(double span, Source<T> source) {
        this.span = span;
        this.source = source;
    }

    T at(double time) {
        long index = (long) Math.floor(time / span);
        Piece<T> piece = latest;
        if (piece == null || piece.index() != index) {
            piece = known.computeIfAbsent(index, key -> new Piece<>(key, source.between(key * span, (key + 1) * span)));
            latest = piece;
        }
        return piece.value();
    }
}
