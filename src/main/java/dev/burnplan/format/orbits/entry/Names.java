package dev.burnplan.format.orbits.entry;

import dev.burnplan.format.text.Numerals;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an object is called.
 *
 * @param full the name to show, such as {@code 1566 Icarus (1949 MA)}; empty if the file gives none
 * @param others the numbers and designations that the file gives apart from it
 */
public record Names(String full, List<String> others) {

    /** How well a word names an object, from worst to best. */
    public enum Match {
        NONE,
        /** It is some of the name's text. */
        FRAGMENT,
        /** It is the number, the name or the designation within the full name. */
        PART,
        /** It is the full name, or an identifier that the file gives apart. */
        WHOLE
    }

    /** A number, a comet's number or designation; then a name; then something in brackets. */
    private static final Pattern PARTS = Pattern.compile(
            "(?:\\((\\d+)\\) ?|(\\d+) (?![A-Z]{2}\\d*$|[PT]-)|(\\d+[PDI](?:-\\w+)?)/|Asteroid |[CPDXA]/(?=-?\\d))?"
                    + "([^(]*)(?:\\((.*)\\))?.*");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    public Names {
        full = Numerals.plain(full);
        others = others.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Takes the first name that is not blank as the one to show. */
    public static Names of(@Nullable String... names) {
        List<String> given = Arrays.stream(names)
                .filter(name -> name != null && !name.isBlank())
                .toList();
        return given.isEmpty() ? new Names("", given) : new Names(given.get(0), given.subList(1, given.size()));
    }

    /** Returns a name as it is compared: no case, accents, spaces, punctuation or leading zeros. */
    public static String key(String name) {
        String plain = name.chars().allMatch(c -> c < 0x80)
                ? name
                : ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                        .replaceAll("");
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (Character.isLetterOrDigit(c) && !(c == '0' && key.isEmpty())) {
                key.append(c);
            }
        }
        return key.toString().toLowerCase(Locale.ROOT);
    }

    /** Tells how well a word, given as its {@link #key}, names this object. */
    public Match match(String key) {
        String whole = key(full);
        if (whole.equals(key) || others.stream().anyMatch(other -> key(other).equals(key))) {
            return Match.WHOLE;
        }
        if (!whole.contains(key)) {
            return Match.NONE;
        }
        if (parts().stream().anyMatch(part -> key(part).equals(key))) {
            return Match.PART;
        }
        // 2P is no part of 12P, nor 433 of 4337.
        return key.isEmpty() || Character.isDigit(key.charAt(0)) ? Match.NONE : Match.FRAGMENT;
    }

    /** Returns the full name with the first identifier that it does not already show. */
    public String label() {
        String id = others.isEmpty() ? "" : others.get(0);
        return key(full).contains(key(id)) ? full : full + " [" + id + "]";
    }

    private List<String> parts() {
        List<String> parts = new ArrayList<>();
        Matcher name = PARTS.matcher(full);
        if (name.matches()) {
            for (int group = 1; group <= name.groupCount(); group++) {
                if (name.group(group) != null) {
                    parts.add(name.group(group));
                }
            }
            parts.add(full.substring(0, name.end(4)));
        }
        return parts;
    }
}
