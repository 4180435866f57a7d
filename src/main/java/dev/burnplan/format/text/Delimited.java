package dev.burnplan.format.text;

import dev.burnplan.mission.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table as a spreadsheet saves it, read row by row: commas, semicolons, tabs or bars, a title above the header, blank
 * rows, quotes and decimal commas. Jackson's CSV parser must be told all that, and cannot go on after a bad row.
 */
public final class Delimited {

    private static final String DELIMITERS = ";\t|,";

    /** How many lines are searched for the header, and how many rows for the decimal mark. */
    private static final int LOOKAHEAD = 200;

    /** A row that begins with a spreadsheet's error, such as #DIV/0! or #N/A, is no comment, and must not be lost. */
    private static final Pattern COMMENT = Pattern.compile("#(?!\\p{Lu}[\\p{Lu}/0]*+[!?]|N/?[AV]\\b|#++[,;\\t|])");

    private final TextStream text;
    private final char delimiter;
    private final List<String> header;
    private final DecimalMark mark;
    private boolean cutShort;

    private Delimited(TextStream text, char delimiter, List<String> header, DecimalMark mark) {
        this.text = text;
        this.delimiter = delimiter;
        this.header = header;
        this.mark = mark;
    }

    /**
     * Finds the header in a text of which nothing has been read, and reads past it. Reads nothing if there is none.
     *
     * @param isHeader tells a header by its cells and by those of the next row, which is empty at the end of the file
     */
    public static Optional<Delimited> find(TextStream text, BiPredicate<List<String>, List<String>> isHeader) {
        List<String> lines = text.head().lines().limit(2L * LOOKAHEAD).toList();
        for (int i = 0; i < Math.min(lines.size(), LOOKAHEAD); i++) {
            List<String> below = lines.subList(i + 1, lines.size());
            char delimiter = delimiter(lines.get(i));
            // NumPy writes the header as a comment, straight above the rows.
            boolean isComment = isComment(lines.get(i));
            List<String> header = split(lines.get(i).substring(isComment ? 1 : 0), delimiter);
            List<List<String>> rows = below.stream()
                    .filter(line -> isComment || !isComment(line))
                    .map(line -> split(line, delimiter))
                    .filter(cells -> !cells.isEmpty())
                    .limit(1)
                    .toList();
            if (!header.isEmpty() && isHeader.test(header, rows.isEmpty() ? List.of() : rows.get(0))) {
                while (text.line() <= i) {
                    text.nextLine();
                }
                DecimalMark mark = DecimalMark.of(below.stream().flatMap(line -> split(line, delimiter).stream()));
                return Optional.of(new Delimited(text, delimiter, header, mark));
            }
        }
        return Optional.empty();
    }

    public List<String> header() {
        return header;
    }

    public DecimalMark mark() {
        return mark;
    }

    /** Returns the cells of the next row, without the empty ones at its end; null after the last row. */
    public @Nullable List<String> next() {
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            List<String> cells = split(line, delimiter);
            if (!cells.isEmpty() && !cells.equals(header) && !isComment(line)) {
                // With a mark at its end, the line keeps its empty cells.
                cutShort = !text.isLineEnded() && split(line + "$", delimiter).size() < header.size();
                return cells;
            }
        }
        return null;
    }

    /** Tells whether the file ends in the last row read, before that row's last column. */
    public boolean isCutShort() {
        return cutShort;
    }

    /** Returns the file and the line of the last row read. */
    public String place() {
        return text.name() + ":" + text.line();
    }

    /** Returns the error for the last row read, which has too many cells or too few. */
    public InputException misfit(List<String> cells) {
        return new InputException(place() + ": has " + cells.size() + " values, but the header has " + header.size());
    }

    private static boolean isComment(String line) {
        return COMMENT.matcher(line).lookingAt();
    }

    /** A header of one column has no delimiter, and then a comma below it is a decimal mark. */
    private static char delimiter(String line) {
        char best = DELIMITERS.charAt(0);
        int most = 1;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            int count = split(line, DELIMITERS.charAt(i)).size();
            if (count > most) {
                most = count;
                best = DELIMITERS.charAt(i);
            }
        }
        return best;
    }

    /** Splits as RFC 4180 does, within one line. */
    private static List<String> split(String line, char delimiter) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && quoted && line.startsWith("\"", i + 1)) {
                cell.append(line.charAt(++i));
            } else if (c == '"' && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (c == delimiter && !quoted) {
                cells.add(Numerals.plain(cell.toString()));
                cell.setLength(0);
            } else {
                cell.append(c);
            }
        }
        cells.add(Numerals.plain(cell.toString()));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
