package dev.burnplan.export;

import dev.burnplan.astro.Body;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;

/** Words and numbers for files that other programs read line by line. */
final class Text {

    /** With its keyword, this fits the 254 characters that CCSDS allows a line. */
    private static final int MAX_LENGTH = 200;

    private Text() {}

    /** Returns users' text as one short line, without the characters that XML forbids. */
    static String line(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Z}\\x{FFFE}\\x{FFFF}]+", " ")
                .strip();
        return line.codePointCount(0, line.length()) > MAX_LENGTH
                ? line.substring(0, line.offsetByCodePoints(0, MAX_LENGTH))
                : line;
    }

    /** Returns that line in printable ASCII: letters lose their accents, and other characters are given by number. */
    static String ascii(String text) {
        StringBuilder ascii = new StringBuilder();
        line(text).codePoints().forEach(code -> {
            String bare = Normalizer.normalize(Character.toString(code), Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "");
            ascii.append(bare.matches("[ -~]*") ? bare : String.format(Locale.ROOT, "(U+%04X)", code));
        });
        return line(ascii.toString());
    }

    /** Writes a number so that it reads back the same, with no exponent. */
    static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Writes a number to six digits. */
    static String brief(double value) {
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }

    /** Returns a body's name as GMAT and STK spell it. */
    static String capitalized(Body body) {
        return body.name().charAt(0) + body.key().substring(1);
    }
}
