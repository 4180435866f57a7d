package dev.burnplan.format.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/**
 * The one place where users' bytes become characters. A stream cannot be read twice to try an encoding, so text that
 * is not UTF-16 or UTF-32 is UTF-8 wherever it can be, and Windows-1252 at each byte where it cannot.
 */
final class Decoder extends Reader {

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();

    private Decoder(InputStream in) {
        this.in = in;
    }

    /** Returns the characters of a stream, which may be compressed with gzip. A byte-order mark is left in. */
    static Reader of(InputStream source) throws IOException {
        InputStream in = new BufferedInputStream(source);
        if (firstBytes(in).startsWith("1f8b")) {
            in = new BufferedInputStream(new GZIPInputStream(in, BUFFER));
        }
        // With no mark, a wide encoding shows in the zero bytes of an ASCII first character.
        String head = firstBytes(in);
        String wide = head.matches("(fffe|..00)0000")
                ? "UTF-32LE"
                : head.matches("0000(feff|00..)")
                        ? "UTF-32BE"
                        : head.matches("(fffe|..00).*") ? "UTF-16LE" : head.matches("(feff|00..).*") ? "UTF-16BE" : "";
        return wide.isEmpty() ? new Decoder(in) : new InputStreamReader(in, Charset.forName(wide));
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (!fill()) {
                return -1;
            }
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** No byte gives more than one character, so one buffer of bytes always fits. */
    private boolean fill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        CoderResult result = utf8.reset().decode(bytes, chars, count < 0);
        while (result.isError()) {
            chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
            result = utf8.decode(bytes, chars, count < 0);
        }
        chars.flip();
        return count >= 0 || chars.hasRemaining();
    }

    private static String firstBytes(InputStream in) throws IOException {
        in.mark(Integer.BYTES);
        byte[] head = in.readNBytes(Integer.BYTES);
        in.reset();
        return HexFormat.of().formatHex(head);
    }
}
