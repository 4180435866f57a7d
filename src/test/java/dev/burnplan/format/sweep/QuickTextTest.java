package dev.burnplan.format.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.Missions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.UTCScale;

/** The quick formatters must write what the libraries would. */
class QuickTextTest {

    @Test
    void numbersAreRoundedAsBigDecimalRoundsThem() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 50_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-10, 20));
            int decimals = random.nextInt(1, 9);
            assertEquals(
                    new BigDecimal(value)
                            .setScale(decimals, RoundingMode.HALF_UP)
                            .toPlainString(),
                    text(new Ascii(0).fixed(value, decimals)));
        }
        assertEquals("10.0000", text(new Ascii(0).fixed(9.99999, 4)));
        assertEquals("", text(new Ascii(0).fixed(Double.NaN, 4)));
    }

    /** From before the first whole leap second to after the last, and closely about the one that ended 2016. */
    @Test
    void datesAreOrekits() {
        UTCScale utc = Missions.ENVIRONMENT.timeScales().getUTC();
        AbsoluteDate epoch = new AbsoluteDate(2017, 1, 1, utc);
        UtcClock clock = new UtcClock(epoch, Missions.ENVIRONMENT);
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 3000; i++) {
            double time = (i % 2 == 0
                                    ? random.nextLong(-2_000_000_000_000L, 2_000_000_000_000L)
                                    : random.nextLong(-90_000, 90_000))
                            / 1000.0
                    + 3e-4;
            Ascii out = new Ascii(0);
            clock.write(time, out);
            assertEquals(epoch.shiftedBy(time).toStringWithoutUtcOffset(utc, 3) + "Z", text(out));
        }
        Ascii out = new Ascii(0);
        clock.write(-0.5, out);
        clock.write(86_399.9996, out.put(' '));
        assertEquals("2016-12-31T23:59:60.500Z 2017-01-02T00:00:00.000Z", text(out));
    }

    private static String text(Ascii buffer) {
        return new String(buffer.take(), StandardCharsets.US_ASCII);
    }
}
