package dev.burnplan.astro.force;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Something that is computed once for each of equal spans of time, so that it does not depend on the order of queries. */
final class Piecewise<T> {

    /** Computes a piece. */
    interface Source<T> {
        T between(double start, double end);
    }

    private record Piece<T>(double start, double end, T value) {}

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
        Piece<T> piece = latest;
        if (piece == null || !(piece.start <= time && time < piece.end)) {
            piece = known.computeIfAbsent((long) Math.floor(time / span), this::piece);
            latest = piece;
        }
        return piece.value;
    }

    private Piece<T> piece(long index) {
        double start = index * span;
        return new Piece<>(start, start + span, source.between(start, start + span));
    }
}
