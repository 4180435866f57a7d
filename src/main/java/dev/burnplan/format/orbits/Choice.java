package dev.burnplan.format.orbits;

import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Names;
import dev.burnplan.mission.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the one object that a word names best, in one pass over a file. */
final class Choice {

    /** How many candidates an error lists. */
    static final int LISTED = 12;

    /** Tells apart entries that have the same names, such as the element sets of one satellite. */
    private static final Pattern BY_PLACE = Pattern.compile("(?i)\\s*entry\\s*(\\d{1,9})\\s*");

    private final List<Entry> listed = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();
    private int count;
    private Names.Match best = Names.Match.NONE;

    private Choice() {}

    /** Returns the object that a word names, or the only one if there is no word. */
    static Entry.Found among(Iterable<Entry> entries, @Nullable String word, String file) {
        Matcher numbered = BY_PLACE.matcher(word == null ? "" : word);
        int wanted = numbered.matches() ? Integer.parseInt(numbered.group(1)) : 0;
        String key = word == null ? "" : Names.key(word);
        Choice choice = new Choice();
        int place = 0;
        for (Entry entry : entries) {
            place++;
            boolean byPlace = word == null || place == wanted;
            choice.offer(
                    entry, place, byPlace ? Names.Match.WHOLE : entry.names().match(key));
        }
        if (choice.count == 0) {
            throw new InputException(file + ": holds no orbit");
        }
        if (choice.best == Names.Match.NONE) {
            throw new InputException(file + ": has no object \"" + word + "\"; it holds " + choice.list());
        }
        if (choice.count > 1) {
            throw new InputException(file + ": " + (word == null ? "holds " : "\"" + word + "\" fits ") + choice.count
                    + " objects; name one with \"object\" or --object: " + choice.list());
        }
        Entry entry = choice.listed.get(0);
        if (entry instanceof Entry.Bad bad) {
            String name = bad.names().full();
            throw new InputException(
                    file + ":" + bad.line() + ": " + (name.isEmpty() ? "" : name + ": ") + bad.cause());
        }
        return (Entry.Found) entry;
    }

    private void offer(Entry entry, int place, Names.Match match) {
        if (match.compareTo(best) > 0) {
            best = match;
            listed.clear();
            places.clear();
            count = 0;
        }
        if (match == best && count++ < LISTED) {
            listed.add(entry);
            places.add(place);
        }
    }

    private String list() {
        List<String> labels =
                listed.stream().map(entry -> entry.names().label()).toList();
        return IntStream.range(0, labels.size())
                        .mapToObj(i -> labels.get(i).isEmpty() || Collections.frequency(labels, labels.get(i)) > 1
                                ? (labels.get(i) + " as \"entry " + places.get(i) + "\"").strip()
                                : labels.get(i))
                        .collect(Collectors.joining("; "))
                + (count > LISTED ? "; and " + (count - LISTED) + " more" : "");
    }
}
