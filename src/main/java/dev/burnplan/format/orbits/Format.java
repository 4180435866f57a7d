package dev.burnplan.format.orbits;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.text.TextStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A text format of orbits. */
interface Format {

    /** The entries of one file, in its order. */
    interface Cursor {

        /** Returns the next entry, or null after the last. */
        @Nullable
        Entry next();

        static Cursor over(List<? extends Entry> entries) {
            Iterator<? extends Entry> rest = entries.iterator();
            return () -> rest.hasNext() ? rest.next() : null;
        }
    }

    /** Begins to read a text if its head shows it to be in this format, and otherwise leaves it untouched. */
    Optional<Cursor> open(TextStream text, SpaceEnvironment environment);
}
