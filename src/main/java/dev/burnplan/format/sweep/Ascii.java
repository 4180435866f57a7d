package dev.burnplan.format.sweep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.LongStream;

/** A growing buffer that writes numbers a few digits at a time. The library's formatters take longer than a Lambert arc. */
final class Ascii {

    private static final long[] POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

    /** The digits of 00 to 99. */
    private static final byte[] PAIRS = pairs();

    /** Beyond this, a double no longer holds every whole number. */
    private static final double EXACT = 0x1p53;

    private byte[] bytes;
    private int size;

    Ascii(int capacity) {
        bytes = new byte[capacity];
    }

    Ascii put(char letter) {
        reserve(1);
        bytes[size++] = (byte) letter;
        return this;
    }

    Ascii put(byte[] text) {
        reserve(text.length);
        System.arraycopy(text, 0, bytes, size, text.length);
        size += text.length;
        return this;
    }

    /** Appends a number from 0 to 99 as two digits. */
    Ascii pair(int number) {
        reserve(2);
        setPair(size, number);
        size += 2;
        return this;
    }

    /** Appends a number that is not negative, with zeros before it up to a width that must hold it. */
    Ascii digits(long number, int width) {
        reserve(width);
        long rest = number;
        int at = size + width;
        for (; at - size >= 2; at -= 2) {
            long higher = rest / 100;
            setPair(at - 2, (int) (rest - 100 * higher));
            rest = higher;
        }
        if (at > size) {
            bytes[size] = (byte) ('0' + rest);
        }
        size += width;
        return this;
    }

    Ascii whole(long number) {
        int width = 1;
        while (width < POWERS.length && number >= POWERS[width]) {
            width++;
        }
        return digits(number, width);
    }

    /** Appends a number with so many decimals, or nothing if it is not finite. */
    Ascii fixed(double value, int decimals) {
        double size = Math.abs(value);
        double scale = (double) POWERS[decimals];
        if (!(size * scale < EXACT)) {
            return Double.isFinite(value)
                    ? put(new BigDecimal(value)
                            .setScale(decimals, RoundingMode.HALF_UP)
                            .toPlainString()
                            .getBytes(StandardCharsets.US_ASCII))
                    : this;
        }
        long whole = (long) size;
        long fraction = (long) ((size - (double) whole) * scale + 0.5);
        if (fraction == POWERS[decimals]) {
            whole++;
            fraction = 0;
        }
        if (value < 0 && (whole | fraction) != 0) {
            put('-');
        }
        return whole(whole).put('.').digits(fraction, decimals);
    }

    /** Returns the text, and empties the buffer. */
    byte[] take() {
        byte[] text = Arrays.copyOf(bytes, size);
        size = 0;
        return text;
    }

    private void setPair(int at, int number) {
        bytes[at] = PAIRS[2 * number];
        bytes[at + 1] = PAIRS[2 * number + 1];
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size + more);
        }
    }

    private static byte[] pairs() {
        byte[] pairs = new byte[200];
        for (int number = 0; number < 100; number++) {
            pairs[2 * number] = (byte) ('0' + number / 10);
            pairs[2 * number + 1] = (byte) ('0' + number % 10);
        }
        return pairs;
    }
}
