package dev.burnplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ProgressBarTest {

    @Test
    void tellsTheRateAndTheTimeLeft() {
        assertEquals("  2.5M/s  1:01:05 left", ProgressBar.pace(5_000_000, 2, 3665 * 2_500_000L));
        assertEquals("  0.25/s  0:00:40 left", ProgressBar.pace(1, 4, 10));
        assertEquals("", ProgressBar.pace(0, 4, 10));
    }
}
