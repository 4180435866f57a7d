package dev.burnplan.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.soak.ImpulsiveCases.Family;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The first few missions of each family. {@link MetamorphicBenchmark} runs thousands. */
class MetamorphicTest {

    private static final int MISSIONS = 6;

    @ParameterizedTest
    @EnumSource
    void relatedMissionsHaveRelatedCosts(Family family) {
        assertEquals(
                List.of(),
                IntStream.range(0, MISSIONS)
                        .mapToObj(seed -> MetamorphicProperties.check(family, seed))
                        .flatMap(List::stream)
                        .filter(check -> !check.holds())
                        .toList());
    }

    /** Least time under a tight budget. The search's own starts end 2 % late for the mission as it is drawn. */
    @Test
    @Tag("long")
    void aSoonerArrivalIsFoundThroughTheCheapestPlan() {
        assertEquals(
                List.of(),
                MetamorphicProperties.check(ImpulsiveCases.Family.GEOSTATIONARY, 1536).stream()
                        .filter(check -> !check.holds())
                        .toList());
    }
}
